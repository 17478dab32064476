import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findBoard, listBoards } from '../../boards/index.js';
import { engines } from '../../engines/index.js';
import { readBuildFolder } from '../../firmware/index.js';
import { BoardModel } from './model/board-model.js';
import { serve } from './model/cables.js';
import { writeSampleRuntime } from './samples.js';
import { scratch } from './scratch.js';
import { projectThat, stc } from './stc.js';

describe('commands', { timeout: 60_000 }, () => {
  test("boards lists the project's own too, and prints one as a board file", async () => {
    const printed = (await stc(['boards', 'm5stickc'])).stdout;
    const project = projectThat('', { 'boards/mine.json': printed });
    expect(findBoard('mine', project)).toEqual({ ...findBoard('m5stickc'), name: 'mine' });
    const names = (await stc(['boards'], project)).stdout.match(/^\S+/gm);
    expect(names).toEqual(['Board', ...listBoards().map(({ name }) => name), 'mine']);
  });

  test('doctor says what is missing and how to get it', async () => {
    const { status, stdout } = await stc(['doctor'], scratch(), { CC: 'no-such-compiler', PATH: scratch() });
    expect(status).toBe(0);
    expect(stdout.match(/(?<=Engine )\w+/g)).toEqual(Object.keys(engines));
    expect(stdout).toMatch(/^ok +Engine wasm/m);
    expect(stdout).toMatch(/^missing +Engine rv32 .*\n.*apt install .*qemu-system-misc/m);
    expect(stdout).toMatch(/^missing +Engine native +no-such-compiler was not found\n +install gcc/m);
    expect(stdout).toMatch(/^missing +ESP-IDF .* does not hold ESP-IDF\n +install ESP-IDF/m);
  });

  test('a program that is too big for its slot names its largest class', async () => {
    const big =
      'Class { #name : #Atlas, #superclass : #Object }\nAtlas >> maps [ ^ ##(ByteArray new: 600000) ]';
    const project = projectThat('Transcript print: Atlas new maps size', { 'Atlas.st': big });
    const { status, stderr } = await stc(['build', '--objects-only'], project);
    expect(status).toBe(1);
    expect(stderr).toMatch(/does not fit esp32-devkit.*\n.*the largest classes are Atlas /);
  });

  test('with no ESP-IDF, flash takes a build folder, and after that the sources alone', async () => {
    const board = new BoardModel();
    const { port, close } = await serve(board);
    onTestFinished(() => void close());
    const project = projectThat("Transcript showCr: 'one'");
    const refused = await stc(['flash', '--port', port], project);
    expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('has no stc runtime') });

    await stc(['build', '--runtime', writeSampleRuntime(scratch())], project);
    const folder = join(project, 'build');
    expect(await stc(['flash', folder, '--port', port, '--board', 'm5stickc'])).toMatchObject({ status: 2 });
    expect(await stc(['flash', folder, '--port', port])).toMatchObject({ status: 0, stdout: '' });
    expect(board.flash.bytes.includes(Buffer.from(readBuildFolder(folder).objectData))).toBe(true);

    expect((await stc(['flash', '--port', port], project)).stderr).toContain('has this program already');
    const changed = await stc(['flash', '--port', port], projectThat("Transcript showCr: 'two'"));
    expect(changed.stderr).toContain('verified object-table.bin, object-data.bin, slot record:');
  });
});
