import { expect, test } from 'vitest';
import { folderWith, stc } from '../support/command.js';

test.each([
  ['', /^new\n(\w+\n)+$/],
  ['run --', /^--help\n(--.*\n)+$/],
  ['run --engine ', /^wasm\nnative\nrv32\nxtensa\n$/],
  ['run --board ', /^esp32-devkit\n[^]*\nown\n$/],
  ['boards ', /^esp32-devkit\n/],
  ['run ', /^$/],
  ['run --events ', /^$/],
])('a tab after "stc %s" offers %s', async (line, offered) => {
  const cwd = folderWith({ 'stc.json': '{}', 'boards/own.json': '{ "extends": "m5stickc" }' });
  const words = ['--get-yargs-completions', 'stc', ...line.split(' ')];
  const { stdout, stderr } = await stc(words, { cwd, env: { SHELL: 'bash', ZSH_NAME: '' } });
  expect(stdout + stderr).toMatch(offered);
});
