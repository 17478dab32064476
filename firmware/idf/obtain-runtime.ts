import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type Board, type ChipName, chipNames, chips } from '../../boards/index.js';
import { formatHash, readObjectFileHeader, UserError } from '../../format/index.js';
import { cacheFolder, digestOf, runtimeFiles } from '../../installation/index.js';
import { chipIdOfExecutable, type Runtime, runtimeFormatHash } from '../layout/executable.js';
import { buildRuntime } from './build-runtime.js';
import { espIdfFault, espIdfInstallHint, findEspIdf } from './find-esp-idf.js';

export interface RuntimeRequest {
  readonly board: Board;
  /** The program that the runtime has to be able to run. */
  readonly objectTable: Uint8Array;
  readonly runtimeFolder?: string;
  readonly report: (line: string) => void;
}

/** No runtime is at hand, and none can be built. The object files are still of use. */
export class MissingEspIdf extends UserError {}

export const runtimeHint = `${espIdfInstallHint}, or pass --runtime with a build folder from a machine that has it`;

/** ESP-IDF's version is not part of the name, so that a cached runtime serves when ESP-IDF is out of reach. */
export function cachedRuntimeFolder(chip: ChipName): string {
  const files = ['CMakeLists.txt', 'linker.lf', ...runtimeFiles('common', 'esp-idf', 'link', 'snapshot')];
  return join(cacheFolder(), `runtime-${chip}-${digestOf(files, [])}`);
}

function readExecutable(folder: string, names: readonly string[], board: Board): Uint8Array {
  const hint = `--runtime takes a folder that \`stc build\` wrote for an ${chips[board.chip].family} board`;
  const path = names.map((name) => join(folder, name)).find((candidate) => existsSync(candidate));
  if (path === undefined) throw new UserError(`there is no ${names[0]} in ${folder}`, hint);
  const bytes = readFileSync(path);
  const chipId = chipIdOfExecutable(bytes);
  if (chipId === undefined) throw new UserError(`${path} is damaged, or is not an ESP-IDF image`, hint);
  if (chipId !== chips[board.chip].imageChipId) {
    const chip = chipNames.find((name) => chips[name].imageChipId === chipId) ?? 'another chip';
    throw new UserError(`${path} is for ${chip}, and ${board.name} has an ${board.chip}`, hint);
  }
  return bytes;
}

/** Reads a build folder of stc's, or the one that idf.py leaves. */
function readRuntime(folder: string, { board, objectTable }: RuntimeRequest): Runtime {
  const app = readExecutable(folder, ['runtime.bin'], board);
  const bootloader = readExecutable(folder, ['bootloader.bin', 'bootloader/bootloader.bin'], board);
  if (runtimeFormatHash(app) !== readObjectFileHeader(objectTable, 'table').formatHash) {
    throw new UserError(
      `${join(folder, 'runtime.bin')} was not built by this version of stc, and cannot run its programs`,
      'build the runtime again with this version',
    );
  }
  return { bootloader, app };
}

/** The runtime from `--runtime`, from the cache, or built now with the user's ESP-IDF. */
export async function obtainRuntime(request: RuntimeRequest): Promise<Runtime> {
  const { board, runtimeFolder, report } = request;
  if (runtimeFolder !== undefined) return readRuntime(runtimeFolder, request);

  const cached = cachedRuntimeFolder(board.chip);
  if (existsSync(cached)) {
    try {
      return readRuntime(cached, request);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      report(`Discarding the cached runtime: ${error.message}.`);
      rmSync(cached, { recursive: true, force: true });
    }
  }

  const idf = findEspIdf();
  if (!idf?.isSupported) {
    throw new MissingEspIdf(
      `the runtime for ${board.chip} has to be built once, but ${espIdfFault(idf)}`,
      runtimeHint,
    );
  }
  await buildRuntime({ idf, chip: board.chip, destination: cached, report });
  return readRuntime(cached, request);
}

/** The same, or none where this machine cannot make one. The board may have one already. */
export async function availableRuntime(request: RuntimeRequest): Promise<Runtime | undefined> {
  const isOurFormat = readObjectFileHeader(request.objectTable, 'table').formatHash === formatHash;
  if (request.runtimeFolder === undefined && !isOurFormat) return undefined;
  try {
    return await obtainRuntime(request);
  } catch (error) {
    if (error instanceof MissingEspIdf) return undefined;
    throw error;
  }
}
