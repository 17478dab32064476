/** The messages that become jumps when their blocks are written in place. */
import type { Block, Expression, Send } from '../syntax/index.js';
import { constant, nil, type Node, type Sequence } from './nodes.js';

/** How a control structure has its parts lowered. It asks for them in the order that they run. */
export interface Parts {
  value(expression: Expression): Node;
  inline(block: Block): Sequence;
  inLoop<Result>(lower: () => Result): Result;
}

type Inliner = (send: Send, parts: Parts) => Node | undefined;

function blockOf(expression: Expression | undefined, ...parameterCounts: number[]): Block | undefined {
  return expression?.kind === 'block' && parameterCounts.includes(expression.parameters.length)
    ? expression
    : undefined;
}

function conditional(...arms: ('ifTrue' | 'ifFalse')[]): Inliner {
  return ({ receiver, message }, parts) => {
    const blocks = message.arguments.map((argument) => blockOf(argument, 0));
    if (!blocks.every((block) => block !== undefined)) return undefined;
    const test = parts.value(receiver);
    const bodies = blocks.map((block) => parts.inline(block));
    const [ifTrue = nil, ifFalse = nil] = [bodies[arms.indexOf('ifTrue')], bodies[arms.indexOf('ifFalse')]];
    return { kind: 'if', test, ifTrue, ifFalse, at: message };
  };
}

function nilTest(...arms: ('ifNil' | 'ifNotNil')[]): Inliner {
  return ({ receiver, message }, parts) => {
    const blocks = arms.map((arm, index) => blockOf(message.arguments[index], 0, arm === 'ifNil' ? 0 : 1));
    if (!blocks.every((block) => block !== undefined)) return undefined;
    const value = parts.value(receiver);
    const bodies = blocks.map((block) => parts.inline(block));
    return {
      kind: 'ifNil',
      value,
      ifNil: bodies[arms.indexOf('ifNil')],
      ifNotNil: bodies[arms.indexOf('ifNotNil')],
    };
  };
}

function shortCircuit(kind: 'and' | 'or'): Inliner {
  return ({ receiver, message }, parts) => {
    const block = blockOf(message.arguments[0], 0);
    return block && { kind, left: parts.value(receiver), right: parts.inline(block), at: message };
  };
}

function loop(goesOnIf: boolean): Inliner {
  return ({ receiver, message }, parts) => {
    const test = blockOf(receiver, 0);
    const body = blockOf(message.arguments[0], 0);
    if (!test || (message.arguments.length > 0 && !body)) return undefined;
    return parts.inLoop(() => ({
      kind: 'while',
      test: parts.inline(test),
      goesOnIf,
      body: body ? parts.inline(body) : nil,
      at: message,
    }));
  };
}

const repeat: Inliner = ({ receiver }, parts) => {
  const body = blockOf(receiver, 0);
  const test = constant({ kind: 'true' });
  return body && parts.inLoop(() => ({ kind: 'while', test, goesOnIf: true, body: parts.inline(body) }));
};

/** With no step of its own, the step is the second argument, and must be a literal. */
function count(fixedStep?: bigint): Inliner {
  return ({ receiver, message }, parts) => {
    const [last, by] = message.arguments;
    const step = fixedStep ?? (by?.kind === 'literal' && by.value.kind === 'integer' ? by.value.value : 0n);
    const block = blockOf(message.arguments.at(-1), 1);
    if (!last || !block || step === 0n) return undefined;
    const [from, limit] = [parts.value(receiver), parts.value(last)];
    const body = parts.inLoop(() => parts.inline(block));
    return { kind: 'count', from, limit, step, body, answers: 'from', at: message };
  };
}

const timesRepeat: Inliner = ({ receiver, message }, parts) => {
  const block = blockOf(message.arguments[0], 0);
  if (!block) return undefined;
  const [from, limit] = [constant({ kind: 'integer', value: 1n }), parts.value(receiver)];
  const body = parts.inLoop(() => parts.inline(block));
  return { kind: 'count', from, limit, step: 1n, body, answers: 'limit', at: message };
};

/** These send no `not`: the answer of `==` is always a Boolean. */
function identity(isSame: boolean): Inliner {
  return ({ receiver, message }, parts) => {
    const [argument] = message.arguments;
    const test: Node = {
      kind: 'identical',
      left: parts.value(receiver),
      right: argument ? parts.value(argument) : nil,
    };
    return isSame
      ? test
      : { kind: 'if', test, ifTrue: constant({ kind: 'false' }), ifFalse: constant({ kind: 'true' }) };
  };
}

export const inliners: ReadonlyMap<string, Inliner> = new Map([
  ['ifTrue:', conditional('ifTrue')],
  ['ifFalse:', conditional('ifFalse')],
  ['ifTrue:ifFalse:', conditional('ifTrue', 'ifFalse')],
  ['ifFalse:ifTrue:', conditional('ifFalse', 'ifTrue')],
  ['ifNil:', nilTest('ifNil')],
  ['orIfNil:', nilTest('ifNil')],
  ['ifNotNil:', nilTest('ifNotNil')],
  ['ifNil:ifNotNil:', nilTest('ifNil', 'ifNotNil')],
  ['ifNotNil:ifNil:', nilTest('ifNotNil', 'ifNil')],
  ['and:', shortCircuit('and')],
  ['or:', shortCircuit('or')],
  ['whileTrue:', loop(true)],
  ['whileFalse:', loop(false)],
  ['whileTrue', loop(true)],
  ['whileFalse', loop(false)],
  ['repeat', repeat],
  ['to:do:', count(1n)],
  ['downTo:do:', count(-1n)],
  ['to:by:do:', count()],
  ['timesRepeat:', timesRepeat],
  ['==', identity(true)],
  ['~~', identity(false)],
  ['isNil', identity(true)],
  ['notNil', identity(false)],
]);
