import { errorCodes, eventSources, networkFaults, type PortFunctions } from '../../format/index.js';
import type { Part } from '../part.js';
import type { SimulatedBoard } from '../simulated-board.js';
import { WallClock } from './wall-clock.js';
import { Wifi } from './wifi.js';

const ROUND_TRIP_MICROSECONDS = 30_000;

/** Every time server tells the date at which the run began, plus the board's time since. None is really asked. */
export class Sntp implements Part {
  private readonly origin: bigint;
  private isSet = false;
  private cancel: (() => void) | undefined;

  constructor(private readonly board: SimulatedBoard) {
    const { date } = board.simulation;
    this.origin = BigInt(typeof date === 'number' ? date : Date.now()) * 1000n;
  }

  readonly calls: Partial<PortFunctions> = {
    sntpStart: (server) => {
      this.cancel?.();
      if (server === '') return 0;
      if (!this.board.part(Wifi).isConnected) return networkFaults.offline;
      this.isSet = false;
      this.cancel = this.board.after(ROUND_TRIP_MICROSECONDS, () => this.answer());
      return 0;
    },
    sntpStatus: () => (this.isSet ? 0 : errorCodes.notYet),
  };

  private answer(): void {
    if (!this.board.part(Wifi).isConnected) return;
    this.board.part(WallClock).set(this.origin + BigInt(this.board.now));
    this.isSet = true;
    this.board.post(eventSources.sntp);
  }
}
