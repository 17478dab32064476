/** From a command's arguments and an image to a run. */
import { type EngineName, engines } from '../engines/index.js';
import { runImage } from '../project/index.js';
import type { SimulatedBoard } from '../simulator/index.js';
import { UsageError } from './failure.js';
import { type HostArguments, hostFor } from './host-options.js';
import { refuseOptions } from './options.js';
import type { Runnable } from './program.js';
import { checkScreenshot, writeScreenshot } from './screenshot.js';
import { type SimulationArguments, withSurroundings } from './simulation.js';
import { printStatistics, writeProgramOutput } from './terminal.js';

/** What only the simulated board can do. */
export const boardOptionNames = [
  'for',
  'events',
  'trace',
  'clock',
  'screenshot',
  'state',
  'map-host',
  'wifi',
] as const;

export interface RunArguments extends HostArguments, SimulationArguments {
  readonly engine: EngineName;
  readonly heap?: number;
  readonly for?: number;
  readonly stats?: boolean;
  readonly screenshot?: string;
  readonly '--'?: unknown;
}

/** `duration` gives the wasm engine a virtual clock even without `--for`. */
export async function run(
  { image, board, vmWasm }: Runnable,
  args: RunArguments,
  duration?: number,
  write = writeProgramOutput,
): Promise<void> {
  if (args.engine !== 'wasm')
    refuseOptions(args, boardOptionNames, 'needs the wasm engine, which has the simulated board');
  if (args.stats && (args.engine === 'wasm' || args.engine === 'native'))
    throw new UsageError('--stats needs --engine rv32 or --engine xtensa, which count instructions');
  if (args.screenshot !== undefined) checkScreenshot(args.screenshot, board);
  let simulated: SimulatedBoard | undefined;
  process.exitCode = await withSurroundings(args, board, (surroundings) =>
    runImage(image, engines[args.engine], {
      ...surroundings,
      ...hostFor(args),
      board,
      vmWasm,
      heapBytes: args.heap ?? board.heapBytes,
      arguments: Array.isArray(args['--']) ? args['--'].map(String) : [],
      duration: args.for ?? duration,
      write,
      onStatistics: args.stats ? printStatistics : undefined,
      prepare: (each) => (simulated = each),
    }),
  );
  if (args.screenshot !== undefined && simulated) writeScreenshot(args.screenshot, simulated);
}
