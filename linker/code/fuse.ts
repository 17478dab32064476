/** Joins neighbouring opcodes where the instruction set has one that does both. */
import type { Label } from '../../compiler/index.js';
import { type Opcode, opcodeNamed, opcodes, sizeOfInstruction } from '../../format/index.js';
import { conditionalJumps } from './assemble.js';
import type { Selected } from './select.js';

type Plain = Extract<Selected, { op: 'opcode' }>;

/** An opcode as a part of a fused one. `implied` is the operand that its own name stands for, if any. */
interface Spelling {
  readonly name: string;
  readonly implied: readonly number[];
}

interface Fusion {
  readonly opcode: Opcode;
  readonly first: Spelling;
  readonly second: Spelling;
}

/** Some opcodes are short for another: with a number in the name, or with a narrower operand. */
function spellingsOf({ name, parts }: Opcode): Spelling[] {
  const own = { name, implied: [] };
  const [, stem, number] = /^(.+(?:Local|Field|Int))(\d)$/.exec(name) ?? [];
  if (stem && !parts) return [own, { name: stem, implied: [Number(number)] }];
  return name === 'pushLiteral' ? [own, { name: 'pushLiteralWide', implied: [] }] : [own];
}

const fusedOpcodes = new Map(
  opcodes.flatMap((opcode) => (opcode.parts ? [[opcode.parts.join(), opcode]] : [])),
);

const spellings = opcodes.map(spellingsOf);
const fusionsByPair = new Map<number, readonly Fusion[]>();

/** The opcodes that do one and then the other. */
function fusionsOf(one: Opcode, other: Opcode): readonly Fusion[] {
  const pair = one.code * opcodes.length + other.code;
  const known = fusionsByPair.get(pair);
  if (known) return known;
  const fusions: Fusion[] = [];
  for (const first of spellings[one.code] ?? []) {
    for (const second of spellings[other.code] ?? []) {
      const opcode = fusedOpcodes.get(`${first.name},${second.name}`);
      if (opcode) fusions.push({ opcode, first, second });
    }
  }
  fusionsByPair.set(pair, fusions);
  return fusions;
}

function fusionOf(first: Selected | undefined, second: Selected, growth: number): Plain | undefined {
  if (first?.op !== 'opcode' || second.op !== 'opcode') return undefined;
  const fusion = fusionsOf(first.opcode, second.opcode).find(
    ({ opcode }) =>
      sizeOfInstruction(opcode) <=
      sizeOfInstruction(first.opcode) + sizeOfInstruction(second.opcode) + growth,
  );
  return (
    fusion && {
      op: 'opcode',
      opcode: fusion.opcode,
      operands: [...fusion.first.implied, ...first.operands, ...fusion.second.implied, ...second.operands],
      stack: first.stack + second.stack,
      at: second.at ?? first.at,
    }
  );
}

/** The assembler decides how far a jump goes, and so whether the fused opcode can be used. */
function jumpFusionOf(first: Selected | undefined, jump: Selected, goesBack: boolean): Selected | undefined {
  if (first?.op !== 'opcode' || jump.op !== 'jump') return undefined;
  const { when, to, at } = jump;
  const name = when === 'always' ? (goesBack ? 'loop' : 'jump') : conditionalJumps[when];
  const fusion = fusionsOf(first.opcode, opcodeNamed(name))[0];
  if (!fusion) return undefined;
  const local = Number(fusion.first.implied[0] ?? first.operands[0]);
  return {
    op: 'jump',
    when,
    to,
    at,
    fusion: { first: opcodeNamed(fusion.first.name), local, opcode: fusion.opcode },
  };
}

function labelPlaces(items: readonly Selected[]): Map<Label, number> {
  const places = new Map<Label, number>();
  items.forEach((item, index) => item.op === 'label' && places.set(item.label, index));
  return places;
}

/** Whether each instruction lies between a backward jump and its label. */
function insideLoops(items: readonly Selected[], places: ReadonlyMap<Label, number>): boolean[] {
  const inside = items.map(() => false);
  items.forEach((item, index) => {
    if (item.op !== 'jump' && item.op !== 'count') return;
    const start = places.get(item.op === 'jump' ? item.to : item.body) ?? index;
    if (start < index) inside.fill(true, start, index);
  });
  return inside;
}

/** A fused opcode may be a byte longer than its parts. That is worth it only where code is likely to repeat. */
export function fuse(items: readonly Selected[], isBlock: boolean): Selected[] {
  const places = labelPlaces(items);
  const repeats = insideLoops(items, places);
  const result: Selected[] = [];
  // From the end, so that a load joins the operation that uses it and not the load before it.
  for (let index = items.length - 1, item; (item = items[index]); index--) {
    const fusion =
      item.op === 'jump'
        ? jumpFusionOf(items[index - 1], item, (places.get(item.to) ?? index) < index)
        : fusionOf(items[index - 1], item, isBlock || repeats[index] ? 1 : 0);
    result.push(fusion ?? item);
    if (fusion) index--;
  }
  return result.reverse();
}
