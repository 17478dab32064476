/**
 * The objects in flash. Nothing can change a literal, or what was made at build time, so all of them are here with
 * their table entries. Equal literals are one object.
 */
import { type Code, classOfConstant, type Constant, isWide, type Namespace } from '../../compiler/index.js';
import {
  blockWord,
  encodeRecord,
  entry,
  immediateReference,
  integerReference,
  isSmallInteger,
  knownClassId,
  packedText,
  romIndexes,
  romReference,
} from '../../format/index.js';
import type { ByteWriter } from './byte-writer.js';
import type { Numbering } from './numbering.js';
import { packText } from './pack-text.js';

/** A block's first instruction follows its opcode, two counts and the locals that it captures. */
export function blockHeaderSize(code: Code): number {
  return 3 + code.captures.length;
}

function codePointsOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) ?? 0);
}

/** The order that the VM searches in. */
function compareSymbols(a: readonly number[], b: readonly number[]): number {
  const index = a.findIndex((codePoint, at) => codePoint !== b[at]);
  return a.length - b.length || (a[index] ?? 0) - (b[index] ?? 0);
}

function rawContentsOf(value: Constant): Uint8Array | Uint32Array | undefined {
  switch (value.kind) {
    case 'string':
    case 'symbol':
      return (isWide(value.value) ? Uint32Array : Uint8Array).from(codePointsOf(value.value));
    case 'bytes':
      return value.value;
    case 'float':
      return new Uint32Array(Float64Array.of(value.value).buffer);
    case 'integer': {
      const words: number[] = [];
      for (let rest = value.value < 0n ? -value.value : value.value; rest > 0n; rest >>= 32n) {
        words.push(Number(rest & 0xffffffffn));
      }
      return Uint32Array.from(words);
    }
    case 'object':
      return Array.isArray(value.contents) ? undefined : value.contents;
    default:
      return undefined;
  }
}

export function partsOf(value: Constant): readonly Constant[] {
  if (value.kind === 'array') return value.elements;
  return value.kind === 'object' && Array.isArray(value.contents) ? value.contents : [];
}

export class ObjectPool {
  /** By index in the object table. */
  readonly objects: Constant[] = [];
  readonly symbols: readonly string[];
  /** The flash that each object takes, once they have been written. */
  readonly sizes: number[] = [];
  private readonly indexes = new Map<string | Constant, number>();

  constructor(
    symbols: Iterable<string>,
    private readonly numbering: Pick<Numbering, 'classId'>,
    private readonly namespace: Namespace,
  ) {
    for (const kind of ['nil', 'false', 'true'] as const) this.objects[romIndexes[kind]] = { kind };
    this.symbols = [...symbols]
      .map((text) => ({ text, codePoints: codePointsOf(text) }))
      .sort((a, b) => compareSymbols(a.codePoints, b.codePoints))
      .map(({ text }) => text);
    for (const value of this.symbols) this.indexOf({ kind: 'symbol', value });
  }

  /** A copy that a patch can add to. Its new objects start at `firstIndex`, and it writes only those. */
  continued(numbering: Pick<Numbering, 'classId'>, firstIndex: number): ObjectPool {
    const pool = new ObjectPool([], numbering, this.namespace);
    for (let index = 0; index < firstIndex; index++) {
      pool.objects[index] = this.objects[index] ?? { kind: 'nil' };
      pool.sizes[index] = 0;
    }
    for (const [key, index] of this.indexes) pool.indexes.set(key, index);
    return pool;
  }

  /** The reference of anything but a block, whose place in the code is not yet known. */
  referenceOf(value: Exclude<Constant, { kind: 'cleanBlock' }>): number {
    if (value.kind === 'nil' || value.kind === 'false' || value.kind === 'true')
      return romReference(romIndexes[value.kind]);
    if (value.kind === 'integer' && isSmallInteger(value.value)) return integerReference(Number(value.value));
    if (value.kind === 'character') return immediateReference('character', value.codePoint);
    if (value.kind === 'class') return immediateReference('class', this.numbering.classId(value.behavior));
    return romReference(this.indexOf(value));
  }

  /** Writes the entries and bodies that it has not written yet. */
  write(
    table: ByteWriter,
    data: ByteWriter,
    starts: Pick<ReadonlyMap<Code, number>, 'get'>,
    packsText = false,
  ): void {
    const wordOf = (code: Code): number =>
      blockWord((starts.get(code) ?? 0) + blockHeaderSize(code), code.argumentCount);
    const emptyBody = data.align(4) + 8;
    data.skip(8);
    const sharedBodies = new Map<string, number>();

    // The list grows as the parts of its objects are met.
    for (let value; (value = this.objects[this.sizes.length]);) {
      const start = data.length + table.length;
      const hash = value.kind === 'object' ? value.hash : 0;
      const contents =
        rawContentsOf(value) ??
        Uint32Array.from([
          ...(value.kind === 'object' && value.code ? [integerReference(wordOf(value.code))] : []),
          ...partsOf(value).map((part) =>
            part.kind === 'cleanBlock'
              ? immediateReference('cleanBlock', wordOf(part.code))
              : this.referenceOf(part),
          ),
        ]);
      const classId = this.numbering.classId(classOfConstant(value, this.namespace));
      const isText = classId === knownClassId('String') && contents instanceof Uint8Array;
      const packed = packsText && isText ? packText(contents) : undefined;
      const hasPrefix = hash !== 0 || contents.length > 0xffff || packed !== undefined;
      const size = contents.length + (packed ? packedText.flag : 0);
      const key = `${contents.BYTES_PER_ELEMENT} ${hash} ${size} ${contents.join()}`;
      let body = contents.length === 0 && !hasPrefix ? emptyBody : sharedBodies.get(key);
      if (body === undefined) {
        data.align(hasPrefix ? 4 : contents.BYTES_PER_ELEMENT);
        if (hasPrefix) for (const word of [hash, size]) data.number(word, 4);
        body = data.length;
        for (const element of packed ?? contents) data.number(element, contents.BYTES_PER_ELEMENT);
        sharedBodies.set(key, body);
      }
      table.bytes(encodeRecord(entry, { classId, size: hasPrefix ? 0 : size, body }));
      this.sizes.push(data.length + table.length - start);
    }
  }

  /** The index of an object, and of all that it holds. */
  indexesWithin(root: Constant): Set<number> {
    const found = new Set<number>();
    for (const stack = [root]; stack.length > 0;) {
      const value = stack.pop() ?? root;
      const index = this.indexes.get(this.keyOf(value));
      if (index === undefined || found.has(index)) continue;
      found.add(index);
      for (const part of partsOf(value)) stack.push(part);
    }
    return found;
  }

  private indexOf(value: Constant): number {
    const key = this.keyOf(value);
    const index = this.indexes.get(key) ?? this.objects.push(value) - 1;
    this.indexes.set(key, index);
    return index;
  }

  private keyOf(value: Constant): string | Constant {
    if (value.kind === 'string' || value.kind === 'symbol') return `${value.kind} ${value.value}`;
    if (value.kind === 'object' || value.kind === 'cleanBlock') return value;
    if (value.kind !== 'array')
      return `${value.kind} ${rawContentsOf(value)?.join()} ${value.kind === 'integer' && value.value < 0n}`;
    const parts = value.elements.map((part) =>
      part.kind === 'cleanBlock' ? undefined : this.referenceOf(part),
    );
    return parts.includes(undefined) ? value : `array ${parts.join()}`;
  }
}
