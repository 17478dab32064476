// The real serial package, on a pseudo-terminal.
import { expect, onTestFinished, test } from 'vitest';
import { flashBoard, monitor, openLine, restartBoard } from '../../../firmware/index.js';
import { mergeParts, partsOf } from '../../../firmware/layout/firmware.js';
import { BoardModel } from '../../firmware/model/board-model.js';
import { sampleFirmware } from '../../firmware/samples.js';
import { plugIn } from './programs.js';

const firmware = sampleFirmware('first');

async function connect() {
  const board = new BoardModel({ mode: 'rom' });
  const { port, unplug } = await plugIn(board);
  const line = await openLine(port);
  onTestFinished(() => line.close());
  return { board, port, unplug, line };
}

test('a whole flash, at the fastest speed', async () => {
  const { board, line } = await connect();
  await flashBoard({ firmware, line, report() {} });
  const image = mergeParts(partsOf(firmware));
  expect(board.flash.read(0, image.length).equals(image)).toBe(true);
  expect(board.baudRate).toBe(921600);
  expect(await restartBoard(line)).toBe(false);
}, 30_000);

test('a port that is open elsewhere is busy, until it is closed', async () => {
  const { port, line } = await connect();
  await expect(openLine(port)).rejects.toThrow(`${port} is in use by another program`);
  await line.close();
  await (await openLine(port)).close();
});

test('a cable pulled half way through a flash', async () => {
  const { board, port, unplug, line } = await connect();
  const receive = board.receive.bind(board);
  board.receive = (bytes) => (board.flash.steps.length > 20 ? unplug() : receive(bytes));
  await expect(flashBoard({ firmware, line, report() {} })).rejects.toThrow(`connection to ${port} was lost`);
}, 30_000);

test('a cable pulled while the console is busy', async () => {
  const { board, unplug, line } = await connect();
  const watching = monitor({ line, restart: false, output: unplug, report() {} });
  board.send(Buffer.alloc(100_000, 'chatter\r\n'));
  await expect(watching).rejects.toThrow('was lost');
});
