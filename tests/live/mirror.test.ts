// What a board's agent says of its screen and pins, against what the simulated chips show.
import { expect, onTestFinished, test } from 'vitest';
import { findBoard } from '../../boards/index.js';
import { openSession, simulatorTarget } from '../../live/index.js';
import { MirroredPicture } from '../../live/mirror/picture.js';
import { busPinsOf } from '../../live/mirror/sight.js';
import { Screen, type SimulatedBoard } from '../../simulator/index.js';
import { sourcesOf } from '../support/smalltalk.js';

test('the mirror of a board', async () => {
  const board = findBoard('m5stickc');
  let simulated: SimulatedBoard;
  const chip = simulatorTarget({ board, prepare: (each) => (simulated = each) });
  const session = await openSession({
    sources: { ...sourcesOf('Smalltalk class >> start [ Board led on ]'), board },
    target: chip,
    onEvent: () => {},
  });
  onTestFinished(() => session.close());
  const run = async (text: string) => expect(await session.evaluate(text)).toMatchObject({ kind: 'value' });
  const mirrored = new MirroredPicture(board.display!);
  /** Answers the bytes that it took to catch up. */
  const catchUp = async () => {
    for (let bytes = 0; ;) {
      const { rows, hasMore, brightness } = (await session.lookAtBoard()).screen!;
      mirrored.unpack(rows);
      mirrored.brightness = brightness;
      bytes += rows.length;
      expect(rows.length).toBeLessThan(1000);
      if (!hasMore) return bytes;
    }
  };
  const expectSamePicture = () => {
    const [real, copy] = [simulated.part(Screen).picture()!, mirrored.picture];
    expect([copy.width, copy.height]).toEqual([real.width, real.height]);
    expect(Buffer.from(copy.data).equals(Buffer.from(real.data))).toBe(true);
  };

  await session.watchBoard(busPinsOf(board));
  expect(await session.lookAtBoard()).toMatchObject({ pins: [{ pin: 10, duty: 0 }], screen: undefined });

  await run("Board display clear; drawString: 'one' at: 4 @ 4; show");
  await catchUp();
  expectSamePicture();
  await run("Board display clear; drawString: 'one' at: 4 @ 4; show");
  expect(await catchUp()).toBe(0);
  await run("Board display clear; drawString: 'two' at: 4 @ 4; show; drawString: 'x' at: 0 @ 0; clear");
  await run("Board display drawString: 'two' at: 4 @ 4; show");
  expect(await catchUp()).toBeLessThan(200);
  expectSamePicture();
  await run("Board display drawString: 'unshown' at: 4 @ 30");
  expect(await catchUp()).toBe(0);

  for (const [rotation, depth] of [
    [90, 16],
    [180, 8],
    [270, 1],
  ]) {
    await run(`d := Board display rotation: ${rotation}; depth: ${depth}; yourself.
      0 to: 70 do: [ :x | d color: (Color rgb565: x * 911); drawPoint: x @ (x // 3) ]. d show`);
    await catchUp();
    expectSamePicture();
  }
  await run('Board display turnOff');
  await catchUp();
  expectSamePicture();

  await run('(Pin number: 26) pwm: 0.25. 1001 timesRepeat: [ Board led toggle ]');
  const { pins } = await session.lookAtBoard();
  expect(pins.filter(({ pin }) => pin === 26)).toMatchObject([{ duty: 16384 }]);
  const ofLed = pins.filter(({ pin }) => pin === 10).map(({ duty }) => duty / 65536);
  expect(ofLed).toEqual([1, 0, 1, 0, 1, 0, 1, 0, 1]);
  expect((await session.lookAtBoard()).pins).toEqual([]);

  await run('presses := 0. (Board button: #b) onPress: [ presses := presses + 1 ]');
  await session.holdButton(1, true);
  const seen = await session.evaluate(
    '{ presses. (Board button: #b) isPressed. (Board button: #a) isPressed }',
  );
  expect(seen).toMatchObject({ value: { text: '#(1 true false)' } });
});
