import { execFile, execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import { cachedExecutable } from '../../../engines/cached-executable.js';
import { digestOf, installation, runtimeFiles, vmFlags } from '../../../installation/index.js';
import type { Image } from '../../../linker/index.js';
import { folderWith } from '../../support/command.js';

export const sanitizers =
  '-O1 -g -Wall -Wextra -Werror -fsanitize=address,undefined -fno-sanitize-recover=all';

/** The VM as a chip has it, where the other tests under the sanitizers have it as a host does. */
function executable() {
  const own = readdirSync(import.meta.dirname)
    .filter((name) => /\.[ch]$/.test(name))
    .map((name) => relative(installation.runtimeSources, join(import.meta.dirname, name)));
  const files = [...own, ...runtimeFiles('snapshot', 'link')];
  const flags = [
    ...vmFlags,
    ...sanitizers.split(' '),
    '-Iports/snapshot',
    '-Iports/link',
    '-DSTC_STRESS',
    '-DSTC_COMPACT=1',
  ];
  return cachedExecutable(`harness-${digestOf(files, flags)}`, (path) => {
    const sources = files.filter((file) => file.endsWith('.c'));
    execFileSync('cc', [...flags, ...sources, '-lm', '-o', path], { cwd: installation.runtimeSources });
  });
}

/** The two counts that harness.h describes. It throws if a sanitizer objects. */
export async function runHarness(
  mode: 'images' | 'snapshots' | 'starve' | 'link',
  image: Image,
  numbers: number[],
  input = new Uint8Array(),
) {
  const cwd = folderWith({ table: image.objectTable, data: image.objectData, input });
  const { stdout } = await promisify(execFile)(
    executable(),
    [mode, 'table', 'data', ...numbers.map(String)],
    { cwd },
  );
  return stdout.trim().split(' ').map(Number) as [number, number];
}
