/** The options that several commands have. */
import type { CommandModule, Options, PositionalOptions } from 'yargs';
import { type EngineName, engines } from '../engines/index.js';
import { parseTime } from '../simulator/index.js';
import { UsageError } from './failure.js';

/** Lets a handler's arguments be inferred from its builder. */
export function command<Arguments>(
  module: CommandModule<object, Arguments>,
): CommandModule<object, Arguments> {
  return module;
}

/** An option that is given twice takes its last value. */
export function lastOf<Value>(value: Value | Value[]): Value {
  const last = Array.isArray(value) ? (value.at(-1) as Value) : value;
  if (last === false) throw new Error('--no- goes only with an option that takes no value');
  return last;
}

export function textOption(describe: string): {
  type: 'string';
  requiresArg: true;
  describe: string;
  coerce: (value: string | string[]) => string;
} {
  return { type: 'string', requiresArg: true, describe, coerce: lastOf<string> };
}

export function refuseOptions<Arguments>(
  args: Arguments,
  names: readonly (keyof Arguments & string)[],
  reason: string,
): void {
  const given = names.find((name) => args[name] !== undefined);
  if (given) throw new UsageError(`--${given} ${reason}`);
}

const [KILOBYTE, MEGABYTE] = [1024, 1024 * 1024];
const SIZE_UNITS = { '': 1, b: 1, k: KILOBYTE, kb: KILOBYTE, m: MEGABYTE, mb: MEGABYTE, g: 1024 * MEGABYTE };

function parseSize(value: string | string[]): number {
  const [, number, unit = ''] = /^(\d+(?:\.\d+)?)\s*([a-z]*)$/i.exec(lastOf(value).trim()) ?? [];
  const factor = Object.entries(SIZE_UNITS).find(([each]) => each === unit.toLowerCase())?.[1];
  if (number && factor) return Math.round(Number(number) * factor);
  throw new Error(`--heap takes a size such as 20k or 8m, not ${JSON.stringify(lastOf(value))}`);
}

export const pathsArgument = {
  type: 'string',
  array: true,
  describe: 'Files or folders; with none, the project around stc.json',
} as const satisfies PositionalOptions;

export const boardOption = textOption('The board; `stc boards` lists them');

export const buildOptions = {
  board: boardOption,
  main: textOption('Statements to run in place of Smalltalk start'),
  dev: { type: 'boolean', describe: 'Keep every class and method, and all their names' },
  optimise: { type: 'boolean', default: true, describe: '--no-optimise makes every message a real send' },
} as const satisfies Record<string, Options>;

export const runOptions = {
  engine: {
    choices: Object.keys(engines) as EngineName[],
    default: 'wasm',
    coerce: lastOf<EngineName>,
    describe: 'What runs the VM',
  },
  heap: {
    ...textOption("The size of the heap, such as 20k; by default the board's"),
    coerce: (value: string | string[]): number => {
      const bytes = parseSize(value);
      if (bytes > 1024 * MEGABYTE) throw new Error('--heap takes at most 1g');
      return bytes;
    },
  },
  for: {
    ...textOption('Run that much board time, such as 10s, as fast as possible'),
    coerce: (value: string | string[]): number => {
      const time = parseTime(lastOf(value));
      if (time !== undefined) return time;
      throw new Error(
        `--for takes a time such as 500ms, 10s, 5m, 2h or 30d, not ${JSON.stringify(lastOf(value))}`,
      );
    },
  },
} as const satisfies Record<string, Options>;
