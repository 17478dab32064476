/** Questions about a program's classes and methods. None of them needs the program to be running. */
import {
  type Behavior,
  type MethodModel,
  namesInSight,
  plainSelector,
  type Program,
} from '../compiler/index.js';
import { UserError } from '../format/index.js';
import { libraryPrefix } from '../project/index.js';
import type { ClassSummary, Completion, MethodSummary } from './api.js';
import { rangeOf, sourceOf, textIn } from './places.js';

const PROGRAM = { isLibrary: false, dialect: 'standard' } as const;

function isAgent({ source }: Pick<MethodModel, 'source'>): boolean {
  return source?.file.path.startsWith(`${libraryPrefix}live/`) ?? false;
}

/** Without the agent's, and without the library's for dialects that the program does not use. */
function methodsIn({ namespace, methods }: Program): MethodModel[] {
  const dialects = new Set(['standard', ...methods.map(({ origin }) => origin.dialect)]);
  return namespace.classes
    .flatMap(({ instanceSide, classSide }) => [
      ...instanceSide.methods.values(),
      ...classSide.methods.values(),
    ])
    .filter((method) => dialects.has(method.origin.dialect) && !isAgent(method));
}

function summariesOf(methods: Iterable<MethodModel>): MethodSummary[] {
  return [...methods]
    .flatMap(({ behavior, selector, origin, source }) =>
      source
        ? {
            className: behavior.name,
            selector: plainSelector(selector),
            isLibrary: origin.isLibrary,
            ...sourceOf(source),
          }
        : [],
    )
    .sort(
      (a, b) => a.className.localeCompare(b.className, 'en') || a.selector.localeCompare(b.selector, 'en'),
    );
}

/** `name` is `Pile` or `Pile class`. */
export function behaviorNamed({ namespace }: Program, name: string): Behavior {
  const [className = '', side] = name.trim().split(/\s+/);
  const model = namespace.find(className, PROGRAM);
  if (!model) throw new UserError(`there is no class ${className}`);
  return side === 'class' ? model.classSide : model.instanceSide;
}

export function classesOf({ namespace }: Program): ClassSummary[] {
  return namespace.classes
    .filter((model) => namespace.find(model.name, PROGRAM) === model && !isAgent(model))
    .map(({ name, superclass, origin, comment, instanceSide, source }) => ({
      name,
      superclass: superclass?.name,
      isLibrary: origin.isLibrary,
      comment,
      variables: instanceSide.variables.slice(superclass?.format.fixed).filter((each) => !each.includes(' ')),
      range: rangeOf(source.file, source),
    }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

export function methodsOf(program: Program, className: string): MethodSummary[] {
  const wanted = behaviorNamed(program, className);
  return summariesOf(methodsIn(program).filter(({ behavior }) => behavior === wanted));
}

export function implementorsOf(program: Program, selector: string): MethodSummary[] {
  return summariesOf(methodsIn(program).filter((method) => plainSelector(method.selector) === selector));
}

/** Only the methods whose text has the selector's first word are compiled. */
export function sendersOf(program: Program, selector: string): MethodSummary[] {
  const word = /^[^:]+:?/.exec(selector)?.[0] ?? selector;
  const sends = (method: MethodModel): boolean => {
    if (!method.source || !textIn(method.source).includes(word)) return false;
    const { code, blocks } = method.compiled();
    return [code, ...blocks]
      .flatMap(({ instructions }) => instructions)
      .some((each) => {
        const value = each.op === 'load' && each.source.kind === 'constant' ? each.source.value : undefined;
        return each.op === 'send'
          ? plainSelector(each.selector) === selector
          : value?.kind === 'symbol' && value.value === selector;
      });
  };
  return summariesOf(methodsIn(program).filter(sends));
}

export function fileTextOf(program: Program, path: string): string | undefined {
  const declared = [...program.namespace.classes, ...methodsIn(program), ...program.methods];
  return declared.find(({ source }) => source?.file.path === path)?.source?.file.text;
}

/** After an operand comes a selector, and anywhere else a name. A class or a literal narrows the selectors. */
export function complete(
  program: Program,
  text: string,
  scope: MethodModel | undefined,
  variables: string[],
): Completion {
  const { namespace } = program;
  const prefix = /(?<![\w])[A-Za-z_]\w*$/.exec(text.slice(-200))?.[0] ?? '';
  const before = text.slice(0, text.length - prefix.length).trimEnd();
  let names: string[];
  if (/(?:[\w)\]}';#]|\$.|>>)$/.test(before)) {
    const [, operand = ''] = /(?:^|[.([:=^|])\s*([A-Z]\w*|\d+|'[^']*')$/.exec(before.slice(-200)) ?? [];
    const literalClass = operand.startsWith("'")
      ? 'String'
      : /^\d/.test(operand)
        ? 'SmallInteger'
        : undefined;
    const known = literalClass
      ? namespace.libraryClass(literalClass).instanceSide
      : namespace.find(operand, PROGRAM)?.classSide;
    names = methodsIn(program)
      .filter(({ behavior }) => known?.inheritsFrom(behavior) ?? true)
      .map(({ selector }) => selector);
  } else {
    const behavior = scope?.behavior ?? namespace.libraryClass('UndefinedObject').instanceSide;
    const inSight = namesInSight({ behavior, origin: PROGRAM }, namespace);
    const isOwn = (name: string): boolean => !isAgent(namespace.find(name, PROGRAM) ?? {});
    names = [...variables, ...namespace.globalNames, ...inSight.filter(isOwn)];
  }
  const candidates = new Set(names.filter((name) => name.startsWith(prefix) && !name.includes(' ')));
  return { prefix, candidates: [...candidates].sort() };
}
