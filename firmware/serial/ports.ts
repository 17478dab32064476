import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Board, listBoards } from '../../boards/index.js';
import { UserError } from '../../format/index.js';

export interface UsbPort {
  readonly path: string;
  /** `vendor:product`, in lower case. */
  readonly usbId: string;
  readonly maker?: string;
}

export const noBoardHint =
  'if one is, try another cable, since many only charge; Windows and macOS may need the driver for the ' +
  "board's USB bridge (CP210x, CH340 or FTDI)";

/** Asks the kernel. The serial package asks udevadm, which containers and small systems lack. */
export function linuxUsbPorts(ttyClass = '/sys/class/tty'): UsbPort[] {
  const names = existsSync(ttyClass) ? readdirSync(ttyClass) : [];
  return names.flatMap((name) => {
    const link = join(ttyClass, name, 'device');
    if (!existsSync(link)) return [];
    // The USB device is one folder above a modem's interface, and two above a bridge's port.
    const parent = dirname(realpathSync(link));
    const device = [parent, dirname(parent)].find((folder) => existsSync(join(folder, 'idVendor')));
    if (device === undefined) return [];
    const read = (file: string): string | undefined =>
      existsSync(join(device, file)) ? readFileSync(join(device, file), 'utf8').trim() : undefined;
    const usbId = `${read('idVendor')}:${read('idProduct')}`;
    return [{ path: `/dev/${name}`, usbId, maker: read('manufacturer') }];
  });
}

/**
 * A port as the system lists it. Windows also writes COM3 as `com3:` or `\\.\COM3`. macOS has two devices for each
 * port, of which the `tty.` one waits for a carrier.
 */
export function listedName(port: string): string {
  const [, number] = /^(?:\\\\\.\\)?com(\d+):?$/i.exec(port) ?? [];
  return number ? `COM${number}` : port.replace(/^\/dev\/tty\./, '/dev/cu.');
}

export function looksLikePort(word: string): boolean {
  return /^(COM\d+$|socket:\/\/|\/dev\/(tty.|cu\.|serial\/))/.test(listedName(word));
}

export async function listUsbPorts(): Promise<UsbPort[]> {
  if (process.platform === 'linux') return linuxUsbPorts();
  const { SerialPort } = await import('serialport');
  return (await SerialPort.list())
    .filter(({ vendorId, productId }) => vendorId && productId)
    .map(({ path, vendorId, productId, manufacturer }) => ({
      path: listedName(path),
      usbId: `${vendorId}:${productId}`.toLowerCase(),
      maker: manufacturer,
    }));
}

export function describePort({ path, usbId, maker }: UsbPort): string {
  return `${path} (${maker ? `${maker}, ` : ''}${usbId})`;
}

/** The one port that has the board's USB bridge. With no board named, any built-in board's bridge will do. */
export function choosePort(ports: readonly UsbPort[], board?: Board): UsbPort {
  const ids = (board ? [board] : listBoards()).flatMap(({ usbIds }) => usbIds.map((id) => id.toLowerCase()));
  const matches = ids.length === 0 ? ports : ports.filter(({ usbId }) => ids.includes(usbId));
  const [first, second] = matches;
  if (first && !second) return first;

  const listed = (some: readonly UsbPort[]): string =>
    some.map((port) => `\n  ${describePort(port)}`).join('');
  if (second)
    throw new UserError(`several boards are plugged in:${listed(matches)}`, 'choose one with --port');
  if (ports.length > 0) {
    throw new UserError(
      `no port has the USB id of ${board?.name ?? 'a known board'}; these are plugged in:${listed(ports)}`,
      'if one of them is the board, choose it with --port',
    );
  }
  throw new UserError('no board is plugged in', noBoardHint);
}
