/** Picks the shortest opcodes for a method's instructions, joining neighbours where one opcode does both. */
import type {
  Code,
  Condition,
  Constant,
  Instruction,
  Label,
  Located,
  Place,
  Source,
} from '../../compiler/index.js';
import { loadsLocal, plainSelector } from '../../compiler/index.js';
import { arityOf, findOpcode, type Opcode, opcodeNamed, primitives, tags } from '../../format/index.js';
import type { Numbering } from '../image/numbering.js';
import type { ObjectPool } from '../image/object-pool.js';
import type { FastPaths } from './fast-paths.js';
import { joined } from './opcode-names.js';

/** A Code stands for its offset, which is filled in once all the code has been laid out. */
export type OperandValue = number | Code;

/** A load or a store of a local that comes before a jump, and the opcode that does both if the jump is short. */
export interface JumpFusion {
  readonly first: Opcode;
  readonly local: number;
  readonly opcode: Opcode;
}

export type Selected = { readonly at?: Located } & (
  | {
      readonly op: 'opcode';
      readonly opcode: Opcode;
      readonly operands: readonly OperandValue[];
      readonly stack: number;
    }
  | { readonly op: 'jump'; readonly when: Condition; readonly to: Label; readonly fusion?: JumpFusion }
  | Extract<Instruction, { op: 'label' | 'count' }>
);

export interface SelectionContext {
  readonly numbering: Pick<Numbering, 'classId' | 'selectorId' | 'slot'>;
  readonly pool: ObjectPool;
  readonly fastPaths: FastPaths;
  /** Whether every method starts in the first 64 KB of code. */
  readonly isNear: boolean;
}

/** The end of an opcode's name, and its operand if it has one. */
interface Form {
  readonly suffix: string;
  readonly operand?: OperandValue;
}

const COMPARISONS = new Set(['less', 'greater', 'atMost', 'atLeast', 'equal', 'unequal', 'identical']);

function fits(value: bigint, bits: number): boolean {
  return BigInt.asIntN(bits, value) === value;
}

/** The loads that a binary operation may take as its operand. */
function operandFormOf(source: Source): Required<Form> | undefined {
  if (source.kind === 'local' || source.kind === 'field')
    return { suffix: source.kind, operand: source.index };
  return source.kind === 'constant' && source.value.kind === 'integer' && fits(source.value.value, 8)
    ? { suffix: 'int', operand: Number(source.value.value) }
    : undefined;
}

function isSelfCall(
  instruction: Instruction | undefined,
): instruction is Extract<Instruction, { op: 'call' }> {
  if (instruction?.op !== 'call' || instruction.method.compiled().code.argumentCount > 0) return false;
  return instruction.receiver === 'self' || instruction.receiver === 'super';
}

export function select(
  instructions: readonly Instruction[],
  code: Code,
  context: SelectionContext,
): Selected[] {
  return new Selector(instructions, code, context).run();
}

class Selector {
  private readonly result: Selected[] = [];
  private index = 0;

  constructor(
    private readonly instructions: readonly Instruction[],
    private readonly code: Code,
    private readonly context: SelectionContext,
  ) {}

  run(): Selected[] {
    for (let next; (next = this.ahead(0));) this.index += this.selectFrom(next);
    return this.result;
  }

  private ahead(distance: number): Instruction | undefined {
    return this.instructions[this.index + distance];
  }

  /** Emits an opcode for `count` instructions, and answers that count. */
  private emit(count: number, name: string, operands: readonly OperandValue[] = [], stack?: number): number {
    const opcode = opcodeNamed(name);
    const at = this.ahead(count - 1)?.at ?? this.ahead(0)?.at;
    this.result.push({ op: 'opcode', opcode, operands, stack: stack ?? Number(opcode.stack), at });
    return count;
  }

  /** Uses the opcode with the number in its name, if there is one. */
  private emitNumbered(count: number, name: string, number: number, stack?: number): number {
    const numbered = joined(name, number);
    return findOpcode(numbered) ? this.emit(count, numbered) : this.emit(count, name, [number], stack);
  }

  /** Answers how many instructions it has used. */
  private selectFrom(instruction: Instruction): number {
    const { numbering } = this.context;
    switch (instruction.op) {
      case 'label':
      case 'jump':
      case 'count':
        this.result.push(instruction);
        return 1;
      case 'push':
        return this.operandForm() ?? this.load('push', 1) ?? this.emit(1, 'push');
      case 'load':
        return (
          this.returnForm(instruction.source) ?? this.load('load', 0) ?? this.wideLoad(instruction.source)
        );
      case 'store':
        return this.store(instruction.place);
      case 'reserve':
        // One instruction reserves at most 255, which is as many variables as a frame has.
        return this.emitNumbered(1, 'reserve', instruction.count, instruction.count);
      case 'makeArray':
        return this.emit(1, 'makeArray', [instruction.count], -instruction.count);
      case 'share':
      case 'returnHome':
        return this.emit(1, instruction.op, [instruction.local]);
      case 'primitive':
        return this.emit(1, 'primitive', [primitives.findIndex(({ name }) => name === instruction.name)]);
      case 'isIdentical':
        return this.emit(1, this.operation(0) ?? 'isIdentical');
      case 'call': {
        const { code } = instruction.method.compiled();
        const count = code.argumentCount;
        const isToSelf = instruction.receiver === 'self' || instruction.receiver === 'super';
        if (this.context.isNear && count <= 3)
          return this.emit(1, isToSelf ? joined('callSelf', count || '') : joined('call', count), [code]);
        return this.emit(1, isToSelf ? 'callSelfFar' : 'call', [count, code], -count);
      }
      case 'send': {
        const operation = this.operation(0);
        if (operation) return this.emit(1, operation);
        const id = numbering.selectorId(instruction.selector);
        const count = arityOf(plainSelector(instruction.selector));
        const superclass = instruction.receiver === 'super' && this.code.method.behavior.superclass;
        if (superclass) return this.emit(1, 'sendFrom', [numbering.classId(superclass), id], -count);
        return this.emit(1, count <= 3 ? joined('send', count) : 'send', [id], -count);
      }
      default:
        return this.emit(1, instruction.op);
    }
  }

