import { describe, expect, test } from 'vitest';
import { formatHash, sealObjectFiles } from '../../format/index.js';
import { flashBoard, restartBoard } from '../../firmware/index.js';
import { mergeParts, partsOf } from '../../firmware/layout/firmware.js';
import { partitionsOf, slots } from '../../boards/partitions.js';
import { BoardModel, type ModelOptions } from './model/board-model.js';
import { type CableFaults, cableTo } from './model/cables.js';
import { noise, sampleFirmware, sampleProgram, sampleRuntime } from './samples.js';

const first = sampleFirmware('first');
const second = sampleFirmware('second');
const programFiles = ['object-table.bin', 'object-data.bin', 'slot record'];

async function flash(board: BoardModel, firmware, faults: CableFaults = {}, options = {}) {
  const reports: string[] = [];
  const line = cableTo(board, faults);
  const result = await flashBoard({ firmware, line, report: (text) => reports.push(text), ...options });
  return { ...result, reports, line };
}

/** A board that any tool has flashed with the merged image. */
function boardWith(firmware, options: ModelOptions = {}) {
  const board = new BoardModel(options);
  board.flash.bytes.set(mergeParts(partsOf(firmware)));
  return board;
}

const holds = (board: BoardModel, offset: number, bytes: Uint8Array) =>
  board.flash.read(offset, bytes.length).equals(bytes);
const holdsImage = (board: BoardModel, firmware) => holds(board, 0, mergeParts(partsOf(firmware)));
const erased = (board: BoardModel) =>
  board.flash.steps.flatMap((step) => ('erase' in step ? step.erase : []));
const refusal = (message: string, hint = '') => ({
  name: 'UserError',
  message: expect.stringContaining(message),
  ...(hint && { hint: expect.stringContaining(hint) }),
});

