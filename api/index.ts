/**
 * What the package exports. All of it is promised to later releases, so it is small and names none of stc's inner
 * types. That also lets its declarations be made from this file alone.
 */
import { defaultBoardName, findBoard } from '../boards/index.js';
import * as compiler from '../compiler/index.js';
import { UserError } from '../format/index.js';
import * as project from '../project/index.js';

export interface SourceFile {
  /** The name that messages and walkbacks give it. Nothing is read from there. */
  readonly path: string;
  /** In any source format that stc reads. Bytes may be in any encoding that it reads. */
  readonly contents: string | Uint8Array;
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly hint?: string;
  /** Lines and columns count from 1. A fault of the whole program has no place. */
  readonly place?: { readonly path: string; readonly line: number; readonly column: number };
  /** All of that with the line of source, as `stc check` prints it. */
  readonly text: string;
}

export interface CompileOptions {
  /** The name of a built-in board. */
  readonly board?: string;
  /** Statements to run in place of `Smalltalk start`. */
  readonly main?: string;
}

export interface Program {
  /** What is wrong whether or not the code can run. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface LinkOptions {
  /** Keeps every class and method, as `--dev` does. */
  readonly dev?: boolean;
  /** What computed sends need, as in `stc.json`. */
  readonly keep?: readonly string[];
}

/** The contents of `object-table.bin`, `object-data.bin` and `debug.json`. */
export interface Image {
  readonly objectTable: Uint8Array;
  readonly objectData: Uint8Array;
  readonly debugJson: string;
}

export interface LinkResult {
  /** Absent if there is an error. */
  readonly image?: Image;
  /** The compiler's and the linker's. */
  readonly diagnostics: readonly Diagnostic[];
}

interface Compiled {
  readonly program: compiler.Program;
  /** What was wrong with its files as text. */
  readonly faults: readonly compiler.Diagnostic[];
}

const compiled = new WeakMap<Program, Compiled>();

function exported(diagnostic: compiler.Diagnostic): Diagnostic {
  const { severity, message, hint, span } = diagnostic;
  const place = span && { path: span.file.path, ...compiler.positionOf(span.file, span.start) };
  return { severity, message, hint, place, text: compiler.renderDiagnostic(diagnostic) };
}

function decoded({ path, contents }: SourceFile): compiler.DecodedSource {
  return compiler.decodeSource(path, typeof contents === 'string' ? Buffer.from(contents) : contents);
}

/** Compiles the files with the library. Faults in them are diagnostics; only an unknown board throws. */
export function compile(files: readonly SourceFile[], options: CompileOptions = {}): Program {
  const sources = files.map(decoded);
  const main = options.main === undefined ? undefined : decoded({ path: '<main>', contents: options.main });
  const faults = sources.concat(main ?? []).flatMap(({ diagnostics }) => diagnostics);
  const board = findBoard(options.board ?? defaultBoardName);
  const program = project.compile({ files: sources.map(({ file }) => file), board }, { main: main?.file });
  const result = { diagnostics: [...faults, ...program.diagnostics].map(exported) };
  compiled.set(result, { program, faults });
  return result;
}

/** The linker throws for a fault of the whole program, such as a limit that it is past. */
function linked({ program, faults }: Compiled, { keep, dev }: LinkOptions): project.BuildResult {
  try {
    return project.linkProgram(
      program,
      { settings: { keep: keep?.slice() }, diagnostics: faults },
      { isDev: dev },
    );
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const fault = { severity: 'error', message: error.message, hint: error.hint } as const;
    return { image: undefined, diagnostics: [...faults, ...program.diagnostics, fault] };
  }
}

/** Drops what cannot run, evaluates each `##( )`, and lays out the image. A program may be linked many times. */
export function link(program: Program, options: LinkOptions = {}): LinkResult {
  const inner = compiled.get(program);
  if (!inner) throw new TypeError('link takes a program that compile has answered');
  const { image, diagnostics } = linked(inner, options);
  return {
    image: image && {
      objectTable: image.objectTable,
      objectData: image.objectData,
      debugJson: JSON.stringify(image.debug),
    },
    diagnostics: diagnostics.map(exported),
  };
}
