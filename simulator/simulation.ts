import type { Board } from '../boards/index.js';
import type { HostNetwork, SavedState } from './host.js';
import type { MachineOptions } from './machine.js';
import type { ScriptedEvent } from './script/events.js';
import type { SimulatedBoard } from './simulated-board.js';

/** Something that could be seen from outside, and its time: `{ ms: 500, pin: 10, level: 1 }`. */
export type TraceRecord = { readonly ms: number } & Readonly<Record<string, unknown>>;

/** Everything that a simulated board is given. */
export interface Simulation extends Omit<MachineOptions, 'microseconds' | 'entropy' | 'calls'> {
  readonly board: Board;
  /** With this, time is virtual, and the run ends after that many microseconds of it. It may be Infinity. */
  readonly duration?: number;
  /** Without it, the flash starts blank and is lost at the end. */
  readonly state?: SavedState;
  /** Without it, no connection can be made. */
  readonly network?: HostNetwork;
  /** The password of each WiFi network in range. Without it, any network can be joined with any password. */
  readonly wifi?: ReadonlyMap<string, string>;
  /** When the board is switched on, in milliseconds since 1970. By default it is the host's. */
  readonly date?: number | 'unset';
  /** How long a busy program may keep the host from its other work. */
  readonly busyMilliseconds?: number;
  readonly events?: readonly ScriptedEvent[];
  /** The next bytes that are typed at the console, or nothing at their end. */
  readonly readInput?: () => Promise<Uint8Array | undefined>;
  trace?(record: TraceRecord): void;
  /** Comes before the program starts: the time to wire up more chips, or to keep the board for later. */
  prepare?(board: SimulatedBoard): void;
}
