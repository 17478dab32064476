import { chips } from '../../boards/index.js';
import { errorCodes, type PortFunctions, wakeCauses } from '../../format/index.js';
import type { Part } from '../part.js';
import type { SimulatedBoard } from '../simulated-board.js';
import { Pins } from './pins.js';

type WakeCause = keyof typeof wakeCauses;

/** An estimate of the time from a reset to a program's first statement. */
const BOOT_MICROSECONDS = 250_000;
const MOST_WAKE_PINS = 2;

/** Restarts and deep sleep. */
export class Power implements Part {
  isAsleep = false;
  private cause: WakeCause = 'powerOn';
  private readonly wakeLevels = new Map<number, number>();
  /** Set while the processor sleeps. */
  private cancelTimer: (() => void) | undefined;
  private readonly pins: Pins;

  constructor(private readonly board: SimulatedBoard) {
    this.pins = board.part(Pins);
    for (const pin of chips[board.description.chip].wakePins) this.pins.onChange(pin, () => this.checkPins());
  }

  readonly calls: Partial<PortFunctions> = {
    powerCause: () => wakeCauses[this.cause],
    powerRestart: () => this.board.powerDown(() => this.start('restart')),
    powerWakeOn: (pin, level) => {
      if (!chips[this.board.description.chip].wakePins.includes(pin)) return errorCodes.badArgument;
      if (!this.wakeLevels.has(pin) && this.wakeLevels.size === MOST_WAKE_PINS) return errorCodes.noneLeft;
      this.wakeLevels.set(pin, level ? 1 : 0);
      return 0;
    },
    powerSleep: (seconds, microseconds) => {
      if (seconds < -1 || microseconds < 0) return errorCodes.badArgument;
      this.board.trace({ power: 'sleep' });
      for (const pin of this.wakeLevels.keys()) this.pins.hold(pin);
      return this.board.powerDown(() => this.sleep(seconds < 0 ? Infinity : seconds * 1e6 + microseconds));
    },
  };

  private sleep(microseconds: number): void {
    this.isAsleep = true;
    if (microseconds === Infinity && this.wakeLevels.size === 0) return this.board.stop();
    this.cancelTimer = this.board.after(microseconds, () => this.start('timer'));
    this.checkPins();
  }

  private checkPins(): void {
    if (this.cancelTimer && [...this.wakeLevels].some(([pin, level]) => this.pins.level(pin) === level))
      this.start('pin');
  }

  private start(cause: WakeCause): void {
    this.cancelTimer?.();
    this.cancelTimer = undefined;
    this.isAsleep = false;
    this.wakeLevels.clear();
    this.cause = cause;
    this.board.trace({ power: 'start', reason: cause });
    this.board.after(BOOT_MICROSECONDS, () => this.board.powerUp());
  }
}
