import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Board } from '../../boards/index.js';
import { UserError } from '../../format/index.js';
import { MissingEspIdf, obtainRuntime } from '../idf/obtain-runtime.js';
import { type Firmware, mergeParts, partsOf, programParts } from '../layout/firmware.js';
import { type BuildFile, manifestFile, manifestName, webToolsFile } from './manifest.js';
import { isBuildFolder } from './read-build-folder.js';
import { replaceFiles } from './replace-files.js';

export interface BuildFolderRequest {
  readonly folder: string;
  readonly board: Board;
  readonly objectTable: Uint8Array;
  readonly objectData: Uint8Array;
  readonly debugJson: string;
  /** The simulator's VM. With it the folder runs under later releases, whatever their bytecode. */
  readonly vmWasm: Uint8Array;
  readonly objectsOnly: boolean;
  /** A folder with a runtime that was built elsewhere. */
  readonly runtimeFolder?: string;
  readonly report: (line: string) => void;
}

/** Left beside new object files, a merged image of the program before would be flashed by mistake. */
const mergedNames = ['firmware.bin', 'esp-web-tools.json'];

function write({ folder, debugJson, vmWasm }: BuildFolderRequest, firmware: Firmware): void {
  const parts = partsOf(firmware);
  const files: BuildFile[] = [
    ...parts,
    { name: 'debug.json', bytes: Buffer.from(debugJson) },
    { name: 'vm.wasm', bytes: vmWasm },
  ];
  if (firmware.runtime) {
    const merged = { name: 'firmware.bin', offset: 0, bytes: mergeParts(parts) };
    files.push(merged, webToolsFile(firmware.board, merged));
  }
  replaceFiles(folder, [...files, manifestFile(firmware.board, files)], firmware.runtime ? [] : mergedNames);
}

/** Writes a build folder. Where ESP-IDF is missing, it says so, having written the object files unless that would cost a firmware. */
export async function writeBuildFolder(request: BuildFolderRequest): Promise<void> {
  const { folder, board, objectTable, objectData } = request;
  const manifest = join(folder, manifestName);
  if (existsSync(manifest) && !isBuildFolder(folder))
    throw new UserError(
      `${manifest} is not stc's, and a build would replace it`,
      'choose another folder with --out',
    );
  const objects = { board, objectTable, objectData };
  if (request.objectsOnly) return write(request, objects);

  // A program that is too big is refused before the long build of the runtime.
  programParts(objects);
  try {
    write(request, { ...objects, runtime: await obtainRuntime(request) });
  } catch (error) {
    if (error instanceof MissingEspIdf && !existsSync(join(folder, 'firmware.bin'))) {
      write(request, objects);
      request.report(`Wrote the object files to ${folder}, but no firmware.bin.`);
    }
    throw error;
  }
}
