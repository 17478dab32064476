/**
 * Seeded operands that crowd round the places where arithmetic goes wrong. FUZZ_SEED and FUZZ_ROUNDS make a
 * different or a longer run, and FUZZ_ENGINE=native one on the native engine.
 */
import { Dice, fuzzRounds } from '../support/random.js';

export class Cases {
  readonly below = new Dice().below;

  bits(count: number): bigint {
    let bits = 0n;
    for (let made = 0; made < count; made += 32) bits = (bits << 32n) | BigInt(this.below(2 ** 32));
    return BigInt.asUintN(count, bits);
  }

  oneOf<Choice>(...choices: Choice[]): Choice {
    return choices[this.below(choices.length)]!;
  }

  integer(): bigint {
    const magnitude = this.oneOf(
      () => this.bits(this.below(70)),
      () => this.bits(this.below(300)),
      () => (1n << BigInt(this.oneOf(0, 30, 31, 32, 53, 62, 63, 64, 96, 160))) + BigInt(this.below(5) - 2),
      // Words like these make carries run far, and make long division guess too high.
      () =>
        Array.from({ length: 1 + this.below(7) }, () =>
          this.oneOf(0n, 1n, 0x7fffffffn, 0x80000000n, 0xfffffffen, 0xffffffffn, this.bits(32)),
        ).reduce((high, word) => (high << 32n) | word),
    )();
    return this.oneOf(magnitude, -magnitude);
  }

  divisor(): bigint {
    return this.integer() || 1n;
  }

  /** A finite one. */
  float(): number {
    const exponent = this.oneOf(this.below(2047), 1000 + this.below(90), this.oneOf(0, 1, 2, 2046));
    const fraction = this.oneOf(this.bits(52), this.bits(52), this.bits(3), (1n << 52n) - 1n - this.bits(2));
    const anyBits = floatOf((this.bits(1) << 63n) | (BigInt(exponent) << 52n) | fraction);
    return this.oneOf(anyBits, anyBits, Number(`${this.below(10000)}e${this.below(60) - 30}`));
  }

  many<Case>(make: () => Case): Case[] {
    return Array.from({ length: fuzzRounds(400) }, make);
  }
}

export function floatOf(bits: bigint): number {
  return new Float64Array(BigUint64Array.of(bits).buffer)[0]!;
}

export function bitsOf(float: number): bigint {
  return new BigUint64Array(Float64Array.of(float).buffer)[0]!;
}
