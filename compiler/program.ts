/** Source files to a program: classes whose methods compile when they are asked for. */
import { defineClasses, type SourceUnit } from './classes/define-classes.js';
import { installMethods } from './classes/install-methods.js';
import type { MethodModel } from './classes/model.js';
import { Namespace } from './classes/namespace.js';
import { sourceMethod } from './code/compile-method.js';
import { type DoIt, type FileDeclarations, readSources } from './readers/index.js';
import { type Diagnostic, type Dialect, distinct, type SourceFile } from './source/index.js';
import { parseBody } from './syntax/index.js';

export interface ProgramSources {
  /** A file under `dialects/NAME/` serves that dialect alone. */
  readonly library: readonly SourceFile[];
  readonly files: readonly SourceFile[];
  /** Statements to run in place of `Smalltalk start`, or what writes them once the classes are known. */
  readonly main?: SourceFile | ((namespace: Namespace) => SourceFile);
  /** True unless it is set. */
  readonly optimise?: boolean;
  readonly isDev?: boolean;
  /** Globals that no file gives a value. */
  readonly globalNames?: Iterable<string>;
  /** Adds to what the files declare, or takes from it. */
  revise?(declared: FileDeclarations[]): FileDeclarations[];
}

export interface Program {
  readonly namespace: Namespace;
  readonly optimise: boolean;
  /** The program's own methods, those that extend library classes included. All are compiled. */
  readonly methods: readonly MethodModel[];
  /** The statements that its files run when they are loaded, as methods of nil. */
  readonly doIts: readonly MethodModel[];
  readonly main: MethodModel | undefined;
  /** What is wrong whether or not the code can run. */
  readonly diagnostics: readonly Diagnostic[];
}

const DIALECTS: readonly Dialect[] = ['smalltalkje', 'smallworld', 'som'];

/** The names that a text gives values with `Smalltalk at:put:`. */
export function globalNamesIn(text: string): string[] {
  return [...text.matchAll(/\bSmalltalk\s+(?:globals\s+)?at:\s*#(\w+)\s+put:/g)].map(([, name = '']) => name);
}

export function compileProgram(sources: ProgramSources): Program {
  const { library, files, main: given, optimise = true, isDev, revise = (declared) => declared } = sources;
  const units: SourceUnit[] = [
    ...readSources(library).map((declarations) => {
      const dialect =
        DIALECTS.find((name) => declarations.file.path.includes(`dialects/${name}/`)) ?? 'standard';
      return { declarations, origin: { isLibrary: true, dialect } };
    }),
    ...revise(readSources(files)).map((declarations) => ({
      declarations,
      origin: { isLibrary: false, dialect: declarations.dialect },
    })),
  ];
  const namespace = new Namespace();
  const options = { namespace, optimise, isDev };
  const written = (typeof given === 'object' ? [...files, given] : files).flatMap(({ text }) =>
    globalNamesIn(text),
  );
  for (const name of [...written, ...(sources.globalNames ?? [])]) namespace.globalNames.add(name);
  const faults = [
    ...units.flatMap(({ declarations }) => declarations.diagnostics),
    ...defineClasses(units, namespace),
    ...installMethods(units, options),
  ];

  const methodOfNil = (doIt: DoIt, dialect: Dialect): MethodModel =>
    sourceMethod(
      {
        behavior: namespace.libraryClass('UndefinedObject').instanceSide,
        selector: 'doIt',
        origin: { isLibrary: false, dialect },
        source: doIt.body,
        isDoIt: true,
      },
      () => parseBody(doIt.body, dialect, doIt),
      options,
    );
  const doIts = units.flatMap(({ declarations: { doIts, dialect } }) =>
    doIts.map((doIt) => methodOfNil(doIt, dialect)),
  );
  const mainFile = typeof given === 'function' ? given(namespace) : given;
  const main =
    mainFile && methodOfNil({ body: { file: mainFile, start: 0, end: mainFile.text.length } }, 'standard');
  const methods = namespace.classes
    .flatMap(({ instanceSide, classSide }) => [
      ...instanceSide.methods.values(),
      ...classSide.methods.values(),
    ])
    .filter(({ origin }) => !origin.isLibrary)
    .concat(doIts, main ?? []);
  const diagnostics = distinct(faults.concat(methods.flatMap((method) => method.compiled().diagnostics)));
  return { namespace, optimise, methods, doIts, main, diagnostics };
}
