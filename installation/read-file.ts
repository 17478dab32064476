import { closeSync, openSync, readSync } from 'node:fs';
import { UserError } from '../format/index.js';
import { causeOf } from './cause.js';

const MOST_MEGABYTES = 16;
const chunk = Buffer.allocUnsafe(64 * 1024);

/** Stops soon after `mostBytes`. A size from the file system would not do: a pipe or a device has none. */
export function readFileUpTo(path: string, mostBytes: number): Buffer {
  const file = openSync(path, 'r');
  try {
    const chunks: Buffer[] = [];
    for (let total = 0; total <= mostBytes;) {
      const count = readSync(file, chunk);
      if (count === 0) break;
      chunks.push(Buffer.from(chunk.subarray(0, count)));
      total += count;
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(file);
  }
}

/** Reads a settings file, a script of events or a picture. */
export function readInputFile(path: string): Buffer {
  let bytes: Buffer;
  try {
    bytes = readFileUpTo(path, MOST_MEGABYTES << 20);
  } catch (error) {
    throw new UserError(`cannot read ${path}: ${causeOf(error)}`);
  }
  if (bytes.length > MOST_MEGABYTES << 20) throw new UserError(`${path} is larger than ${MOST_MEGABYTES} MB`);
  return bytes;
}
