import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJsonFile } from '../../boards/index.js';
import { UserError } from '../../format/index.js';
import { sha256 } from '../layout/digests.js';
import type { Firmware } from '../layout/firmware.js';
import { isManifest, manifestName, readManifest } from './manifest.js';
import { finishReplacing } from './replace-files.js';

export interface Build extends Firmware {
  readonly debugJson: string;
  readonly vmWasm: Uint8Array;
}

/** Whether `stc build` wrote this folder. A folder of sources may have some other tool's manifest.json. */
export function isBuildFolder(folder: string): boolean {
  const path = join(folder, manifestName);
  if (!existsSync(path)) return false;
  if (existsSync(join(folder, 'object-table.bin'))) return true;
  try {
    return isManifest(readJsonFile(path));
  } catch {
    return false;
  }
}

/** Reads a build folder, and checks each file against the manifest. */
export function readBuildFolder(folder: string): Build {
  finishReplacing(folder);
  const { board, files } = readManifest(join(folder, manifestName));
  const hint = 'run `stc build` again, or download the build folder again';

  function read(name: string): Buffer {
    const path = join(folder, name);
    if (!existsSync(path)) throw new UserError(`${path} is missing; ${hint}`);
    const bytes = readFileSync(path);
    // Git and some archivers change the line ends of text files, which does them no harm.
    if (!name.endsWith('.json') && sha256(bytes) !== files[name]?.sha256) {
      throw new UserError(`${path} is damaged: its SHA-256 is not the one in ${manifestName}; ${hint}`);
    }
    return bytes;
  }

  return {
    board,
    objectTable: read('object-table.bin'),
    objectData: read('object-data.bin'),
    debugJson: new TextDecoder().decode(read('debug.json')),
    vmWasm: read('vm.wasm'),
    runtime: files['runtime.bin'] && { bootloader: read('bootloader.bin'), app: read('runtime.bin') },
  };
}
