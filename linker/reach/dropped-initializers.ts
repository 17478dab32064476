/** A class that nothing uses is not initialised. That shows if its `initialize` would have changed something else. */
import {
  type ClassModel,
  type Diagnostic,
  type Instruction,
  operandOf,
  type Program,
} from '../../compiler/index.js';
import type { Reach } from './reach.js';
import { summarise } from './summary.js';

export function droppedInitializers({ methods }: Program, reach: Reach): Diagnostic[] {
  return methods.flatMap((method): Diagnostic[] => {
    const { side, owner } = method.behavior;
    if (side !== 'class' || method.selector !== 'initialize' || reach.methods.has(method)) return [];
    const other = summarise(method)
      .instructions.map(classTouchedBy)
      .find((model) => model && isShared(model) && reach.classes.has(model));
    if (!other) return [];
    return [
      {
        severity: 'warning',
        message: `nothing uses ${owner.name}, so only a dev image runs this initialize, which turns to ${other.name}`,
        span: method.source,
        hint: 'if it must run, write <keep> in it',
      },
    ];
  });
}

/** The library's classes only make new objects for an initialiser, but `Smalltalk` holds the globals. */
function isShared({ origin, name }: ClassModel): boolean {
  return !origin.isLibrary || name === 'Smalltalk';
}

function classTouchedBy(instruction: Instruction): ClassModel | undefined {
  if (instruction.op === 'send')
    return typeof instruction.receiver === 'object' ? instruction.receiver.owner : undefined;
  const where = operandOf(instruction);
  return where?.kind === 'classVariable' ? where.variable.owner : undefined;
}
