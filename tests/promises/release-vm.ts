/** A kept build folder lacks its `vm.wasm`, since no compiled VM is committed. This puts one back. */
import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { vmWasm } from '../../engines/index.js';
import { sha256 } from '../../firmware/layout/digests.js';
import { formatHash, readObjectFileHeader } from '../../format/index.js';
import { installation } from '../../installation/index.js';
import { folderWith } from '../support/command.js';
import { beside, copyOf } from './releases.js';

const built = new Map<string, Uint8Array>();

/** Compiles the VM of the commit that wrote a release's fixtures. */
function compileVmOf(release: string) {
  const git = (...args: string[]) =>
    execFileSync('git', args, { cwd: installation.root, maxBuffer: 1 << 28 });
  const commit = git('log', '-1', '--format=%H', '--', beside(`releases/${release}/built`))
    .toString()
    .trim();
  const cwd = folderWith();
  execFileSync('tar', ['-x'], { cwd, input: git('archive', commit) });
  symlinkSync(join(installation.root, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  execFileSync('npm', ['run', 'build'], { cwd });
  return readFileSync(join(cwd, 'dist/vm.wasm'));
}

/** While the bytecode is unchanged, today's VM has to serve. */
export function buildFolderOf(release: string) {
  const folder = copyOf(release, 'built');
  const header = readObjectFileHeader(readFileSync(join(folder, 'object-table.bin')), 'table');
  const vm = header.formatHash === formatHash ? vmWasm() : (built.get(release) ?? compileVmOf(release));
  built.set(release, vm);
  writeFileSync(join(folder, 'vm.wasm'), vm);
  const path = join(folder, 'manifest.json');
  const manifest = JSON.parse(readFileSync(path, 'utf8'));
  manifest.files['vm.wasm'] = { size: vm.length, sha256: sha256(vm) };
  writeFileSync(path, JSON.stringify(manifest));
  return folder;
}