describe.concurrent('flashing', { timeout: 60_000 }, () => {
  test.each([
    ['esp32-devkit', { chip: 'esp32' }, undefined],
    ['m5stickc-plus2', { chip: 'esp32', megabytes: 8 }, undefined],
    ['esp32c3-devkit', { chip: 'esp32c3' }, '10c4:ea60'],
    ['esp32c3-devkit', { chip: 'esp32c3', nativeUsb: true }, '303a:1001'],
  ] as const)(
    'a blank %s (%j, %s) gets the bytes of firmware.bin, and starts',
    async (name, options, usbId) => {
      const board = new BoardModel(options);
      const firmware = sampleFirmware('first', name);
      const { line } = await flash(board, firmware, { usbId });
      expect(holdsImage(board, firmware)).toBe(true);
      expect(board.baudRate).toBe(Math.max(...firmware.board.baudRates));

      let heard = '';
      line.listen((bytes) => (heard += bytes));
      expect(await restartBoard(line)).toBe(true);
      expect(heard).toContain('running');
    },
  );

  test('a large runtime is written in pieces of 64 KB, each in its place', async () => {
    const board = new BoardModel();
    const firmware = { ...first, runtime: sampleRuntime('esp32', formatHash, 150_000) };
    await flash(board, firmware);
    expect(holdsImage(board, firmware)).toBe(true);
    expect(board.writeSizes.filter((size) => size > 30_000)).toEqual([65536, 65536]);
  });

  test("the ESP32-C3's watchdogs are stopped", async () => {
    const board = new BoardModel({
      chip: 'esp32c3',
      registers: { 0x60008090: 0x80000000, 0x600080ac: 0x12 },
    });
    await flash(board, sampleFirmware('first', 'esp32c3-devkit'));
    expect([board.registers.get(0x60008090), board.registers.get(0x600080ac)]).toEqual([0, 0x80000012]);
  });

  test('a new program goes to the idle slot, its record last, and nothing else is touched', async () => {
    const board = boardWith(first);
    const { written } = await flash(board, second);
    const { table, data, recordOffset } = slots[1];
    expect(written).toEqual(programFiles);
    expect(holds(board, data.offset, second.objectData)).toBe(true);
    expect(erased(board).at(-1)).toBe(recordOffset);
    expect(erased(board).filter((at) => at < table.offset || at >= data.offset + data.size)).toEqual([
      recordOffset,
    ]);
  });

  test('the same program writes nothing, and the one before it only a record', async () => {
    const board = boardWith(first);
    expect((await flash(board, first)).written).toEqual([]);
    expect(board.flash.steps).toEqual([]);
    await flash(board, second);
    expect((await flash(board, first)).written).toEqual(['slot record']);
  });

  test('a change of the heap size alone is written', async () => {
    const { written } = await flash(boardWith(first), {
      ...first,
      board: { ...first.board, heapBytes: 65536 },
    });
    expect(written).toEqual(programFiles);
  });

  test('only the sectors that differ are written', async () => {
    const board = boardWith(first);
    await flash(board, second);
    const edited = sampleProgram('first');
    edited.objectData[0x3010] ^= 1;
    sealObjectFiles({ table: edited.objectTable, data: edited.objectData });
    board.flash.steps = [];
    await flash(board, { ...first, ...edited });
    const { table, data, recordOffset } = slots[0];
    expect(erased(board)).toEqual([table.offset, data.offset, data.offset + 0x3000, recordOffset]);
  });

  test('the data crosses the line compressed', async () => {
    const files = { table: Buffer.alloc(1000), data: Buffer.alloc(200_000, 'Smalltalk') };
    sealObjectFiles(files);
    const result = await flash(boardWith(first), {
      ...first,
      objectTable: files.table,
      objectData: files.data,
    });
    expect(result.bytesWritten).toBe(201_064);
    expect(result.bytesSent).toBeLessThan(10_000);
  });

  test('a damaged newest slot is written again, and the slot that still runs is spared', async () => {
    const board = boardWith(first);
    await flash(board, second);
    board.flash.bytes[slots[1].data.offset + 100] ^= 1;
    const third = sampleFirmware('third');
    await flash(board, third);
    expect(holds(board, slots[0].data.offset, first.objectData)).toBe(true);
    expect(holds(board, slots[1].data.offset, third.objectData)).toBe(true);
  });

  test("other firmware is replaced, and the program's own data is kept until --erase", async () => {
    const board = new BoardModel();
    const old = noise('other firmware', board.flash.bytes.length);
    board.flash.bytes.set(old);
    const from = partitionsOf(first.board).find(({ label }) => label === 'snapshot_a')!.offset;
    await flash(board, first);
    for (const { name, offset, bytes } of partsOf(first)) {
      expect(holds(board, offset, name === 'slot-records.bin' ? bytes.subarray(0, 4096) : bytes), name).toBe(
        true,
      );
    }
    expect(holds(board, from, old.subarray(from))).toBe(true);

    await flash(board, first, {}, { erase: true });
    expect(holdsImage(board, first)).toBe(true);
    expect(holds(board, from, Buffer.alloc(old.length - from, 0xff))).toBe(true);
  });

  test('object files alone go onto a board that has their runtime', async () => {
    expect((await flash(boardWith(first), { ...second, runtime: undefined })).written).toEqual(programFiles);
  });

  const objectsOnly = { ...first, runtime: undefined };
  const c3 = sampleFirmware('first', 'esp32c3-devkit');
  const otherRuntime = { ...first, runtime: sampleRuntime('esp32', 1) };
  test.each([
    [
      'is an ESP32-C3, and esp32-devkit has an ESP32',
      'esp32c3-devkit',
      new BoardModel({ chip: 'esp32c3' }),
      first,
    ],
    ['is an ESP32, and esp32c3-devkit has an ESP32-C3', 'm5stickc', new BoardModel(), c3],
    ['is an ESP32-S3', 'no runtime for the ESP32-S3', new BoardModel({ chip: 'esp32s3' }), first],
    ['not one that stc knows', '', new BoardModel({ registers: { 0x40001000: 0x1234 } }), first],
    ['has 2 MB of flash, and esp32-devkit has 4 MB', '--board', new BoardModel({ megabytes: 2 }), first],
    ['has 4 MB of flash', '--board', new BoardModel(), sampleFirmware('first', 'm5stickc-plus2')],
    ['cannot reach its flash', 'disconnect', new BoardModel({ flashId: 0xffffff }), first],
    ['flash encryption', 'another board', new BoardModel({ registers: { 0x3ff5a000: 1 << 20 } }), first],
    ['secure boot', '', new BoardModel({ chip: 'esp32c3', registers: { 0x60008838: 1 << 20 } }), c3],
    ['has no stc runtime', '--runtime', new BoardModel(), objectsOnly],
    ['runtime of another version', 'ESP-IDF', boardWith(otherRuntime), objectsOnly],
    [
      'object-data.bin has 600000 bytes',
      'stc size',
      new BoardModel(),
      { ...first, ...sampleProgram('big', 600_000) },
    ],
    ['nothing answers on /dev/model', 'hold BOOT (GPIO 0', new BoardModel({ autoReset: false }), first],
  ])('refused before any write: %s', async (message, hint, board, firmware) => {
    await expect(flash(board, firmware)).rejects.toMatchObject(refusal(message, hint));
    expect(board.flash.steps).toEqual([]);
  });

  test('--erase without a runtime to put back erases nothing', async () => {
    const board = boardWith(first);
    await expect(flash(board, objectsOnly, {}, { erase: true })).rejects.toMatchObject(
      refusal('--erase would'),
    );
    expect(board.flash.steps).toEqual([]);
  });

  test('a larger flash will do, and one of unknown size is reported', async () => {
    expect((await flash(new BoardModel({ megabytes: 8 }), first)).reports).toEqual([]);
    expect((await flash(new BoardModel({ flashId: 0x5540ef }), first)).reports[0]).toContain(
      'Taking it to be 4 MB',
    );
  });

  test('a board that resets into its program is not in download mode', async () => {
    const board = new BoardModel();
    board.setSignals = ({ rts }) => void (rts && board.start('program'));
    await expect(flash(board, first)).rejects.toMatchObject(refusal('is not in download mode', 'hold BOOT'));
  });

  test('a board in download mode that hears nothing', async () => {
    const board = new BoardModel();
    board.receive = () => {};
    await expect(flash(board, first)).rejects.toMatchObject(refusal('does not hear stc', 'RX pin'));
  });

  test('a board that was put in download mode by hand', async () => {
    const board = new BoardModel({ autoReset: false, mode: 'rom' });
    await flash(board, first);
    expect(holdsImage(board, first)).toBe(true);
  });

  test('such a board cannot be brought back from a speed that fails, so the hint names a slower one', async () => {
    const flashing = flash(new BoardModel({ autoReset: false, mode: 'rom' }), first, {
      deadSpeeds: [921600],
    });
    await expect(flashing).rejects.toMatchObject({ hint: expect.stringContaining('--baud 460800') });
  });

  test('a dead speed and a noisy one are each tried again slower', async () => {
    const board = new BoardModel();
    const { reports } = await flash(board, first, { deadSpeeds: [921600], noisySpeeds: [460800] });
    expect(reports.filter((line) => line.includes('baud'))).toEqual([
      '921600 baud failed. Trying 460800.',
      '460800 baud failed. Trying 115200.',
    ]);
    expect(holdsImage(board, first)).toBe(true);
  });

  test('--baud sets the first speed', async () => {
    const board = new BoardModel();
    await flash(board, first, {}, { baudRate: 230400 });
    expect(board.baudRate).toBe(230400);
  });

  test('a record that is damaged on its way to the host does not cost the running program', async () => {
    const board = boardWith(first);
    let isDamaged = false;
    const tamper = (bytes: Uint8Array) => {
      if (isDamaged || !Buffer.from(bytes).includes('STSL')) return bytes;
      isDamaged = true;
      return Buffer.from(bytes).fill(0, 1, 2);
    };
    await flash(board, second, { tamper });
    expect(isDamaged).toBe(true);
    expect(holds(board, slots[0].data.offset, first.objectData)).toBe(true);
  });

  test('flash that does not keep what is written fails the MD5 check, and there is no switch', async () => {
    const board = boardWith(first);
    board.flash.wornOut = slots[1].data.offset + second.objectData.findIndex((byte) => byte % 2 === 0);
    await expect(flash(board, second)).rejects.toMatchObject(refusal('object-data.bin fails its MD5 check'));
    expect(erased(board)).not.toContain(slots[1].recordOffset);
  });

  test.each([10, 3000, 40_000, 90_000])(
    'a cable pulled after %i bytes, and flashing again',
    async (pullAfter) => {
      const board = new BoardModel();
      await expect(flash(board, first, { pullAfter })).rejects.toMatchObject(
        refusal('was lost', 'flash again'),
      );
      const { bytesSent } = await flash(board, first);
      expect(holdsImage(board, first)).toBe(true);
      // At most the flasher and a few packets are sent twice.
      expect(bytesSent + pullAfter).toBeLessThan(135_000);
    },
  );
});
