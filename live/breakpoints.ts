/** Breakpoints belong to statements, and follow them through patches and restarts. */
import { type Located, type MethodModel, nameOfMethod, positionOf, type Span } from '../compiler/index.js';
import { UserError } from '../format/index.js';
import { isInstalled } from '../linker/index.js';
import type { Breakpoint, BreakpointPlace } from './api.js';
import { behaviorNamed } from './browser.js';
import { rangeOf, textIn } from './places.js';
import type { Run } from './run.js';

interface Statement {
  readonly method: MethodModel;
  readonly span: Span;
  readonly offset: number;
  /** Among its method's, in the order of the source. */
  readonly ordinal: number;
}

interface Entry {
  statement: Statement;
  /** Frames that began before a patch still run the old code, so its offsets stay. */
  readonly offsets: Set<number>;
}

function statementsOf(method: MethodModel | undefined, { patcher }: Run): Statement[] {
  const file = method?.source?.file;
  if (!method || !file) return [];
  return patcher.code
    .filter(({ code }) => code.method === method)
    .flatMap(({ statements }) => statements)
    .sort((a, b) => a.at.start - b.at.start)
    .map(({ offset, at }: { offset: number; at: Located }, ordinal) => ({
      method,
      span: { ...at, file },
      offset,
      ordinal,
    }));
}

function statementAt(place: BreakpointPlace, run: Run): Statement {
  const { program } = run.patcher;
  if ('selector' in place) {
    const method = behaviorNamed(program, place.className).lookup(place.selector);
    if (!method) throw new UserError(`${place.className} has no method #${place.selector}`);
    const [first] = statementsOf(method, run);
    if (first) return first;
    throw method.origin.isLibrary
      ? new UserError(
          `${nameOfMethod(method)} is the library's`,
          "a breakpoint goes in the program's own code",
        )
      : new UserError(`${nameOfMethod(method)} has no statements`);
  }
  const lineOf = ({ file }: Span, offset: number): number => positionOf(file, offset).line;
  const method = program.methods.find(
    ({ source }) =>
      source?.file.path === place.path &&
      lineOf(source, source.start) <= place.line &&
      place.line <= lineOf(source, source.end),
  );
  const statements = statementsOf(method, run);
  const statement =
    statements.find(({ span }) => lineOf(span, span.start) >= place.line) ?? statements.at(-1);
  if (!statement) throw new UserError(`the program has no statement at ${place.path}:${place.line}`);
  return statement;
}

/** The nearest statement with the same text, or else the one in the same position. */
function successorOf({ method, span, ordinal }: Statement, run: Run): Statement | undefined {
  const isSame = (each: MethodModel): boolean =>
    nameOfMethod(each) === nameOfMethod(method) &&
    (isInstalled(each) || each.source?.file.path === span.file.path);
  const statements = statementsOf(run.patcher.program.methods.find(isSame), run).sort(
    (a, b) => Math.abs(a.ordinal - ordinal) - Math.abs(b.ordinal - ordinal),
  );
  return statements.find((each) => textIn(each.span) === textIn(span)) ?? statements[0];
}

export class Breakpoints {
  private readonly entries = new Map<number, Entry>();
  private lastId = 0;

  get all(): Breakpoint[] {
    return [...this.entries].map(([id, { statement }]) => describe(id, statement));
  }

  isAt(offset: number): boolean {
    return [...this.entries.values()].some(({ offsets }) => offsets.has(offset));
  }

  async set(place: BreakpointPlace, run: Run): Promise<Breakpoint> {
    const statement = statementAt(place, run);
    const [id] = [...this.entries].find(([, { offsets }]) => offsets.has(statement.offset)) ?? [];
    if (id !== undefined) return describe(id, statement);
    await run.agent.call('breakAt:', statement.offset);
    this.entries.set(++this.lastId, { statement, offsets: new Set([statement.offset]) });
    return describe(this.lastId, statement);
  }

  async clear(id: number, run: Run): Promise<void> {
    const entry = this.entries.get(id);
    if (!entry) throw new UserError(`there is no breakpoint ${id}`);
    this.entries.delete(id);
    for (const offset of entry.offsets) await run.agent.call('unbreakAt:', offset);
  }

  /** After a patch, or at the start of a new run. One whose method has gone goes too. */
  async follow(run: Run, isNewRun: boolean): Promise<void> {
    for (const [id, entry] of this.entries) {
      if (isNewRun) entry.offsets.clear();
      const statement = successorOf(entry.statement, run);
      if (!statement) await this.clear(id, run);
      if (!statement) continue;
      entry.statement = statement;
      if (!entry.offsets.has(statement.offset)) await run.agent.call('breakAt:', statement.offset);
      entry.offsets.add(statement.offset);
    }
  }
}

function describe(id: number, { method, span }: Statement): Breakpoint {
  return { id, methodName: nameOfMethod(method), at: rangeOf(span.file, span) };
}
