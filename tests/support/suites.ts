/**
 * The tests that are written in Smalltalk, for any engine.
 *
 * A file in tests/language is a program. Each comment "=> text" is a line of its output, and each "!> text" a line
 * of its error stream, which also makes its exit status 1. A folder in tests/library holds SUnit tests.
 */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { installation } from '../../installation/index.js';
import type { Image } from '../../linker/index.js';
import { type BuildOptions, loadProject, testMain } from '../../project/index.js';
import { imageOf, type Options, runBuilt } from './smalltalk.js';

const images = new Map<string, Image>();

/** Engines share their images, since building takes longer than running. */
function cached(key: string, { optimise = true, isDev = false }: BuildOptions, make: () => Image) {
  const fullKey = `${key} ${optimise} ${isDev}`;
  if (!images.has(fullKey)) {
    const { objectTable, objectData, debug } = make();
    images.set(fullKey, { objectTable, objectData, debug });
  }
  return images.get(fullKey)!;
}

function pathsIn(folder: string) {
  const path = join(installation.root, 'tests', folder);
  return readdirSync(path).map((name) => ({ name, path: join(path, name) }));
}

export function languageTests() {
  return pathsIn('language').map(({ name, path }) => {
    const project = loadProject({ paths: [path] });
    const linesAfter = (mark: string) =>
      [...project.files[0]!.text.matchAll(new RegExp(`"${mark} ?([^"]*)"`, 'g'))]
        .map(([, line]) => `${line}\n`)
        .join('');
    const expected = { stdout: linesAfter('=>'), stderr: linesAfter('!>'), status: linesAfter('!>') ? 1 : 0 };
    return {
      name,
      expected,
      image: (options: BuildOptions = {}) => cached(path, options, () => imageOf(project, options)),
    };
  });
}

export function describeSuites(title: string, options: Options) {
  describe(title, () => {
    test.each(languageTests())('language: $name', async ({ image, expected }) => {
      expect(expected.stdout + expected.stderr).not.toBe('');
      const result = await runBuilt(image(options), options);
      // The library's own frames differ with the optimiser, and change as the library does.
      expect({ ...result, stderr: result.stderr.replace(/^.*\(<library>.*\n/gm, '') }).toEqual(expected);
    });

    test.each(pathsIn('library'))('library: $name', async ({ path }) => {
      const image = cached(path, options, () => {
        const project = loadProject({ paths: [path] });
        return imageOf(project, { ...options, main: testMain });
      });
      expect(await runBuilt(image, options)).toEqual({
        stdout: expect.stringMatching(/^[1-9]\d* passed, 0 failed\n$/),
        stderr: '',
        status: 0,
      });
    });
  });
}
