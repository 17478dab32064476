/** The folder of `--state`, which keeps the simulated board's flash. docs/storage.md has its format. */
import {
  closeSync,
  constants,
  existsSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../format/index.js';
import { causeOf } from '../installation/index.js';
import type { SavedState } from '../simulator/index.js';

const VERSION_FILE = 'stc-state.json';
const VERSION = 1;

/** Makes the folder if there is none. */
export function openStateFolder(folder: string): SavedState {
  const guarded = <Result>(action: () => Result): Result => {
    try {
      return action();
    } catch (error) {
      throw new UserError(`cannot keep the board's state in ${folder}: ${causeOf(error)}`);
    }
  };
  const state: SavedState = {
    location: folder,
    read: (name) =>
      guarded(() => (existsSync(join(folder, name)) ? readFileSync(join(folder, name)) : undefined)),
    replace: (name, bytes) =>
      guarded(() => {
        writeFileSync(join(folder, `${name}.new`), bytes);
        renameSync(join(folder, `${name}.new`), join(folder, name));
      }),
    patch: (name, offset, bytes) => guarded(() => patchFile(join(folder, name), offset, bytes)),
  };
  guarded(() => mkdirSync(folder, { recursive: true }));
  checkVersion(state);
  return state;
}

function patchFile(path: string, offset: number, bytes: Uint8Array): void {
  const file = openSync(path, constants.O_WRONLY | constants.O_CREAT);
  try {
    for (let done = 0; done < bytes.length;)
      done += writeSync(file, bytes, done, bytes.length - done, offset + done);
  } finally {
    closeSync(file);
  }
}

function checkVersion(state: SavedState): void {
  const bytes = state.read(VERSION_FILE);
  if (!bytes) return state.replace(VERSION_FILE, Buffer.from(`{ "version": ${VERSION} }\n`));
  const version = /"version"\s*:\s*(\d+)/.exec(Buffer.from(bytes).toString())?.[1];
  if (version === undefined)
    throw new UserError(`${join(state.location, VERSION_FILE)} is damaged: it has no version`);
  if (Number(version) !== VERSION) {
    throw new UserError(
      `the state in ${state.location} has format version ${version}`,
      'use a later stc, or another folder',
    );
  }
}
