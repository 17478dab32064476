import { runtimePartition, sectorSize, type Slot, slots } from '../../boards/index.js';
import { readObjectFileHeader, UserError } from '../../format/index.js';
import { runtimeHint } from '../idf/obtain-runtime.js';
import { md5 } from '../layout/digests.js';
import { runtimeFormatHash, runtimeHeadSize } from '../layout/executable.js';
import { type Firmware, type Part, programParts, systemParts } from '../layout/firmware.js';
import {
  decodeSlotRecord,
  encodeSlotRecord,
  type SlotRecord,
  slotRecordFor,
  slotRecordSize,
} from '../layout/slot-record.js';
import type { FlashMemory } from './flash-memory.js';

/** A part that differs from what the board holds, and the pieces of it that do. */
export interface Change {
  readonly part: Part;
  readonly pieces: readonly Part[];
}

interface RecordedSlot {
  readonly slot: Slot;
  readonly record: SlotRecord;
}

/** Each comparison is a round trip, so a large part is compared in larger pieces. */
const mostPieces = 32;

export async function holds(flash: FlashMemory, { offset, bytes }: Part): Promise<boolean> {
  return (await flash.md5(offset, bytes.length)) === md5(bytes);
}

async function differingPieces(flash: FlashMemory, part: Part): Promise<Part[]> {
  const { name, offset, bytes } = part;
  const digest = await flash.md5(offset, bytes.length);
  if (digest === md5(bytes)) return [];
  if (bytes.length <= sectorSize || digest === md5(new Uint8Array(bytes.length).fill(0xff))) return [part];

  const pieceSize = Math.ceil(bytes.length / mostPieces / sectorSize) * sectorSize;
  const piece = (start: number, end: number): Part => ({
    name,
    offset: offset + start,
    bytes: bytes.subarray(start, end),
  });
  const runs: [start: number, end: number][] = [];
  for (let start = 0; start < bytes.length; start += pieceSize) {
    const end = start + pieceSize;
    if (await holds(flash, piece(start, end))) continue;
    const last = runs.at(-1);
    if (last?.[1] === start) last[1] = end;
    else runs.push([start, end]);
  }
  return runs.map((run) => piece(...run));
}

/** The slots that have a record, the newest first. */
async function recordedSlots(flash: FlashMemory): Promise<RecordedSlot[]> {
  const recorded: RecordedSlot[] = [];
  for (const slot of slots) {
    const record = decodeSlotRecord(await flash.read(slot.recordOffset, slotRecordSize));
    if (record) recorded.push({ slot, record });
  }
  return recorded.sort((one, other) => other.record.sequence - one.record.sequence);
}

/** The slot that the board starts: the newest whose files are whole. */
async function runningSlot(
  flash: FlashMemory,
  recorded: readonly RecordedSlot[],
): Promise<RecordedSlot | undefined> {
  for (const { slot, record } of recorded) {
    const isWhole =
      (await flash.md5(slot.table.offset, record.tableLength)) === record.tableMd5 &&
      (await flash.md5(slot.data.offset, record.dataLength)) === record.dataMd5;
    if (isWhole) return { slot, record };
  }
  return undefined;
}

/** Object files alone are of use only on a board whose runtime can run them. */
async function checkBoardsRuntime(flash: FlashMemory, firmware: Firmware): Promise<void> {
  const hash = runtimeFormatHash(await flash.read(runtimePartition.offset, runtimeHeadSize));
  if (hash === readObjectFileHeader(firmware.objectTable, 'table').formatHash) return;
  const fault = hash === undefined ? 'has no stc runtime' : 'has the runtime of another version of stc';
  throw new UserError(
    `the board ${fault}, and there is none at hand to write; nothing was written`,
    runtimeHint,
  );
}

/**
 * What to write so that the board starts `firmware`, in order. The program goes to the idle slot, and its
 * record comes last: until that is whole, the board starts what it did before.
 */
export async function planChanges(flash: FlashMemory, firmware: Firmware): Promise<Change[]> {
  if (!firmware.runtime) await checkBoardsRuntime(flash, firmware);
  const recorded = await recordedSlots(flash);
  const running = await runningSlot(flash, recorded);
  const record = slotRecordFor(firmware, firmware.board.heapBytes, (recorded[0]?.record.sequence ?? 0) + 1);
  const isRunning = (['tableMd5', 'dataMd5', 'heapBytes'] as const).every(
    (field) => running?.record[field] === record[field],
  );
  const idle = running?.slot === slots[0] ? slots[1] : slots[0];
  const switchPart = { name: 'slot record', offset: idle.recordOffset, bytes: encodeSlotRecord(record) };
  const parts = isRunning
    ? systemParts(firmware)
    : [...programParts(firmware, idle), ...systemParts(firmware), switchPart];

  const changes: Change[] = [];
  for (const part of parts) {
    const pieces = await differingPieces(flash, part);
    if (pieces.length > 0) changes.push({ part, pieces });
  }
  return changes;
}
