import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installation } from './paths.js';

/** What every C compiler is given, from inside `runtime-c`. Fused multiply-adds would change Float results. */
export const vmFlags: readonly string[] = [
  '-std=gnu11',
  '-O2',
  '-fno-strict-aliasing',
  '-ffp-contract=off',
  '-Ivm',
  '-Igenerated',
];

/** For a chip, as in runtime-c/CMakeLists.txt. */
export const chipFlags: readonly string[] = [...vmFlags, '-Os'];

/** Passes over what idf.py leaves in `build`, and what macOS leaves in `.DS_Store` and `._main.c`. */
function filesUnder(folder: string): string[] {
  return readdirSync(join(installation.runtimeSources, folder), { withFileTypes: true })
    .filter(({ name }) => name !== 'build' && !name.startsWith('.'))
    .flatMap((entry) =>
      entry.isDirectory() ? filesUnder(`${folder}/${entry.name}`) : `${folder}/${entry.name}`,
    );
}

/** The files of the VM and of some ports, relative to `runtime-c`. */
export function runtimeFiles(...ports: readonly string[]): string[] {
  return ['generated', 'vm', ...ports.map((port) => `ports/${port}`)].flatMap((folder) =>
    filesUnder(folder).sort(),
  );
}

/** Changes when any of the files, or the way that they are compiled, does. */
export function digestOf(files: readonly string[], command: readonly string[]): string {
  const hash = createHash('sha256').update(JSON.stringify([files, command]));
  for (const file of files) hash.update(readFileSync(join(installation.runtimeSources, file)));
  return hash.digest('hex').slice(0, 16);
}
