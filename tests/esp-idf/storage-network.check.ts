// The port's storage, snapshots and connections, run on ESP-IDF's linux target with its real NVS, esp-tls and Mbed TLS.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { findEspIdf } from '../../firmware/idf/find-esp-idf.js';
import { compile, loadProject, testMain } from '../../project/index.js';
import { scratch } from '../firmware/scratch.js';
import { filesBeside, httpSuite } from '../network/servers.js';
import { changes, expectAcknowledged, expectResumed, snapshots } from '../storage/scenarios.js';
import { httpsSuite } from '../system/network/secure-servers.js';
import { boot, buildLinuxTarget, flashOf } from './linux-target.js';

const idf = findEspIdf();
if (!idf) throw new Error('These tests need ESP-IDF. Set IDF_PATH.');

beforeAll(() => buildLinuxTarget(idf), 900_000);

async function boardWith(files: Record<string, string>, main: (folder: string) => string) {
  const folder = scratch({ ...files, 'stc.json': '{}' });
  const { flash, greeting } = await flashOf(folder, '--main', main(folder));
  const path = join(folder, 'flash');
  const reflash = () => writeFileSync(path, flash);
  reflash();
  return {
    reflash,
    async boot(env?: NodeJS.ProcessEnv) {
      const result = await boot(path, env);
      return { ...result, stderr: result.stderr.replace(greeting, '') };
    },
  };
}

test.each([
  [
    'Storage and File',
    13,
    async () => filesBeside(import.meta.url, '../storage/StorageTest.st', '../storage/FileTest.st'),
  ],
  ['HTTP and HTTPS', 16, async () => ({ ...(await httpSuite()), ...(await httpsSuite()) })],
])('the tests of %s pass', async (_, count, files) => {
  const board = await boardWith(
    await files(),
    (folder) => testMain(compile(loadProject({ paths: [folder] })).namespace).text,
  );
  expect(await board.boot()).toEqual({ stdout: `${count} passed, 0 failed\n`, stderr: '', status: 0 });
});

test.each([
  ['Storage and files', changes, expectAcknowledged],
  ['snapshots', snapshots, (_, cut, next) => expectResumed(cut, next)],
] satisfies [string, string, typeof expectAcknowledged][])(
  '%s survive a cut at every write',
  async (_, program, check) => {
    const board = await boardWith({}, () => program);
    const whole = await board.boot();
    let write = 1;
    for (; ; write++) {
      board.reflash();
      const cut = await board.boot({ STC_POWER_CUT: String(write) });
      if (cut.status !== 3) break;
      check(whole, cut, await board.boot());
    }
    expect(write).toBeGreaterThan(30);
  },
);
