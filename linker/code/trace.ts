/**
 * What goes into the image. Binding leaves much of what was reached unused, such as an accessor that is now inlined
 * everywhere, so the bound code is walked again from the entry.
 */
import type { ClassVariable, Code, Constant, Instruction, MethodModel } from '../../compiler/index.js';
import { operandOf, plainSelector } from '../../compiler/index.js';
import { trapSelectors } from '../../format/index.js';
import { isInstalled } from '../reach/reach.js';
import { bind, type BindingContext } from './bind.js';
import { simplify } from './simplify.js';

export interface Contents {
  /** The entry comes first, and each method is followed by its blocks. */
  readonly code: ReadonlyMap<Code, readonly Instruction[]>;
  /** For each selector that is looked up, the methods that have a row for it. */
  readonly rows: ReadonlyMap<string, ReadonlySet<MethodModel>>;
  readonly symbols: ReadonlySet<string>;
  /** The busiest first. */
  readonly variables: readonly ClassVariable[];
}

export function trace(entry: Code, context: BindingContext): Contents {
  const { reach, program, bindsSends } = context;
  const { programSelectors } = program.namespace;
  const foldsNot = bindsSends && !programSelectors.has('not') && !programSelectors.has('doesNotUnderstand:');
  const pending = new Set<Code>([entry]);
  const bound = new Map<Code, Instruction[]>();
  const rows = new Map<string, ReadonlySet<MethodModel>>();
  const symbols = new Set<string>();
  const uses = new Map<ClassVariable, number>();
  const constants = new Set<Constant>();

  const lookUp = (selector: string): void => {
    if (rows.has(selector)) return;
    const targets = reach.targets.get(selector) ?? new Set();
    rows.set(selector, targets);
    for (const method of targets) pending.add(method.compiled().code);
    if (reach.hasName(selector)) symbols.add(plainSelector(selector));
  };

  const addConstant = (root: Constant): void => {
    for (const stack = [root]; stack.length > 0;) {
      const value = stack.pop() ?? root;
      if (constants.has(value)) continue;
      constants.add(value);
      if (value.kind === 'symbol') symbols.add(value.value);
      if (value.kind === 'symbol' && reach.performs && reach.targets.has(value.value)) lookUp(value.value);
      if ('code' in value && value.code) pending.add(value.code);
      if (value.kind === 'array') for (const part of value.elements) stack.push(part);
      if (value.kind === 'object' && Array.isArray(value.contents))
        for (const part of value.contents) stack.push(part);
    }
  };

  for (const selector of [...Object.values(trapSelectors), 'doesNotUnderstand:']) lookUp(selector);
  for (const selector of reach.pinned) {
    lookUp(selector);
    symbols.add(plainSelector(selector));
  }
  for (const code of pending) {
    const instructions = simplify(bind(code, context), code, foldsNot);
    bound.set(code, instructions);
    for (const instruction of instructions) {
      if (instruction.op === 'send') lookUp(instruction.selector);
      if (instruction.op === 'count') lookUp('+');
      if (instruction.op === 'call') pending.add(instruction.method.compiled().code);
      const where = operandOf(instruction);
      if (where?.kind === 'constant') addConstant(where.value);
      if (where?.kind === 'closure') pending.add(where.code);
      if (where?.kind === 'classVariable') uses.set(where.variable, (uses.get(where.variable) ?? 0) + 1);
    }
  }

  const code = new Map<Code, Instruction[]>();
  const methods = [...bound.keys()].map((each) => each.method);
  // The VM finds an offset's method by the rows, so code with no row must not follow code that has one.
  for (const method of new Set([...methods.filter((each) => !isInstalled(each)), ...methods])) {
    for (const each of [method.compiled().code, ...method.compiled().blocks]) {
      const instructions = bound.get(each);
      if (instructions) code.set(each, instructions);
    }
  }
  const variables = [...uses].sort(([, a], [, b]) => b - a).map(([variable]) => variable);
  return { code, rows, symbols, variables };
}
