/** What fills the flash and the RAM, and why a method is there. */
import { type ClassModel, nameOfMethod } from '../compiler/index.js';
import {
  classRecord,
  entry,
  firstStackWords,
  knownClassId,
  nearestName,
  prefix,
  sizeOfRecord,
  UserError,
} from '../format/index.js';
import type { LinkedImage } from './link.js';
import type { Reason } from './reach/reach.js';

export interface ClassSize {
  readonly name: string;
  readonly isLibrary: boolean;
  methods: number;
  /** Its records, method tables and code, and the literals that it is the first to use. */
  flashBytes: number;
  /** Its class variables and class-side instance variables. */
  ramBytes: number;
}

export interface SizeReport {
  readonly objectTableBytes: number;
  readonly objectDataBytes: number;
  /** The variables, and the first process with its stack: the heap that is in use when the first instruction runs. */
  readonly ramAtBootBytes: number;
  /** The largest first. */
  readonly classes: readonly ClassSize[];
}

const WORD = 4;
/** A selector id and a code offset. */
const ROW_BYTES = 5;

export function sizeReportOf({ objectTable, objectData, parts }: LinkedImage): SizeReport {
  const { numbering, contents, assembly, pool } = parts;
  const sizes = new Map<ClassModel, ClassSize>();
  const sizeOf = (model: ClassModel): ClassSize => {
    const { name, origin } = model;
    const flashBytes = 2 * sizeOfRecord(classRecord) + name.length + 1;
    const size = sizes.get(model) ?? {
      name,
      isLibrary: origin.isLibrary,
      methods: 0,
      flashBytes,
      ramBytes: 0,
    };
    sizes.set(model, size);
    return size;
  };
  numbering.classes.forEach(sizeOf);
  for (const { owner } of numbering.slots.keys()) sizeOf(owner).ramBytes += WORD;
  for (const methods of contents.rows.values())
    for (const { behavior } of methods) sizeOf(behavior.owner).flashBytes += ROW_BYTES;

  const counted = new Set<number>();
  for (const { code, start, end } of assembly.placed) {
    const size = sizeOf(code.method.behavior.owner);
    size.flashBytes += end - start;
    if (!code.isBlock) size.methods++;
    for (const instruction of contents.code.get(code) ?? []) {
      if (instruction.op !== 'load' || instruction.source.kind !== 'constant') continue;
      for (const index of pool.indexesWithin(instruction.source.value)) {
        if (!counted.has(index)) size.flashBytes += pool.sizes[index] ?? 0;
        counted.add(index);
      }
    }
  }

  const processWords = numbering.behaviorWithId(knownClassId('Process'))?.variables.length ?? 0;
  const firstProcess =
    2 * sizeOfRecord(entry) + sizeOfRecord(prefix) + (processWords + firstStackWords) * WORD;
  return {
    objectTableBytes: objectTable.length,
    objectDataBytes: objectData.length,
    ramAtBootBytes: numbering.slots.size * WORD + firstProcess,
    classes: [...sizes.values()].sort((a, b) => b.flashBytes - a.flashBytes),
  };
}

const NAMES_OFFERED = 5;

/** A method may be named by the class that inherits it, by its selector alone, or by its class alone. */
function hintFor(wanted: string, names: readonly string[]): string {
  const selector = wanted.replace(/^\w+( class)?>>|^#/, '');
  const alike = [...new Set(names)].filter(
    (name) => name.endsWith(`>>${selector}`) || name.startsWith(`${wanted}>>`),
  );
  const others = alike.length > NAMES_OFFERED ? ` and ${alike.length - NAMES_OFFERED} more` : '';
  if (alike.length > 0) return `the image has ${alike.slice(0, NAMES_OFFERED).join(', ')}${others}`;
  const nearest = nearestName(wanted, names);
  return nearest ? `did you mean ${nearest}?` : 'nothing that can run reaches it, or there is no such method';
}

/** The chain that kept a method, from the method back to a root: a line for each link. */
export function whyKept({ reach }: LinkedImage, name: string): string[] {
  const wanted = name
    .trim()
    .replace(/\s*>>\s*#?/, '>>')
    .replace(/\s+/g, ' ');
  const methods = [...reach.methods.keys()];
  const method = methods.findLast((each) => nameOfMethod(each) === wanted);
  if (!method) {
    const fault = wanted.includes('>>') ? 'is not in the image' : 'is not written as Class>>selector';
    throw new UserError(`${wanted} ${fault}`, hintFor(wanted, methods.map(nameOfMethod)));
  }
  const lines = [`${wanted} is kept because`];
  for (let reason: Reason | undefined = reach.methods.get(method)?.reason; reason;) {
    lines.push(
      reason.by ? `  ${nameOfMethod(reason.by)} ${reason.why}, and that is kept because` : `  ${reason.why}`,
    );
    reason = reason.by && reach.methods.get(reason.by)?.reason;
  }
  return lines;
}
