import type { Dice } from '../support/random.js';

/** Drops, changes, doubles or adds about one byte in `period`. */
export function withNoise(bytes: Uint8Array, period: number, { below }: Dice) {
  return Uint8Array.from(
    [...bytes].flatMap((byte) =>
      below(period) > 0
        ? [byte]
        : [[], [byte ^ (1 << below(8))], [byte, byte], [below(256), byte]][below(4)]!,
    ),
  );
}
