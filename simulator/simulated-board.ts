import type { Board } from '../boards/index.js';
import type { PortFunctions } from '../format/index.js';
import { Agenda } from './agenda.js';
import { type Clock, RealClock, VirtualClock } from './clock.js';
import { Machine } from './machine.js';
import type { Part, PartClass } from './part.js';
import { partClasses } from './parts/index.js';
import type { Simulation } from './simulation.js';

/**
 * The VM comes back to JavaScript this often. That is also when V8 can swap its first, quick compilation of the
 * interpreter for the optimised one.
 */
const TICKS_IN_SLICE = 100_000;
/** Once a program has made a part take time, or plan ahead, the board looks at its agenda this often. */
const TICKS_IN_SHORT_SLICE = 1000;
/** A busy board lets the host's other work run this often. */
const BUSY_MILLISECONDS = 50;
const LONGEST_PAUSE_MILLISECONDS = 1000;

/** Unwinds the VM from inside a port call. */
class Halt extends Error {}

/** A processor that runs a program, the parts around it, and their clock. Times are in microseconds. */
export class SimulatedBoard {
  readonly description: Board;
  readonly isVirtual: boolean;
  private readonly clock: Clock;
  private readonly agenda = new Agenda();
  private readonly parts = new Map<PartClass, Part>();
  /** For each piece of the host's work, the host's time until which virtual time stands still. */
  private readonly hostWork = new Set<{ readonly until: number }>();
  private machine: Machine | undefined;
  private isOn = true;
  private isInSlice = false;
  private ticksInSlice = TICKS_IN_SLICE;
  private earlierStatus = 0;
  private bootTime = 0;
  private earlierTicks = 0;
  private end: number;
  private lastPause = 0;
  private endPause: (() => void) | undefined;

  constructor(readonly simulation: Simulation) {
    this.description = simulation.board;
    this.isVirtual = simulation.duration !== undefined;
    this.clock = this.isVirtual ? new VirtualClock() : new RealClock();
    this.end = simulation.duration ?? Infinity;
    // A long slice of a program that prints may wait seconds for a terminal.
    if (simulation.busyMilliseconds !== undefined) this.ticksInSlice = TICKS_IN_SHORT_SLICE;
    for (const kind of partClasses) this.part(kind);
    for (const { time, action } of simulation.events ?? []) this.at(time, () => action(this));
    simulation.prepare?.(this);
  }

  /** The board's one part of a class. */
  part<Kind extends object>(kind: PartClass<Kind>): Kind {
    if (!this.parts.has(kind)) this.parts.set(kind, new kind(this));
    return this.parts.get(kind) as Kind;
  }

  /** Since the board was switched on. A reboot does not set it back. */
  get now(): number {
    return this.agenda.current ?? this.clock.now(this.ticks);
  }

  /** Answers a function that cancels it. A reboot does not. */
  at(time: number, action: () => void): () => void {
    if (this.isInSlice) this.ticksInSlice = TICKS_IN_SHORT_SLICE;
    this.endPause?.();
    return this.agenda.add(Math.max(time, this.now), action);
  }

  after(delay: number, action: () => void): () => void {
    return this.at(this.now + delay, action);
  }

  /** Counts the time for which a port call would keep a real processor. The run may end here. */
  spend(microseconds: number): void {
    this.clock.skip(microseconds);
    if (!this.isInSlice) return;
    this.ticksInSlice = TICKS_IN_SHORT_SLICE;
    if (this.now >= this.end) throw new Halt();
    this.agenda.runUntil(this.now);
  }

  /** As an interrupt does. It may come at any time, from a port call or from the host. */
  post(source: number, value = 0): void {
    this.machine?.postEvent(source, value, Math.max(0, this.now - this.bootTime));
    this.endPause?.();
  }

  trace(record: Readonly<Record<string, unknown>>): void {
    this.simulation.trace?.({ ms: Math.floor(this.now / 1000), ...record });
  }

