// How stc finds, runs and caches ESP-IDF, against a stand-in for it. tests/esp-idf uses the real one.
import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { findBoard } from '../../boards/index.js';
import { findEspIdf } from '../../firmware/idf/find-esp-idf.js';
import { writeBuildFolder } from '../../firmware/index.js';
import { installation } from '../../installation/index.js';
import { sampleProgram, writeSampleRuntime } from './samples.js';
import { scratch } from './scratch.js';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

// Its arguments are idf.py -C PROJECT -B BUILD -DIDF_TARGET=CHIP build.
const working = `echo "$6" >> "$IDF_PATH/runs"; mkdir "$5/bootloader"; cp "$IDF_PATH/bootloader.bin" "$5/bootloader"
cp "$IDF_PATH/runtime.bin" "$5"; touch "$5/runtime.elf"`;

function idfFiles(version: string, under = '', python = working) {
  const [major, minor] = version.split('.');
  return {
    [`${under}tools/cmake/version.cmake`]: `set(IDF_VERSION_MAJOR ${major})\nset(IDF_VERSION_MINOR ${minor})\n`,
    [`${under}tools/idf.py`]: '',
    [`${under}export.sh`]: 'PATH="$IDF_PATH/bin:$PATH"\n',
    [`${under}bin/python`]: `#!/bin/sh\n${python}\n`,
  };
}

describe('finding ESP-IDF', () => {
  test('a supported release in a usual folder wins over an older one', () => {
    const HOME = scratch({
      ...idfFiles('4.4', 'esp/esp-idf/'),
      ...idfFiles('5.5', '.espressif/v5.5/esp-idf/'),
    });
    expect(findEspIdf({ HOME })).toMatchObject({ version: '5.5.0', isSupported: true, isActive: false });
  });

  test('one whose export script has run is used as it is', () => {
    const folder = scratch(idfFiles('6.0'));
    const environment = { HOME: scratch(), PATH: join(folder, 'tools'), IDF_PYTHON_ENV_PATH: folder };
    expect(findEspIdf(environment)).toMatchObject({ version: '6.0.0', isActive: true });
  });
});

describe.skipIf(process.platform === 'win32')('building the runtime', () => {
  function setUp(files = idfFiles('5.5')) {
    const idf = writeSampleRuntime(scratch(files));
    if ('bin/python' in files) chmodSync(join(idf, 'bin/python'), 0o755);
    const [cache, folder] = [scratch(), scratch()];
    const sources = [
      'CMakeLists.txt',
      'linker.lf',
      'generated/a',
      ...['common', 'esp-idf', 'link', 'snapshot', 'wasm'].map((port) => `ports/${port}/a`),
      'vm/a',
    ];
    const runtimeSources = scratch(Object.fromEntries(sources.map((name) => [name, ''])));
    vi.spyOn(installation, 'runtimeSources', 'get').mockReturnValue(runtimeSources);
    vi.stubEnv('IDF_PATH', idf);
    vi.stubEnv('STC_CACHE', cache);
    const build = (board = 'esp32-devkit') =>
      writeBuildFolder({
        folder,
        board: findBoard(board),
        ...sampleProgram('first'),
        debugJson: '{}',
        vmWasm: Buffer.from('a VM'),
        objectsOnly: false,
        report() {},
      });
    const runs = () => readFileSync(join(idf, 'runs'), 'utf8').trim().split('\n');
    return { cache, folder, runtimeSources, build, runs };
  }

  test('it is built once for a chip, and again when its sources change', async () => {
    const { build, runs, runtimeSources, folder } = setUp();
    await build();
    for (const unused of ['ports/wasm/a', 'vm/.DS_Store'])
      writeFileSync(join(runtimeSources, unused), 'changed');
    await build('m5stickc-plus2');
    expect(runs()).toEqual(['-DIDF_TARGET=esp32']);
    writeFileSync(join(runtimeSources, 'vm/a'), 'changed');
    await build();
    expect(runs()).toHaveLength(2);
    vi.stubEnv('IDF_PATH', scratch());
    await build();
    expect(existsSync(join(folder, 'firmware.bin'))).toBe(true);
  });

  test('a build that fails for want of it leaves the last firmware', async () => {
    const { build, runtimeSources, folder } = setUp();
    await build();
    const before = readFileSync(join(folder, 'manifest.json'), 'utf8');
    writeFileSync(join(runtimeSources, 'vm/a'), 'changed');
    vi.stubEnv('IDF_PATH', scratch());
    await expect(build()).rejects.toThrow('does not hold ESP-IDF');
    expect(readFileSync(join(folder, 'manifest.json'), 'utf8')).toBe(before);
    expect(readdirSync(folder)).toContain('firmware.bin');
  });

  test('two builds at once leave one runtime, and a damaged one is built again', async () => {
    const { build, runs, cache } = setUp();
    await Promise.all([build(), build()]);
    const [cached, ...others] = readdirSync(cache);
    expect(others).toEqual([]);
    writeFileSync(join(cache, cached, 'runtime.bin'), 'cut');
    await build();
    expect(runs()).toHaveLength(3);
  });

  test('a failure shows its first error, and keeps the log', async () => {
    const { build, cache } = setUp(
      idfFiles('5.5', '', 'echo "[1/9] a.c"; echo "a.c:1: error: no luck"; exit 2'),
    );
    await expect(build()).rejects.toThrow('could not build the runtime for esp32:\n  a.c:1: error: no luck');
    expect(readdirSync(cache)).toEqual(['failed-esp32.log']);
  });

  test.each([
    ['is older than v5.5', idfFiles('5.4')],
    ['does not hold ESP-IDF', {}],
  ])('where it %s, the object files are still written', async (message, files) => {
    const { build, folder } = setUp(files);
    await expect(build()).rejects.toMatchObject({
      message: expect.stringContaining(message),
      hint: expect.stringMatching(/install ESP-IDF.*--runtime/),
    });
    expect(readdirSync(folder)).toContain('object-data.bin');
    expect(readdirSync(folder)).not.toContain('firmware.bin');
  });
});
