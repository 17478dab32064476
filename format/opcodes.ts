/**
 * The instruction set: a stack machine whose top value is kept apart, in the accumulator.
 *
 * An instruction is one byte and its operands, little-endian. A frame is the receiver (local 0), the
 * arguments, a block's captured variables, the temporaries, and then the values that wait for a send. A send
 * finds its last argument, or with none its receiver, in the accumulator, and leaves the answer there. That
 * same value is still in the accumulator at a method's first instruction.
 */
import { instructionSelectors } from './selectors.js';

/** The size in bytes of each kind of operand. */
export const operandSizes = {
  count: 1,
  local: 1,
  field: 1,
  int8: 1,
  int16: 2,
  character: 1,
  literal8: 1,
  literal16: 2,
  reference: 4,
  class: 2,
  slot8: 1,
  slot16: 2,
  words: 2,
  selector: 2,
  primitive: 1,
  /** Offsets from the start of the code. */
  code16: 2,
  code24: 3,
  /** Distances from the end of the instruction. `far` is signed. */
  forward: 1,
  back: 1,
  far: 3,
} as const;

export type Operand = keyof typeof operandSizes;

export interface Opcode {
  readonly name: string;
  readonly code: number;
  readonly operands: readonly Operand[];
  /** How many words the stack grows by. `operand` means that it depends on the operands. */
  readonly stack: number | 'operand';
  /** Set when the next instruction does not run after this one. */
  readonly ends?: true;
  /** What the VM sends when the fast path does not apply. */
  readonly selector?: string;
  /** A fused opcode does these two in turn. It has the operands of both, and is otherwise like the second. */
  readonly parts?: readonly [first: string, second: string];
  readonly meaning: string;
}

type Row = Omit<Opcode, 'code'>;

function op(name: string, operands: readonly Operand[], stack: Opcode['stack'], meaning: string): Row {
  return { name, operands, stack, meaning };
}

function last(name: string, operands: readonly Operand[], meaning: string): Row {
  return { ...op(name, operands, 0, meaning), ends: true };
}

function numbered(first: number, final: number, rows: (n: number) => Row | Row[]): Row[] {
  return Array.from({ length: final - first + 1 }, (_, index) => rows(first + index)).flat();
}

/** Every load has a twin that pushes the accumulator first. */
function loads(name: string, operands: readonly Operand[], what: string): Row[] {
  return [
    op(`load${name}`, operands, 0, `Load ${what}.`),
    op(`push${name}`, operands, 1, `Push, then load ${what}.`),
  ];
}

function sends(name: keyof typeof instructionSelectors, stack: number, fastPath: string): Row {
  const selector = instructionSelectors[name];
  return { ...op(name, [], stack, `Send ${selector}, with a fast path for ${fastPath}.`), selector };
}

/** A binary operation, and the forms whose receiver is the accumulator and whose argument is an operand. */
function withOperands(row: Row): Row[] {
  const form = (suffix: string, operand: Operand, what: string): Row => ({
    ...row,
    ...op(row.name + suffix, [operand], 0, `As ${row.name}, with ${what} as the argument.`),
  });
  return [
    row,
    form('Int', 'int8', 'an integer'),
    form('Local', 'local', 'a local'),
    form('Field', 'field', 'an instance variable'),
  ];
}

function comparison(name: string, selector: string): Row[] {
  const sent = selector === '==' ? {} : { selector };
  return [
    { ...op(`is${name}`, [], -1, `Compare with ${selector}.`), ...sent },
    ...withOperands({
      ...op(`test${name}`, [], -1, `Compare with ${selector} and do the conditional jump that follows.`),
      ...sent,
    }),
  ];
}

function counting(name: string, step: string): Row {
  const meaning =
    `If a counter and its limit are small integers, add ${step} and jump back, or at the limit skip 4 bytes. ` +
    `Otherwise send + ${step} to the counter.`;
  return { ...op(name, ['local', 'local', 'back'], 0, meaning), selector: '+' };
}

