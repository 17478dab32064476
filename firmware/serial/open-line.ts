import { existsSync, realpathSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Board } from '../../boards/index.js';
import { openDeviceLine } from './device-line.js';
import { consoleBaudRate, type Line } from './line.js';
import { choosePort, listedName, listUsbPorts } from './ports.js';
import { openSocketLine } from './socket-line.js';

/** Opens what `--port` names or, without one, the port that has the board's USB bridge. */
export async function openLine(port: string | undefined, board?: Board): Promise<Line> {
  if (port?.includes('://')) return openSocketLine(port);
  const ports = await listUsbPorts();
  if (!port) {
    const { path, usbId } = choosePort(ports, board);
    return openDeviceLine(path, usbId);
  }
  const name = listedName(port);
  const device = existsSync(name) ? listedName(realpathSync(name)) : name;
  return openDeviceLine(name, ports.find(({ path }) => path === device)?.usbId);
}

/** Starts the board's program from the beginning. Answers false on a line that cannot. */
export async function restartBoard(line: Line): Promise<boolean> {
  await line.setBaudRate?.(consoleBaudRate);
  if (!(await line.setSignals({ dtr: false, rts: true }))) return false;
  await sleep(100);
  return line.setSignals({ dtr: false, rts: false });
}

/** Restarts the board, or asks the user to. */
export async function startProgram(line: Line, report: (line: string) => void): Promise<void> {
  if (!(await restartBoard(line))) report("Press the board's reset button to start the program.");
}
