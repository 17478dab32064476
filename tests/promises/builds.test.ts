/** A project of the first release, and the build folder and snapshot that each release made of it. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { wasmModule } from '../../engines/index.js';
import { readBuildFolder } from '../../firmware/index.js';
import { sha256 } from '../../firmware/layout/digests.js';
import { folderWith, stc } from '../support/command.js';
import { buildFolderOf } from './release-vm.js';
import { beside, copyOf, releases } from './releases.js';

const START = `#(3 5 1)\nan Array(2432902008176640000 (4/3) 0.30000000000000004 '€ña')\ncaught\n`;
const REST = `an Array(2 (3@4) 'kept')\nclick 3\na process woke\n`;

async function expectRun(path: string, stdout: string, ...options: string[]) {
  const cwd = folderWith();
  const events = beside('project/events.txt');
  const result = await stc(['run', path, '--for', '5s', '--events', events, '--trace', 'trace', ...options], {
    cwd,
  });
  expect(result).toEqual({
    stdout,
    stderr: expect.stringMatching(/#area[^]*\(src\/main\.st:19\)/),
    status: 1,
  });
  expect(readFileSync(join(cwd, 'trace'), 'utf8')).toMatch(/"ms":1\d\d\d,"pin":26,"level":1/);
}

// Compiling an earlier release's VM takes longer than other tests may.
vi.setConfig({ testTimeout: 300_000 });

test('the project of the first release builds and runs', () => expectRun(beside('project'), START + REST));

test.each(releases)('the build folder of %s runs', (release) =>
  expectRun(buildFolderOf(release), START + REST),
);

test.each(releases)('the snapshot of %s resumes', (release) =>
  expectRun(buildFolderOf(release), `resumed\n${REST}`, '--state', copyOf(release, 'state')),
);

test('a build folder runs on its own VM, and one from a later release is refused', async () => {
  const folder = buildFolderOf(releases[0]!);
  const { vmWasm } = readBuildFolder(folder);
  const later = Buffer.from(
    Buffer.from(vmWasm).toString('latin1').replace('\x07entropy', '\x07weather'),
    'latin1',
  );
  expect(WebAssembly.Module.imports(wasmModule()).map(({ name }) => name)).not.toContain('weather');
  writeFileSync(join(folder, 'vm.wasm'), later);
  expect((await stc(['run', folder])).stderr).toContain('vm.wasm is damaged');
  const manifest = join(folder, 'manifest.json');
  writeFileSync(manifest, readFileSync(manifest, 'utf8').replace(sha256(vmWasm), sha256(later)));
  expect((await stc(['run', folder])).stderr).toContain('vm.wasm comes from a later version of stc');
});
