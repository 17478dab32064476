/** Uses what is known of the whole program: a send with one possible target becomes a call, or the target itself. */
import type {
  Behavior,
  Code,
  Constant,
  Instruction,
  MethodModel,
  Place,
  Program,
  Receiver,
  Send,
  Source,
} from '../../compiler/index.js';
import { loadsLocal } from '../../compiler/index.js';
import type { Reach } from '../reach/reach.js';
import { classFieldsOf } from './class-fields.js';
import type { FastPaths } from './fast-paths.js';

export interface BindingContext {
  readonly program: Program;
  readonly reach: Reach;
  readonly fastPaths: FastPaths;
  /** Off in a dev image, where any method may be replaced, and when the optimiser is off. */
  readonly bindsSends: boolean;
  valueAtBuildTime(method: MethodModel): Constant | undefined;
}

export function bind(code: Code, context: BindingContext): Instruction[] {
  const binder = new Binder(code.method, context);
  const bound: Instruction[] = [];
  for (const instruction of code.instructions) bound.push(...binder.bind(instruction));
  return bound;
}

function alwaysAnswersSelf(method: MethodModel): boolean {
  const { code, blocks } = method.compiled();
  return (
    code.instructions.every(
      ({ op }, index) =>
        op !== 'primitive' && (op !== 'return' || loadsLocal(code.instructions[index - 1], 0)),
    ) && blocks.every(({ instructions }) => instructions.every(({ op }) => op !== 'returnHome'))
  );
}

function only<Item>(items: Iterable<Item>): Item | undefined {
  const distinct = new Set(items);
  return distinct.size === 1 ? [...distinct][0] : undefined;
}

class Binder {
  /** The classes that self can have, if they are known. */
  private readonly selves: readonly Behavior[] | undefined;

  constructor(
    private readonly method: MethodModel,
    private readonly context: BindingContext,
  ) {
    const receivers =
      context.bindsSends && context.reach.knowsReceivers && context.reach.methods.get(method)?.receivers;
    this.selves = receivers ? [...receivers] : undefined;
  }

  bind(instruction: Instruction): Instruction[] {
    const { at } = instruction;
    if (instruction.op === 'send' && this.context.bindsSends) {
      const bound = this.bindSend(instruction, this.classesOf(instruction.receiver));
      return bound.map((each) => (each.at === at ? each : { ...each, at }));
    }
    if (instruction.op === 'primitive' && instruction.name === 'slotOfKey')
      return this.context.fastPaths.searchesKeys ? [instruction] : [];
    if (instruction.op === 'store' && instruction.place.kind === 'classField')
      return [{ ...instruction, place: slotFor(instruction.place, this.selves) }];
    if (instruction.op !== 'load') return [instruction];
    const { source } = instruction;
    if (source.kind === 'classField') return [{ op: 'load', source: slotFor(source, this.selves), at }];
    if (source.kind !== 'buildTime') return [instruction];
    const value = this.context.valueAtBuildTime(source.method);
    if (value) return [{ op: 'load', source: { kind: 'constant', value } }];
    const { behavior } = source.method;
    return [
      {
        op: 'load',
        source: { kind: 'constant', value: { kind: 'class', behavior: behavior.owner.instanceSide } },
      },
      { op: 'call', method: source.method, receiver: behavior, at },
    ];
  }

  private classesOf(receiver: Receiver): readonly Behavior[] | undefined {
    if (typeof receiver === 'object') return [receiver];
    if (receiver === 'unknown') return undefined;
    if (receiver !== 'selfClass') return this.selves;
    return this.selves?.every(({ side }) => side === 'instance')
      ? this.selves.map(({ owner }) => owner.classSide)
      : undefined;
  }

  private bindSend(send: Send & Instruction, classes: readonly Behavior[] | undefined): Instruction[] {
    const { selector, receiver } = send;
    const { reach, fastPaths } = this.context;
    let target: MethodModel | undefined;
    if (receiver === 'super') {
      target = this.method.behavior.superclass?.lookup(selector);
    } else if (!classes) {
      target = fastPaths.nameOf(selector) ? undefined : reach.universalTarget(selector);
    } else if (!classes.some((behavior) => fastPaths.helps(selector, behavior))) {
      target = only(classes.map((behavior) => behavior.lookup(selector)));
    }
    if (!target) return [send];
    if (!this.canRun(target, receiver)) return inlined(target, false, classes) ?? [send];
    return (
      this.instantiation(target, classes) ??
      inlined(target, receiver === 'self' || receiver === 'super', classes) ?? [
        { op: 'call', method: target, receiver, at: send.at },
      ]
    );
  }

  /** The VM's verifier must be able to see, from a call alone, that the receiver has the target's variables. */
  private canRun(target: MethodModel, receiver: Receiver): boolean {
    const { behavior } = target;
    if (behavior.side === 'class' || behavior.variables.length === 0 || !target.compiled().code.usesSelf)
      return true;
    return (receiver === 'self' || receiver === 'super') && this.method.behavior.inheritsFrom(behavior);
  }

  /** The library's `new` is one instruction, and then `initialize` if that does anything. */
  private instantiation(
    target: MethodModel,
    classes: readonly Behavior[] | undefined,
  ): Instruction[] | undefined {
    const { program, fastPaths } = this.context;
    const isPlainNew = target === program.namespace.libraryClass('Behavior').instanceSide.methods.get('new');
    if (!isPlainNew || !target.origin.isLibrary || !fastPaths.nameOf('basicNew')) return undefined;
    if (!classes?.every(({ side }) => side === 'class')) return undefined;
    const instances = classes.map(({ owner }) => owner.instanceSide);
    const basicNew: Instruction = { op: 'send', selector: 'basicNew', receiver: 'unknown' };
    const initialize = this.bindSend({ op: 'send', selector: 'initialize', receiver: 'unknown' }, instances);
    const answersSelf = instances.every((behavior) => {
      const method = behavior.lookup('initialize');
      return method && alwaysAnswersSelf(method);
    });
    return answersSelf ? [basicNew, ...initialize] : [basicNew, { op: 'push' }, ...initialize, { op: 'pop' }];
  }
}

/** A class-side instance variable of the one class that self can be. */
function slotFor<Where extends Source>(
  where: Where,
  classes: readonly Behavior[] | undefined,
): Where | Place {
  const [owner, other] = classes ?? [];
  const variable = where.kind === 'classField' && owner && !other && classFieldsOf(owner.owner)[where.index];
  return variable ? { kind: 'classVariable', variable } : where;
}

/** The body of an accessor, or of a method that answers a constant. The last operand is in the accumulator. */
function inlined(
  target: MethodModel,
  isToSelf: boolean,
  classes: readonly Behavior[] | undefined,
): Instruction[] | undefined {
  const { instructions, argumentCount } = target.compiled().code;
  const [first, second, third, fourth] = instructions;
  if (argumentCount === 0 && first?.op === 'load' && second?.op === 'return') {
    if (loadsLocal(first, 0)) return [];
    const source = slotFor(first.source, classes);
    const needsSelf = source.kind === 'field' || source.kind === 'classField';
    const isFree =
      source.kind === 'classVariable' || (source.kind === 'constant' && source.value.kind !== 'cleanBlock');
    return isFree || (needsSelf && isToSelf) ? [{ op: 'load', source }] : undefined;
  }
  const isSetter =
    argumentCount === 1 && loadsLocal(first, 1) && loadsLocal(third, 0) && fourth?.op === 'return';
  return isSetter && isToSelf && second?.op === 'store' && second.place.kind === 'field'
    ? [second, { op: 'pop' }]
    : undefined;
}
