/** What the code offsets of a stopped process mean. */
import { type FrameVariable, type Located, nameOfMethod } from '../compiler/index.js';
import { isInstalled, type Patcher, type PlacedCode } from '../linker/index.js';
import type { Frame, ProcessId } from './api.js';
import { rangeOf, sourceOf } from './places.js';

export interface StackFrame {
  readonly depth: number;
  /** Where it will go on from. */
  readonly offset: number;
  /** It is about to run the instruction there, and is not in the middle of the one before. */
  readonly isBetweenInstructions: boolean;
}

/** The frames that start a process, signal an exception or serve the host say nothing about the program. */
const MACHINERY = /^VirtualMachine class>>|^Process>>runFromStart |<library>\/(exceptions|live)\//;
const SIGNALLERS = /^(Proto)?Object>>(halt:?|error:|doesNotUnderstand:) <library>/;

export function codeOf({ offset }: StackFrame, patcher: Patcher): PlacedCode | undefined {
  return patcher.code.find(({ start, end }) => start <= offset && offset < end);
}

function placeOf(
  { offset, isBetweenInstructions }: StackFrame,
  { positions }: PlacedCode,
): Located | undefined {
  const last = isBetweenInstructions ? offset : offset - 1;
  return (positions.findLast((position) => position.offset <= last) ?? positions[0])?.at;
}

export function framesOf(process: ProcessId, stack: readonly StackFrame[], patcher: Patcher): Frame[] {
  const frames: Frame[] = [];
  for (const each of stack) {
    const placed = codeOf(each, patcher);
    if (!placed) continue;
    const { method, isBlock } = placed.code;
    const { source, behavior, selector, origin } = method;
    const label = `${nameOfMethod(method)} ${source?.file.path}`;
    if (MACHINERY.test(label) || (frames.length === 0 && SIGNALLERS.test(label))) continue;
    const current = isInstalled(method) ? patcher.methodIn(behavior, selector) : placed;
    frames.push({
      process,
      depth: each.depth,
      name: isBlock ? `[] in ${nameOfMethod(method)}` : nameOfMethod(method),
      isLibrary: origin.isLibrary,
      method: source && sourceOf(source),
      at: source && rangeOf(source.file, placeOf(each, placed) ?? { start: source.start, end: source.start }),
      isOutdated: !current || placed.start < current.start || placed.end > current.end,
    });
  }
  return frames;
}

/** The variables in sight. A frame grows as it needs to, so one that has not been used yet has no local. */
export function variablesIn(frame: StackFrame, placed: PlacedCode): Map<string, number | undefined> {
  const { instructions, variables } = placed.code;
  const at = placeOf(frame, placed);
  const index = Math.max(0, at ? instructions.findIndex((instruction) => instruction.at === at) : 0);
  const isInSight = ({ start, end }: FrameVariable): boolean => !at || (start <= at.start && at.start < end);
  return new Map(
    variables
      .filter(isInSight)
      .sort((a, b) => a.start - b.start)
      .map(({ name, local, since }) => [name, since <= index ? local : undefined]),
  );
}
