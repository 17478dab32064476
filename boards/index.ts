export { defaultBoardName, findBoard, listBoards } from './catalog.js';
export { chipNames, chips, type Chip, type ChipName } from './chips.js';
export { readJsonFile } from './json-file.js';
export { parseBoard } from './parse-board.js';
export {
  flashBytes,
  nvsPartition,
  type Partition,
  partitionsOf,
  partitionTableOffset,
  runtimePartition,
  sectorSize,
  type Slot,
  slotCapacity,
  slotRecords,
  slots,
} from './partitions.js';
export { Board, type BoardButton, displayMemory, type I2cDisplay, type SpiDisplay } from './schema.js';
