import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../format/index.js';
import { causeOf } from '../../installation/index.js';
import { type BuildFile, manifestName } from './manifest.js';

/** Holds a build while it is being written. Whatever is found there later is rubbish. */
const partialName = '.stc-partial';

/** Holds a whole build while its files move into place. Whatever is found there later still has to move. */
const readyName = '.stc-ready';

/** Completes a replacement that was interrupted after its new files were all written. */
export function finishReplacing(folder: string): void {
  const ready = join(folder, readyName);
  if (!existsSync(ready)) return;
  const names = readdirSync(ready).sort(
    (one, other) => Number(one === manifestName) - Number(other === manifestName),
  );
  for (const name of names) renameSync(join(ready, name), join(folder, name));
  rmSync(ready, { recursive: true });
}

/**
 * Puts `files` in the folder, removes the `stale` ones and leaves all others alone. One rename commits the
 * change, so a full disk or an interruption leaves the old build or the new one.
 */
export function replaceFiles(folder: string, files: readonly BuildFile[], stale: readonly string[]): void {
  const partial = join(folder, partialName);
  try {
    mkdirSync(folder, { recursive: true });
    finishReplacing(folder);
    rmSync(partial, { recursive: true, force: true });
    mkdirSync(partial);
    for (const { name, bytes } of files) writeFileSync(join(partial, name), bytes);
    renameSync(partial, join(folder, readyName));
    finishReplacing(folder);
    for (const name of stale) rmSync(join(folder, name), { force: true });
  } catch (error) {
    if (existsSync(partial)) rmSync(partial, { recursive: true, force: true });
    throw new UserError(
      `cannot write the build to ${folder}: ${causeOf(error)}`,
      'choose another folder with --out',
    );
  }
}
