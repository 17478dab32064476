import { chips } from '../../boards/index.js';
import { errorCodes, eventSources, type PortFunctions, uartLimits } from '../../format/index.js';
import type { Part } from '../part.js';
import type { SimulatedBoard } from '../simulated-board.js';
import { Pins } from './pins.js';

const FIFO_BYTES = 128;
/** Bytes cross a line in bursts of this many, so that a long transfer is few happenings. */
const BURST_BYTES = 16;
/** How often a sender that flow control holds up looks again. */
const BLOCKED_MICROSECONDS = 1000;

interface Uart {
  readonly pins: { readonly tx: number; readonly rx: number; readonly rts: number; readonly cts: number };
  /** Two ends understand each other only if this is the same. */
  readonly format: string;
  readonly microsecondsPerByte: number;
  readonly mask: number;
  readonly sending: number[];
  readonly received: number[];
  isDamaged: boolean;
  isAwaited: boolean;
}

/** The processor's serial ports, other than the console's. */
export class Uarts implements Part {
  private readonly uarts: (Uart | undefined)[];
  /** What the outside has still to send to each pin. */
  private readonly outside = new Map<number, number[]>();
  private readonly pins: Pins;

  constructor(private readonly board: SimulatedBoard) {
    this.pins = board.part(Pins);
    this.uarts = Array.from({ length: chips[board.description.chip].uarts });
  }

  /** Sends bytes from outside, at the speed of the UART on that pin, heeding its RTS. With none there, they are lost. */
  send(pin: number, bytes: Uint8Array): void {
    const waiting = this.outside.get(pin) ?? [];
    this.outside.set(pin, [...waiting, ...bytes]);
    if (waiting.length === 0) this.sendBurst(pin);
  }

  reset(): void {
    this.uarts.fill(undefined);
  }

  readonly calls: Partial<PortFunctions> = {
    uartOpen: (tx, rx, rts, cts, baud, bits, parity, stopBits) => {
      const isWired =
        [tx, rts].every((pin) => pin === -1 || this.pins.canDrive(pin)) &&
        [rx, cts].every((pin) => pin === -1 || this.pins.has(pin));
      const isFramed = bits >= 5 && bits <= 8 && parity >>> 0 <= 2 && (stopBits === 1 || stopBits === 2);
      if (!isWired || !isFramed || baud < uartLimits.leastBaud || baud > uartLimits.mostBaud)
        return errorCodes.badArgument;
      const number = this.uarts.indexOf(undefined);
      if (number < 0) return errorCodes.noneLeft;
      this.uarts[number] = {
        pins: { tx, rx, rts, cts },
        format: `${baud} ${bits} ${parity}`,
        microsecondsPerByte: ((1 + bits + Math.sign(parity) + stopBits) * 1e6) / baud,
        mask: (1 << bits) - 1,
        sending: [],
        received: [],
        isDamaged: false,
        isAwaited: false,
      };
      this.pins.drive(rts, 0);
      return number;
    },
    uartRead: (number, buffer) =>
      this.using(number, (uart) => {
        if (buffer.length === 0) return errorCodes.badArgument;
        if (uart.isDamaged) {
          uart.isDamaged = false;
          return errorCodes.damaged;
        }
        const bytes = uart.received.splice(0, buffer.length);
        buffer.set(bytes);
        this.pins.drive(uart.pins.rts, this.isFull(uart) ? 1 : 0);
        uart.isAwaited = bytes.length === 0;
        return bytes.length || errorCodes.notYet;
      }),
    uartWrite: (number, bytes) =>
      this.using(number, (uart) => {
        const taken = bytes.subarray(0, FIFO_BYTES - uart.sending.length);
        if (taken.length === 0) return bytes.length === 0 ? 0 : errorCodes.notYet;
        const wasIdle = uart.sending.length === 0;
        uart.sending.push(...taken.map((byte) => byte & uart.mask));
        if (uart.pins.tx >= 0) this.board.trace({ pin: uart.pins.tx, sent: String.fromCharCode(...taken) });
        if (wasIdle) this.transmit(uart);
        return taken.length;
      }),
    uartFlush: (number) => this.using(number, (uart) => (uart.sending.length > 0 ? errorCodes.notYet : 0)),
    uartClose: (number) =>
      this.using(number, () => {
        this.uarts[number] = undefined;
        this.board.post(eventSources.uart + number);
        return 0;
      }),
  };

  private using(number: number, action: (uart: Uart) => number): number {
    const uart = this.uarts[number];
    return uart ? action(uart) : errorCodes.closed;
  }

  private isFull(uart: Uart): boolean {
    return uart.received.length > uartLimits.bufferBytes - 2 * BURST_BYTES;
  }

  private transmit(uart: Uart): void {
    if (uart.sending.length === 0 || !this.uarts.includes(uart)) return;
    if (this.pins.level(uart.pins.cts) === 1)
      return void this.board.after(BLOCKED_MICROSECONDS, () => this.transmit(uart));
    const count = Math.min(uart.sending.length, BURST_BYTES);
    this.board.after(count * uart.microsecondsPerByte, () => {
      const bytes = uart.sending.splice(0, count);
      for (const other of this.uarts) {
        if (other && this.pins.isWired(uart.pins.tx, other.pins.rx))
          this.receive(other, other.format === uart.format ? bytes : undefined);
      }
      this.transmit(uart);
    });
  }

  private sendBurst(pin: number): void {
    const uart = this.uarts.find((each) => each?.pins.rx === pin);
    const count = Math.min(this.outside.get(pin)?.length ?? 0, BURST_BYTES);
    if (!uart || count === 0) return void this.outside.delete(pin);
    if (uart.pins.rts >= 0 && this.isFull(uart))
      return void this.board.after(BLOCKED_MICROSECONDS, () => this.sendBurst(pin));
    this.board.after(count * uart.microsecondsPerByte, () => {
      this.receive(uart, this.outside.get(pin)?.splice(0, count));
      this.sendBurst(pin);
    });
  }

  /** No bytes stands for some that could not be made out. */
  private receive(uart: Uart, bytes: readonly number[] | undefined): void {
    // It may have been closed while the bytes were on their way.
    if (!this.uarts.includes(uart)) return;
    const room = uartLimits.bufferBytes - uart.received.length;
    uart.received.push(...(bytes ?? []).slice(0, room).map((byte) => byte & uart.mask));
    uart.isDamaged ||= !bytes || bytes.length > room;
    this.pins.drive(uart.pins.rts, this.isFull(uart) ? 1 : 0);
    if (uart.isAwaited) this.board.post(eventSources.uart + this.uarts.indexOf(uart));
    uart.isAwaited = false;
  }
}
