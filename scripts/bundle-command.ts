import { spawnSync } from 'node:child_process';
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { installation } from '../installation/index.js';
import { bundlePage } from './bundle-page.js';
import { deferPackages } from './defer-packages.js';
import { vmNotice, writeNotices } from './write-notices.js';

const dist = join(installation.root, 'dist');
const bundle = join(dist, 'command.cjs');
const launcher = join(dist, 'stc.js');

/** Each run ends with the launcher saving what V8 has compiled, in that run and those before it. */
function writeCodeCache(): void {
  const cwd = mkdtempSync(join(tmpdir(), 'stc-'));
  const env = { ...process.env, STC_WRITE_CODE_CACHE: '1' };
  for (const words of [['new', '.'], ['build', '--objects-only'], ['test']])
    spawnSync(process.execPath, [launcher, ...words], { cwd, env });
  rmSync(cwd, { recursive: true, force: true });
}

/** esbuild escapes the strings, and leaves the regular expressions and the comments as they are. */
function escapeToAscii(path: string): void {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(path, readFileSync(path, 'utf8').replace(/[\x80-\uffff]/g, escaped));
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
      outfile: bundle,
      // Node 20 has a code cache only for scripts, and a script has no imports.
      format: 'cjs',
      banner: { js: '(function (require, bundleUrl) { const module = {};' },
      footer: { js: 'return module.exports; })' },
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
  escapeToAscii(bundle);
  chmodSync(launcher, 0o755);
  writeCodeCache();
}
