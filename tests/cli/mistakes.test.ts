import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, stc } from '../support/command.js';

const MAIN = 'Smalltalk class >> start [ Helper new ]';
const FILES = {
  'main.st': 'Smalltalk class >> start [ ]',
  'empty.st': '',
  'typo/stc.json': '{ "baord": "x" }',
  'moved/stc.json': '{ "sources": ["src"] }',
  'picture.st': Uint8Array.of(0x89, 0x50, 0, 0, 1, 2, 0, 3),
  'app/stc.json': '{}',
  'app/main.st': MAIN,
  'app/Helper.st': 'Class { #name : #Helper, #superclass : #Object }',
};

test.each([
  ['', 2, 'name a command\n  hint: `stc --help`'],
  ['biuld', 2, 'there is no command biuld\n  hint: did you mean build?'],
  ['main.st', 2, 'there is no command main.st'],
  ['build --object-only', 2, 'there is no option --object-only\n  hint: did you mean --objects-only?'],
  ['run --no-optimize', 2, 'did you mean --no-optimise?'],
  ['run -board m5stickc', 2, 'there is no option -board\n  hint: did you mean --board?'],
  ['eval -1 --board.x 1', 2, 'there is no option --board.x'],
  ['run --no-board', 2, '--no- goes only with'],
  ['run --board', 2, '--board needs a value\n  hint: `stc run --help`'],
  ['build app --objects-only --out=', 2, '--out needs a value'],
  ['run app --state=', 2, '--state needs a value'],
  ['new', 2, '`stc new` needs an argument'],
  ['new my app', 2, 'app is one argument too many'],
  ['run main.st --heap big', 2, '--heap takes a size'],
  ['run main.st --engine z80', 2, '--engine takes one of wasm, native, rv32, xtensa, not "z80"'],
  ['flash /dev/ttyUSB9', 2, 'write --port /dev/ttyUSB9'],
  ['test app --port COM3 --state s', 2, '--state is for the simulator'],
  ['run app --trace app/main.st', 2, 'would replace app/main.st'],
  ['run', 1, 'there is no stc.json'],
  ['run gone.st', 1, 'there is no file or folder gone.st'],
  ['eval 3 + 4', 1, 'put all of that in quotes'],
  ['check main.st --board m5stick', 1, 'did you mean m5stickc?'],
  ['run empty.st', 1, 'nowhere to start'],
  ['run typo', 1, 'did you mean "board"?'],
  ['run moved', 1, 'stc.json: "sources" has "src", and there is no such file'],
  ['run picture.st', 1, 'picture.st:1:1: error: this file is not text'],
  ['run app/main.st', 1, 'Only the named files were read'],
  ['run app/stc.json --events gone', 1, 'cannot read gone: there is no such file or folder'],
  ['disasm app --method nope', 1, 'no method in the image has "nope"'],
])('stc %s exits with %i', async (line, status, message) => {
  const cwd = folderWith(FILES);
  const result = await stc(line.match(/\S+/g) ?? [], { cwd });
  expect(result).toEqual({ stdout: '', stderr: expect.stringContaining(message), status });
  expect(readFileSync(join(cwd, 'app/main.st'), 'utf8')).toBe(MAIN);
});

test('stc test warns when it finds no tests', async () => {
  expect(await stc(['test', 'app'], { cwd: folderWith(FILES) })).toEqual({
    stdout: '0 passed, 0 failed\n',
    stderr: expect.stringMatching(/^warning: there are no tests\n/),
    status: 0,
  });
});

test('stc help takes a command', async () => {
  expect((await stc(['help', 'run'])).stdout).toMatch(/^stc run /);
});
