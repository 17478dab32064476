import crc32 from 'crc-32';
import { expect, test } from 'vitest';
import { findBoard } from '../../boards/index.js';
import { parseEvents } from '../../simulator/index.js';
import { Dice, fuzzRounds } from '../support/random.js';
import { MemoryFlash, program } from './flash.js';

const fresh = { stdout: 'false\n', status: 0 };
const simple = program('Smalltalk snapshot printNl');

function setAside(why: string) {
  return `stc: setting aside a snapshot that ${why}\n`;
}

test('objects, processes, handlers and delays go on, at other addresses and in a heap of another size', async () => {
  const image = program(`| key table gate |
    key := Object new.
    table := IdentityDictionary new at: key put: 0.5 sqrt; at: ('ma' , 'de') asSymbol put: '' copy; yourself.
    gate := Semaphore new.
    [ gate wait. 'woken' displayNl ] fork.
    [ (Delay forSeconds: 100) wait. (Smalltalk milliseconds // 1000) printNl ] fork.
    (Delay forSeconds: 60) wait.
    [ [ #(1) do: [ :each | Smalltalk snapshot printNl ]. Error signal ] ensure: [ gate signal ] ] on: Error do: [ :error | ].
    20000 timesRepeat: [ Array new: 5 ].
    { table at: key. table at: ('mad' , 'e') asSymbol } printNl`);
  const flash = new MemoryFlash();
  for (const [index, kilobytes] of [64, 20, 4000].entries()) {
    const { stdout, stderr } = await flash.boot(image, {
      heapBytes: kilobytes * 1024,
      // Each argument puts the image and the heap at a higher address.
      arguments: Array(index * 2).fill('word'),
      duration: index ? 41e6 : 101e6,
    });
    expect(stderr).toBe('');
    expect(stdout).toBe(`${index > 0}\nwoken\n#(0.7071067811865476 '')\n100\n`);
  }
});

test('files are as flash has them, and what was open is closed', async () => {
  const image = program(`| out in |
    out := (File named: 'open') writeStream.
    in := ((File named: 'log') contents: '') readStream.
    WiFi connectTo: 'home' password: 'secret'.
    Smalltalk snapshot ifTrue: [
      { [ out close ]. [ in next ] } do: [ :each | each on: StorageError do: [ :error | error messageText displayNl ] ].
      WiFi status printNl ].
    ((File named: 'log') append: 'x'; contents) displayNl`);
  const flash = new MemoryFlash();
  expect((await flash.boot(image)).stdout).toBe('x\n');
  expect((await flash.boot(image)).stdout).toBe(
    'The stream on /open is closed\n/log was replaced, removed or closed while it was being read\n#offline\nxx\n',
  );
});

test('the LED, the buttons and the parts of the board work after a resumption', async () => {
  const board = findBoard('m5stickc');
  const image = program(
    `Board led on. Board display show. Board battery volts.
    (Board button: #a) onClick: [ Board led off. Board display show. (Board battery volts > 3) printNl ].
    Smalltalk snapshot`,
    "Class { #name : #App, #superclass : #Object } App class >> startUp [ 'up' displayNl ]",
    board,
  );
  const [flash, levels] = [new MemoryFlash(), [] as unknown[]];
  await flash.boot(image, { board, heapBytes: 128 * 1024, duration: 5e6 });
  const resumed = await flash.boot(image, {
    ...{ board, heapBytes: 128 * 1024, duration: 5e6 },
    trace: ({ pin, level }) => pin === 10 && levels.push(level),
    prepare: (simulated) =>
      simulated.at(1e6, () => parseEvents('1s click a', '', board)[0]!.action(simulated)),
  });
  expect(resumed).toEqual({ stdout: 'up\ntrue\n', stderr: '', status: 0 });
  expect(levels).toEqual([0, 1]);
});

test('a restart resumes, until the snapshot is discarded', async () => {
  const image = program(`Smalltalk snapshot printNl.
    (Smalltalk snapshot ifTrue: [ Smalltalk discardSnapshot. 'resumed' ] ifFalse: [ Board restart ]) displayNl`);
  const flash = new MemoryFlash();
  for (let boot = 0; boot < 2; boot++) expect((await flash.boot(image)).stdout).toBe('false\nresumed\n');
});

test("another program's snapshot is set aside, once", async () => {
  const [flash, other] = [new MemoryFlash(), program('false printNl')];
  await flash.boot(simple);
  expect(await flash.boot(other)).toEqual({ ...fresh, stderr: setAside('was made by another program') });
  expect(await flash.boot(simple)).toEqual({ ...fresh, stderr: '' });
});

test('a snapshot has to fit its partition, and the heap that resumes it', async () => {
  const image = program(`| bytes | bytes := ByteArray new: Smalltalk heapSize // 2.
    ([ Smalltalk snapshot ] on: StorageFull do: [ :error | error messageText ]) displayNl. bytes size`);
  const flash = new MemoryFlash();
  expect((await flash.boot(image, { heapBytes: 500_000 })).stdout).toBe(
    'Cannot save the snapshot: the storage is full\n',
  );
  await flash.boot(image, { heapBytes: 100_000 });
  expect(await flash.boot(image, { heapBytes: 30_000 })).toEqual({
    ...fresh,
    stderr: setAside('needs a larger heap'),
  });
});

test('a damaged snapshot is never loaded', async () => {
  const { below } = new Dice();
  const saved = new MemoryFlash();
  await saved.boot(simple);
  const length = Buffer.from(saved.read('snapshot_a.bin')!).readUInt32LE(8);
  for (let round = fuzzRounds(300); round > 0; round--) {
    const flash = saved.copy();
    flash.read('snapshot_a.bin')![4 + below(round % 2 ? 60 : length - 4)]! ^= 1 + below(255);
    expect(await flash.boot(simple)).toEqual({ ...fresh, stderr: setAside('is damaged') });
  }
});

test.each([
  [16, 2, 'comes from a later version of stc'],
  [32, 0xffffffff, 'is damaged'],
  [40, 0, 'is damaged'],
  [64, 2, 'is damaged'],
  [48, 0xffffffff, 'needs a larger heap'],
])('a snapshot with a right checksum, whose word at %i is %i, %s', async (offset, value, why) => {
  const flash = new MemoryFlash();
  await flash.boot(simple);
  const bytes = Buffer.from(flash.read('snapshot_a.bin')!.buffer);
  bytes.writeUInt32LE(value, offset);
  bytes.writeInt32LE(crc32.buf(bytes.subarray(8, bytes.readUInt32LE(8))), 4);
  expect(await flash.boot(simple)).toEqual({ ...fresh, stderr: setAside(why) });
});