const plainRows: readonly Row[] = [
  last('stop', [], 'End the process.'),
  op(
    'block',
    ['count', 'count'],
    0,
    'Head a block, and never run: its argument count, and how many locals it captures. Their numbers follow.',
  ),
  // The low bit of these two opcodes is the truth value that they jump on.
  op('jumpIfFalse', ['forward'], 0, 'Jump if false. Trap if not a Boolean.'),
  op('jumpIfTrue', ['forward'], 0, 'Jump if true. Trap if not a Boolean.'),
  op('jumpIfNil', ['forward'], 0, 'Jump if nil.'),
  op('jumpIfNotNil', ['forward'], 0, 'Jump unless nil.'),
  last('jump', ['forward'], 'Jump forward.'),
  last('loop', ['back'], 'Jump back.'),
  last('jumpFar', ['far'], 'Jump any distance, either way.'),
  counting('countUp', '1'),
  counting('countDown', '-1'),

  ...numbered(0, 9, (n) => loads(`Local${n}`, [], `local ${n}`)),
  ...loads('Local', ['local'], 'a local'),
  ...numbered(0, 7, (n) => loads(`Field${n}`, [], `instance variable ${n}`)),
  ...loads('Field', ['field'], 'an instance variable'),
  ...numbered(0, 2, (n) => loads(`Int${n}`, [], `the integer ${n}`)),
  ...loads('Int', ['int8'], 'an integer'),
  ...loads('IntWide', ['int16'], 'an integer'),
  ...loads('Nil', [], 'nil'),
  ...loads('True', [], 'true'),
  ...loads('False', [], 'false'),
  ...loads('Literal', ['literal8'], 'an object in flash'),
  ...loads('LiteralWide', ['literal16'], 'an object in flash'),
  ...loads('Class', ['class'], 'a class'),
  ...loads('Character', ['character'], 'a Character'),
  ...loads('Slot', ['slot8'], 'a global or class variable'),
  ...loads('Shared', ['local'], 'the value of the shared variable in a local'),
  ...loads('Closure', ['code24'], 'a new closure of self and the locals that the block names'),
  ...loads('CleanBlock', ['code24'], 'a block that captures nothing'),
  ...loads('Constant', ['reference'], 'any integer, immediate or object in flash'),
  op('loadSlotWide', ['slot16'], 0, 'Load a global or class variable.'),
  op('loadClassField', ['field'], 0, 'Load a class-side instance variable.'),

  ...numbered(1, 8, (n) => op(`storeLocal${n}`, [], 0, `Store into local ${n}.`)),
  op('storeLocal', ['local'], 0, 'Store into a local.'),
  ...numbered(0, 3, (n) => op(`storeField${n}`, [], 0, `Store into instance variable ${n}.`)),
  op('storeField', ['field'], 0, 'Store into an instance variable. Trap if self is in flash.'),
  op('storeSlot', ['slot16'], 0, 'Store into a global or class variable.'),
  op('storeClassField', ['field'], 0, 'Store into a class-side instance variable.'),
  op('storeShared', ['local'], 0, 'Store into the shared variable in a local.'),
  op('share', ['local'], 0, 'Replace a local by a new shared variable that holds its value.'),

  op('push', [], 1, 'Push.'),
  op('pop', [], -1, 'Pop into the accumulator.'),
  op('peek', [], 0, 'Load the top of the stack.'),
  op('drop', [], -1, 'Discard the top of the stack.'),
  ...numbered(1, 2, (n) => op(`reserve${n}`, [], n, `Push ${n} nil.`)),
  op('reserve', ['count'], 'operand', 'Push that many nils.'),
  op('statement', [], 0, 'Start a statement of a dev image, and trap if the debugger watches it.'),
  op('needStack', ['words'], 0, 'Make sure that the stack can grow by that many words.'),
  op('makeArray', ['count'], 'operand', 'Pop that many values into a new Array.'),

  last('return', [], 'Return the accumulator.'),
  last('returnSelf', [], 'Return self.'),
  last('returnNil', [], 'Return nil.'),
  last('returnTrue', [], 'Return true.'),
  last('returnFalse', [], 'Return false.'),
  last('returnField', ['field'], 'Return an instance variable.'),
  last('setField', ['field'], 'Store into an instance variable and return self.'),
  op('markHome', [], 2, 'Push a mark and a new token, by which blocks find this frame.'),
  last('returnHome', ['local'], 'Return the accumulator from the frame whose token is in a local.'),

  ...numbered(0, 3, (n) => op(`send${n}`, ['selector'], -n, `Send a selector with ${n} arguments.`)),
  op('send', ['selector'], 'operand', 'Send any selector.'),
  op('sendFrom', ['class', 'selector'], 'operand', 'Send to self, looking the method up from a given class.'),
  ...numbered(0, 3, (n) =>
    op(`call${n}`, ['code16'], -n, `Call a method with ${n} arguments that uses no instance variable.`),
  ),
  op('call', ['count', 'code24'], 'operand', 'Call any method that uses no instance variable.'),
  op('callSelf', ['code16'], 0, 'Call a method on self, with no arguments.'),
  ...numbered(1, 3, (n) =>
    op(
      `callSelf${n}`,
      ['code16'],
      -n,
      `Put self in the receiver's place, and call a method with ${n} arguments.`,
    ),
  ),
  op('callSelfFar', ['count', 'code24'], 'operand', "Put self in the receiver's place, and call any method."),
  op('pushCallSelf', ['code16'], 1, 'Push, then call a method on self, with no arguments.'),
  op('primitive', ['primitive'], 0, 'Return what a primitive answers, or go on if it fails.'),

  ...withOperands(sends('add', -1, 'Floats and integers of up to 64 bits')),
  ...withOperands(sends('subtract', -1, 'Floats and integers of up to 64 bits')),
  ...withOperands(sends('multiply', -1, 'Floats and integers of up to 64 bits')),
  sends('divide', -1, 'Floats and exact quotients'),
  sends('floorDivide', -1, 'integers of up to 64 bits'),
  sends('modulo', -1, 'integers of up to 64 bits'),
  sends('bitAnd', -1, 'integers of up to 64 bits'),
  sends('bitOr', -1, 'integers of up to 64 bits'),
  sends('bitXor', -1, 'integers of up to 64 bits'),
  sends('bitShift', -1, 'integers of up to 64 bits'),
  sends('shiftLeft', -1, 'integers of up to 64 bits'),
  sends('shiftRight', -1, 'integers of up to 64 bits'),
  sends('and', -1, 'Booleans and integers of up to 64 bits'),
  ...comparison('Less', '<'),
  ...comparison('Greater', '>'),
  ...comparison('AtMost', '<='),
  ...comparison('AtLeast', '>='),
  ...comparison('Equal', '='),
  ...comparison('Unequal', '~='),
  ...comparison('Identical', '=='),
  sends('at', -1, 'Arrays, ByteArrays and Strings'),
  { ...op('atLocal', ['local'], 0, 'As at, with a local as the argument.'), selector: 'at:' },
  sends('atPut', -2, 'Arrays, ByteArrays and Strings'),
  sends('size', 0, 'Arrays, ByteArrays and Strings'),
  sends('not', 0, 'Booleans'),
  sends('basicNew', 0, 'classes with no indexed variables'),
  sends('value0', 0, 'blocks'),
  sends('value1', -1, 'blocks'),
  sends('value2', -2, 'blocks'),
];

