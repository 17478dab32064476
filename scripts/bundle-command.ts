import { spawnSync } from 'node:child_process';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { installation } from '../installation/index.js';
import { bundlePage } from './bundle-page.js';
import { deferPackages } from './defer-packages.js';
import { vmNotice, writeNotices } from './write-notices.js';

const dist = join(installation.root, 'dist');
const launcher = join(dist, 'stc.js');

/** Runs one small build, at the end of which the launcher saves what V8 has compiled. */
function writeCodeCache(): void {
  const cwd = mkdtempSync(join(tmpdir(), 'stc-'));
  spawnSync(process.execPath, [launcher, 'build', '--objects-only', '--main', '3 + 4.5 printNl'], {
    cwd,
    env: { ...process.env, STC_WRITE_CODE_CACHE: '1' },
  });
  rmSync(cwd, { recursive: true, force: true });
}

/** The packages are bundled too: loading them file by file would take longer than a small build does. */
export async function bundleCommand(): Promise<void> {
  rmSync(join(dist, 'command.cache'), { force: true });
  // serialport loads a binary from its own folder.
  const options = {
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: ['serialport'],
    metafile: true,
    logLevel: 'warning',
  } satisfies BuildOptions;
  const [command, api] = await Promise.all([
    build({
      ...options,
      entryPoints: [join(installation.root, 'cli/main.ts')],
      outfile: join(dist, 'command.cjs'),
      // Node 20 has a code cache only for scripts, and a script has no imports.
      format: 'cjs',
      supported: { 'dynamic-import': false },
      define: { 'import.meta.url': 'bundleUrl' },
      // Only help needs these, and they load Unicode's tables.
      plugins: [deferPackages('yargs', ['cliui', 'string-width'])],
    }),
    build({
      ...options,
      entryPoints: [join(installation.root, 'api/index.ts')],
      outfile: join(dist, 'api.js'),
      format: 'esm',
      banner: {
        js: "import { createRequire as requireFor } from 'node:module'; const require = requireFor(import.meta.url);",
      },
    }),
    build({
      ...options,
      entryPoints: [join(installation.root, 'cli/launch.ts')],
      outfile: launcher,
      format: 'esm',
    }),
    bundlePage(),
  ]);
  writeNotices(
    dist,
    { inputs: { ...command.metafile.inputs, ...api.metafile.inputs }, outputs: {} },
    vmNotice,
  );
  chmodSync(launcher, 0o755);
  writeCodeCache();
}
