/** From a command's arguments to the place where a live program runs. */
import type { Board } from '../boards/index.js';
import { openLine } from '../firmware/index.js';
import type { LinkedImage } from '../linker/index.js';
import { portTarget, simulatorTarget, type Target } from '../live/index.js';
import { checkFit } from '../project/index.js';
import type { Simulation } from '../simulator/index.js';
import { flash, type FlashArguments } from './device.js';
import { type HostArguments, hostFor } from './host-options.js';
import { refuseOptions } from './options.js';
import { report } from './terminal.js';

export interface TargetArguments extends FlashArguments, HostArguments {
  readonly port?: string;
  readonly heap?: number;
}

export async function targetFor(
  args: TargetArguments,
  board: Board,
  probes: Pick<Simulation, 'prepare' | 'trace'> = {},
): Promise<Target> {
  if (args.port === undefined)
    return simulatorTarget({
      ...hostFor(args),
      ...probes,
      board,
      heapBytes: args.heap,
    });
  refuseOptions(
    args,
    ['heap', 'state', 'map-host', 'wifi'],
    'is for the simulator, and cannot go with --port',
  );
  const line = await openLine(args.port, board);
  const install = (image: LinkedImage): Promise<void> => {
    checkFit(image, board);
    return flash(line, { image, board }, args);
  };
  return portTarget(line, install, report);
}
