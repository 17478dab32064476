/** A live session. It outlasts the runs of its program, and starts another whenever one cannot go on. */
import { type Diagnostic, hasErrors, type MethodModel, type SourceFile } from '../compiler/index.js';
import { UserError } from '../format/index.js';
import { type LinkedImage, Unpatchable } from '../linker/index.js';
import type { Sources } from '../project/index.js';
import type * as api from './api.js';
import { Breakpoints } from './breakpoints.js';
import * as browser from './browser.js';
import { diagnose, newInitializers, reasonToRestart } from './changes.js';
import { createTextDecoder } from './console.js';
import * as debugging from './debugging.js';
import { compileIn, launch, scopeOf } from './evaluation.js';
import { Asleep, type Connection, NoAnswer, Refusal, RunOver } from './link/connection.js';
import { FrameReader } from './link/frames.js';
import * as looking from './mirror/looking.js';
import type { Run } from './run.js';
import { definitionFile, Edition, isDefinition } from './sources.js';
import { codeOf, variablesIn } from './stack.js';
import { type Start, startRun } from './start.js';
import { Turns } from './turns.js';
import { withinLimit } from './within-limit.js';

/** A patch waits this long for the class initialisers and the statements that come with it. */
const LOADING_MILLISECONDS = 2000;

export async function openSession(options: api.SessionOptions): Promise<api.LiveSession> {
  const session = new Session(options);
  await session.start(options.target.mayBeRunning ? 'unknown' : 'blank');
  return session;
}

class Session implements api.LiveSession {
  image: LinkedImage;
  private edition: Edition;
  private run: Run | undefined;
  private connection: Connection | undefined;
  /** Why the target cannot be reached any more. */
  private loss: string | undefined;
  private inputCount = 0;
  private readonly turns = new Turns();
  private readonly marks = new Breakpoints();

  constructor(private readonly options: api.SessionOptions) {
    const { sources, main, target, onEvent } = options;
    this.edition = new Edition(sources, main === undefined ? undefined : { path: '<main>', text: main });
    this.image = this.edition.link();
    const [console, errors] = (['console', 'errors'] as const).map((stream) => {
      const decode = createTextDecoder(() => this.run?.patcher.debug ?? this.image.debug);
      return (bytes: Uint8Array): void => {
        const text = decode(bytes);
        if (text) onEvent({ kind: 'output', stream, text });
      };
    }) as [(bytes: Uint8Array) => void, (bytes: Uint8Array) => void];
    const reader = new FrameReader({
      text: console,
      frame: (packet, size) => this.connection?.receive(packet, size),
    });
    target.listen({
      received: (stream, bytes) => (stream === 'console' ? reader.read(bytes) : errors(bytes)),
      ended: (reason) => {
        this.loss = reason;
        this.connection?.close();
        if (this.run) this.end(this.run, new RunOver('closed'), reason);
      },
    });
  }

  get stops(): api.Stop[] {
    return this.run?.stops ?? [];
  }

  get breakpoints(): api.Breakpoint[] {
    return this.marks.all;
  }

  async evaluate(typed: string, options: api.EvaluateOptions = {}): Promise<api.Evaluation> {
    const [path, text] = [`<input ${++this.inputCount}>`, typed.replace(/\r\n?/g, '\n')];
    if (isDefinition(text)) return this.load(definitionFile(path, text));
    let diagnostics: Diagnostic[] = [];
    try {
      const started = await this.inRun(async (run) => {
        const scope = await scopeOf(run, options);
        const compiled = compileIn(run, { path, text }, scope);
        ({ diagnostics } = compiled);
        return compiled.method && { run, process: await launch(run, compiled.method, scope) };
      });
      if (!started) return { kind: 'refused', diagnostics };
      const { stop, value } = await started.run.outcomeOf(started.process);
      if (stop) return { kind: 'stopped', stop, diagnostics };
      return value ? { kind: 'value', value, diagnostics } : { kind: 'abandoned', diagnostics };
    } catch (error) {
      if (error instanceof Interruption) return { kind: 'abandoned', diagnostics };
      throw error;
    }
  }

  inspect(object: api.ObjectId, firstElement = 1): Promise<api.Inspection> {
    return this.inRun((run) => debugging.inspect(run, object, firstElement));
  }

  async releaseObjects(): Promise<void> {
    await this.inRun(({ agent }) => agent.call('forget'));
  }

  update(sources: Sources): Promise<api.Update> {
    return this.change((edition) => edition.withSources(sources));
  }

