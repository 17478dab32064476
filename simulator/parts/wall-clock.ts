import { errorCodes, type PortFunctions } from '../../format/index.js';
import type { Part } from '../part.js';
import type { SimulatedBoard } from '../simulated-board.js';

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The processor's own count of the date and time, which goes on through restarts and deep sleep. */
export class WallClock implements Part {
  /** The date, in microseconds since 1970, at which the board was switched on. */
  private origin: bigint;

  constructor(private readonly board: SimulatedBoard) {
    // On a board with a clock chip, the program has to get the date from there.
    const { date = Date.now() } = board.simulation;
    this.origin = board.description.clock || date === 'unset' ? 0n : BigInt(date) * 1000n;
  }

  set(microseconds: bigint): void {
    this.origin = microseconds - BigInt(this.board.now);
  }

  readonly calls: Partial<PortFunctions> = {
    clockRead: (time) => {
      if (time.length !== 8) return errorCodes.badArgument;
      viewOf(time).setBigUint64(0, this.origin + BigInt(this.board.now), true);
      return 0;
    },
    clockSet: (time) => {
      if (time.length !== 8) return errorCodes.badArgument;
      this.set(viewOf(time).getBigUint64(0, true));
      return 0;
    },
  };
}
