/** Odd files and folders, and builds that do not finish. */
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readBuildFolder } from '../../../firmware/index.js';
import { loadProject } from '../../../project/index.js';
import { folderWith, stc, stcPath } from '../../support/command.js';
import { refusalOf } from './capped.js';

const saying = (word: string) => `Smalltalk class >> start [ '${word}' displayNl ]`;
const project = (files = {}) => folderWith({ 'stc.json': '{}', 'main.st': saying('old'), ...files });
const BUILD = ['build', '--objects-only'];
/** Permissions mean nothing to the superuser. */
const nobody = process.getuid?.() === 0 ? { uid: 65534 } : {};

test.each([
  [['check', '/dev/zero'], 'zero:1:1: error: this file is larger than 16 MB'],
  [['run', '--events', '/dev/zero'], '/dev/zero is larger than 16 MB'],
  [['run', '--events', '.'], 'cannot read .'],
  [[...BUILD, '--out', 'main.st'], 'write the build to main.st'],
  [['new', 'main.st/inside'], 'main.st/inside'],
])('stc %j is refused', (args, refusal) => {
  expect(refusalOf(args, project())).toContain(refusal);
});

test.each([
  [
    'stc.json',
    `{ "keep": ${'['.repeat(100)}${']'.repeat(100)} }`,
    'stc.json:1:110: this is nested more than 100',
  ],
  ['stc.json', '{}'.padEnd((16 << 20) + 1), 'stc.json is larger than 16 MB'],
  ['stc.json', Uint8Array.of(0, 1, 2, 255), 'not valid JSON'],
  ['boards/esp32-devkit.json', `{ "extends": ${'['.repeat(1e5)}${']'.repeat(1e5)} }`, 'nested more than 100'],
])('an odd %s is refused (%#)', (name, contents, refusal) => {
  expect(refusalOf(BUILD, project({ [name]: contents }))).toContain(refusal);
});

test('links that loop or dangle are passed over, unless they are named as source files', () => {
  const cwd = project();
  for (const [name, target] of Object.entries({ here: '.', loop: 'loop', gone: 'nowhere' }))
    symlinkSync(target, join(cwd, name));
  expect(loadProject({ paths: [cwd] }).files.map(({ path }) => path)).toEqual(['main.st']);
  symlinkSync('loop.st', join(cwd, 'loop.st'));
  expect(refusalOf(BUILD, cwd)).toContain('loop.st is a link that leads to no file');
});

test('stc.json may have the paths of Windows', () => {
  const cwd = project({ 'stc.json': '{ "sources": ["a\\\\b"] }', 'a/b/c.st': '' });
  expect(loadProject({ paths: [cwd] }).files.map(({ path }) => path)).toEqual(['a/b/c.st']);
});

test('a failed build leaves the last good one', async () => {
  const cwd = project();
  await stc(BUILD, { cwd });
  const contents = () =>
    readdirSync(join(cwd, 'build')).map((name) => readFileSync(join(cwd, 'build', name), 'hex'));
  const good = contents();
  writeFileSync(join(cwd, 'main.st'), 'Smalltalk class >> start [ ##(1 / 0) ]');
  expect(refusalOf(BUILD, cwd)).toContain('ZeroDivide');

  writeFileSync(join(cwd, 'main.st'), saying('new'));
  chmodSync(cwd, 0o755);
  chmodSync(join(cwd, 'build'), 0o555);
  expect(refusalOf(BUILD, cwd, nobody)).toMatch(/write the build to build: .*permission denied/);
  chmodSync(join(cwd, 'build'), 0o755);
  chmodSync(join(cwd, 'main.st'), 0);
  expect(refusalOf(BUILD, cwd, nobody)).toMatch(/main\.st: permission denied/);
  expect(contents()).toEqual(good);
});

/** Sends the command a signal just before its nth call of a function of node:fs. */
const SABOTEUR = `
  const fs = require('node:fs');
  const [name, nth, signal] = process.env.SABOTAGE.split(' ');
  const real = fs[name];
  let calls = 0;
  fs[name] = (...args) => (++calls == nth && process.kill(process.pid, signal), real(...args));`;

test.each([
  ['writeFileSync 3 SIGINT', 'old'],
  ['renameSync 1 SIGKILL', 'old'],
  ['renameSync 4 SIGKILL', 'new'],
])('a build that is ended at %s leaves the %s one, whole', async (sabotage, word) => {
  const cwd = project({ 'saboteur.cjs': SABOTEUR });
  await stc(BUILD, { cwd });
  writeFileSync(join(cwd, 'main.st'), saying('new'));
  const env = { ...process.env, SABOTAGE: sabotage };
  const { signal } = spawnSync(process.execPath, ['-r', './saboteur.cjs', stcPath, ...BUILD], { cwd, env });
  expect(sabotage).toContain(signal);
  expect(Buffer.from(readBuildFolder(join(cwd, 'build')).objectData).includes(word)).toBe(true);
});
