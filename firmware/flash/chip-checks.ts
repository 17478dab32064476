import type { ESPLoader } from 'esptool-js';
import { type Board, type ChipName, chips, listBoards } from '../../boards/index.js';
import { UserError } from '../../format/index.js';

type Fuses = readonly [register: number, mask: number];

/** The one-time fuses that lock a chip to its owner's keys. */
const locks: Readonly<Record<ChipName, { encryptionCount: Fuses; secureBoot: Fuses }>> = {
  esp32: { encryptionCount: [0x3ff5a000, 0x7f << 20], secureBoot: [0x3ff5a018, 0x3 << 4] },
  esp32c3: { encryptionCount: [0x60008834, 0x7 << 18], secureBoot: [0x60008838, 1 << 20] },
};

const boardHint = "name the right board with --board, or in the project's stc.json";

export function checkChip(loader: ESPLoader, board: Board, port: string): void {
  const found = loader.chip.CHIP_NAME;
  const wanted = chips[board.chip].family;
  if (found === wanted) return;
  const fitting = listBoards().filter(({ chip }) => chips[chip].family === found);
  throw new UserError(
    `the chip on ${port} is an ${found}, and ${board.name} has an ${wanted}; nothing was written`,
    fitting.length === 0
      ? `stc has no runtime for the ${found}`
      : `${boardHint}; these have an ${found}: ${fitting.map(({ name }) => name).join(', ')}`,
  );
}

/** A locked chip would never start again after plain firmware was written over its own. */
export async function checkUnlocked(loader: ESPLoader, board: Board, port: string): Promise<void> {
  const burnt = async ([register, mask]: Fuses): Promise<number> =>
    ((await loader.readReg(register)) & mask).toString(2).replaceAll('0', '').length;
  const { encryptionCount, secureBoot } = locks[board.chip];
  if (
    loader.secureDownloadMode ||
    (await burnt(secureBoot)) > 0 ||
    (await burnt(encryptionCount)) % 2 === 1
  ) {
    throw new UserError(
      `the chip on ${port} has secure boot or flash encryption on; nothing was written`,
      'it starts only firmware made with its keys; use another board',
    );
  }
}

export async function checkFlashSize(
  loader: ESPLoader,
  board: Board,
  report: (line: string) => void,
): Promise<void> {
  const id = (await loader.readFlashId()) & 0xffffff;
  if (id === 0 || id === 0xffffff) {
    throw new UserError(
      'the chip cannot reach its flash memory; nothing was written',
      "disconnect whatever is wired to the board's pins, and try again",
    );
  }
  const size = loader.DETECTED_FLASH_SIZES[id >> 16];
  if (size === undefined) {
    report(`The flash memory does not tell its size. Taking it to be ${board.flashMegabytes} MB.`);
  } else if (loader.flashSizeBytes(size as never) < board.flashMegabytes * 2 ** 20) {
    throw new UserError(
      `the board has ${size.replace(/\d+/, '$& ')} of flash, and ${board.name} has ${board.flashMegabytes} MB; ` +
        'nothing was written',
      `${boardHint}; stc needs at least 4 MB`,
    );
  }
}
