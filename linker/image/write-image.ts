/** Lays out the two object files. */
import type { Behavior, MethodModel } from '../../compiler/index.js';
import {
  classRecord,
  directory,
  encodeClassFormat,
  encodeRecord,
  fileHeaderSize,
  imageFlags,
  limits,
  linkLimits,
  noClass,
  noSelector,
  sealObjectFiles,
  sizeOfRecord,
} from '../../format/index.js';
import type { Assembly } from '../code/assemble.js';
import { classFieldsOf } from '../code/class-fields.js';
import type { Contents } from '../code/trace.js';
import { sidesOf } from '../reach/reach.js';
import { ByteWriter } from './byte-writer.js';
import type { Numbering } from './numbering.js';
import type { ObjectPool } from './object-pool.js';
import { fileShareOf, shareOf, tooMany } from './too-many.js';

export interface ObjectFiles {
  readonly objectTable: Uint8Array;
  readonly objectData: Uint8Array;
}

export interface ImageParts {
  readonly contents: Contents;
  readonly numbering: Numbering;
  readonly pool: ObjectPool;
  readonly assembly: Assembly;
  readonly isDev: boolean;
  readonly packsText: boolean;
}

/** A class's record has 16 bits for its first row, and 16 for half the offset of its name. */
const MOST_ROWS = 0xffff;
const MOST_NAME_BYTES = 0x1fffe;

interface Row {
  readonly selectorId: number;
  readonly method: MethodModel;
}

export function writeImage(parts: ImageParts): ObjectFiles {
  const { numbering, pool, assembly, isDev } = parts;
  const spareSlots = isDev ? linkLimits.spareSlots : 0;
  if (numbering.slots.size + spareSlots > limits.slots) {
    const shares = [...numbering.slots.keys()].map(({ owner }) => [owner.name, 1] as const);
    throw tooMany('class variables', limits.slots - spareSlots, shares);
  }
  const [table, data] = [new ByteWriter(), new ByteWriter()];
  table.skip(fileHeaderSize);
  data.skip(fileHeaderSize + sizeOfRecord(directory));

  const classes = data.length;
  const { rows, names } = writeClasses(data, parts);
  const methodSelectors = data.length;
  for (const { selectorId } of rows) data.number(selectorId, 2);
  const symbolSelectors = data.length;
  for (const symbol of pool.symbols) {
    data.number(parts.contents.rows.has(symbol) ? numbering.selectorId(symbol) : noSelector, 2);
  }
  const methodStarts = data.length;
  for (const { method } of rows) data.number(assembly.starts.get(method.compiled().code) ?? 0, 3);
  const classNames = data.bytes(names);
  pool.write(table, data, assembly.starts, parts.packsText);
  const code = data.bytes(assembly.bytes);
  data.align(4);

  const files = { table: table.finish(), data: data.finish() };
  const record = encodeRecord(directory, {
    ...{ classes, methodSelectors, methodStarts, symbolSelectors, classNames, code },
    classCount: numbering.classes.length * 2,
    methodCount: rows.length,
    symbolCount: pool.symbols.length,
    codeSize: assembly.bytes.length,
    slotCount: numbering.slots.size + spareSlots,
    largestFrame: assembly.largestFrame,
    flags: isDev ? imageFlags.dev : 0,
  });
  files.data.set(record, fileHeaderSize);
  sealObjectFiles(files);
  return { objectTable: files.table, objectData: files.data };
}

function writeClasses(
  data: ByteWriter,
  { contents, numbering }: ImageParts,
): { rows: Row[]; names: Uint8Array } {
  const tables = new Map<Behavior, Row[]>(
    numbering.classes.flatMap(sidesOf).map((behavior) => [behavior, []]),
  );
  for (const [selector, methods] of contents.rows) {
    for (const method of methods)
      tables.get(method.behavior)?.push({ selectorId: numbering.selectorId(selector), method });
  }

  const rows: Row[] = [];
  const names = new ByteWriter();
  for (const [{ owner, side, superclass }, own] of tables) {
    const [firstField] = classFieldsOf(owner);
    const record = {
      superclass: superclass ? numbering.classId(superclass) : noClass,
      format: encodeClassFormat(
        side === 'class' ? { fixed: 0, indexing: 'none', sealed: true } : owner.format,
      ),
      firstMethod: rows.length,
      extra: side === 'instance' ? names.align(2) / 2 : firstField ? numbering.slot(firstField) : 0,
    };
    data.bytes(encodeRecord(classRecord, record));
    const name = Array.from(owner.name, (character) => character.charCodeAt(0));
    if (side === 'instance') names.bytes([name.length, ...name]);
    for (const row of own.sort((a, b) => a.selectorId - b.selectorId)) rows.push(row);
  }
  if (rows.length > MOST_ROWS)
    throw tooMany(
      'methods',
      MOST_ROWS,
      rows.map((row) => shareOf(row)),
    );
  if (names.length > MOST_NAME_BYTES) {
    const shares = numbering.classes.map((model) => fileShareOf(model, model.name.length + 1));
    throw tooMany('bytes of class names', MOST_NAME_BYTES, shares);
  }
  data.bytes(
    encodeRecord(classRecord, { superclass: noClass, format: 0, firstMethod: rows.length, extra: 0 }),
  );
  return { rows, names: names.finish() };
}
