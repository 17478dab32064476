/** The posix port, compiled by the host's C compiler the first time that it is used. */
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UserError } from '../format/index.js';
import { digestOf, installation, runtimeFiles, vmFlags } from '../installation/index.js';
import { cachedExecutable } from './cached-executable.js';
import type { Engine } from './engine.js';

/** `CC` may hold flags after the compiler's name. */
export function cCompiler(environment: NodeJS.ProcessEnv): [compiler: string, ...flags: string[]] {
  const [compiler = 'cc', ...flags] = environment.CC?.match(/\S+/g) ?? [];
  return [compiler, ...flags];
}

/** `STC_CFLAGS` adds to the compiler's flags. */
export function nativeExecutable(environment: NodeJS.ProcessEnv = process.env): string {
  const [compiler, ...compilerFlags] = cCompiler(environment);
  const flags = [
    ...compilerFlags,
    ...vmFlags,
    '-Iports/common',
    ...(environment.STC_CFLAGS?.match(/\S+/g) ?? []),
  ];
  const files = runtimeFiles('posix', 'common', 'link');
  return cachedExecutable(`stc-vm-${process.arch}-${digestOf(files, [compiler, ...flags])}`, (path) => {
    const sources = files.filter((file) => file.endsWith('.c'));
    const { error, status, stderr } = spawnSync(compiler, [...flags, ...sources, '-lm', '-o', path], {
      cwd: installation.runtimeSources,
      encoding: 'utf8',
    });
    if (error) {
      throw new UserError(
        `the native engine needs a C compiler, and ${compiler} did not start`,
        'install gcc or clang, or use --engine wasm',
      );
    }
    if (status !== 0) throw new UserError(`${compiler} could not compile the VM:\n${stderr.trimEnd()}`);
  });
}

export function nativeEngineWith(environment: NodeJS.ProcessEnv): Engine {
  return async (run) => {
    const executable = nativeExecutable(environment);
    const folder = mkdtempSync(join(tmpdir(), 'stc-'));
    try {
      const [table, data] = [join(folder, 'object-table.bin'), join(folder, 'object-data.bin')];
      writeFileSync(table, run.objectTable);
      writeFileSync(data, run.objectData);
      const child = spawn(executable, [table, data, String(run.heapBytes), ...run.arguments], {
        stdio: ['inherit', 'pipe', 'pipe'],
      });
      child.stdout.on('data', (bytes: Buffer) => run.write('console', bytes));
      child.stderr.on('data', (bytes: Buffer) => run.write('errors', bytes));
      return await new Promise<number>((resolve, reject) => {
        child.on('error', reject);
        child.on('close', (status, signal) =>
          status === null ? reject(new UserError(`the VM was ended by ${signal}`)) : resolve(status),
        );
      });
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  };
}
