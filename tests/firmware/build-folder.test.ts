import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findBoard } from '../../boards/index.js';
import { isBuildFolder, readBuildFolder, writeBuildFolder } from '../../firmware/index.js';
import { sha256 } from '../../firmware/layout/digests.js';
import { chipIdOfExecutable } from '../../firmware/layout/executable.js';
import { sampleProgram, sampleRuntime, writeSampleRuntime } from './samples.js';
import { scratch } from './scratch.js';

async function build(options = {}, runtime = sampleRuntime()) {
  const request = {
    folder: scratch(),
    board: findBoard('esp32-devkit'),
    ...sampleProgram('first'),
    debugJson: '{"name":"Größe"}\n',
    vmWasm: Buffer.from('a VM'),
    objectsOnly: false,
    runtimeFolder: writeSampleRuntime(scratch(), runtime),
    report() {},
    ...options,
  };
  await writeBuildFolder(request);
  return request.folder;
}

const read = (folder: string, name: string) => readFileSync(join(folder, name));
const json = (folder: string, name: string) => JSON.parse(read(folder, name).toString());
const contents = (folder: string) => readdirSync(folder).map((name) => [name, sha256(read(folder, name))]);

test('the manifest gives the hash of each file, and its place in firmware.bin', async () => {
  const folder = await build();
  const { files } = json(folder, 'manifest.json');
  expect([...Object.keys(files), 'manifest.json'].sort()).toEqual(readdirSync(folder).sort());
  expect(files['runtime.bin'].offset).toBe(0x10000);
  const merged = read(folder, 'firmware.bin');
  for (const name of Object.keys(files)) {
    const { offset, size, sha256: digest } = files[name];
    expect(sha256(read(folder, name)), name).toBe(digest);
    if (name.endsWith('.bin')) expect(sha256(merged.subarray(offset, offset + size)), name).toBe(digest);
  }
  expect(json(folder, 'esp-web-tools.json').builds).toEqual([
    { chipFamily: 'ESP32', parts: [{ path: 'firmware.bin', offset: 0 }] },
  ]);
});

test('the same input gives the same bytes, and a build folder serves as --runtime', async () => {
  const folder = await build();
  expect(contents(await build({ runtimeFolder: folder }))).toEqual(contents(folder));
});

test("the bootloader carries the board's flash size, and is still whole", async () => {
  const bootloader = read(await build({ board: findBoard('m5stickc-plus2') }), 'bootloader.bin');
  expect(bootloader[3]).toBe(0x30);
  expect(chipIdOfExecutable(bootloader)).toBe(0);
});

test('a build folder reads back', async () => {
  const folder = await build();
  expect(isBuildFolder(folder)).toBe(true);
  expect(readBuildFolder(folder)).toEqual({
    board: findBoard('esp32-devkit'),
    ...sampleProgram('first'),
    debugJson: '{"name":"Größe"}\n',
    vmWasm: Buffer.from('a VM'),
    runtime: sampleRuntime(),
  });
  expect(isBuildFolder(scratch({ 'manifest.json': '{"name":"a web page"}' }))).toBe(false);
});

test("--objects-only removes the merged image of the program before, and keeps the user's files", async () => {
  const folder = await build({ folder: scratch({ 'notes.txt': 'mine' }) });
  await build({ folder, objectsOnly: true, ...sampleProgram('second') });
  expect(existsSync(join(folder, 'firmware.bin'))).toBe(false);
  expect(read(folder, 'notes.txt').toString()).toBe('mine');
  expect(readBuildFolder(folder).runtime).toBeUndefined();
});

test("another tool's manifest.json is not replaced", async () => {
  const folder = scratch({ 'manifest.json': '{"name":"a web page"}' });
  await expect(build({ folder })).rejects.toThrow("manifest.json is not stc's");
  expect(json(folder, 'manifest.json')).toEqual({ name: 'a web page' });
});

test('a build that was interrupted while its files moved into place is finished by the next reader', async () => {
  const [folder, newer] = [await build(), await build(sampleProgram('second'))];
  mkdirSync(join(folder, '.stc-ready'));
  for (const [index, name] of readdirSync(newer).entries()) {
    renameSync(join(newer, name), join(folder, index % 2 ? '.stc-ready' : '', name));
  }
  expect(readBuildFolder(folder)).toMatchObject(sampleProgram('second'));
});

test.each([
  ['object-data.bin', 'cut', 'object-data.bin is damaged'],
  ['runtime.bin', undefined, 'runtime.bin is missing'],
  ['manifest.json', '{"format":"stc-build","version":2,"files":{}}', 'has version 2'],
  ['manifest.json', '{', 'not valid JSON'],
  ['manifest.json', 'null', 'is not the manifest of an stc build'],
])('a folder whose %s is %j is refused', async (name, content, message) => {
  const folder = await build();
  if (content === undefined) rmSync(join(folder, name));
  else writeFileSync(join(folder, name), content);
  expect(() => readBuildFolder(folder)).toThrow(message);
});

test.each([
  ['is for esp32c3, and esp32-devkit has an esp32', sampleRuntime('esp32c3')],
  ['was not built by this version of stc', sampleRuntime('esp32', 1)],
  ['runtime.bin is damaged', { ...sampleRuntime(), app: sampleRuntime().app.subarray(0, 5000) }],
  ['bootloader.bin is damaged', { ...sampleRuntime(), bootloader: Buffer.alloc(0) }],
])('--runtime: %s', async (message, runtime) => {
  const folder = await build();
  const before = contents(folder);
  await expect(build({ folder, ...sampleProgram('second') }, runtime)).rejects.toThrow(message);
  expect(contents(folder)).toEqual(before);
});
