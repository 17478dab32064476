import { accessSync, constants, existsSync } from 'node:fs';
import { chipNames, listBoards } from '../boards/index.js';
import type { Finding } from '../installation/index.js';
import { espIdfFault, findEspIdf } from './idf/find-esp-idf.js';
import { cachedRuntimeFolder, runtimeHint } from './idf/obtain-runtime.js';
import { permissionHint } from './serial/device-line.js';
import { describePort, listUsbPorts, noBoardHint, type UsbPort } from './serial/ports.js';

function espIdfFinding(): Finding {
  const subject = 'ESP-IDF';
  const idf = findEspIdf();
  return idf?.isSupported
    ? { subject, isPresent: true, detail: `${idf.version} in ${idf.folder}` }
    : { subject, isPresent: false, detail: espIdfFault(idf), hint: runtimeHint };
}

function runtimeFindings(): Finding[] {
  return chipNames.map((chip) => {
    const folder = cachedRuntimeFolder(chip);
    const isPresent = existsSync(folder);
    const detail = isPresent ? folder : 'the first `stc build` for this chip builds it, with ESP-IDF';
    return { subject: `Runtime for ${chip}`, isPresent, detail };
  });
}

function portFinding(port: UsbPort): Finding {
  const subject = 'Serial port';
  try {
    if (process.platform !== 'win32') accessSync(port.path, constants.R_OK | constants.W_OK);
  } catch {
    return {
      subject,
      isPresent: false,
      detail: `${describePort(port)}: no permission`,
      hint: permissionHint,
    };
  }
  const boards = listBoards().filter(({ usbIds }) => usbIds.includes(port.usbId));
  const guess = boards.length > 0 ? `, as on ${boards.map(({ name }) => name).join(', ')}` : '';
  return { subject, isPresent: true, detail: describePort(port) + guess };
}

async function portFindings(): Promise<Finding[]> {
  const missing = { subject: 'Serial port', isPresent: false };
  try {
    await import('serialport');
  } catch (error) {
    const detail = `the serialport package does not load: ${(error as Error).message.split('\n')[0]}`;
    return [{ ...missing, detail, hint: 'install stc again on this machine' }];
  }
  const ports = await listUsbPorts();
  if (ports.length > 0) return ports.map(portFinding);
  return [{ ...missing, detail: 'no board is plugged in', hint: noBoardHint }];
}

/** What this machine has, and lacks, for building firmware and flashing it. */
export async function checkFirmwareTools(): Promise<Finding[]> {
  return [espIdfFinding(), ...runtimeFindings(), ...(await portFindings())];
}
