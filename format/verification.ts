/** Turns each opcode into the steps that the VM's verifier takes for it, so that the verifier knows no opcodes. */
import { type Opcode, opcodeNamed, opcodes, type Operand, operandSizes } from './opcodes.js';
import { overlap } from './overlap.js';

/** Most steps check the operand, which is the number that was last read or given. */
export const stepNames = [
  // An opcode's last step says what runs after it.
  ...['next', 'ends', 'returns'],
  ...['read1', 'read2', 'read3', 'read4'],
  ...[
    'grow',
    'shrink',
    'local',
    'storedLocal',
    'field',
    'literal',
    'reference',
    'class',
    'superclass',
    'slot',
  ],
  ...['count', 'arity', 'sameArity', 'popCount', 'call', 'callSelf', 'closure', 'cleanBlock'],
  ...['forward', 'back', 'far', 'jumpFollows', 'primitive', 'needStack', 'refuse'],
  // The last: a step beyond it gives the operand, as the difference.
  'number',
] as const;

type Step = (typeof stepNames)[number] | number;

const CHECKS: Partial<Record<Operand, Step>> = {
  literal8: 'literal',
  literal16: 'literal',
  reference: 'reference',
  slot8: 'slot',
  slot16: 'slot',
  words: 'needStack',
  primitive: 'primitive',
  forward: 'forward',
  back: 'back',
  far: 'far',
};

function checksOf({ name, stack }: Opcode, kind: Operand): Step[] {
  const fixedCount = /^(?:send|call|callSelf)(\d)$/.exec(name)?.[1];
  switch (kind) {
    case 'local':
      return [/^(storeLocal|share|count)/.test(name) ? 'storedLocal' : 'local'];
    case 'field':
      return name.endsWith('ClassField') ? [] : ['field'];
    case 'class':
      return [name === 'sendFrom' ? 'superclass' : 'class'];
    case 'selector':
      return [fixedCount ? 'sameArity' : 'arity', 'popCount'];
    case 'count':
      if (stack !== 'operand') return ['refuse'];
      return name === 'reserve' ? ['grow'] : name === 'makeArray' ? ['shrink'] : ['count'];
    case 'code16':
    case 'code24':
      if (/Closure|CleanBlock/.test(name)) return [name.endsWith('Closure') ? 'closure' : 'cleanBlock'];
      return [/callSelf/i.test(name) ? 'callSelf' : 'call', 'popCount'];
    default:
      return CHECKS[kind] ? [CHECKS[kind]] : [];
  }
}

function stepsOf(opcode: Opcode): Step[] {
  if (opcode.parts) return opcode.parts.flatMap((part) => stepsOf(opcodeNamed(part)));
  const { name, stack, operands } = opcode;
  const [, stem, digit] = /^(.*(?:Local|Field))(\d)$/.exec(name) ?? [];
  const isCall = /^(send|call|pushCall)/.test(name);
  const growth = typeof stack === 'number' && !(isCall && stack < 0) ? stack : 0;
  const steps: Step[] = growth > 0 ? [growth, 'grow'] : growth < 0 ? [-growth, 'shrink'] : [];
  if (isCall && stack !== 'operand') steps.push(Math.max(0, -stack), 'count');
  if (stem) steps.push(Number(digit), ...checksOf(opcode, stem.endsWith('Local') ? 'local' : 'field'));
  operands.forEach((kind, index) => {
    // A loop only reads its limit, which may be self.
    const isLimit = name.startsWith('count') && index === 1;
    steps.push(`read${operandSizes[kind]}`, ...(isLimit ? (['local'] as const) : checksOf(opcode, kind)));
  });
  if (name.startsWith('count')) steps.push(4, 'forward');
  if (name.startsWith('test')) steps.push('jumpFollows');
  return steps;
}

/** The steps of all the opcodes, overlapped where they can be, and where each opcode's begin. */
export function verificationTables(): { steps: number[]; starts: number[] } {
  const programs = opcodes.map((opcode) => {
    const name = opcode.parts?.[1] ?? opcode.name;
    const last: Step = !opcode.ends ? 'next' : /^(return|setField)/.test(name) ? 'returns' : 'ends';
    const codes = [...stepsOf(opcode), last].map((step) =>
      typeof step === 'number' ? stepNames.indexOf('number') + step : stepNames.indexOf(step),
    );
    return String.fromCharCode(...codes);
  });
  const { all, starts } = overlap(programs);
  return { steps: Array.from(all, (each) => each.charCodeAt(0)), starts };
}
