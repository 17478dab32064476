// The protocol, against the VM's own C. FUZZ_ROUNDS and FUZZ_SEED make a longer or a different run.
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { wasmModule } from '../../engines/index.js';
import {
  encodeRecord,
  errorCodes,
  frameBytes,
  linkRequests,
  linkStatuses,
  offer,
} from '../../format/index.js';
import type { LinkedImage } from '../../linker/index.js';
import { simulatorTarget, type Target } from '../../live/index.js';
import { encodeFrame, FrameReader } from '../../live/link/frames.js';
import { Machine } from '../../simulator/index.js';
import { Dice, fuzzRounds, fuzzTimeout } from '../support/random.js';
import { imageOf, sourcesOf } from '../support/smalltalk.js';
import { withNoise } from './noise.js';
import { framer, strayBytes } from './requests.js';
import { board, type Live, liveSession } from './support.js';

const counter = (step: number, padding = '') => `Class { #name : #Counter, #superclass : #Object }
Counter class >> step [ ^ ${step} ]
Counter class >> twice [ ^ ${step * 2} ]
Counter class >> padding [ ^ '${padding}' ]
Smalltalk class >> start [ Transcript show: 'up' ]`;

/** A simulator behind a line that the test can spoil. */
const cable = {
  period: Infinity,
  /** The board is reset after this many more frames have reached it. */
  framesToReset: Infinity,
  /** The next bytes of a patch are changed, and given a right checksum. */
  isForging: false,
  /** Called with each piece that the board sends. */
  onReceived: (): void => {},
  board: simulatorTarget({ board }),
};
const noise = new Dice();
const spoil = (bytes: Uint8Array) =>
  cable.period === Infinity ? bytes : withNoise(bytes, cable.period, noise);
function forge(frame: Uint8Array) {
  let packet: number[] = [];
  const reader = new FrameReader({ text() {}, frame: (bytes) => (packet = [...bytes!]) });
  reader.read(Uint8Array.of(frameBytes.reply, ...frame.subarray(1)));
  if (packet[1] !== linkRequests.append) return frame;
  cable.isForging = false;
  return encodeFrame(frameBytes.request, packet.with(8, packet[8]! ^ 1));
}
const target: Target = {
  ...cable.board,
  patienceMilliseconds: 20,
  listen: (listener) =>
    cable.board.listen({
      ...listener,
      received(stream, bytes) {
        cable.onReceived();
        listener.received(stream, spoil(bytes));
      },
    }),
  write(bytes) {
    if (cable.framesToReset-- === 0) void cable.board.reset();
    else cable.board.write(spoil(cable.isForging ? forge(bytes) : bytes));
  },
};

let live: Live;
beforeAll(async () => {
  live = await liveSession(counter(1), target);
  return () => live.session.close();
});

test('on a noisy line, each request takes effect exactly once', async () => {
  const { below } = new Dice();
  cable.period = 150;
  onTestFinished(() => void (cable.period = Infinity));
  let total = Number(await live.value('total := 0'));
  for (let round = 0, step = 1; round < fuzzRounds(24); round++) {
    if (round % 6 === 5) await live.patch(counter((step = 1 + below(1000)), 'x'.repeat(below(400))));
    expect(await live.value('total := total + Counter step')).toBe(String((total += step)));
  }
  expect(await live.value('(1 to: 200) asArray printString size')).toBe('694');
});

test.each([0, 2, 5])(
  'a reset after %i frames of a patch ends with the whole patch in place',
  async (frames) => {
    live.takeOutput();
    cable.framesToReset = frames;
    const update = await live.save(counter(2000 + frames, String(frames).repeat(600)));
    expect(update).toMatchObject({ kind: 'restarted', reason: 'the board was reset' });
    expect(await live.value('Counter step + Counter twice + Counter padding size')).toBe(
      String((2000 + frames) * 3 + 600),
    );
    // The noisy test before this one may have left half a character in the console.
    expect(live.takeOutput()).toMatch(/^\ufffd*up$/);
  },
);

test('a patch that is damaged past the checksum of its frame is not applied', async () => {
  cable.isForging = true;
  expect(await live.save(counter(66))).toMatchObject({
    kind: 'restarted',
    reason: 'the running program refused a patch that does not match it',
  });
  expect(await live.value('Counter step')).toBe('66');
});

