/**
 * An arm that returns has no jump after it, so the code does not say where the other arm ends. It is read as having
 * none, and is given one here where something demands it.
 */
import { jumpsWhen } from './conditions.js';
import { asExpression } from './operands.js';
import {
  assignedFirst,
  type Branch,
  constant,
  type Expression,
  isConstant,
  isGuard,
  leaves,
  localsIn,
  mentionsSelf,
  partsOf,
  Unreadable,
} from './tree.js';

/** `ifFalse:ifTrue:` compiles its arms in the other order, so a jump on true allows only these second arms. */
function mayHaveSecond({ test }: Branch, second: readonly Expression[]): boolean {
  const [only] = second.length === 1 ? second : [];
  return jumpsWhen(test).includes(false) || isConstant(only, 'nil') || isConstant(only, 'true');
}

function hasAnswer(node: Expression): boolean {
  return node.kind === 'answer' || partsOf(node).some(hasAnswer);
}

/** Makes every answer of a block its last value. */
export function withoutAnswers(statements: readonly Expression[]): Expression[] {
  const index = statements.findIndex(hasAnswer);
  const [node, rest] = [statements[index], statements.slice(index + 1)];
  if (!node) return [...statements];
  const before = statements.slice(0, index);
  if (node.kind === 'answer') return [...before, ...withoutAnswers([node.value])];
  if (node.kind !== 'branch') throw new Unreadable('a block answers from the middle of an expression');
  const first = { ...node.first, statements: withoutAnswers(node.first.statements) };
  if (isGuard(node) && rest.length > 0) return [...before, { ...node, first, second: withoutAnswers(rest) }];
  const second = node.second && withoutAnswers(node.second);
  return [...before, { ...node, first, second }, ...withoutAnswers(rest)];
}

/** Makes what follows a guard, up to `last`, its second arm; or joins the parts of a cascade. */
function absorbed(statements: readonly Expression[], index: number, last: number): Expression[] {
  const [guard, second] = [statements[index], statements.slice(index + 1, last + 1)];
  if (!guard || second.length === 0) return [...statements];
  const whole = isGuard(guard) ? { ...guard, second } : asExpression([guard, ...second]);
  return statements.toSpliced(index, last + 1 - index, whole);
}

/** The last statement that uses what statement `index` stores in a borrowed local. */
function lastUse(statements: readonly Expression[], index: number, borrowed: readonly number[]): number {
  let last = index;
  const declared = new Set<number>();
  for (let at = index, node; (node = statements[at]) && node.kind !== 'reserve'; at++) {
    if (node.kind === 'write' && node.isDefinition) break;
    if (localsIn(node).some((local) => declared.has(local))) last = at;
    if (at > last) continue;
    for (const local of assignedFirst(node)) if (borrowed.includes(local)) declared.add(local);
  }
  return last;
}

/**
 * A statement mentions every local that was reserved for it, and only an inlined block declares a borrowed one. These
 * are a method's or block's own statements.
 */
export function withArms(original: readonly Expression[], borrowed: readonly number[]): Expression[] {
  let statements = [...original];
  for (let index = 0, node; (node = statements[index]); index++) {
    if (node.kind === 'reserve') {
      const rest = statements.slice(index + 1).map(localsIn);
      const last =
        index + 1 + Math.max(...node.locals.map((local) => rest.findIndex((each) => each.includes(local))));
      const end = Math.max(
        last,
        ...statements
          .slice(index + 2, last + 1)
          .map((_, at) => lastUse(statements, index + 2 + at, borrowed)),
      );
      statements = absorbed(statements, index + 1, end);
    } else if (assignedFirst(node).some((local) => borrowed.includes(local))) {
      const guard = statements
        .slice(0, index)
        .findLastIndex((each) => each.kind === 'branch' && leaves(each.first.statements.at(-1)));
      const owner = statements[guard];
      if (owner?.kind !== 'branch') continue;
      const last = lastUse(statements, index, borrowed);
      const second = [...(owner.second ?? []), ...statements.slice(guard + 1, last + 1)];
      statements = statements.toSpliced(guard, last + 1 - guard, { ...owner, second });
      index = guard;
    }
  }
  return statements;
}

function hasBranch(node: Expression): boolean {
  return node.kind === 'branch' || partsOf(node).some(hasBranch);
}

/** `a ifTrue: [ ^ b ]. ^ false` as `^ a and: [ b ]`, and the like; and no `^ self` where a method ends anyway. */
export function withPlainEnd(statements: readonly Expression[]): Expression[] {
  const [guard, last] = [statements.at(-2), statements.at(-1)];
  if (last?.kind !== 'return') return [...statements];
  const before = statements.slice(0, -2);
  const returned = isGuard(guard) ? guard.first.statements.at(-1) : undefined;
  if (!isGuard(guard) || returned?.kind !== 'return')
    return statements.slice(0, last.value.kind === 'self' ? -1 : undefined);
  const inner = guard.first.statements.slice(0, -1);
  const ending = (...tail: Expression[]): Branch => ({
    ...guard,
    ending: 'jumps',
    first: { ...guard.first, statements: [...inner, ...tail] },
  });
  if (last.value.kind === 'self') {
    const isPlain =
      returned.value.kind === 'self' &&
      inner.length > 0 &&
      !inner.slice(-1).some(hasBranch) &&
      guard.first.parameter === undefined;
    return [...before, isPlain ? ending() : guard];
  }
  const truth = (['true', 'false'] as const).find((name) => isConstant(last.value, name));
  if (!truth || inner.length > 0 || hasBranch(returned.value) || !mayHaveSecond(guard, [last.value]))
    return [...statements];
  return [...before, { kind: 'return', value: { ...ending(returned.value), second: [constant(truth)] } }];
}

/** Leaves out each `^ self` that is only the end of the method, which an arm has jumped to. */
export function withoutReturnsOfSelf(statements: readonly Expression[]): Expression[] {
  const index = statements.findIndex(mentionsSelf);
  const [node, before, rest] = [statements[index], statements.slice(0, index), statements.slice(index + 1)];
  if (node?.kind === 'return' && node.value.kind === 'self') return before;
  if (node?.kind !== 'branch') return [...statements];
  const first = { ...node.first, statements: withoutReturnsOfSelf(node.first.statements) };
  const takesRest: boolean = isGuard(node);
  const second = withoutReturnsOfSelf(takesRest ? rest : (node.second ?? []));
  const whole: Branch = { ...node, first, second: second.length > 0 ? second : undefined };
  return takesRest
    ? [...before, { ...whole, ending: 'jumps' }]
    : [...before, whole, ...withoutReturnsOfSelf(rest)];
}
