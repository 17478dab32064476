import { once } from 'node:events';
import { connect } from 'node:net';
import { UserError } from '../../format/index.js';
import type { Line } from './line.js';

const connectTimeout = 10_000;

function addressOf(name: string): { host: string; port: number } {
  const [, bracketed, plain, port] = /^socket:\/\/(?:\[(.+)\]|([^:/\s]+)):(\d{1,5})\/?$/i.exec(name) ?? [];
  const host = bracketed ?? plain;
  if (host === undefined || Number(port) < 1 || Number(port) > 0xffff) {
    throw new UserError(`${name} is not a port`, 'give a serial device, or socket://HOST:PORT');
  }
  return { host, port: Number(port) };
}

/** A serial port behind a TCP bridge. It carries bytes alone: no speed, no reset. */
export async function openSocketLine(name: string): Promise<Line> {
  const socket = connect({ ...addressOf(name), noDelay: true });
  try {
    await once(socket, 'connect', { signal: AbortSignal.timeout(connectTimeout) });
  } catch (error) {
    socket.destroy();
    const { name: kind, code } = error as NodeJS.ErrnoException;
    throw new UserError(
      `cannot connect to ${name}: ${kind === 'AbortError' ? 'it does not answer' : code}`,
      'check the address, and that the serial bridge there is running',
    );
  }
  // 'close' follows every error.
  socket.on('error', () => {});
  return {
    name,
    lost: new Promise((resolve) => socket.once('close', () => resolve())),
    listen: (listener) => void socket.removeAllListeners('data').on('data', listener),
    write: (bytes) =>
      new Promise((resolve, reject) => socket.write(bytes, (error) => (error ? reject(error) : resolve()))),
    setSignals: async () => false,
    close: async () => void socket.destroy(),
  };
}
