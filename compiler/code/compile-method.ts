/** The passes that a method goes through, put together. */
import { arityOf } from '../../format/index.js';
import type { Behavior, MethodModel, Origin } from '../classes/model.js';
import type { Namespace } from '../classes/namespace.js';
import { error, spanIn } from '../classes/report.js';
import { type Diagnostic, hasErrors, type Span } from '../source/index.js';
import type { BuildTimeExpression, Located, ParsedMethod } from '../syntax/index.js';
import { lowerMethod } from '../tree/lower.js';
import { generateCode } from './generate.js';
import type { Code, CompiledMethod, Constant, Instruction } from './instructions.js';
import { readPragmas } from './pragmas.js';

export interface CompileOptions {
  readonly namespace: Namespace;
  readonly optimise: boolean;
  /** Marks each of the program's statements, for the debugger. */
  readonly isDev?: boolean;
  /** The key that `LiveVariables` has a variable under, if it is one of those. */
  outside?(name: string, isAssigned: boolean): Constant | undefined;
}

export interface MethodHeading {
  readonly behavior: Behavior;
  readonly selector: string;
  readonly origin: Origin;
  readonly source: Span;
  /** It answers its last statement, and not self. */
  readonly isDoIt?: boolean;
}

export function sourceMethod(
  heading: MethodHeading,
  parse: () => ParsedMethod,
  options: CompileOptions,
): MethodModel {
  let compiled: CompiledMethod | undefined;
  // Field by field: a spread is several times slower, and this runs for all of the library at every patch.
  const method: MethodModel & MethodHeading = {
    behavior: heading.behavior,
    selector: heading.selector,
    origin: heading.origin,
    source: heading.source,
    isDoIt: heading.isDoIt,
    compiled: () => (compiled ??= compile(method, heading, parse(), options)),
  };
  return method;
}

/** A method that stc writes itself, as instructions. */
export function generatedMethod(
  behavior: Behavior,
  selector: string,
  write: () => Instruction[],
): MethodModel {
  let compiled: CompiledMethod | undefined;
  const method: MethodModel = {
    behavior,
    selector,
    origin: { isLibrary: true, dialect: 'standard' },
    compiled: () =>
      (compiled ??= {
        code: {
          method,
          isBlock: false,
          usesSelf: true,
          argumentCount: arityOf(selector),
          captures: [],
          instructions: write(),
          variables: [],
        },
        blocks: [],
        isKept: false,
        needs: [],
        diagnostics: [],
        unresolved: [],
      }),
  };
  return method;
}

function compile(
  method: MethodModel,
  heading: MethodHeading,
  parsed: ParsedMethod,
  options: CompileOptions,
): CompiledMethod {
  const { file } = heading.source;
  const diagnostics = [...parsed.diagnostics];
  const unresolved: Diagnostic[] = [];
  const reportTo =
    (list: Diagnostic[]) =>
    (at: Located, message: string, hint?: string): void => {
      list.push(error(spanIn(file, at), message, hint));
    };

  const buildTimeMethod = (expression: BuildTimeExpression): MethodModel => {
    const inner = sourceMethod(
      {
        ...heading,
        behavior: heading.behavior.owner.classSide,
        selector: 'buildTime',
        source: spanIn(file, expression),
        isDoIt: true,
      },
      () => ({ method: { parameters: [], pragmas: [], body: expression.body }, diagnostics: [] }),
      options,
    );
    for (const fault of inner.compiled().diagnostics) diagnostics.push(fault);
    for (const fault of inner.compiled().unresolved) unresolved.push(fault);
    return inner;
  };

  const { primitive, isKept, isExpectedFailure, needs, foreignCall } = readPragmas(
    parsed.method,
    reportTo(diagnostics),
  );
  if (foreignCall)
    reportTo(unresolved)(foreignCall, 'stc cannot call a C library', 'write the method in Smalltalk');
  const tree = lowerMethod(parsed.method, heading.source, {
    namespace: options.namespace,
    optimise: options.optimise,
    isDev: options.isDev,
    outside: options.outside,
    method,
    error: reportTo(diagnostics),
    // A syntax error can take a declaration with it, and then every use would be reported too.
    unresolved: reportTo(hasErrors(parsed.diagnostics) ? [] : unresolved),
    buildTimeMethod,
  });
  const blocks: Code[] = [];
  const answersLast = heading.isDoIt ?? false;
  const code = generateCode(tree, [], {
    method,
    primitive,
    answersLast,
    blocks,
    error: reportTo(diagnostics),
  });
  return { code, blocks, isKept, isExpectedFailure, needs, diagnostics, unresolved };
}
