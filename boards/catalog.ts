import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { nearestName, UserError } from '../format/index.js';
import esp32Devkit from './esp32-devkit.json';
import esp32Ssd1306 from './esp32-ssd1306.json';
import esp32c3Devkit from './esp32c3-devkit.json';
import { readJsonFile } from './json-file.js';
import m5stickcPlus from './m5stickc-plus.json';
import m5stickcPlus2 from './m5stickc-plus2.json';
import m5stickc from './m5stickc.json';
import { parseBoard } from './parse-board.js';
import type { Board } from './schema.js';
import tWristband from './t-wristband.json';

export const defaultBoardName = 'esp32-devkit';

type JsonObject = Record<string, unknown>;

const builtInBoards = new Map<string, JsonObject>([
  ['esp32-devkit', esp32Devkit],
  ['esp32-ssd1306', esp32Ssd1306],
  ['esp32c3-devkit', esp32c3Devkit],
  ['m5stickc', m5stickc],
  ['m5stickc-plus', m5stickcPlus],
  ['m5stickc-plus2', m5stickcPlus2],
  ['t-wristband', tWristband],
]);

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Merges as a JSON merge patch does (RFC 7396): objects merge, `null` removes, and the rest replaces. */
function patched(base: JsonObject, patch: JsonObject): JsonObject {
  const entries = Object.entries({ ...base, ...patch }).filter(([, value]) => value !== null);
  return Object.fromEntries(
    entries.map(([key, value]) => {
      const old = base[key];
      return [key, isObject(value) && isObject(old) ? patched(old, value) : value];
    }),
  );
}

/** The project's board files by name. */
function projectBoardFiles(projectFolder: string | undefined): Map<string, string> {
  if (projectFolder === undefined) return new Map();
  const folder = join(projectFolder, 'boards');
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return new Map();
  const files = readdirSync(folder).filter((file) => /^[^.].*\.json$/i.test(file));
  return new Map(files.sort().map((file) => [file.slice(0, -'.json'.length), join(folder, file)]));
}

function readProjectBoard(name: string, path: string): Board {
  const data = readJsonFile(path);
  if (!isObject(data)) throw new UserError(`${path} is not a valid board: it has to hold one JSON object`);
  const { extends: baseName, ...own } = data;
  const base = baseName === undefined ? {} : builtInBoards.get(String(baseName));
  if (!base) {
    throw new UserError(
      `${path} extends ${JSON.stringify(baseName)}, which is not a built-in board`,
      `the built-in boards are ${[...builtInBoards.keys()].join(', ')}`,
    );
  }
  return parseBoard({ ...patched(base, own), name }, path);
}

function boardNames(projectFolder: string | undefined): string[] {
  return [...new Set([...builtInBoards.keys(), ...projectBoardFiles(projectFolder).keys()])];
}

/** A project's board hides a built-in one of the same name, so a new built-in board never changes a project. */
export function findBoard(name: string, projectFolder?: string): Board {
  const path = projectBoardFiles(projectFolder).get(name);
  if (path !== undefined) return readProjectBoard(name, path);
  const builtIn = builtInBoards.get(name);
  if (builtIn) return parseBoard({ ...builtIn, name }, name);

  const names = boardNames(projectFolder);
  const nearest = nearestName(name, names);
  throw new UserError(
    `there is no board ${JSON.stringify(name)}`,
    nearest ? `did you mean ${nearest}?` : `the boards are ${names.join(', ')}`,
  );
}

/** The built-in boards, then the project's own. */
export function listBoards(projectFolder?: string): Board[] {
  return boardNames(projectFolder).map((name) => findBoard(name, projectFolder));
}
