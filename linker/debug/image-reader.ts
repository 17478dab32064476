/** Reads an image back, with the names from its debug information. */
import {
  type ClassFormat,
  classRecord,
  formatShifts,
  indexings,
  directory,
  entry,
  fileHeaderSize,
  immediateKinds,
  knownClassId,
  type Opcode,
  opcodes,
  operandSizes,
  packedText,
  prefix,
  readRecord,
  type RecordValues,
  romIndexes,
  sizeOfRecord,
  tags,
  unpackText,
  UserError,
} from '../../format/index.js';
import type { Image } from '../link.js';

export interface DecodedInstruction {
  readonly offset: number;
  readonly end: number;
  readonly opcode: Opcode;
  /** A jump's operand is the offset that it goes to. */
  readonly operands: readonly number[];
}

export interface StoredObject {
  readonly classId: number;
  readonly size: number;
  bytes(count: number): Uint8Array<ArrayBuffer>;
  words(): number[];
}

const LONGEST_LITERAL = 12;

export class ImageReader {
  readonly directory: RecordValues<typeof directory>;
  readonly code: Uint8Array;

  constructor(private readonly image: Image) {
    this.directory = readRecord(directory, image.objectData, fileHeaderSize);
    this.code = image.objectData.subarray(this.directory.code, this.directory.code + this.directory.codeSize);
  }

  instructionAt(offset: number): DecodedInstruction {
    const opcode = opcodes[this.code[offset] ?? -1];
    if (!opcode) throw new UserError(`there is no instruction at ${offset}`);
    let end = offset + 1;
    const raw = opcode.operands.map((kind) => {
      const bytes = this.code.subarray(end, (end += operandSizes[kind]));
      const value = bytes.reduceRight((high, byte) => high * 256 + byte, 0);
      const unused = 32 - 8 * bytes.length;
      return kind === 'int8' || kind === 'int16' || kind === 'far' ? (value << unused) >> unused : value;
    });
    const operands = raw.map((value, index) => {
      const kind = opcode.operands[index];
      return kind === 'forward' || kind === 'far' ? end + value : kind === 'back' ? end - value : value;
    });
    if (opcode.name === 'block') operands.push(...this.code.subarray(end, (end += raw[1] ?? 0)));
    return { offset, end, opcode, operands };
  }

  formatOf(classId: number): Pick<ClassFormat, 'fixed' | 'indexing'> {
    const offset = this.directory.classes + classId * sizeOfRecord(classRecord);
    const { format } = readRecord(classRecord, this.image.objectData, offset);
    const names = Object.keys(indexings) as ClassFormat['indexing'][];
    const indexing = names.find((name) => indexings[name] === ((format >> formatShifts.indexing) & 3));
    return { fixed: format & 0xff, indexing: indexing ?? 'none' };
  }

  className(id: number): string {
    return `${this.image.debug.classes[id >> 1]}${id & 1 ? ' class' : ''}`;
  }

  /** A reference as a literal, cut short if it is long. */
  describe(reference: number, depth = 0): string {
    if (reference & 1) return String(reference >> 1);
    if ((reference & 7) === tags.rom) return this.describeObject(reference >>> 3, depth);
    const [kind, payload] = [(reference >> 3) & 7, reference >>> 6];
    if (kind === immediateKinds.class) return this.className(payload);
    if (kind !== immediateKinds.character) return '[…]';
    return payload > 32 ? `$${String.fromCodePoint(payload)}` : `$\\${String(payload).padStart(3, '0')}`;
  }

  /** An object in flash. Its size counts bytes or words, as its class says. */
  objectAt(index: number): StoredObject {
    const { objectTable, objectData } = this.image;
    const {
      classId,
      size: shortSize,
      body,
    } = readRecord(entry, objectTable, fileHeaderSize + index * sizeOfRecord(entry));
    const markedSize = shortSize || readRecord(prefix, objectData, body - sizeOfRecord(prefix)).size;
    const size = markedSize % packedText.flag;
    const bytes = (count: number): Uint8Array<ArrayBuffer> =>
      size === markedSize
        ? Uint8Array.from(objectData.subarray(body, body + count))
        : unpackText(objectData.subarray(body), size);
    const words = (): number[] => [...new Uint32Array(bytes(size * 4).buffer)];
    return { classId, size, bytes, words };
  }

  private describeObject(index: number, depth: number): string {
    const constant = (['nil', 'false', 'true'] as const).find((name) => romIndexes[name] === index);
    if (constant) return constant;
    const { classId, size, bytes, words } = this.objectAt(index);
    const text = (codePoints: Iterable<number>): string =>
      Array.from(codePoints, (each) => String.fromCodePoint(each)).join('');
    const quoted = (codePoints: Iterable<number>): string =>
      `'${text(codePoints)
        .replaceAll("'", "''")
        .replace(/\p{Cc}/gu, '·')}'`;
    const list = (items: readonly number[], each: (item: number) => string): string =>
      [...items.slice(0, LONGEST_LITERAL).map(each), ...(items.length > LONGEST_LITERAL ? ['…'] : [])].join(
        ' ',
      );
    const magnitude = (): bigint => words().reduceRight((high, word) => (high << 32n) | BigInt(word), 0n);

    const forms: Record<string, () => string> = {
      String: () => quoted(bytes(size)),
      WideString: () => quoted(words()),
      Symbol: () => `#${text(bytes(size))}`,
      WideSymbol: () => `#${text(words())}`,
      ByteArray: () => `#[${list([...bytes(size)], String)}]`,
      Float: () => String(new Float64Array(bytes(8).buffer)[0]).replace(/^-?\d+$/, '$&.0'),
      LargePositiveInteger: () => String(magnitude()),
      LargeNegativeInteger: () => String(-magnitude()),
      Array: () => `#(${depth > 1 ? '…' : list(words(), (part) => this.describe(part, depth + 1))})`,
    };
    const form = Object.entries(forms).find(([name]) => knownClassId(name) === classId)?.[1];
    return form?.() ?? `##(a ${this.className(classId)})`;
  }
}
