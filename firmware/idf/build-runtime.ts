import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { ChipName } from '../../boards/index.js';
import { UserError } from '../../format/index.js';
import { causeOf, installation } from '../../installation/index.js';
import { startProgress } from '../progress.js';
import type { EspIdf } from './find-esp-idf.js';
import { runIdf } from './run-idf.js';

export interface RuntimeBuild {
  readonly idf: EspIdf;
  readonly chip: ChipName;
  /** The folder to make. It appears whole or not at all. */
  readonly destination: string;
  readonly report: (line: string) => void;
}

const workPrefix = 'work-';
const dayInMilliseconds = 24 * 60 * 60 * 1000;

/** Each build has a folder of its own, so that two at once need no lock. Interrupted ones are swept here. */
function makeWorkFolder(cache: string): string {
  try {
    mkdirSync(cache, { recursive: true });
    for (const name of readdirSync(cache).filter((name) => name.startsWith(workPrefix))) {
      const changed = statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
      if (Date.now() - changed > dayInMilliseconds)
        rmSync(join(cache, name), { recursive: true, force: true });
    }
    return mkdtempSync(join(cache, workPrefix));
  } catch (error) {
    throw new UserError(
      `cannot write to the cache folder ${cache}: ${causeOf(error)}`,
      'set STC_CACHE to a folder that you can write to',
    );
  }
}

async function compile({ idf, chip, report }: RuntimeBuild, work: string, log: string[]): Promise<boolean> {
  const project = join(installation.runtimeSources, 'ports', 'esp-idf');
  const progress = await startProgress('Compiling', report);
  let mostSteps = 0;
  const succeeded = await runIdf(
    idf,
    ['-C', project, '-B', work, `-DIDF_TARGET=${chip}`, 'build'],
    (line) => {
      log.push(stripVTControlCharacters(line));
      const [, done, total] = /^\[(\d+)\/(\d+)\]/.exec(line) ?? [];
      // The bootloader is a smaller build within the build, and counts its own steps.
      if (total === undefined || Number(total) < mostSteps / 2) return;
      mostSteps = Math.max(mostSteps, Number(total));
      progress.update(Number(done), Number(total));
    },
  );
  progress.stop();
  return succeeded;
}

function failure({ idf, chip, destination }: RuntimeBuild, log: readonly string[]): UserError {
  const logFile = join(dirname(destination), `failed-${chip}.log`);
  writeFileSync(logFile, `${log.join('\n')}\n`);
  const firstError = log.findIndex((line) => /\berror:|CMake Error|undefined reference/i.test(line));
  const excerpt = firstError < 0 ? log.slice(-8) : log.slice(firstError, firstError + 8);
  const lines = excerpt.map((line) => `  ${line.slice(0, 200)}`).join('\n');
  return new UserError(
    `ESP-IDF ${idf.version} in ${idf.folder} could not build the runtime for ${chip}:\n${lines}`,
    `the whole log is ${logFile}; if a tool is missing, run ESP-IDF's install script for ${chip}`,
  );
}

/** Builds the bootloader and the runtime with ESP-IDF. */
export async function buildRuntime(build: RuntimeBuild): Promise<void> {
  const { idf, chip, destination, report } = build;
  report(
    `Building the runtime for ${chip} with ESP-IDF ${idf.version}. It is built once, and takes a few minutes.`,
  );
  const work = makeWorkFolder(dirname(destination));
  try {
    const log: string[] = [];
    if (!(await compile(build, work, log))) throw failure(build, log);
    const result = join(work, 'result');
    mkdirSync(result);
    copyFileSync(join(work, 'bootloader', 'bootloader.bin'), join(result, 'bootloader.bin'));
    // The ELF file turns the addresses of a native crash into lines.
    for (const name of ['runtime.bin', 'runtime.elf']) copyFileSync(join(work, name), join(result, name));
    // Another build of the same sources may have finished first.
    if (!existsSync(destination)) renameSync(result, destination);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
