import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, stc } from '../support/command.js';

const HELLO = "Smalltalk class >> start [\n    Transcript showCr: 'héllo €'\n]\n";

test('a new project checks, runs, tests and builds as it is', async () => {
  const parent = folderWith();
  expect((await stc(['new', 'my app', '--board', 'm5stickc'], { cwd: parent })).status).toBe(0);
  const cwd = join(parent, 'my app', 'src');
  expect(await stc(['check'], { cwd })).toEqual({
    stdout: '',
    stderr: 'Checked 3 files: 0 errors, 0 warnings.\n',
    status: 0,
  });
  expect(await stc(['run'], { cwd })).toEqual({ stdout: 'Hello, world!\n', stderr: '', status: 0 });
  expect(await stc(['test'], { cwd })).toEqual({ stdout: '1 passed, 0 failed\n', stderr: '', status: 0 });
  expect(await stc(['eval', "Greeter new greet: 'eval'"], { cwd })).toMatchObject({
    stdout: "'Hello, eval!'\n",
  });
  expect((await stc(['build', '--objects-only'], { cwd })).stderr).toMatch(/for m5stickc/);
  expect((await stc(['run', 'my app/build'], { cwd: parent })).stdout).toBe('Hello, world!\n');
  expect(await stc(['new', 'my app'], { cwd: parent })).toMatchObject({
    stderr: expect.stringContaining('already there'),
    status: 1,
  });
});

test('the same source gives the same bytes, from any folder and however it was saved', async () => {
  const utf16 = Buffer.from(`\ufeff${HELLO.replaceAll('\n', '\r\n')}`, 'utf16le');
  const cwd = folderWith({ 'a/main.st': HELLO, 'deep/é b/main.st': utf16 });
  await stc(['build', 'a', '--objects-only', '--out', 'one'], { cwd });
  await stc(['build', '.', '--objects-only', '--out', '../../two'], { cwd: join(cwd, 'deep/é b') });
  for (const name of [
    'object-table.bin',
    'object-data.bin',
    'partition-table.bin',
    'debug.json',
    'manifest.json',
  ]) {
    expect(readFileSync(join(cwd, 'two', name))).toEqual(readFileSync(join(cwd, 'one', name)));
  }

  const data = join(cwd, 'one/object-data.bin');
  writeFileSync(data, readFileSync(data).subarray(0, 100));
  expect(await stc(['run', 'one'], { cwd })).toEqual({
    stdout: '',
    stderr: expect.stringMatching(/^[^\n]*object-data\.bin is damaged[^\n]*\n$/),
    status: 1,
  });
});

test('an error names its file from the current folder, and leaves the last build', async () => {
  const cwd = folderWith({ 'app/stc.json': '{}', 'app/main.st': HELLO });
  await stc(['build', 'app', '--objects-only'], { cwd });
  writeFileSync(join(cwd, 'app/main.st'), HELLO.replace('Transcript', 'Transcipt'));
  const { stderr, status } = await stc(['build', 'app', '--objects-only'], { cwd });
  expect(stderr).toMatch(
    /^app\/main\.st:2:5: error: there is no class or variable Transcipt\n.*showCr.*\n.*\^~+\n.*did you mean Transcript\?\n$/,
  );
  expect(status).toBe(1);
  expect((await stc(['run', 'app/build'], { cwd })).stdout).toBe('héllo €\n');
  expect((await stc(['check', 'app', '--syntax-only'], { cwd })).status).toBe(0);
});

test('a failed test names its file and line', async () => {
  const cwd = folderWith({
    'T.st': `Class { #name : #T, #superclass : #TestCase }
T >> testGood [ self assert: true ]
T >> testWrong [ self assert: 1 + 1 equals: 3 ]
T >> testError [ 1 / 0 ]
T >> testEnded [ Processor terminateActive ]`,
  });
  const { stdout, status } = await stc(['test', 'T.st'], { cwd });
  expect(stdout).toContain('FAILED T>>testWrong: TestFailure: Got 2 instead of 3\n  T>>testWrong (T.st:3)\n');
  expect(stdout).toContain('T>>testError (T.st:4)');
  expect(stdout).toMatch(/\n1 passed, 3 failed\n$/);
  expect(status).toBe(1);
});

test('run takes --main, arguments and a heap, and passes the exit status on', async () => {
  const main = 'Smalltalk arguments printNl. Smalltalk heapSize printNl. Smalltalk quit: 3';
  expect(await stc(['run', '--main', main, '--heap', '20k', '--', 'é', '--x', '007'])).toEqual({
    stdout: "#('é' '--x' '007')\n20480\n",
    stderr: '',
    status: 3,
  });
});

test.each([
  ['-3 abs', '3'],
  ['007', '7'],
  ['-5', '-5'],
  ['| a | a := 2. a * a.', '4'],
])('eval %s', async (expression, result) => {
  expect(await stc(['eval', expression])).toEqual({ stdout: `${result}\n`, stderr: '', status: 0 });
});

test('size and disasm describe the image', async () => {
  const cwd = folderWith({ 'main.st': HELLO });
  await stc(['build', 'main.st', '--objects-only'], { cwd });
  const size = JSON.parse((await stc(['size', 'main.st', '--json'], { cwd })).stdout);
  expect(size.objectTableBytes).toBe(readFileSync(join(cwd, 'build/object-table.bin')).length);
  expect(size.objectDataBytes).toBe(readFileSync(join(cwd, 'build/object-data.bin')).length);
  expect((await stc(['disasm', 'main.st'], { cwd })).stdout).toMatch(
    /2: Transcript showCr: 'héllo €'\n[^]*Literal 'héllo €'/,
  );
  expect((await stc(['disasm', 'build'], { cwd })).stdout).toContain("'héllo €'");
});
