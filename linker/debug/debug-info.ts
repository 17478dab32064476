/** `debug.json`: the names and lines that an image leaves on the host. */
import * as z from 'zod/mini';
import { nameOfMethod, plainSelector, positionOf } from '../../compiler/index.js';
import { UserError } from '../../format/index.js';
import type { PlacedCode } from '../code/assemble.js';
import type { ImageParts } from '../image/write-image.js';
import { sidesOf } from '../reach/reach.js';

const VERSION = 1;

const CodeInfo = z.object({
  /** `Class>>selector`. */
  name: z.string(),
  isBlock: z.boolean(),
  start: z.number(),
  end: z.number(),
  /** Absent for code that stc wrote itself. */
  file: z.optional(z.string()),
  /** Pairs of a code offset and the line that starts there. */
  lines: z.array(z.number()),
  classId: z.optional(z.number()),
  /** Each argument's and temporary's local and name, in the order that they come into being. */
  variables: z.optional(z.array(z.tuple([z.number(), z.string()]))),
  /** The locals that inlined blocks and loops take turns to use. */
  borrowed: z.optional(z.array(z.number())),
});

const DebugInfo = z.object({
  version: z.literal(VERSION),
  imageId: z.number(),
  /** By class id, halved. */
  classes: z.array(z.string()),
  /** By selector id. */
  selectors: z.record(z.string(), z.string()),
  slots: z.array(z.string()),
  /** The instance variables, inherited ones first, by class id. */
  fields: z.optional(z.array(z.array(z.string()))),
  /** In the order of their offsets. */
  code: z.array(CodeInfo),
});

export type CodeInfo = z.infer<typeof CodeInfo>;
export type DebugInfo = z.infer<typeof DebugInfo>;

export function debugInfoOf({ numbering, assembly }: ImageParts, imageId: number): DebugInfo {
  const numbered = new Set(numbering.classes);
  return {
    version: VERSION,
    imageId,
    classes: numbering.classes.map(({ name }) => name),
    selectors: Object.fromEntries(
      [...numbering.selectors].map(([selector, id]) => [id, plainSelector(selector)]),
    ),
    slots: [...numbering.slots.keys()].map(({ name, owner }) => `${owner.name}.${name}`),
    fields: numbering.classes.flatMap(sidesOf).map(({ variables }) => [...variables]),
    code: assembly.placed.map((placed) => ({
      ...codeInfoOf(placed),
      classId: numbered.has(placed.code.method.behavior.owner)
        ? numbering.classId(placed.code.method.behavior)
        : undefined,
    })),
  };
}

export function codeInfoOf({ code, start, end, positions }: PlacedCode): CodeInfo {
  const { source } = code.method;
  const lines: number[] = [];
  for (const { offset, at } of source
    ? positions.length > 0
      ? positions
      : [{ offset: start, at: source }]
    : []) {
    const line = source ? positionOf(source.file, at.start).line : 0;
    if (line !== lines.at(-1)) lines.push(offset, line);
  }
  return {
    name: nameOfMethod(code.method),
    isBlock: code.isBlock,
    start,
    end,
    file: source?.file.path,
    lines,
    variables: code.variables.map(({ local, name }) => [local, name]),
    borrowed: code.borrowed?.length ? [...code.borrowed] : undefined,
  };
}

export function parseDebugInfo(json: string): DebugInfo {
  try {
    return DebugInfo.parse(JSON.parse(json));
  } catch {
    throw new UserError('debug.json is damaged, or comes from a later version of stc', 'build it again');
  }
}

export function lineAt({ lines }: CodeInfo, offset: number): number | undefined {
  let line = lines[1];
  for (let index = 2; (lines[index] ?? Infinity) <= offset; index += 2) line = lines[index + 1];
  return line;
}

/** A frame of a walkback, from the offset that it will go on from. */
export function describeFrame(debug: DebugInfo, offset: number): string | undefined {
  const info = debug.code.find(({ start, end }) => start <= offset && offset < end);
  if (!info) return undefined;
  const name = info.isBlock ? `[] in ${info.name}` : info.name;
  return info.file ? `${name} (${info.file}:${lineAt(info, offset - 1)})` : name;
}
