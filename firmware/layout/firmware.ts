import {
  type Board,
  chips,
  partitionsOf,
  partitionTableOffset,
  runtimePartition,
  sectorSize,
  slotRecords,
  slots,
} from '../../boards/index.js';
import { UserError } from '../../format/index.js';
import { type Runtime, withFlashSize } from './executable.js';
import { encodePartitionTable } from './partition-table.js';
import { encodeSlotRecord, type Program, slotRecordFor } from './slot-record.js';

/** All that goes onto a board. Without a runtime, it needs a board that has one already. */
export interface Firmware extends Program {
  readonly board: Board;
  readonly runtime?: Runtime;
}

/** A file of a build, and its place in flash. */
export interface Part {
  readonly name: string;
  readonly offset: number;
  readonly bytes: Uint8Array;
}

function fitted(part: Part, room: number): Part {
  if (part.bytes.length <= room) return part;
  throw new UserError(
    `${part.name} has ${part.bytes.length} bytes, and its place in flash holds ${room}`,
    part.name.startsWith('object') ? '`stc size` shows the largest classes' : undefined,
  );
}

export function programParts({ objectTable, objectData }: Program, { table, data } = slots[0]): Part[] {
  return [
    fitted({ name: 'object-table.bin', offset: table.offset, bytes: objectTable }, table.size),
    fitted({ name: 'object-data.bin', offset: data.offset, bytes: objectData }, data.size),
  ];
}

/** The parts that are the same for every program. */
export function systemParts({ board, runtime }: Firmware): Part[] {
  const table = encodePartitionTable(partitionsOf(board));
  const tablePart = { name: 'partition-table.bin', offset: partitionTableOffset, bytes: table };
  if (!runtime) return [tablePart];
  const { bootloaderOffset } = chips[board.chip];
  const bootloader = withFlashSize(runtime.bootloader, board.flashMegabytes);
  const app = withFlashSize(runtime.app, board.flashMegabytes);
  return [
    fitted(
      { name: 'bootloader.bin', offset: bootloaderOffset, bytes: bootloader },
      partitionTableOffset - bootloaderOffset,
    ),
    tablePart,
    fitted({ name: 'runtime.bin', offset: runtimePartition.offset, bytes: app }, runtimePartition.size),
  ];
}

/** Selects the first slot, and wipes the other's record so that an older program there cannot win. */
function firstRecordsPart(firmware: Firmware): Part {
  const bytes = new Uint8Array(2 * sectorSize).fill(0xff);
  bytes.set(encodeSlotRecord(slotRecordFor(firmware, firmware.board.heapBytes, 1)));
  return { name: 'slot-records.bin', offset: slotRecords.offset, bytes };
}

/** Every part as any flashing tool would write it, in the order of their offsets. */
export function partsOf(firmware: Firmware): Part[] {
  const parts = [...systemParts(firmware), firstRecordsPart(firmware), ...programParts(firmware)];
  return parts.sort((one, other) => one.offset - other.offset);
}

/** One image to write at offset 0. The gaps read as erased flash. */
export function mergeParts(parts: readonly Part[]): Uint8Array {
  const end = Math.max(...parts.map(({ offset, bytes }) => offset + bytes.length));
  const image = new Uint8Array(end).fill(0xff);
  for (const { offset, bytes } of parts) image.set(bytes, offset);
  return image;
}
