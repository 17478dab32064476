import { setTimeout as sleep } from 'node:timers/promises';
import { ESPLoader, UnexpectedChipIdError, UnexpectedChipMagicError } from 'esptool-js';
import { type Board, chips, flashBytes, sectorSize } from '../../boards/index.js';
import { UserError } from '../../format/index.js';
import { md5 } from '../layout/digests.js';
import { consoleBaudRate } from '../serial/line.js';
import { checkChip, checkFlashSize, checkUnlocked } from './chip-checks.js';
import { Corruption, type FlashMemory } from './flash-memory.js';
import type { LineTransport } from './line-transport.js';

/** One erase block. `esp32-mock-bootloader` hangs up when 3 s pass between the ends of two writes. */
const longestWrite = 64 * 1024;

export interface Connection {
  readonly transport: LineTransport;
  readonly port: string;
  readonly board: Board;
  readonly baudRate: number;
  readonly report: (line: string) => void;
}

const setFlashParameters = 0x0b;
const silentTerminal = { clean() {}, write() {}, writeLine() {} };

function words(...values: number[]): Uint8Array {
  return new Uint8Array(Uint32Array.from(values).buffer);
}

/** What the board said while it failed to answer tells the likely cause. */
function noAnswer({ transport, port, board }: Connection): UserError {
  const { heard } = transport.port;
  if (heard.includes('waiting for download')) {
    return new UserError(
      `the board on ${port} is in download mode, but does not hear stc`,
      "disconnect whatever is wired to the chip's RX pin, or try another cable",
    );
  }
  const { bootPin } = chips[board.chip];
  const byHand = `hold BOOT (GPIO ${bootPin} to ground), press and release RESET (or EN), and flash again`;
  return heard === ''
    ? new UserError(
        `nothing answers on ${port}`,
        `check that this is the board's port and that it is on; then ${byHand}`,
      )
    : new UserError(`the board on ${port} is not in download mode`, byHand);
}

async function enterDownloadMode(loader: ESPLoader, connection: Connection): Promise<void> {
  try {
    await loader.connect();
  } catch (error) {
    if (error instanceof UnexpectedChipIdError || error instanceof UnexpectedChipMagicError) {
      throw new UserError(`the chip on ${connection.port} is not one that stc knows; nothing was written`);
    }
    const isSilence =
      (error as Error).message.startsWith('Failed to connect') && !connection.transport.isLost;
    throw isSilence ? noAnswer(connection) : error;
  }
}

/**
 * A reset through the ESP32-C3's own USB port leaves two watchdogs running, which would restart the chip in
 * the middle of a write. Python's esptool stops them, and esptool-js does not.
 */
async function stopWatchdogs(loader: ESPLoader): Promise<void> {
  const rtc = 0x60008000;
  const watchdogs = [
    { lock: rtc + 0xa8, key: 0x50d83aa1, register: rtc + 0x90, value: 0, mask: 0xffffffff },
    { lock: rtc + 0xb0, key: 0x8f1d312a, register: rtc + 0xac, value: 2 ** 31, mask: 2 ** 31 },
  ];
  for (const { lock, key, register, value, mask } of watchdogs) {
    await loader.writeReg(lock, key);
    await loader.writeReg(register, value, mask);
    await loader.writeReg(lock, 0);
  }
}

/** esptool-js's own change of speed falls straight back to the slowest, where the caller has others to try. */
async function changeSpeed(loader: ESPLoader, baudRate: number): Promise<void> {
  await loader.command(loader.ESP_CHANGE_BAUDRATE, words(baudRate, consoleBaudRate));
  await loader.transport.changeBaudrate(baudRate);
  await sleep(50);
  await loader.readReg(loader.CHIP_DETECT_MAGIC_REG_ADDR, 500);
}

function flashMemoryOf(loader: ESPLoader): FlashMemory {
  return {
    md5: (offset, size) => loader.flashMd5sum(offset, size),

    async read(offset, size) {
      const bytes = await loader.readFlash(offset, size);
      // A digest follows the bytes, and esptool-js leaves it unread. If it does not come, ask for one.
      const digest = await loader.transport.read(loader.DEFAULT_TIMEOUT).then(
        (packet) => loader.toHex(packet),
        () => loader.flashMd5sum(offset, size),
      );
      if (digest !== md5(bytes)) throw new Corruption('what was read fails its MD5 check');
      return bytes;
    },

    async write(address, bytes, onProgress) {
      for (let start = 0; start < bytes.length; start += longestWrite) {
        const data = bytes.subarray(start, start + longestWrite);
        await loader.writeFlash({
          fileArray: [{ address: address + start, data }],
          flashMode: 'keep',
          flashFreq: 'keep',
          flashSize: 'keep',
          eraseAll: false,
          compress: true,
          reportProgress: (_file, written, total) =>
            onProgress((start + (data.length * written) / total) / bytes.length),
        });
      }
    },

    eraseAll: async () => void (await loader.eraseFlash()),
  };
}

/** Resets the board into its bootloader, checks that it is the board that was named, and starts the flasher. */
export async function connectToBootloader(connection: Connection): Promise<FlashMemory> {
  const { transport, port, board, baudRate, report } = connection;
  const loader = new ESPLoader({ transport, baudrate: consoleBaudRate, terminal: silentTerminal });
  loader.FLASH_READ_TIMEOUT = loader.DEFAULT_TIMEOUT;
  await enterDownloadMode(loader, connection);
  checkChip(loader, board, port);
  await checkUnlocked(loader, board, port);
  if (board.chip === 'esp32c3') await stopWatchdogs(loader);
  await loader.runStub();
  if (baudRate !== consoleBaudRate) await changeSpeed(loader, baudRate);
  await checkFlashSize(loader, board, report);
  const geometry = words(0, flashBytes(board), 16 * sectorSize, sectorSize, 256, 0xffff);
  await loader.checkCommand('set the flash size', setFlashParameters, geometry);
  return flashMemoryOf(loader);
}
