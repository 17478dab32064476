/** Tidies a method's instructions: jumps to jumps, code that cannot run, and loads that change nothing. */
import type { Code, Condition, Instruction, Label, Source } from '../../compiler/index.js';
import { loadsLocal } from '../../compiler/index.js';

export const opposites = { true: 'false', false: 'true', nil: 'notNil', notNil: 'nil' } as const;

/** `foldsNot` allows `not` before a conditional jump to become the opposite jump. */
export function simplify(instructions: readonly Instruction[], code: Code, foldsNot: boolean): Instruction[] {
  if (!instructions.some(({ op }) => op === 'jump' || op === 'label'))
    return withoutIdleLoads(withoutDeadCode(instructions), code);
  const threaded = withoutDeadCode(threadJumps(instructions));
  return withoutIdleLoads(withoutDeadCode(foldJumps(threaded, foldsNot)), code);
}

function threadJumps(instructions: readonly Instruction[]): Instruction[] {
  const landings = new Map<Label, number>();
  for (let index = instructions.length, landing = index; index-- > 0;) {
    const instruction = instructions[index];
    if (instruction?.op === 'label') landings.set(instruction.label, landing);
    else landing = index;
  }
  const result: Instruction[] = [];
  instructions.forEach((instruction, index) => {
    if (instruction.op !== 'jump') return result.push(instruction);
    const landing = landings.get(instruction.to) ?? index;
    const [first, second] = [instructions[landing], instructions[landing + 1]];
    if (instruction.when === 'always' && first?.op === 'return') return result.push(first);
    if (instruction.when === 'always' && first && loadsLocal(first, 0) && second?.op === 'return')
      return result.push(first, second);
    if (first?.op !== 'jump' || first.when !== 'always') return result.push(instruction);
    // A conditional jump cannot go backward.
    const isForward = (landings.get(first.to) ?? 0) > index;
    result.push(instruction.when === 'always' || isForward ? { ...instruction, to: first.to } : instruction);
  });
  return result;
}

function withoutDeadCode(instructions: readonly Instruction[]): Instruction[] {
  // Code is structured, so a backward jump never leads to code that a forward walk has not found.
  const targets = new Set<Label>();
  let canRun = true;
  const live = instructions.filter((instruction) => {
    if (instruction.op === 'label' && targets.has(instruction.label)) canRun = true;
    if (!canRun) return false;
    if (instruction.op === 'jump') targets.add(instruction.to);
    if (instruction.op === 'count') targets.add(instruction.test).add(instruction.body);
    const { op } = instruction;
    canRun = op !== 'return' && op !== 'returnHome' && (op !== 'jump' || instruction.when !== 'always');
    return true;
  });
  return live.filter((instruction) => instruction.op !== 'label' || targets.has(instruction.label));
}

function foldJumps(instructions: readonly Instruction[], foldsNot: boolean): Instruction[] {
  const result: Instruction[] = [];
  instructions.forEach((instruction, index) => {
    if (instruction.op !== 'jump') return void result.push(instruction);
    let when: Condition = instruction.when;
    for (
      let next = index + 1, label;
      when === 'always' && (label = instructions[next])?.op === 'label';
      next++
    ) {
      if (label?.op === 'label' && label.label === instruction.to) return;
    }
    const last = result.at(-1);
    const isNot = last?.op === 'send' && last.selector === 'not' && last.receiver !== 'super';
    if (foldsNot && isNot && !instruction.keeps && (when === 'true' || when === 'false')) {
      result.pop();
      when = opposites[when];
    }
    result.push(when === instruction.when ? instruction : { ...instruction, when });
  });
  return result;
}

function isSamePlace(one: Source, other: Source): boolean {
  return one.kind === other.kind && 'index' in one && 'index' in other && one.index === other.index;
}

/**
 * Drops a load whose value is overwritten at once, or that the accumulator already holds. One that follows a push
 * is kept, since the two make one instruction.
 */
function withoutIdleLoads(instructions: readonly Instruction[], code: Code): Instruction[] {
  const result: Instruction[] = [];
  let held: Source[] =
    code.isBlock && code.argumentCount === 0 ? [] : [{ kind: 'local', index: code.argumentCount }];
  instructions.forEach((instruction, index) => {
    if (instruction.op === 'load') {
      const { source } = instruction;
      const isOverwritten = instructions[index + 1]?.op === 'load' && source.kind !== 'closure';
      const isHeld = held.some((each) => isSamePlace(each, source));
      if (isOverwritten || (isHeld && result.at(-1)?.op !== 'push')) return;
      held = [source];
    } else if (instruction.op === 'store') {
      held.push(instruction.place);
    } else if (
      instruction.op === 'jump'
        ? instruction.when !== 'nil' && instruction.when !== 'notNil'
        : !KEEP_ACCUMULATOR.has(instruction.op)
    ) {
      held = [];
    }
    result.push(instruction);
  });
  return result;
}

const KEEP_ACCUMULATOR = new Set<Instruction['op']>(['push', 'drop', 'reserve', 'markHome', 'primitive']);
