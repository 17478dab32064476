/** Looking into a running program, and changing the course of a stopped process. */
import { nameOfMethod } from '../compiler/index.js';
import { blockWord, UserError } from '../format/index.js';
import { isInstalled } from '../linker/index.js';
import type {
  FrameId,
  Inspection,
  Memory,
  ObjectId,
  ProcessId,
  RemoteObject,
  StepKind,
  Variable,
} from './api.js';
import { scopeOf } from './evaluation.js';
import { textIn } from './places.js';
import { objectOf, type Run } from './run.js';
import { codeOf } from './stack.js';

const NIL: RemoteObject = { id: 0, className: 'UndefinedObject', text: 'nil' };
const ANY_DEPTH = 2 ** 28;
const PAST_ELEMENTS = 2 ** 28;

export async function inspect({ agent, patcher }: Run, id: ObjectId, first: number): Promise<Inspection> {
  const [object, classId, named, elementCount, indexed] = await agent.call(
    'inspect:from:',
    id,
    Math.max(1, first),
  );
  const names = patcher.behaviorWithId(classId)?.variables.filter((name) => !name.includes(' ')) ?? [];
  return {
    object: objectOf(object),
    variables: named.map((value, index) => ({
      name: names[index] ?? String(index + 1),
      value: objectOf(value),
    })),
    elementCount,
    elements: indexed.map((value, index) => ({
      name: String(Math.max(1, first) + index),
      value: objectOf(value),
    })),
  };
}

export async function memoryOf({ agent, patcher }: Run): Promise<Memory> {
  const [heapBytes, freeBytes, rows] = await agent.call('memory');
  const classes = rows.map(([id, count, bytes]) => ({
    name: patcher.behaviorWithId(id)?.name ?? '',
    count,
    bytes,
  }));
  return { heapBytes, freeBytes, classes: classes.sort((a, b) => b.bytes - a.bytes) };
}

/** The workspace's variables that a frame of typed statements names. */
function workspaceOf(run: Run, frame: FrameId): [name: string, key: number][] {
  const method = codeOf(run.stackFrom(frame)[0], run.patcher)?.code.method;
  const words = new Set(method?.source && !isInstalled(method) ? textIn(method.source).match(/\w+/g) : []);
  return [...run.variables].filter(([name]) => words.has(name));
}

/** Self, the arguments and temporaries, the workspace's variables, and then those of self. */
export async function variablesOf(run: Run, frame: FrameId): Promise<Variable[]> {
  const scope = await scopeOf(run, { frame });
  const valueAt = async (local: number): Promise<RemoteObject> =>
    objectOf(await run.agent.call('local:in:depth:', local, frame.process, frame.depth));
  const variables = scope.receiver ? [{ name: 'self', value: await valueAt(0) }] : [];
  for (const [name, local] of scope.frame?.locals ?? [])
    variables.push({ name, value: local ? await valueAt(local) : NIL });
  for (const [name, key] of workspaceOf(run, frame))
    if (!scope.frame?.locals.has(name))
      variables.push({ name, value: objectOf(await run.agent.call('workspaceAt:', key)) });
  return scope.receiver
    ? [...variables, ...(await inspect(run, scope.receiver, PAST_ELEMENTS)).variables]
    : variables;
}

/** With no depth, it runs freely. */
export async function resume(run: Run, process: ProcessId, deepest = 0): Promise<void> {
  run.release(process, true);
  await run.agent.call('resume:within:', process, deepest);
}

/** With no depth, the step is taken in the innermost frame of the program's own. */
export function step(run: Run, process: ProcessId, kind: StepKind, depth: number | undefined): Promise<void> {
  const { frames } = run.stopOf(process);
  const from = depth ?? (frames.find(({ isLibrary }) => !isLibrary) ?? frames[0])?.depth ?? 1;
  return resume(run, process, { into: ANY_DEPTH, over: from, out: from - 1 }[kind]);
}

/** A block is restarted with the method that it is in. */
export async function restartFrame(run: Run, id: FrameId): Promise<void> {
  const { patcher } = run;
  const frames = run.stackFrom(id).map((frame) => ({ depth: frame.depth, placed: codeOf(frame, patcher) }));
  const method = frames[0]?.placed?.code.method;
  const { depth, placed } =
    frames.find(({ placed }) => placed?.code.method === method && !placed?.code.isBlock) ?? {};
  if (!method?.source || !depth || !placed)
    throw new UserError(
      "this block's method has returned, so it cannot be restarted",
      'restart a frame below it',
    );
  const start = isInstalled(method)
    ? patcher.methodIn(method.behavior, method.selector)?.start
    : placed.start;
  if (start === undefined)
    throw new UserError(`${nameOfMethod(method)} has been removed`, 'restart a frame below it');
  await run.send({
    blockWord: blockWord(start, placed.code.argumentCount),
    selfClass: patcher.classId(method.behavior),
  });
  await run.agent.call('restart:depth:', id.process, depth);
  await resume(run, id.process, ANY_DEPTH);
}
