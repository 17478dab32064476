// Firmware in the right formats, with seeded noise where the code would be.
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chips, findBoard } from '../../boards/index.js';
import { formatHash, sealObjectFiles } from '../../format/index.js';

export function noise(seed: string, size: number): Buffer {
  return createHash('shake128', { outputLength: size }).update(seed).digest();
}

export function sampleProgram(seed: string, dataSize = 20_001) {
  const files = { table: noise(`table ${seed}`, 5000), data: noise(`data ${seed}`, dataSize) };
  sealObjectFiles(files);
  return { objectTable: files.table, objectData: files.data };
}

function executable(chip: keyof typeof chips, body: Buffer): Buffer {
  body.set([0xe9, 1, 2, 0x20]);
  body.writeUInt16LE(chips[chip].imageChipId, 12);
  body[23] = 1;
  return Buffer.concat([body, createHash('sha256').update(body).digest()]);
}

export function sampleRuntime(chip: keyof typeof chips = 'esp32', hash = formatHash, size = 60_000) {
  const app = noise('app', size);
  app.write('STRT', 288);
  app.writeUInt32LE(hash, 292);
  return { bootloader: executable(chip, noise('bootloader', 9000)), app: executable(chip, app) };
}

/** A folder for `--runtime`. */
export function writeSampleRuntime(folder: string, runtime = sampleRuntime()) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'bootloader.bin'), runtime.bootloader);
  writeFileSync(join(folder, 'runtime.bin'), runtime.app);
  return folder;
}

export function sampleFirmware(seed: string, boardName = 'esp32-devkit') {
  const board = findBoard(boardName);
  return { board, runtime: sampleRuntime(board.chip), ...sampleProgram(seed) };
}
