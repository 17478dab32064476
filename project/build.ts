/** A project to an image: the compiler, the checks and the linker, put together. */
import {
  compileProgram,
  type Diagnostic,
  distinct,
  hasErrors,
  type MethodModel,
  type Program,
  type ProgramSources,
  unimplementedSends,
} from '../compiler/index.js';
import { type Entry, link, type LinkedImage } from '../linker/index.js';
import { evaluateAtBuildTime } from './evaluate.js';
import { installImages } from './images/index.js';
import type { Project } from './project.js';
import { libraryFiles } from './source-files.js';

export type Sources = Pick<Project, 'files' | 'settings' | 'diagnostics'> &
  Partial<Pick<Project, 'board' | 'images'>>;

export interface BuildOptions extends Pick<ProgramSources, 'main' | 'globalNames' | 'revise'> {
  readonly printsResult?: boolean;
  readonly isDev?: boolean;
  readonly optimise?: boolean;
}

export interface BuildResult {
  /** Absent if there is an error. */
  readonly image: LinkedImage | undefined;
  /** The errors, and the warnings about code that can run. */
  readonly diagnostics: readonly Diagnostic[];
}

export function compile(
  { files, board, images }: Pick<Sources, 'files' | 'board' | 'images'>,
  options: BuildOptions = {},
): Program {
  const { main, isDev } = options;
  const program = compileProgram({ ...options, library: libraryFiles(board, isDev), files });
  const namesImages = [...files, main].some(
    (file) => typeof file === 'object' && /\bImages\b/.test(file.text),
  );
  if (images && namesImages) installImages(images(), program.namespace);
  return program;
}

export function entryOf(program: Program, printsResult = false): Entry | undefined {
  const { namespace, doIts } = program;
  const system = namespace.find('Smalltalk', { isLibrary: false, dialect: 'standard' });
  const start = program.main ?? system?.classSide.methods.get('start');
  if (!start && doIts.length === 0) return undefined;
  return { methods: start ? [...doIts, start] : doIts, then: printsResult ? 'printResult:' : undefined };
}

function unresolvedIn(methods: Iterable<MethodModel>): Diagnostic[] {
  return [...methods].flatMap((method) => method.compiled().unresolved);
}

export function build(sources: Sources, options: BuildOptions = {}): BuildResult {
  return linkProgram(compile(sources, options), sources, options);
}

export function linkProgram(
  program: Program,
  sources: Pick<Sources, 'settings' | 'diagnostics'>,
  options: BuildOptions,
): BuildResult {
  const diagnostics = [...sources.diagnostics, ...program.diagnostics];
  if (hasErrors(diagnostics)) return { image: undefined, diagnostics };
  // A dev image with no start still listens.
  const entry = entryOf(program, options.printsResult) ?? (options.isDev ? { methods: [] } : undefined);
  if (!entry) {
    const hint = 'write a method Smalltalk class >> start [ … ], or give --main an expression';
    return {
      image: undefined,
      diagnostics: [...diagnostics, { severity: 'error', message: 'the program has nowhere to start', hint }],
    };
  }
  const linked = link(program, {
    entry,
    keep: sources.settings.keep,
    isDev: options.isDev,
    evaluate: evaluateAtBuildTime,
  });
  return {
    image: linked.image,
    diagnostics: distinct([
      ...diagnostics,
      ...linked.diagnostics,
      ...unimplementedSends(program, linked.reachable),
    ]),
  };
}

/** Every error and warning. Code with no `start` is a library, and all of it is taken to run. */
export function check(sources: Sources): Diagnostic[] {
  const program = compile(sources);
  const diagnostics = [...sources.diagnostics, ...program.diagnostics];
  const entry = entryOf(program);
  const linked =
    entry && !hasErrors(diagnostics)
      ? link(program, { entry, keep: sources.settings.keep, evaluate: evaluateAtBuildTime })
      : undefined;
  const dead = linked ? program.methods.filter((method) => !linked.reachable.has(method)) : [];
  return distinct([
    ...diagnostics,
    ...(linked?.diagnostics ?? unresolvedIn(program.methods)),
    ...unresolvedIn(dead).map((fault): Diagnostic => ({ ...fault, severity: 'warning' })),
    ...unimplementedSends(program, program.methods),
  ]);
}
