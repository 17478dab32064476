/** The files and streams behind a simulated board: --events, --trace, --clock and standard input. */
import type { Options } from 'yargs';
import type { Board } from '../boards/index.js';
import { decodeText } from '../format/index.js';
import { readInputFile } from '../installation/index.js';
import { parseEvents, type ScriptedEvent, type Simulation, type TraceRecord } from '../simulator/index.js';
import { lastOf, textOption } from './options.js';
import { OutputFile } from './output-file.js';

export interface SimulationArguments {
  readonly events?: string;
  readonly trace?: string;
  readonly clock?: Simulation['date'];
}

function parseDate(value: string | string[]): Simulation['date'] {
  const text = lastOf(value).trim();
  if (text === 'unset') return text;
  const [, day = '', time = '00:00', zone = 'Z'] =
    /^(20\d\d-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(Z|[+-]\d\d:\d\d)?)?$/.exec(text) ?? [];
  const date = day ? Date.parse(`${day}T${time}${zone}`) : NaN;
  // The 30th of February would become a day in March.
  if (!Number.isNaN(date) && new Date(day).toISOString().startsWith(day)) return date;
  throw new Error(
    `--clock takes a date from 2000 to 2099 such as 2026-03-01T09:30, or unset, not ${JSON.stringify(text)}`,
  );
}

export const simulationOptions = {
  events: textOption('A file of lines such as "1.5s press a"'),
  trace: textOption('Write what the pins do to this file, as lines of JSON'),
  clock: {
    ...textOption("The board's date at the start, in UTC, or unset; by default this computer's"),
    coerce: parseDate,
  },
} as const satisfies Record<string, Options>;

function readEvents(path: string, board: Board): ScriptedEvent[] {
  return parseEvents(decodeText(readInputFile(path)), path, board);
}

/** Standard input is left alone until a program reads from it. */
class StandardInput {
  private chunks: AsyncIterator<Uint8Array, undefined> | undefined;

  readonly read = async (): Promise<Uint8Array | undefined> => {
    this.chunks ??= process.stdin[Symbol.asyncIterator]();
    return (await this.chunks.next().catch(() => undefined))?.value;
  };

  close(): void {
    if (this.chunks) process.stdin.destroy();
  }
}

export async function withSurroundings<Result>(
  args: SimulationArguments,
  board: Board,
  run: (surroundings: Pick<Simulation, 'events' | 'trace' | 'date' | 'readInput'>) => Promise<Result>,
): Promise<Result> {
  const events = args.events === undefined ? [] : readEvents(args.events, board);
  const file = args.trace === undefined ? undefined : new OutputFile('trace', args.trace);
  const trace = file && ((record: TraceRecord): void => file.write(`${JSON.stringify(record)}\n`));
  // The end of standard input must not cut off what the events file types.
  const input = events.some(({ verb }) => verb === 'type') ? undefined : new StandardInput();
  try {
    return await run({ events, trace, date: args.clock, readInput: input?.read });
  } finally {
    file?.close();
    input?.close();
  }
}
