/** Compiles the VM with the clang that npm installs, so that no system compiler is needed. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Tree } from '@yowasp/clang';
import { digestOf, installation, runtimeFiles, vmFlags } from '../installation/index.js';

const wasmFlags = [
  ...vmFlags,
  '-Iports/snapshot',
  '-Iports/link',
  ...['-Wall', '-Wextra', '-Werror', '-mbulk-memory', '-nostartfiles'],
  ...['-Wl,--no-entry', '-Wl,--strip-all', '-Wl,--stack-first', '-lm'],
];

function wasmFiles(): string[] {
  return runtimeFiles('wasm', 'snapshot', 'link');
}

function treeOf(files: readonly string[]): Tree {
  const root: Tree = {};
  for (const file of files) {
    const names = file.split('/');
    const name = names.pop() ?? file;
    const folder = names.reduce((parent, each) => (parent[each] ??= {}) as Tree, root);
    folder[name] = readFileSync(join(installation.runtimeSources, file));
  }
  return root;
}

export async function compileWasm(): Promise<void> {
  const files = wasmFiles();
  const digest = digestOf(files, wasmFlags);
  const digestPath = `${installation.wasm}.digest`;
  if (existsSync(installation.wasm) && existsSync(digestPath) && readFileSync(digestPath, 'utf8') === digest)
    return;

  const { commands, Exit, runLLVM } = await import('@yowasp/clang');
  // The first use loads the compiler, and would report that on standard output.
  await runLLVM(['clang', '--version'], {}, { fetchProgress: () => {}, stdout: () => {} });
  const sources = files.filter((file) => file.endsWith('.c'));
  const compile = async (): Promise<Tree | undefined> =>
    commands.clang([...sources, ...wasmFlags, '-o', 'vm.wasm'], treeOf(files));
  const output = await compile().catch((error: unknown) => {
    throw error instanceof Exit ? new Error('clang could not compile the VM') : error;
  });
  mkdirSync(dirname(installation.wasm), { recursive: true });
  writeFileSync(installation.wasm, output?.['vm.wasm'] as Uint8Array);
  writeFileSync(digestPath, digest);
}
