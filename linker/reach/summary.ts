/** What the tree shaker needs to know of a method, apart from who runs it. */
import type { Instruction, MethodModel, Send } from '../../compiler/index.js';
import { instructionsOf, loadsLocal } from '../../compiler/index.js';

export interface Summary {
  /** Its own, and those of its blocks. */
  readonly instructions: readonly Instruction[];
  readonly primitive: string | undefined;
  /** The sends whose target depends on the class of self. */
  readonly ownSends: readonly Send[];
  /** It stores self, or passes it as an argument. */
  readonly leaksSelf: boolean;
  readonly answersSelf: boolean;
}

/** A class that is sent one of these does not get out through the answer. */
const NEVER_ANSWER_SELF = ['basicNew', 'basicNewSized', 'className', 'identityHash', 'isKindOf'];

export function summarise(method: MethodModel): Summary {
  const { code } = method.compiled();
  const instructions = instructionsOf(method.compiled());
  const primitive = instructions[0]?.op === 'primitive' ? instructions[0].name : undefined;
  let leaksSelf = false;
  let answersSelf = primitive !== undefined && !NEVER_ANSWER_SELF.includes(primitive);
  instructions.forEach((instruction, index) => {
    if (instruction.op !== 'load' || instruction.isReceiver) return;
    if (!loadsLocal(instruction, 0)) return;
    if (index < code.instructions.length && instructions[index + 1]?.op === 'return') answersSelf = true;
    else leaksSelf = true;
  });
  const ownSends = instructions.filter(
    (each): each is Send =>
      each.op === 'send' && typeof each.receiver === 'string' && each.receiver !== 'unknown',
  );
  return { instructions, primitive, ownSends, leaksSelf, answersSelf };
}
