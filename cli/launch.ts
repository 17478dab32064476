#!/usr/bin/env node
/**
 * Starts the bundled command from V8's code cache. Compiling the JavaScript would otherwise be much of a small
 * build. V8 passes over a cache that another version of it made, or that was made with other flags.
 */
import type * as command from './main.js';

// An `import` of one of these would load all that it can lead to, such as the streams of `fs`.
const { existsSync, readFileSync, writeFileSync } = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const { fileURLToPath } = process.getBuiltinModule('node:url');
const { Script } = process.getBuiltinModule('node:vm');

type Bundle = (require: NodeJS.Require, bundleUrl: string) => typeof command;

/**
 * Node 20's defaults suit a server. In a run of a second, its optimiser would spend longer on functions that are
 * soon done with than the run itself takes, and its collector would copy the program again and again while the young
 * generation grew. Later versions have other flags.
 */
function tuneForShortRun(): void {
  if (!process.versions.node.startsWith('20.')) return;
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  setFlagsFromString('--interrupt-budget=400000');
  setFlagsFromString('--semi-space-growth-factor=16');
}

const url = new URL('command.cjs', import.meta.url);
const cache = new URL('command.cache', url);
// The bundle is ASCII, and Latin-1 needs no decoding.
const script = new Script(readFileSync(url, 'latin1'), {
  filename: fileURLToPath(url),
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});
const { main } = (script.runInThisContext() as Bundle)(createRequire(url), url.href);

// `npm run build` asks for this. By the end of a run the cache also holds the functions that have been called.
if (process.env.STC_WRITE_CODE_CACHE)
  process.on('exit', () => writeFileSync(cache, script.createCachedData()));
else tuneForShortRun();

void main();