/**
 * The pairs that run most often, by their first instruction. The second is never one that traps, since a trap
 * runs its instruction again from the opcode.
 */
const PAIRS = {
  loadLocal0: ['pushLocal'],
  loadLocal1: ['pushLocal'],
  loadLocal: [
    ...['pushLocal', 'send0', 'return', 'atLocal', 'addInt', 'addLocal', 'multiplyLocal'],
    ...['testLessInt', 'testEqualInt', 'testLessLocal', 'testAtMostLocal', 'jumpIfNil', 'jumpIfNotNil'],
  ],
  pushLocal: [
    ...['pushLocal', 'send0', 'send1', 'callSelf1', 'callSelf2', 'value1'],
    ...['atLocal', 'atPut', 'addInt', 'subtractInt', 'multiplyLocal'],
  ],
  loadField: ['pushLocal', 'send0', 'atLocal', 'addInt'],
  pushField: ['atLocal'],
  pushInt: ['bitAnd', 'shiftLeft', 'shiftRight', 'bitShift', 'modulo'],
  pushIntWide: ['bitAnd'],
  pushConstant: ['bitAnd'],
  pushLiteralWide: ['add', 'subtract', 'multiply', 'bitAnd', 'testEqual', 'testGreater', 'testLess'],
  storeLocal: ['loadLocal', 'loop'],
};

function fused(firstName: string, secondName: string): Row {
  const [first, second] = [firstName, secondName].map((name) => plainRows.find((row) => row.name === name));
  if (!first || !second) throw new Error(`There is no ${firstName} or no ${secondName} to fuse`);
  return {
    ...second,
    name: `${firstName}Then${secondName.charAt(0).toUpperCase()}${secondName.slice(1)}`,
    operands: [...first.operands, ...second.operands],
    stack: Number(first.stack) + Number(second.stack),
    parts: [firstName, secondName],
    meaning: `${firstName}, then ${secondName}.`,
  };
}

const rows: readonly Row[] = [
  ...plainRows,
  ...Object.entries(PAIRS).flatMap(([first, seconds]) => seconds.map((second) => fused(first, second))),
];

export const opcodes: readonly Opcode[] = rows.map((row, code) => ({ ...row, code }));

const byName = new Map(opcodes.map((opcode) => [opcode.name, opcode]));

export function findOpcode(name: string): Opcode | undefined {
  return byName.get(name);
}

export function opcodeNamed(name: string): Opcode {
  const opcode = byName.get(name);
  if (!opcode) throw new Error(`There is no opcode ${name}`);
  return opcode;
}

export function sizeOfInstruction(opcode: Opcode): number {
  return opcode.operands.reduce((size, operand) => size + operandSizes[operand], 1);
}
