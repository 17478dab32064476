/** Opcodes to bytes. Every jump starts in its short form, and is lengthened until all of them reach. */
import type { Code, Label, Located } from '../../compiler/index.js';
import {
  encodeCodeHeader,
  opcodeNamed,
  operandSizes,
  sizeOfInstruction,
  uncheckedFrameWords,
} from '../../format/index.js';
import { ByteWriter } from '../image/byte-writer.js';
import type { Selected } from './select.js';
import { opposites } from './simplify.js';

type Jump = Extract<Selected, { op: 'jump' | 'count' }>;

export interface PlacedCode {
  readonly code: Code;
  readonly start: number;
  readonly end: number;
  /** The source of the instruction at each offset. */
  readonly positions: readonly { readonly offset: number; readonly at: Located }[];
  /** The `statement` instructions of a dev image. */
  readonly statements: PlacedCode['positions'];
}

export interface Assembly {
  readonly bytes: Uint8Array;
  readonly placed: readonly PlacedCode[];
  readonly starts: ReadonlyMap<Code, number>;
  readonly largestFrame: number;
}

export const conditionalJumps = {
  true: 'jumpIfTrue',
  false: 'jumpIfFalse',
  nil: 'jumpIfNil',
  notNil: 'jumpIfNotNil',
};

/** `locate` gives the offset that other code knows a Code by, from its start among these, if it is one of them. */
export function assemble(
  codes: ReadonlyMap<Code, readonly Selected[]>,
  locate = (_: Code, start: number | undefined): number => start ?? 0,
): Assembly {
  const assembler = new Assembler();
  const placed = [...codes].map(([code, items]) => assembler.add(code, items));
  const starts = new Map(placed.map(({ code, start }) => [code, start]));
  for (const { offset, size, code } of assembler.references)
    assembler.out.patch(offset, locate(code, starts.get(code)), size);
  return { bytes: assembler.out.finish(), placed, starts, largestFrame: assembler.largestFrame };
}

function headerOf({ method: { behavior }, argumentCount, usesSelf }: Code): number[] {
  const { fixed, hidden = 0 } = behavior.owner.format;
  return usesSelf && behavior.side === 'instance'
    ? encodeCodeHeader(argumentCount, fixed, hidden)
    : encodeCodeHeader(argumentCount, 0, 0);
}

