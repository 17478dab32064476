import { type Board, chips, parseBoard, readJsonFile } from '../../boards/index.js';
import { UserError } from '../../format/index.js';
import { sha256 } from '../layout/digests.js';

export const manifestName = 'manifest.json';

const manifestFormat = 'stc-build';
const manifestVersion = 1;

export interface BuildFile {
  readonly name: string;
  /** Its place in flash. A file that stays on the host has none. */
  readonly offset?: number;
  readonly bytes: Uint8Array;
}

export interface Manifest {
  /** The whole board, so that a build folder needs nothing from the project that it came from. */
  readonly board: Board;
  readonly files: Readonly<Record<string, { offset?: number; size: number; sha256: string } | undefined>>;
}

function jsonFile(name: string, value: unknown): BuildFile {
  return { name, bytes: Buffer.from(`${JSON.stringify(value, undefined, 2)}\n`) };
}

export function manifestFile(board: Board, files: readonly BuildFile[]): BuildFile {
  const entries = files.map(({ name, offset, bytes }) => [
    name,
    { offset, size: bytes.length, sha256: sha256(bytes) },
  ]);
  return jsonFile(manifestName, {
    format: manifestFormat,
    version: manifestVersion,
    files: Object.fromEntries(entries),
    board,
  });
}

/** What `<esp-web-install-button manifest="…">` reads. */
export function webToolsFile(board: Board, merged: BuildFile): BuildFile {
  return jsonFile('esp-web-tools.json', {
    name: `Smalltalk for ${board.name}`,
    version: sha256(merged.bytes).slice(0, 8),
    // Without the question, the page would erase NVS and files.
    new_install_prompt_erase: true,
    new_install_improv_wait_time: 0,
    builds: [{ chipFamily: chips[board.chip].family, parts: [{ path: merged.name, offset: 0 }] }],
  });
}

export function isManifest(data: unknown): data is Record<string, unknown> {
  return (data as { format?: unknown } | null)?.format === manifestFormat;
}

export function readManifest(path: string): Manifest {
  const data = readJsonFile(path);
  if (!isManifest(data) || typeof data.files !== 'object' || data.files === null) {
    throw new UserError(`${path} is not the manifest of an stc build`, 'run `stc build` again');
  }
  if (data.version !== manifestVersion) {
    throw new UserError(
      `${path} has version ${JSON.stringify(data.version)}, and this stc reads version ${manifestVersion}`,
      'update stc',
    );
  }
  return { board: parseBoard(data.board, `the board in ${path}`), files: data.files as Manifest['files'] };
}
