import type { ClassModel, Code } from '../../compiler/index.js';
import { UserError } from '../../format/index.js';

const MOST_NAMED = 5;

/** How much of what is limited comes from a class or a file. */
export type Share = readonly [name: string, amount: number];

export function shareOf({ method }: Pick<Code, 'method'>, amount = 1): Share {
  return [method.behavior.owner.name, amount];
}

export function fileShareOf({ source }: ClassModel, amount = 1): Share {
  return [source.file.path, amount];
}

/** No one line is at fault when a whole program is past a limit, so the refusal names what has the most. */
export function tooMany(what: string, limit: number, shares: readonly Share[]): UserError {
  const totals = new Map<string, number>();
  for (const [name, amount] of shares) totals.set(name, (totals.get(name) ?? 0) + amount);
  const largest = [...totals].sort(([, a], [, b]) => b - a).slice(0, MOST_NAMED);
  return new UserError(
    `the program has more than ${limit} ${what}, which is the most that an image can hold`,
    `the most are in ${largest.map(([name, amount]) => `${name} (${amount})`).join(', ')}`,
  );
}