  /**
   * Keeps virtual time from leaping over real work of the host, such as a request to a server. It stands still for
   * `patienceMilliseconds`, and then keeps pace with the host's clock so that a program's time-out can come.
   */
  hold(work: Promise<unknown>, patienceMilliseconds = 1000): void {
    const entry = { until: performance.now() + patienceMilliseconds };
    const release = (): void => {
      this.hostWork.delete(entry);
      this.endPause?.();
    };
    this.hostWork.add(entry);
    work.then(release, release);
  }

  /** Ends the program from inside a port call, and resets every part. The processor is off until `powerUp`. */
  powerDown(thereafter: () => void): never {
    this.earlierTicks = this.ticks;
    this.earlierStatus ||= this.machine?.exitStatus ?? 0;
    this.machine = undefined;
    this.isOn = false;
    for (const part of this.parts.values()) part.reset?.();
    thereafter();
    throw new Halt();
  }

  powerUp(): void {
    this.isOn = true;
    this.endPause?.();
  }

  /** Lets the host's other work run after this slice, however busy the program is. */
  pauseSoon(): void {
    this.lastPause = -Infinity;
  }

  /** Makes `run` come back. */
  stop(): void {
    this.end = 0;
    this.endPause?.();
  }

  /** Runs the program to its end, and answers its exit status. */
  async run(module: WebAssembly.Module): Promise<number> {
    try {
      this.lastPause = performance.now();
      while (this.now < this.end) {
        if (this.isOn) this.machine ??= this.boot(module);
        this.agenda.runUntil(this.now);
        const state = this.runSlice();
        if (state === 'finished') break;
        if (this.isVirtual && this.hostWork.size > 0) await this.waitForHost(state === 'idle');
        else if (state === 'idle' && this.isVirtual) this.clock.skip(this.idleTime);
        else if (state === 'idle') await this.pause(this.idleTime / 1000);
        if (performance.now() - this.lastPause > (this.simulation.busyMilliseconds ?? BUSY_MILLISECONDS)) {
          await this.pause(0);
          this.lastPause = performance.now();
        }
      }
      return this.machine?.exitStatus || this.earlierStatus;
    } finally {
      for (const part of this.parts.values()) part.close?.();
    }
  }

  private get ticks(): number {
    return this.earlierTicks + (this.machine?.ticks ?? 0);
  }

  private get idleTime(): number {
    if (this.isOn && !this.machine) return 0;
    const wake = this.bootTime + (this.machine?.nextWake ?? Infinity);
    return Math.max(0, Math.min(wake, this.agenda.nextTime, this.end) - this.now);
  }

  private boot(module: WebAssembly.Module): Machine {
    this.bootTime = this.now;
    const calls: Partial<PortFunctions> = Object.assign(
      {},
      ...[...this.parts.values()].map((part) => part.calls),
    );
    return new Machine(module, {
      ...this.simulation,
      calls,
      microseconds: (ticks) => this.clock.now(this.earlierTicks + ticks) - this.bootTime,
      entropy: () => (this.isVirtual ? this.now : Math.random() * 2 ** 32),
    });
  }

  private runSlice(): ReturnType<Machine['run']> {
    const ticks = this.clock.ticksUntil(Math.min(this.end, this.agenda.nextTime), this.ticks);
    this.isInSlice = true;
    try {
      return this.machine?.run(Math.max(1, Math.min(this.ticksInSlice, ticks))) ?? 'idle';
    } catch (error) {
      if (error instanceof Halt) return 'idle';
      throw error;
    } finally {
      this.isInSlice = false;
    }
  }

  private async waitForHost(isIdle: boolean): Promise<void> {
    const start = performance.now();
    const patience = Math.max(...[...this.hostWork].map(({ until }) => until)) - start;
    if (patience > 0) return this.pause(patience);
    await this.pause(isIdle ? this.idleTime / 1000 : this.ticksInSlice / 1000);
    if (isIdle) this.clock.skip(Math.min(this.idleTime, (performance.now() - start) * 1000));
  }

  /** Comes back early when something happens. */
  private pause(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => this.endPause?.(), Math.min(milliseconds, LONGEST_PAUSE_MILLISECONDS));
      this.endPause = () => {
        clearTimeout(timer);
        this.endPause = undefined;
        resolve();
      };
    });
  }
}
