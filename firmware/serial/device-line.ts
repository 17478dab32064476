import { existsSync, statSync } from 'node:fs';
import { promisify } from 'node:util';
import { UserError } from '../../format/index.js';
import { consoleBaudRate, type Line } from './line.js';

export const permissionHint =
  'join the group that owns the port, then log out and in again: `sudo usermod -aG dialout $USER` ' +
  '(on Arch the group is uucp)';

/** The serial package gives the system's words and no error code. Windows denies access to a busy port. */
export function openFailure(path: string, { message }: Error): UserError {
  if (/cannot lock port|busy|access denied/i.test(message)) {
    return new UserError(
      `${path} is in use by another program`,
      'close the serial monitor, IDE or other stc that has it open',
    );
  }
  if (/permission denied|not permitted/i.test(message)) {
    return new UserError(`you have no permission to open ${path}`, permissionHint);
  }
  if (/no such (file|device)|file not found/i.test(message)) {
    return new UserError(`there is no port ${path}`, 'plug the board in; `stc doctor` lists the ports');
  }
  return new UserError(
    `cannot open ${path}: ${message.replace(/^Error:? /, '')}`,
    'unplug the board and plug it in again; `stc doctor` lists the ports',
  );
}

/** The serial package would write to a plain file as readily as to a port. */
function refuseFile(path: string): void {
  if (process.platform === 'win32' || !existsSync(path) || statSync(path).isCharacterDevice()) return;
  throw new UserError(`${path} is not a serial port`, '`stc doctor` lists the ports');
}

export async function openDeviceLine(path: string, usbId?: string): Promise<Line> {
  refuseFile(path);
  const { SerialPort } = await import('serialport');
  const port = new SerialPort({ path, baudRate: consoleBaudRate, autoOpen: false });
  await promisify(port.open.bind(port))().catch((error: Error) => Promise.reject(openFailure(path, error)));

  let watch: NodeJS.Timeout | undefined;
  const lost = new Promise<void>((resolve) => {
    port.on('error', () => resolve()).once('close', () => resolve());
    // If a port hangs up between two reads, the serial package reads nothing from it for ever.
    if (existsSync(path)) watch = setInterval(() => existsSync(path) || resolve(), 500).unref();
  });
  // A write to a port that has closed waits for it to open again.
  const unlessLost = (operation: Promise<unknown>): Promise<void> =>
    Promise.race([operation, lost.then(() => Promise.reject(new Error(`${path} is gone`)))]).then(() => {});

  return {
    name: path,
    usbId,
    lost,
    listen: (listener) => void port.removeAllListeners('data').on('data', listener),
    write: (bytes) => unlessLost(new Promise((resolve) => port.write(bytes, resolve))),
    // A pseudo-terminal has no such wires, and neither have some Bluetooth and on-board ports.
    setSignals: (signals) => new Promise((resolve) => port.set(signals, (error) => resolve(!error))),
    setBaudRate: (baudRate) => promisify(port.update.bind(port))({ baudRate }),
    close() {
      clearInterval(watch);
      return new Promise((resolve) => port.close(() => resolve()));
    },
  };
}
