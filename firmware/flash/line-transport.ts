import { setTimeout as sleep } from 'node:timers/promises';
import { Transport } from 'esptool-js';
import type { Line } from '../serial/line.js';

/** How long the rest of a packet may take, once its first byte is here. */
const packetTimeout = 3000;
const mostHeard = 4096;

/** As much of a Web Serial port as esptool-js uses, over a line that stays open when esptool-js closes it. */
class WebSerialPort {
  readable: ReadableStream<Uint8Array> | null = null;
  writable: WritableStream<Uint8Array> | null = null;
  bytesSent = 0;
  /** The last of what the board sent, as text. */
  heard = '';
  private signals = { dtr: false, rts: false };

  constructor(private readonly line: Line) {}

  async open({ baudRate }: { baudRate: number }): Promise<void> {
    await this.setBaudRate(baudRate);
    this.readable = new ReadableStream({
      start: (controller) =>
        this.line.listen((bytes) => {
          this.heard = (this.heard + Buffer.from(bytes).toString('latin1')).slice(-mostHeard);
          controller.enqueue(bytes);
        }),
      cancel: () => this.line.listen(() => {}),
    });
    this.writable = new WritableStream({
      write: (bytes) => {
        this.bytesSent += bytes.length;
        return this.line.write(bytes);
      },
    });
  }

  async close(): Promise<void> {
    this.readable = this.writable = null;
  }

  getInfo(): { usbVendorId?: number; usbProductId?: number } {
    const [usbVendorId, usbProductId] = this.line.usbId?.split(':').map((id) => parseInt(id, 16)) ?? [];
    return { usbVendorId, usbProductId };
  }

  async setBaudRate(baudRate: number): Promise<void> {
    await this.line.setBaudRate?.(baudRate);
  }

  /** esptool-js may name one wire alone, and means the other to stay as it is. */
  async setSignals(change: { dataTerminalReady?: boolean; requestToSend?: boolean }): Promise<void> {
    const { dataTerminalReady: dtr = this.signals.dtr, requestToSend: rts = this.signals.rts } = change;
    this.signals = { dtr, rts };
    await this.line.setSignals(this.signals);
  }
}

/** esptool-js's transport over a line. It prints nothing, and stops waiting as soon as the line is lost. */
export class LineTransport extends Transport {
  isLost = false;
  readonly port: WebSerialPort;

  constructor(line: Line) {
    const port = new WebSerialPort(line);
    super(port);
    this.port = port;
    void line.lost.then(() => (this.isLost = true));
  }

  override trace(): void {}

  override async read(timeout: number): Promise<Uint8Array> {
    const deadline = Date.now() + timeout;
    while (this.inWaiting() === 0) {
      if (this.isLost) throw new Error('the line is lost');
      if (Date.now() > deadline) return super.read(0);
      await sleep(1);
    }
    return super.read(Math.min(timeout, packetTimeout));
  }

  /** The original waits for a lock that a failed write never gives back. */
  override async waitForUnlock(): Promise<void> {}
}
