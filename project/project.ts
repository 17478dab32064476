import { existsSync, statSync } from 'node:fs';
import { basename, dirname, relative, resolve } from 'node:path';
import { type Board, defaultBoardName, findBoard, slotCapacity } from '../boards/index.js';
import type { Diagnostic, SourceFile } from '../compiler/index.js';
import { UserError } from '../format/index.js';
import { findImages, type ImageFile } from './images/index.js';
import { findProjectFolder, readSettings, type Settings, settingsName, sourcePathsOf } from './settings.js';
import { findSourcePaths, readSourceFile } from './source-files.js';

export interface Project {
  /** The folder with `stc.json`, or else the one that holds all the paths. File names are relative to it. */
  readonly root: string;
  readonly settings: Settings;
  readonly board: Board;
  readonly files: readonly SourceFile[];
  /** The folders and files that it is read from, as absolute paths. Some may be outside the root. */
  readonly places: readonly string[];
  /** Looks for the PNG files under the root. */
  readonly images: () => readonly ImageFile[];
  /** What was wrong with the files as text. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface ProjectRequest {
  /** With none, the project around the current folder. */
  readonly paths?: readonly string[];
  readonly board?: string;
  /** Set when there is something to run even with no files. */
  readonly mayBeEmpty?: boolean;
}

function folderOf(path: string): string {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ? resolve(path) : dirname(resolve(path));
}

function commonFolder(folders: readonly string[]): string {
  let common = folders[0] ?? process.cwd();
  const isOutside = (folder: string): boolean => /^\.\.($|[\\/])/.test(relative(common, folder));
  while (folders.some(isOutside)) common = dirname(common);
  return common;
}

export function loadProject({ paths: named = [], board, mayBeEmpty }: ProjectRequest): Project {
  const paths = named.map((path) =>
    basename(path) === settingsName && existsSync(path) ? dirname(path) : path,
  );
  const folders = paths.map(folderOf);
  const folder = findProjectFolder(folders[0] ?? process.cwd());
  if (!folder && paths.length === 0 && !mayBeEmpty) {
    throw new UserError(
      `there is no ${settingsName} here or in a folder above`,
      'name the files or folders to use, or start a project with `stc new`',
    );
  }
  const root = folder ?? commonFolder(folders);
  const settings = folder ? readSettings(folder) : {};
  const own = (): string[] => (folder ? sourcePathsOf(folder, settings) : []);
  const searched =
    paths.length === 0 ? own() : paths.flatMap((path) => (resolve(path) === folder ? own() : path));
  const sources = findSourcePaths(searched).map((path) => readSourceFile(path, root));
  if (sources.length === 0 && !mayBeEmpty) {
    throw new UserError(
      `there are no source files in ${searched.join(', ')}`,
      'their names end in .st, .som or .cls',
    );
  }
  const chosen = findBoard(board ?? settings.board ?? defaultBoardName, folder);
  return {
    root,
    settings,
    board: chosen,
    files: sources.map(({ file }) => file),
    places: [...(folder ? [folder] : []), ...searched.map((path) => resolve(path))],
    images: () => findImages(root, slotCapacity(chosen).objectData),
    diagnostics: sources.flatMap(({ diagnostics }) => diagnostics),
  };
}
