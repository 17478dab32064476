/** What a name means when it is no argument or temporary. */
import type { ClassModel, MethodModel } from '../classes/model.js';
import type { Namespace } from '../classes/namespace.js';
import type { Place } from '../code/instructions.js';
import type { Located } from '../syntax/index.js';
import { constant, type Node } from './nodes.js';

const GLOBAL_NAME = /^[A-Z]\w*$/;

export function placeNamed(name: string, { behavior }: MethodModel): Place | undefined {
  const index = behavior.variables.lastIndexOf(name);
  if (index >= 0) return { kind: behavior.side === 'class' ? 'classField' : 'field', index };
  const variable = behavior.owner.classVariable(name);
  return variable && { kind: 'classVariable', variable };
}

/** A send to a class of the library, which the compiler writes in place of something else. */
export function librarySend(
  namespace: Namespace,
  className: string,
  selector: string,
  values: readonly Node[],
  at: Located,
): Node {
  return classSend(namespace.libraryClass(className), selector, values, at);
}

export function classSend(
  { instanceSide, classSide }: ClassModel,
  selector: string,
  values: readonly Node[],
  at: Located,
): Node {
  const receiver = constant({ kind: 'class', behavior: instanceSide });
  return { kind: 'send', receiver, known: classSide, selector, arguments: values, at };
}

function isInGlobals(name: string, { origin }: MethodModel, namespace: Namespace): boolean {
  return !origin.isLibrary && (origin.dialect === 'smalltalkje' || namespace.globalNames.has(name));
}

/**
 * A class; or a global, which is a capitalised method of `Smalltalk class`, a method of a dialect's
 * `Globals class`, or a key of `Smalltalk`.
 */
export function readGlobal(
  name: string,
  at: Located,
  method: MethodModel,
  namespace: Namespace,
): Node | undefined {
  const model = namespace.find(name, method.origin);
  if (model) return constant({ kind: 'class', behavior: model.instanceSide });
  if (GLOBAL_NAME.test(name) && namespace.libraryClass('Smalltalk').classSide.methods.has(name))
    return librarySend(namespace, 'Smalltalk', name, [], at);
  const globals = namespace.dialectClass('Globals', method.origin.dialect);
  if (globals?.classSide.methods.get(name)?.source) return classSend(globals, name, [], at);
  if (!isInGlobals(name, method, namespace)) return undefined;
  return librarySend(namespace, 'Smalltalk', 'globalAt:', [constant({ kind: 'symbol', value: name })], at);
}

export function writeGlobal(
  name: string,
  value: Node,
  at: Located,
  method: MethodModel,
  namespace: Namespace,
): Node | undefined {
  if (namespace.find(name, method.origin) || !isInGlobals(name, method, namespace)) return undefined;
  const globals = namespace.dialectClass('Globals', method.origin.dialect);
  if (globals?.classSide.methods.has(`${name}:`)) return classSend(globals, `${name}:`, [value], at);
  return librarySend(
    namespace,
    'Smalltalk',
    'at:put:',
    [constant({ kind: 'symbol', value: name }), value],
    at,
  );
}

function globalMethodNames(namespace: Namespace): string[] {
  return [...namespace.libraryClass('Smalltalk').classSide.methods.keys()].filter((name) =>
    GLOBAL_NAME.test(name),
  );
}

export function namesInSight(
  { behavior, origin }: Pick<MethodModel, 'behavior' | 'origin'>,
  namespace: Namespace,
): string[] {
  return [
    ...['self', 'super', 'nil', 'true', 'false', 'thisContext'],
    ...behavior.variables,
    ...behavior.owner.lineage.flatMap((model) => [...model.classVariables.keys()]),
    ...globalMethodNames(namespace),
    ...namespace.visibleNames(origin),
  ];
}