  load(file: SourceFile): Promise<api.Update> {
    return this.change((edition) => edition.withFile(file), file);
  }

  restart(): Promise<void> {
    // The run is closed at once, so that this need not wait behind a request that gets no answer.
    this.run?.close(new RunOver('closed'));
    return this.turns.take(() => this.startAgain('it was asked to'));
  }

  complete(text: string, frame?: api.FrameId): api.Completion {
    const { run } = this;
    const [top] = run && frame ? run.stackFrom(frame) : [];
    const placed = run && top && codeOf(top, run.patcher);
    const locals = top && placed ? variablesIn(top, placed).keys() : [];
    return browser.complete(this.edition.program, text, placed?.code.method, [
      ...locals,
      ...(run?.variables.keys() ?? []),
    ]);
  }

  classes(): api.ClassSummary[] {
    return browser.classesOf(this.edition.program);
  }

  methodsOf(className: string): api.MethodSummary[] {
    return browser.methodsOf(this.edition.program, className);
  }

  implementorsOf(selector: string): api.MethodSummary[] {
    return browser.implementorsOf(this.edition.program, selector);
  }

  sendersOf(selector: string): api.MethodSummary[] {
    return browser.sendersOf(this.edition.program, selector);
  }

  fileText(path: string): string | undefined {
    const typed = (): string | undefined =>
      this.run?.patcher.code.find(
        ({ code }) => path.startsWith('<input') && code.method.source?.file.path === path,
      )?.code.method.source?.file.text;
    return browser.fileTextOf(this.edition.program, path) ?? typed();
  }

  interrupt(): Promise<api.Stop | undefined> {
    return this.inRun(async (run) => {
      const process = await run.agent.call('interrupt:', [...run.awaited].at(-1) ?? 0);
      return run.stops.find((stop) => stop.process === process);
    });
  }

  variablesOf(frame: api.FrameId): Promise<api.Variable[]> {
    return this.inRun((run) => debugging.variablesOf(run, frame));
  }

  async step(process: api.ProcessId, kind: api.StepKind, depth?: number): Promise<api.Stop | undefined> {
    await this.inRun((run) => debugging.step(run, process, kind, depth));
    return this.follow(process);
  }

  async restartFrame(frame: api.FrameId): Promise<api.Stop | undefined> {
    await this.inRun((run) => debugging.restartFrame(run, frame));
    return this.follow(frame.process);
  }

  proceed(process: api.ProcessId): Promise<void> {
    return this.inRun((run) => debugging.resume(run, process));
  }

  async follow(process: api.ProcessId): Promise<api.Stop | undefined> {
    return (await this.run?.outcomeOf(process))?.stop;
  }

  async terminate(process: api.ProcessId): Promise<void> {
    await this.inRun((run) => {
      run.release(process, false);
      return run.agent.call('terminate:', process);
    });
  }

  setBreakpoint(place: api.BreakpointPlace): Promise<api.Breakpoint> {
    return this.inRun((run) => this.marks.set(place, run));
  }

  clearBreakpoint(id: number): Promise<void> {
    return this.inRun((run) => this.marks.clear(id, run));
  }

  async watchBoard(ignoredPins: readonly number[]): Promise<void> {
    await this.besideRun((run) => looking.watchBoard(run, ignoredPins));
  }

  lookAtBoard(): Promise<api.BoardLook> {
    return this.besideRun(looking.lookAtBoard);
  }

  async holdButton(index: number, isDown: boolean): Promise<void> {
    await this.besideRun(({ agent }) => agent.call('holdButton:isDown:', index + 1, Number(isDown)));
  }

  type(text: string): void {
    this.options.target.write(new TextEncoder().encode(text));
  }

  memory(): Promise<api.Memory> {
    return this.inRun(debugging.memoryOf);
  }

  /** A board goes on with its program, and with the patches that it has. */
  async close(): Promise<void> {
    const { run, options } = this;
    this.loss ??= 'the session is closed';
    if (run && !run.end && options.target.mayBeRunning)
      await withinLimit(
        run.agent.call('detach').catch(() => {}),
        1000,
      );
    run?.close(new RunOver('closed'));
    this.connection?.close();
    await options.target.close();
  }

  async start(state: Start['state']): Promise<void> {
    const { options, edition, marks } = this;
    this.run?.close(new RunOver('closed'));
    if (this.loss) throw new UserError(this.loss);
    try {
      ({ run: this.run, image: this.image } = await startRun({
        target: options.target,
        image: this.image,
        edition,
        state,
        breakpoints: marks,
        connect: (connection) => (this.connection = connection),
        listener: {
          onEvent: options.onEvent,
          isBreakpoint: (offset) => marks.isAt(offset),
          fail: (run, error) => this.notice(run, error),
        },
      }));
    } catch (error) {
      throw this.loss ? new UserError(this.loss) : error;
    }
  }