/** The most words that the code pushes. */
function frameWordsOf(items: readonly Selected[]): number {
  const depths = new Map<Label, number>();
  let depth = 0;
  let deepest = 0;
  for (const item of items) {
    if (item.op === 'opcode') depth += item.stack;
    else if (item.op === 'label') depth = depths.get(item.label) ?? depth;
    else if (item.op === 'jump') depths.set(item.to, depth);
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

function sizeOf(item: Selected, long: ReadonlySet<Selected>): number {
  if (item.op === 'opcode') return sizeOfInstruction(item.opcode);
  if (item.op === 'label') return 0;
  const isLong = long.has(item);
  if (item.op === 'count') return isLong ? 10 : 8;
  if (!isLong) return item.fusion ? 3 : 2;
  return (item.fusion ? 2 : 0) + (item.when === 'always' ? 4 : 6);
}

interface Layout {
  readonly long: ReadonlySet<Selected>;
  /** The offset of each label. */
  readonly labels: ReadonlyMap<Label, number>;
}

/** Finds which jumps are long. */
function relax(items: readonly Selected[], start: number): Layout {
  const long = new Set<Selected>();
  const labels = new Map<Label, number>();
  for (let count = -1; count !== long.size;) {
    count = long.size;
    const jumps: { item: Jump; end: number }[] = [];
    let offset = start;
    for (const item of items) {
      offset += sizeOf(item, long);
      if (item.op === 'label') labels.set(item.label, offset);
      else if (item.op !== 'opcode') jumps.push({ item, end: offset });
    }
    for (const { item, end } of jumps) {
      const distance = (labels.get(item.op === 'jump' ? item.to : item.test) ?? 0) - end;
      const mayGoBack = item.op === 'count' || item.when === 'always';
      if (distance > 255 || distance < (mayGoBack ? -255 : 0)) long.add(item);
    }
  }
  return { long, labels };
}

class Assembler {
  readonly out = new ByteWriter();
  readonly references: { offset: number; size: number; code: Code }[] = [];
  largestFrame = 0;

  add(code: Code, selected: readonly Selected[]): PlacedCode {
    const { out } = this;
    out.bytes(headerOf(code));
    const start = out.length;
    if (code.isBlock)
      out.bytes([opcodeNamed('block').code, code.argumentCount, code.captures.length, ...code.captures]);
    const items = this.withStackCheck(selected);
    const layout = relax(items, out.length);
    const positions: { offset: number; at: Located }[] = [];
    const statements: typeof positions = [];
    // An instruction with no place of its own is part of the next one that has.
    let offset = start;
    for (const item of items) {
      if (item.op === 'opcode') this.writeOpcode(item);
      else if (item.op !== 'label') this.writeJump(item, layout);
      if (!item.at) continue;
      positions.push({ offset, at: item.at });
      if (item.op === 'opcode' && item.opcode.name === 'statement')
        statements.push({ offset: out.length - 1, at: item.at });
      offset = out.length;
    }
    return { code, start, end: out.length, positions, statements };
  }

  private withStackCheck(items: readonly Selected[]): readonly Selected[] {
    const words = frameWordsOf(items);
    this.largestFrame = Math.max(this.largestFrame, words);
    if (words <= uncheckedFrameWords) return items;
    const check: Selected = { op: 'opcode', opcode: opcodeNamed('needStack'), operands: [words], stack: 0 };
    return items.toSpliced(
      items[0]?.op === 'opcode' && items[0].opcode.name === 'primitive' ? 1 : 0,
      0,
      check,
    );
  }

  private writeOpcode({ opcode, operands }: Extract<Selected, { op: 'opcode' }>): void {
    const { out } = this;
    out.number(opcode.code, 1);
    opcode.operands.forEach((kind, index) => {
      const operand = operands[index] ?? 0;
      const size = operandSizes[kind];
      if (typeof operand === 'number') out.number(operand, size);
      else this.references.push({ offset: out.skip(size), size, code: operand });
    });
  }

  private writeJump(item: Jump, { long, labels }: Layout): void {
    const { out } = this;
    const isLong = long.has(item);
    const offsetOf = (label: Label): number => labels.get(label) ?? 0;
    const emit = (name: string, ...operands: number[]): void =>
      void out.bytes([opcodeNamed(name).code, ...operands]);
    const jump = (label: Label, isFar: boolean): void => {
      const distance = offsetOf(label) - out.length - (isFar ? 4 : 2);
      if (isFar) emit('jumpFar', distance, distance >> 8, distance >> 16);
      else emit(distance < 0 ? 'loop' : 'jump', Math.abs(distance));
    };

    if (item.op === 'count') {
      if (isLong) {
        emit('loadLocal', item.counter);
        emit('addInt', item.step);
      } else {
        emit(
          item.step > 0 ? 'countUp' : 'countDown',
          item.counter,
          item.limit,
          out.length + 4 - offsetOf(item.body),
        );
      }
      emit('storeLocal', item.counter);
      jump(item.test, isLong);
    } else if (item.fusion && !isLong) {
      emit(item.fusion.opcode.name, item.fusion.local, Math.abs(offsetOf(item.to) - out.length - 3));
    } else if (item.when !== 'always' && !isLong) {
      emit(conditionalJumps[item.when], offsetOf(item.to) - out.length - 2);
    } else {
      if (item.fusion) emit(item.fusion.first.name, item.fusion.local);
      if (item.when !== 'always') emit(conditionalJumps[opposites[item.when]], 4);
      jump(item.to, isLong);
    }
  }
}
