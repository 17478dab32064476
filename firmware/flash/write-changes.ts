import type { Progress } from '../progress.js';
import { Corruption, type FlashMemory } from './flash-memory.js';
import { type Change, holds } from './plan.js';

export function bytesToWrite(changes: readonly Change[]): number {
  return changes.flatMap(({ pieces }) => pieces).reduce((sum, { bytes }) => sum + bytes.length, 0);
}

/** Writes the changes in order. Each part has passed its MD5 check, whole, before the next is touched. */
export async function writeChanges(
  flash: FlashMemory,
  changes: readonly Change[],
  progress: Progress,
): Promise<void> {
  const total = bytesToWrite(changes);
  let done = 0;
  for (const { part, pieces } of changes) {
    for (const { offset, bytes } of pieces) {
      await flash.write(offset, bytes, (share) => progress.update(done + share * bytes.length, total));
      done += bytes.length;
    }
    if (!(await holds(flash, part))) throw new Corruption(`${part.name} fails its MD5 check after writing`);
  }
}
