/** `stc.json`. */
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import * as z from 'zod/mini';
import { readJsonFile } from '../boards/index.js';
import { nearestName, UserError } from '../format/index.js';

export const settingsName = 'stc.json';

const strings = (what: string): z.ZodMiniArray<z.ZodMiniString<string>> => {
  const error = `must be a list of ${what}`;
  return z.array(z.string({ error }), { error });
};

export const Settings = z.strictObject(
  {
    board: z.optional(z.string({ error: 'must be the name of a board' })),
    /** Files and folders, relative to the project. The default is all of it. */
    sources: z.optional(strings('paths')),
    keep: z.optional(strings('classes, methods or selectors')),
  },
  { error: 'must hold one JSON object' },
);

export type Settings = z.infer<typeof Settings>;

/** A file system that ignores case would find the others by the first name. */
function settingsPathIn(folder: string): string | undefined {
  return [settingsName, 'stc.JSON', 'STC.JSON', 'Stc.json', 'STC.json']
    .map((name) => join(folder, name))
    .find(existsSync);
}

/** The nearest folder with a `stc.json`, from this one upward. */
export function findProjectFolder(folder: string): string | undefined {
  if (settingsPathIn(folder)) return folder;
  return dirname(folder) === folder ? undefined : findProjectFolder(dirname(folder));
}

export function readSettings(folder: string): Settings {
  const path = settingsPathIn(folder) ?? join(folder, settingsName);
  const { data, error } = Settings.safeParse(readJsonFile(path));
  const [issue] = error?.issues ?? [];
  if (issue?.code === 'unrecognized_keys') {
    const [key = '', names] = [issue.keys[0], Object.keys(Settings.shape)];
    const nearest = nearestName(key, names);
    throw new UserError(
      `${path}: there is no setting ${JSON.stringify(key)}`,
      nearest ? `did you mean "${nearest}"?` : `the settings are ${names.join(', ')}`,
    );
  }
  if (!data)
    throw new UserError(`${path}: ${issue?.path[0] ? `"${String(issue.path[0])}"` : 'it'} ${issue?.message}`);
  return data;
}

export function sourcePathsOf(folder: string, { sources = ['.'] }: Settings): string[] {
  return sources.map((source) => {
    const path = resolve(folder, source.replaceAll('\\', '/'));
    if (existsSync(path)) return path;
    throw new UserError(
      `${settingsPathIn(folder)}: "sources" has ${JSON.stringify(source)}, and there is no such file or folder`,
    );
  });
}
