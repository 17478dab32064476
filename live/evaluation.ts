/** Typed statements: from text to a process in the running program. */
import {
  type Behavior,
  compileStatements,
  type Constant,
  type Diagnostic,
  globalNamesIn,
  hasErrors,
  type MethodModel,
  type OutsideVariables,
  type SourceFile,
  unimplementedSends,
} from '../compiler/index.js';
import type { EvaluateOptions, FrameId, ObjectId, ProcessId } from './api.js';
import type { Offer } from './link/send-patch.js';
import type { Run } from './run.js';
import { codeOf, variablesIn } from './stack.js';

/** What statements see. */
export interface Scope {
  readonly receiver: ObjectId;
  readonly behavior: Behavior;
  readonly frame?: FrameId & {
    readonly offset: number;
    readonly locals: ReadonlyMap<string, number | undefined>;
  };
}

function integer(value: number): Constant {
  return { kind: 'integer', value: BigInt(value) };
}

export async function scopeOf(run: Run, { frame, receiver }: EvaluateOptions): Promise<Scope> {
  const { patcher, agent } = run;
  const { namespace } = patcher.program;
  const ofNil = { receiver: 0, behavior: namespace.libraryClass('UndefinedObject').instanceSide };
  const of = (id: ObjectId, classId: number): Scope => ({
    receiver: id,
    behavior: patcher.behaviorWithId(classId) ?? ofNil.behavior,
  });
  if (!frame) return receiver ? of(receiver, await agent.call('classOf:', receiver)) : ofNil;

  const [top] = run.stackFrom(frame);
  const placed = codeOf(top, patcher);
  const self = of(...(await agent.call('receiverIn:depth:', frame.process, frame.depth)));
  // A block that uses nothing of its method has no self, and stands in that place itself.
  const hasNoSelf = self.behavior.name === 'BlockClosure' && placed?.code.isBlock && !placed.code.usesSelf;
  const locals = placed ? variablesIn(top, placed) : new Map<string, number>();
  return { ...(hasNoSelf ? ofNil : self), frame: { ...frame, offset: top.offset, locals } };
}

/** A variable that is assigned, or declared outside a frame, joins `workspace`. */
function variablesOf({ frame }: Scope, workspace: Map<string, number>): OutsideVariables {
  const declare = (name: string): void => void workspace.set(name, Math.max(0, ...workspace.values()) + 1);
  return {
    declare: frame ? undefined : declare,
    keyOf(name, { isAssigned, isKnown }) {
      if (frame?.locals.has(name))
        return {
          kind: 'array',
          elements: [frame.process, frame.depth, frame.locals.get(name) ?? 0].map(integer),
        };
      if (isKnown) return undefined;
      if (isAssigned && !workspace.has(name)) declare(name);
      const key = workspace.get(name);
      return key === undefined ? undefined : integer(key);
    },
  };
}

/** There is a method unless there is an error. */
export function compileIn(
  run: Run,
  file: SourceFile,
  scope: Scope,
): { method?: MethodModel; diagnostics: Diagnostic[] } {
  const { program } = run.patcher;
  for (const name of globalNamesIn(file.text)) program.namespace.globalNames.add(name);
  const workspace = new Map(run.variables);
  const method = compileStatements(program, file, scope.behavior, variablesOf(scope, workspace));
  const diagnostics = [...method.compiled().diagnostics, ...method.compiled().unresolved];
  if (!hasErrors(diagnostics)) diagnostics.push(...run.patcher.prepare(program, [method]));
  if (hasErrors(diagnostics)) return { diagnostics };
  for (const [name, key] of workspace) run.variables.set(name, key);
  return { method, diagnostics: [...diagnostics, ...unimplementedSends(program, [method])] };
}

export async function launch(
  run: Run,
  method: MethodModel,
  { receiver, behavior, frame }: Scope,
): Promise<ProcessId> {
  const { patcher } = run;
  const assignable: Partial<Offer> | undefined = frame && {
    frameCode: frame.offset,
    frameLocals: Math.max(0, ...[...frame.locals.values()].map((local) => local ?? 0)) + 1,
  };
  await run.send({ blockWord: patcher.add(method), selfClass: patcher.classId(behavior), ...assignable });
  return run.agent.call('evaluateOn:', receiver);
}