test('a program that prints to a slow terminal leaves the host turns, in which to hear Ctrl-C', async () => {
  let [writes, most] = [0, 0];
  cable.onReceived = () => {
    if (writes++ === 0) setImmediate(() => (writes = 0));
    if (writes % 100 === 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    most = Math.max(most, writes);
  };
  onTestFinished(() => void (cable.onReceived = () => {}));
  await live.value('4000 timesRepeat: [ Transcript cr ]');
  expect(most).toBeLessThan(2000);
});

test('a reset of a quiet board is noticed, and the patches are sent again', async () => {
  await live.patch(counter(77));
  await cable.board.reset();
  await expect
    .poll(() => live.events, { timeout: 20_000 })
    .toContainEqual({ kind: 'restarted', reason: 'the board was reset' });
  expect(await live.value('Counter step')).toBe('77');
});

describe('frames that are made by hand', () => {
  function boot(image: LinkedImage) {
    const [input, replies]: [number[], Uint8Array[]] = [[], []];
    const reader = new FrameReader({ text: () => {}, frame: (packet) => replies.push(packet!) });
    const machine = new Machine(wasmModule(), {
      ...image,
      heapBytes: 64 * 1024,
      room: { objectTable: image.objectTable.length + 8192, objectData: image.objectData.length + 12288 },
      arguments: [],
      write: (_, bytes) => reader.read(bytes),
      microseconds: (ticks) => ticks,
      entropy: () => 0,
      calls: {
        consoleRead(buffer) {
          const bytes = input.splice(0, buffer.length);
          buffer.set(bytes);
          return bytes.length || errorCodes.notYet;
        },
      },
    });
    const feed = (bytes: Iterable<number>) => {
      input.push(...bytes);
      for (let slices = 0; machine.run(100_000) === 'running'; slices++) expect(slices).toBeLessThan(100);
      return replies.splice(0).filter((reply) => reply[1] !== linkStatuses.notice);
    };
    const frameOf = framer();
    const statusOf = (...request: Parameters<typeof frameOf>) => feed(frameOf(...request))[0]?.[1];
    return { feed, frameOf, statusOf };
  }

  const offerOf = (history: number, patch = 0) =>
    encodeRecord(offer, { history, patch, blockWord: 0, frameCode: 0, frameLocals: 0, selfClass: 0 });

  test('a release image does not listen', () => {
    const { statusOf } = boot(imageOf(sourcesOf('Smalltalk class >> start [ (Delay forSeconds: 9) wait ]')));
    expect(statusOf(linkRequests.hello)).toBeUndefined();
  });

  test('a patch is refused unless the board has had exactly its bytes', () => {
    const { imageId } = live.session.image.debug;
    const { statusOf } = boot(live.session.image);
    expect(statusOf(linkRequests.poll)).toBe(linkStatuses.stranger);
    expect(statusOf(linkRequests.hello)).toBe(linkStatuses.done);
    expect(statusOf(linkRequests.offer, offerOf(imageId))).toBe(linkStatuses.done);
    expect(statusOf(linkRequests.offer, offerOf(imageId), 8)).toBe(linkStatuses.stranger);
    expect(statusOf(linkRequests.offer, offerOf(imageId ^ 1))).toBe(linkStatuses.refused);
    expect(statusOf(linkRequests.offer, offerOf(imageId, 1 << 22))).toBe(linkStatuses.refused);
    expect(statusOf(linkRequests.append, [1, 1, 42])).toBe(linkStatuses.done);
    expect(statusOf(linkRequests.offer, offerOf(imageId))).toBe(linkStatuses.refused);
  });

  test('no bytes and no request crash the VM, or silence it', { timeout: fuzzTimeout }, () => {
    const dice = new Dice();
    const { feed, frameOf, statusOf } = boot(live.session.image);
    statusOf(linkRequests.hello);
    for (let round = 1; round <= fuzzRounds(1500); round++) {
      feed(strayBytes(frameOf, dice));
      expect(statusOf(linkRequests.call), `round ${round}`).toBe(linkStatuses.done);
    }
  });
});
