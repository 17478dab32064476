import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findBoard } from '../../boards/index.js';
import { flashBoard, openLine, restartBoard } from '../../firmware/index.js';
import { openFailure } from '../../firmware/serial/device-line.js';
import { choosePort, linuxUsbPorts, listedName } from '../../firmware/serial/ports.js';
import { BoardModel } from './model/board-model.js';
import { serve } from './model/cables.js';
import { sampleFirmware } from './samples.js';
import { scratch } from './scratch.js';

const devkit = { path: '/dev/ttyUSB0', usbId: '10c4:ea60', maker: 'Silicon Labs' };
const stick = { path: '/dev/ttyUSB1', usbId: '0403:6001' };
const modem = { path: '/dev/ttyACM0', usbId: '1234:5678' };

describe('finding the board', () => {
  test("the one port with the board's bridge is taken", () => {
    expect(choosePort([modem, devkit, stick], findBoard('m5stickc'))).toBe(stick);
    expect(choosePort([modem, devkit])).toBe(devkit);
  });

  test('a board file with no ids takes the only port', () => {
    expect(choosePort([modem], { ...findBoard('m5stickc'), usbIds: [] })).toBe(modem);
  });

  test.each([
    [[], 'no board is plugged in'],
    [[modem], 'no port has the USB id of a known board; these are plugged in:\n  /dev/ttyACM0 (1234:5678)'],
    [[devkit, modem, stick], 'in:\n  /dev/ttyUSB0 (Silicon Labs, 10c4:ea60)\n  /dev/ttyUSB1 (0403:6001)'],
  ])('%j is refused', (ports, message) => {
    expect(() => choosePort(ports)).toThrow(message);
  });

  test("Linux's device tree gives the ids of bridges and of modems", () => {
    const sys = scratch({
      'usb/1-1/idVendor': '10c4\n',
      'usb/1-1/idProduct': 'ea60\n',
      'usb/1-1/manufacturer': 'Silicon Labs\n',
      'usb/1-2/idVendor': '1234\n',
      'usb/1-2/idProduct': '5678\n',
      'tty/console/dev': '5:1\n',
    });
    const devices = { ttyACM0: 'usb/1-2/1.0', ttyS0: 'platform/serial/0', ttyUSB0: 'usb/1-1/1.0/ttyUSB0' };
    for (const [name, device] of Object.entries(devices)) {
      for (const folder of [device, `tty/${name}`]) mkdirSync(join(sys, folder), { recursive: true });
      symlinkSync(join(sys, device), join(sys, 'tty', name, 'device'), 'junction');
    }
    expect(linuxUsbPorts(join(sys, 'tty'))).toEqual([modem, devkit]);
  });
});

describe('opening a port', () => {
  test.each([
    ['Error: Permission denied, cannot open P', 'no permission to open P'],
    ['Error: Resource busy, cannot open P', 'in use by another program'],
    ['Opening P: Access denied', 'in use by another program'],
    ['Opening P: File not found', 'there is no port P'],
    ['Error: Input/output error, cannot open P', 'cannot open P: Input/output error'],
  ])('%s', (message, expected) => {
    expect(openFailure('P', new Error(message)).message).toContain(expected);
  });

  test('a port that is not there', async () => {
    await expect(openLine(join(scratch(), 'ttyUSB0'))).rejects.toThrow('there is no port');
  });

  test('a plain file is left alone', async () => {
    const file = join(scratch({ notes: 'mine' }), 'notes');
    await expect(openLine(file)).rejects.toThrow('is not a serial port');
    expect(readFileSync(file, 'utf8')).toBe('mine');
  });

  test.each(['socket://127.0.0.1', 'socket://127.0.0.1:70000', 'socket://:1', 'rfc2217://127.0.0.1:1'])(
    '%s is no address',
    async (port) => await expect(openLine(port)).rejects.toThrow('is not a port'),
  );

  test('a socket carries a whole flash at its own speed, and says when it has closed', async () => {
    const board = new BoardModel();
    const { port, close } = await serve(board);
    const line = await openLine(port);
    const { written } = await flashBoard({ firmware: sampleFirmware('first'), line, report() {} });
    expect(written).toContain('runtime.bin');
    expect(board.baudRate).toBe(115200);
    expect(await restartBoard(line)).toBe(false);
    await line.close();
    close();
    await expect(openLine(port)).rejects.toThrow(`cannot connect to ${port}: ECONNREFUSED`);
  });
});

test('a port may be named as Windows and macOS users name it', () => {
  const names = ['com3', 'COM12:', '\\\\.\\COM12', '/dev/tty.usbserial-1', '/dev/ttyUSB0'];
  expect(names.map(listedName)).toEqual(['COM3', 'COM12', 'COM12', '/dev/cu.usbserial-1', '/dev/ttyUSB0']);
});
