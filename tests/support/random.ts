/** Seeded choices for fuzz tests. FUZZ_ROUNDS and FUZZ_SEED make a longer or a different run. */
export const fuzzSeed = Number(process.env.FUZZ_SEED ?? 1);

/** A run by hand takes as long as it takes. */
export const fuzzTimeout = process.env.FUZZ_ROUNDS ? 0 : 300_000;

export function fuzzRounds(usual: number) {
  return Number(process.env.FUZZ_ROUNDS ?? usual);
}

/** Each test has its own, so that it repeats whichever tests ran before it. */
export class Dice {
  private state: number;

  constructor(seed = fuzzSeed) {
    this.state = Math.imul(seed, 0x9e3779b1);
  }

  below = (limit: number) => {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    const mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b) >>> 0;
    return Math.floor((mixed / 2 ** 32) * limit);
  };

  oneOf = <Choice>(choices: readonly Choice[]) => choices[this.below(choices.length)]!;
}
