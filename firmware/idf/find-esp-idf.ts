import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';

/** The release that the runtime is built and tested with. */
export const espIdfRelease = 'v5.5';

export const espIdfInstallHint =
  `install ESP-IDF ${espIdfRelease} (https://docs.espressif.com/projects/esp-idf/en/${espIdfRelease}/esp32/get-started/) ` +
  'and set IDF_PATH to its folder';

export interface EspIdf {
  readonly folder: string;
  /** Such as `5.5.1`. */
  readonly version: string;
  /** Whether it is new enough for the drivers that the runtime uses. */
  readonly isSupported: boolean;
  /** Whether its export script has already set up this process's environment. */
  readonly isActive: boolean;
}

function subfolders(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** Where Espressif's guide, installers, editor extensions and container put it. */
function usualFolders(environment: NodeJS.ProcessEnv): string[] {
  const home = environment.HOME ?? homedir();
  const parents = [join(home, 'esp'), join(home, '.espressif')];
  const folders = [join(home, 'esp', 'esp-idf'), join(home, 'esp-idf')];
  if (process.platform === 'win32') {
    parents.push('C:\\esp');
    folders.push(...subfolders('C:\\Espressif\\frameworks'));
  } else {
    folders.push('/opt/esp/idf', '/opt/esp-idf');
  }
  return [...folders, ...parents.flatMap(subfolders).map((release) => join(release, 'esp-idf'))];
}

function foldersOnPath(environment: NodeJS.ProcessEnv): string[] {
  return (environment.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'idf.py'))
    .filter((script) => existsSync(script))
    .map((script) => dirname(dirname(realpathSync(script))));
}

function inspect(folder: string, environment: NodeJS.ProcessEnv): EspIdf | undefined {
  const versionFile = join(folder, 'tools', 'cmake', 'version.cmake');
  if (!existsSync(versionFile) || !existsSync(join(folder, 'tools', 'idf.py'))) return undefined;
  const text = readFileSync(versionFile, 'utf8');
  const [major = 0, minor = 0, patch = 0] = ['MAJOR', 'MINOR', 'PATCH'].map((part) =>
    Number(new RegExp(`IDF_VERSION_${part} (\\d+)`).exec(text)?.[1] ?? 0),
  );
  const isExported = environment.IDF_PYTHON_ENV_PATH !== undefined;
  return {
    folder,
    version: `${major}.${minor}.${patch}`,
    isSupported: major > 5 || (major === 5 && minor >= 5),
    isActive: isExported && foldersOnPath(environment).includes(realpathSync(folder)),
  };
}

/**
 * The user's ESP-IDF. IDF_PATH settles the matter, even if it is wrong. Otherwise it is the first on PATH or
 * in a usual folder that is new enough, or failing that one that is too old, so that a message can name it.
 */
export function findEspIdf(environment: NodeJS.ProcessEnv = process.env): EspIdf | undefined {
  const folders = environment.IDF_PATH
    ? [resolve(environment.IDF_PATH)]
    : [...foldersOnPath(environment), ...usualFolders(environment)];
  const found = folders.flatMap((folder) => inspect(folder, environment) ?? []);
  return found.find(({ isSupported }) => isSupported) ?? found[0];
}

/** Why this result of `findEspIdf` cannot build the runtime. */
export function espIdfFault(idf: EspIdf | undefined, environment: NodeJS.ProcessEnv = process.env): string {
  if (idf) return `ESP-IDF ${idf.version} in ${idf.folder} is older than ${espIdfRelease}`;
  if (environment.IDF_PATH) return `IDF_PATH is ${environment.IDF_PATH}, which does not hold ESP-IDF`;
  return 'ESP-IDF was not found';
}