  /** The opcode that does the send or comparison at a distance ahead, if there is one. */
  private operation(distance: number): string | undefined {
    const instruction = this.ahead(distance);
    let name: string | undefined;
    if (instruction?.op === 'isIdentical') name = 'identical';
    if (instruction?.op === 'send' && instruction.receiver !== 'super')
      name = this.context.fastPaths.nameOf(instruction.selector);
    if (!name || !COMPARISONS.has(name)) return name;
    const next = this.ahead(distance + 1);
    const isTest = next?.op === 'jump' && (next.when === 'true' || next.when === 'false') && !next.keeps;
    return joined(isTest ? 'test' : 'is', name);
  }

  /** A push, a load and a binary operation, as one. */
  private operandForm(): number | undefined {
    const load = this.ahead(1);
    const operation = this.operation(2);
    if (load?.op !== 'load' || !operation) return undefined;
    const form = operandFormOf(load.source);
    if (!form) return undefined;
    const name = joined(operation, form.suffix);
    return findOpcode(name) && this.emit(3, name, [form.operand]);
  }

  private returnForm(source: Source): number | undefined {
    if (this.ahead(1)?.op !== 'return') return undefined;
    if (loadsLocal(this.ahead(0), 0)) return this.emit(2, 'returnSelf');
    if (source.kind === 'field') return this.emit(2, 'returnField', [source.index]);
    const name = source.kind === 'constant' && joined('return', source.value.kind);
    return name && findOpcode(name) ? this.emit(2, name) : undefined;
  }

  private load(prefix: 'load' | 'push', distance: number): number | undefined {
    const load = this.ahead(distance);
    if (load?.op !== 'load') return undefined;
    const next = this.ahead(distance + 1);
    if (this.context.isNear && loadsLocal(load, 0) && isSelfCall(next)) {
      return this.emit(distance + 2, prefix === 'push' ? 'pushCallSelf' : 'callSelf', [
        next.method.compiled().code,
      ]);
    }
    const form = this.formOf(load.source);
    if (!form) return undefined;
    const { suffix, operand } = form;
    const name = joined(prefix, suffix);
    if (typeof operand === 'number') return this.emitNumbered(distance + 1, name, operand);
    return this.emit(distance + 1, name, operand ? [operand] : []);
  }

  /** The loads that have a pushing twin. */
  private formOf(source: Source): Form | undefined {
    switch (source.kind) {
      case 'local':
      case 'field':
      case 'shared':
        return { suffix: source.kind, operand: source.index };
      case 'closure':
        return { suffix: 'closure', operand: source.code };
      case 'classVariable': {
        const slot = this.context.numbering.slot(source.variable);
        return slot < 256 ? { suffix: 'slot', operand: slot } : undefined;
      }
      case 'constant':
        return this.formOfConstant(source.value);
      default:
        return undefined;
    }
  }

  private formOfConstant(value: Constant): Form {
    const { numbering, pool } = this.context;
    if (value.kind === 'nil' || value.kind === 'true' || value.kind === 'false')
      return { suffix: value.kind };
    if (value.kind === 'cleanBlock') return { suffix: 'cleanBlock', operand: value.code };
    if (value.kind === 'class') return { suffix: 'class', operand: numbering.classId(value.behavior) };
    if (value.kind === 'character' && value.codePoint < 256)
      return { suffix: 'character', operand: value.codePoint };
    if (value.kind === 'integer' && fits(value.value, 16))
      return { suffix: fits(value.value, 8) ? 'int' : 'intWide', operand: Number(value.value) };
    const reference = pool.referenceOf(value);
    const index = reference >>> 3;
    return (reference & 7) === tags.rom && index <= 0xffff
      ? { suffix: index < 256 ? 'literal' : 'literalWide', operand: index }
      : { suffix: 'constant', operand: reference };
  }

  private wideLoad(source: Source): number {
    const { numbering } = this.context;
    if (source.kind === 'classField') return this.emit(1, 'loadClassField', [source.index]);
    if (source.kind === 'classVariable')
      return this.emit(1, 'loadSlotWide', [numbering.slot(source.variable)]);
    throw new Error(`No opcode loads a ${source.kind}`);
  }

  private store(place: Place): number {
    if (place.kind === 'classVariable')
      return this.emit(1, 'storeSlot', [this.context.numbering.slot(place.variable)]);
    if (place.kind === 'field' && loadsLocal(this.ahead(1), 0) && this.ahead(2)?.op === 'return') {
      return this.emit(3, 'setField', [place.index]);
    }
    return this.emitNumbered(1, joined('store', place.kind), place.index);
  }
}