  /** The event comes first, so that what the new run writes follows it. */
  private startAgain(reason: string, state: Start['state'] = 'used'): Promise<void> {
    this.run?.close(new RunOver('closed'));
    this.options.onEvent({ kind: 'restarted', reason });
    return this.start(state);
  }

  private end(run: Run, end: RunOver, reason = end.message): void {
    if (run.end) return;
    run.close(end);
    this.options.onEvent({ kind: 'ended', reason, status: end.status });
  }

  /** Acts on what an error says of the run. Answers the reason, if the program has been started again. */
  private async recover(run: Run, error: unknown): Promise<string | undefined> {
    if (run !== this.run || run.end) return undefined;
    const wasReset = error instanceof RunOver && error.why === 'reset';
    if (wasReset || error instanceof Unpatchable || error instanceof Refusal) {
      await this.startAgain(error.message, wasReset ? 'unknown' : 'used');
      return error.message;
    }
    // After a silence, the host cannot know whether its last request took effect.
    if (error instanceof NoAnswer && !(error instanceof Asleep))
      this.end(run, new RunOver('closed'), error.message);
    if (error instanceof RunOver) this.end(run, error);
    return undefined;
  }

  private notice(run: Run, error: unknown): void {
    this.turns
      .take(() => this.recover(run, error))
      .catch((failure: unknown) =>
        this.options.onEvent({ kind: 'ended', reason: (failure as Error).message }),
      );
  }

  private openRun(): Run {
    if (this.run && !this.run.end) return this.run;
    throw new UserError(this.loss ?? 'the program is not running', this.loss ? undefined : 'restart it');
  }

  /** Work that makes no offer, and may wait long. It lets other work go first, and holds none up. */
  private async besideRun<Result>(work: (run: Run) => Promise<Result>): Promise<Result> {
    const run = await this.turns.take(async () => this.openRun());
    return work(run).catch((error: unknown) => {
      this.notice(run, error);
      throw error;
    });
  }

  /** One piece of work has the link at a time, since an offer is good only for the call that follows it. */
  private inRun<Result>(work: (run: Run) => Promise<Result>): Promise<Result> {
    return this.turns.take(async () => {
      const run = this.openRun();
      try {
        return await work(run);
      } catch (error) {
        const reason = await this.recover(run, error);
        throw reason || error instanceof RunOver ? new Interruption((error as Error).message) : error;
      }
    });
  }

  private change(edit: (edition: Edition) => Edition, loaded?: SourceFile): Promise<api.Update> {
    return this.turns.take(async (): Promise<api.Update> => {
      const { edition: old, run } = this;
      if (!run) throw new UserError('the program is not running');
      const [began, bytes] = [performance.now(), run.connection.bytes];
      const next = edit(old);
      const diagnostics = diagnose(old, next, run);
      if (hasErrors(diagnostics)) return { kind: 'refused', diagnostics };
      this.edition = next;
      let reason = run.end ? 'it was not running' : loaded ? undefined : reasonToRestart(old, next, run);
      if (reason) {
        await this.startAgain(reason);
        return { kind: 'restarted', reason, diagnostics };
      }
      try {
        const changes = run.patcher.update(next.program);
        await run.send();
        await this.marks.follow(run, false);
        const cost = { bytes: run.connection.bytes - bytes, milliseconds: performance.now() - began };
        const scope = await scopeOf(run, {});
        const text = newInitializers(old, next).join('\n');
        const methods: (MethodModel | undefined)[] = [
          text ? compileIn(run, { path: '<initialize>', text }, scope).method : undefined,
          ...next.program.doIts.filter(({ source }) => source?.file === loaded),
        ];
        for (const method of methods) {
          if (!method) continue;
          await withinLimit(run.outcomeOf(await launch(run, method, scope)), LOADING_MILLISECONDS);
        }
        return { kind: 'patched', changes, ...cost, diagnostics };
      } catch (error) {
        if (error instanceof NoAnswer && !run.end) await this.startAgain((reason = error.message));
        else reason = await this.recover(run, error);
        if (reason) return { kind: 'restarted', reason, diagnostics };
        throw error;
      }
    });
  }
}

/** The run ended under a piece of work. */
class Interruption extends UserError {}
