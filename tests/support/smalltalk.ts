/** Builds and runs Smalltalk in this process. */
import { renderDiagnostic } from '../../compiler/index.js';
import { type Engine, engines } from '../../engines/index.js';
import type { Image } from '../../linker/index.js';
import { build, type BuildOptions, runImage, type RunOptions, type Sources } from '../../project/index.js';

export interface Options extends BuildOptions, Partial<Omit<RunOptions, 'write'>> {
  engine?: Engine;
  keep?: string[];
}

/** FUZZ_ENGINE=native makes a run by hand use the host's C compiler, with the flags in STC_CFLAGS. */
export const fuzzEngine = process.env.FUZZ_ENGINE === 'native' ? engines.native : engines.wasm;

export function sourcesOf(text: string | Record<string, string>, keep?: string[]): Sources {
  const files = Object.entries(typeof text === 'string' ? { 'main.st': text } : text);
  return { files: files.map(([path, text]) => ({ path, text })), settings: { keep }, diagnostics: [] };
}

export function imageOf(sources: Sources, options: BuildOptions = {}) {
  const { image, diagnostics } = build(sources, options);
  if (!image) throw new Error(diagnostics.map((each) => renderDiagnostic(each)).join('\n'));
  return image;
}

/** On the wasm engine, time is virtual. */
export async function runBuilt(image: Image, { engine = engines.wasm, ...options }: Options = {}) {
  const output = { console: [] as Buffer[], errors: [] as Buffer[] };
  const status = await runImage(image, engine, {
    heapBytes: 128 * 1024,
    arguments: [],
    duration: Infinity,
    ...options,
    write: (stream, bytes) => output[stream].push(Buffer.from(bytes)),
  });
  return {
    stdout: Buffer.concat(output.console).toString(),
    stderr: Buffer.concat(output.errors).toString(),
    status,
  };
}

export function runSource(text: string | Record<string, string>, options: Options = {}) {
  return runBuilt(imageOf(sourcesOf(text, options.keep), options), options);
}

/** The printString of the last statement. It throws if the statements fail. */
export async function evaluate(statements: string, options: Options & { source?: string } = {}) {
  const { stdout, stderr, status } = await runSource(options.source ?? {}, {
    main: { path: '<main>', text: statements },
    printsResult: true,
    ...options,
  });
  if (status !== 0) throw new Error(stderr);
  return stdout.replace(/\n$/, '');
}
