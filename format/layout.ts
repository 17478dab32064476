/** The records of the two object files. Everything is little-endian, and each field is aligned to its size. */
export const fieldSizes = { u16: 2, u32: 4 } as const;

export type RecordLayout = Readonly<Record<string, readonly [keyof typeof fieldSizes, string]>>;

export const formatVersion = 1;

export const fileMagics = { table: 0x54435453, data: 0x44435453 } as const;

export const fileHeader = {
  magic: ['u32', '"STCT" for the object table, "STCD" for the object data'],
  version: ['u32', 'The version of the file format'],
  formatHash: ['u32', 'A hash of the opcodes, primitives and layouts, which the runtime must share'],
  length: ['u32', 'The size of the file, with this header'],
  checksum: ['u32', 'The CRC-32 of everything after this field'],
  imageId: ['u32', 'The same in two files that belong together'],
} as const satisfies RecordLayout;

/** The object table is an array of these, in flash and in RAM alike. */
export const entry = {
  classId: ['u16', 'The class'],
  size: ['u16', 'Bytes of a byte object, words of any other; or 0, and a prefix before the body has it'],
  body: ['u32', 'In flash, an offset in the object data'],
} as const satisfies RecordLayout;

/** Stands before the body of an object that is empty, is too big for its entry, is packed, or has an identity hash. */
export const prefix = {
  hash: ['u32', 'The identity hash, or 0'],
  size: ['u32', 'As in the entry. The top bit marks packed text'],
} as const satisfies RecordLayout;

/** Follows the header of the object data. Offsets count from the start of that file. */
export const directory = {
  classCount: ['u32', 'Classes and metaclasses'],
  classes: ['u32', 'Offset of a class record for each id, and one more that ends the last method table'],
  methodCount: ['u32', 'Rows in all the method tables'],
  methodSelectors: ['u32', "Offset of each row's selector id, 16 bits, rising within a class"],
  methodStarts: ['u32', "Offset of each row's code offset, 24 bits"],
  symbolCount: ['u32', 'Symbols in the object table, sorted by size and then by code points'],
  symbolSelectors: ['u32', "Offset of each symbol's selector id, 16 bits"],
  classNames: ['u32', 'Offset of the class names, each a byte of size and then Latin-1'],
  code: ['u32', 'Offset of the bytecode. Every process starts at its second byte'],
  codeSize: ['u32', 'Bytes of bytecode'],
  slotCount: ['u32', 'Globals, class variables and class-side instance variables'],
  largestFrame: ['u32', 'The most words that any frame takes'],
  flags: ['u32', 'Image flags'],
} as const satisfies RecordLayout;

export const classRecord = {
  superclass: ['u16', "The superclass's id, or 0xFFFF"],
  format: ['u16', 'The format bits'],
  firstMethod: ['u16', 'The first row of its method table'],
  extra: ['u16', "A class's name, in units of 2 bytes among the names; a metaclass's first slot"],
} as const satisfies RecordLayout;

export const noClass = 0xffff;

export const imageFlags = { dev: 1 } as const;

/**
 * A release image has no names for its code, so the console carries markers for the host to decode: this
 * byte, a letter for the kind, a number in hexadecimal, and this byte again.
 */
export const marker = { delimiter: 0x1f, frame: 'p', selector: 's' } as const;

export function sizeOfRecord(layout: RecordLayout): number {
  return Object.values(layout).reduce((size, [type]) => size + fieldSizes[type], 0);
}

export type RecordValues<Layout extends RecordLayout> = Record<keyof Layout, number>;

export function readRecord<Layout extends RecordLayout>(
  layout: Layout,
  bytes: Uint8Array,
  offset: number,
): RecordValues<Layout> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const values: Record<string, number> = {};
  for (const [name, [type]] of Object.entries(layout)) {
    values[name] = type === 'u16' ? view.getUint16(offset, true) : view.getUint32(offset, true);
    offset += fieldSizes[type];
  }
  return values as RecordValues<Layout>;
}

export function encodeRecord<Layout extends RecordLayout>(
  layout: Layout,
  values: RecordValues<Layout>,
): Uint8Array {
  const bytes: number[] = [];
  for (const name in layout) {
    const size = fieldSizes[layout[name]?.[0] ?? 'u32'];
    for (let index = 0; index < size; index++) bytes.push(values[name] >>> (8 * index));
  }
  return Uint8Array.from(bytes);
}
