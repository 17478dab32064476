import {
  errorCodes,
  eventSources,
  type NetworkFault,
  networkFaults,
  networkLimits,
  type PortFunctions,
  wifiChanges,
} from '../../format/index.js';
import type { Part } from '../part.js';
import type { SimulatedBoard } from '../simulated-board.js';

const [JOIN_MICROSECONDS, SCAN_MICROSECONDS] = [100_000, 300_000];
const [STATION_ADDRESS, ACCESS_POINT_ADDRESS] = [
  Uint8Array.of(192, 168, 1, 20),
  Uint8Array.of(192, 168, 4, 1),
];
/** In dBm, without its sign. */
const SIGNAL = 50;
const LONGEST_NAME = 32;

/** The radio, and the networks around it. */
export class Wifi implements Part {
  /** Called when the board leaves a network, for whatever reason. */
  readonly onOffline = new Set<() => void>();
  private state: NetworkFault | 'connecting' | 'connected' = 'offline';
  private isInRange = true;
  private isAccessPoint = false;
  /** Undefined during a scan. */
  private found: Uint8Array[] | undefined = [];
  private cancelJoin: (() => void) | undefined;
  private cancelScan: (() => void) | undefined;

  constructor(private readonly board: SimulatedBoard) {}

  readonly calls: Partial<PortFunctions> = {
    wifiConnect: (name, password) => {
      if (!this.found) return errorCodes.inUse;
      this.leave('connecting');
      this.cancelJoin = this.board.after(JOIN_MICROSECONDS, () => this.join(name, password));
      return 0;
    },
    wifiDisconnect: () => {
      this.leave('offline');
      this.tell('failed');
      return 0;
    },
    wifiSignal: () => {
      if (this.state === 'connected') return SIGNAL;
      return this.state === 'connecting' ? errorCodes.notYet : networkFaults[this.state];
    },
    wifiAddress: (isAccessPoint, into) => {
      if (into.length !== 4) return errorCodes.badArgument;
      if (!(isAccessPoint ? this.isAccessPoint : this.state === 'connected')) return networkFaults.offline;
      into.set(isAccessPoint ? ACCESS_POINT_ADDRESS : STATION_ADDRESS);
      return 0;
    },
    wifiScan: () => {
      if (this.state === 'connecting' || !this.found) return errorCodes.inUse;
      this.found = undefined;
      this.cancelScan = this.board.after(SCAN_MICROSECONDS, () => this.finishScan());
      return 0;
    },
    wifiNextFound: (into) => {
      if (into.length < 3 + LONGEST_NAME) return errorCodes.badArgument;
      if (!this.found) return errorCodes.notYet;
      const record = this.found.shift() ?? new Uint8Array();
      into.set(record);
      return record.length;
    },
    wifiAccessPoint: (name) => {
      this.isAccessPoint = name !== '';
      this.board.trace({ accessPoint: name || null });
      return 0;
    },
  };

  get isConnected(): boolean {
    return this.state === 'connected';
  }

  get isOnline(): boolean {
    return this.isConnected || this.isAccessPoint;
  }

  get isRadioOn(): boolean {
    return this.isOnline || this.state === 'connecting';
  }

  /** Takes every network away, or brings them back. */
  setInRange(isInRange: boolean): void {
    this.isInRange = isInRange;
    if (isInRange || this.state !== 'connected') return;
    this.leave('lost');
    this.tell('disconnected');
  }

  /** Another device comes to the access point, or goes. */
  client(change: 'joined' | 'left'): void {
    if (this.isAccessPoint) this.tell(change);
  }

  reset(): void {
    this.leave('offline');
    this.cancelScan?.();
    this.found = [];
    this.isAccessPoint = false;
  }

  private join(name: string, password: string): void {
    const networks = this.board.simulation.wifi;
    const expected = networks ? networks.get(name) : password;
    if (!this.isInRange || expected === undefined) this.state = 'noSuchNetwork';
    else this.state = expected === password ? 'connected' : 'wrongPassword';
    this.board.trace({ wifi: this.state, network: name });
    this.tell(this.state === 'connected' ? 'connected' : 'failed');
  }

  private leave(state: Wifi['state']): void {
    const wasConnected = this.state === 'connected';
    this.cancelJoin?.();
    this.state = state;
    if (!wasConnected) return;
    this.board.trace({ wifi: state });
    for (const listener of this.onOffline) listener();
  }

  private finishScan(): void {
    const networks = this.isInRange ? (this.board.simulation.wifi ?? new Map([['simulated', 'any']])) : [];
    this.found = [...networks].slice(0, networkLimits.scanned).map(([name, password], index) => {
      const bytes = new TextEncoder().encode(name).subarray(0, LONGEST_NAME);
      return Uint8Array.of(SIGNAL + 2 * index, 1 + ((index * 5) % 15), Number(password !== ''), ...bytes);
    });
    this.tell('scanned');
  }

  private tell(change: keyof typeof wifiChanges): void {
    this.board.post(eventSources.wifi, wifiChanges[change]);
  }
}
