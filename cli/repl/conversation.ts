/** The state of a REPL: its session, and the frame that the debugger has open. */
import { UserError } from '../../format/index.js';
import type {
  Evaluation,
  Frame,
  LiveSession,
  ProcessId,
  RemoteObject,
  SessionEvent,
  Stop,
} from '../../live/index.js';
import { describePatch, isDefinition } from '../../live/index.js';
import type { Project } from '../../project/index.js';
import { diagnosticLines } from '../terminal.js';
import type { Screen } from './screen.js';
import { frameLine, sourceLines, stackLines } from './views.js';

export class Conversation {
  /** The status to leave with, once it is time to. */
  exitStatus: number | undefined;
  private selected: Pick<Frame, 'process' | 'depth'> | undefined;
  /** Typed statements that met an error. They are kept for `:debug` until the next ones. */
  private failed: ProcessId | undefined;
  /** The process that a command has let go on. */
  private followed: ProcessId | undefined;
  private opened: LiveSession | undefined;

  constructor(
    readonly screen: Screen,
    readonly readProject: () => Project,
    readonly root: string,
  ) {}

  get session(): LiveSession {
    if (!this.opened) throw new UserError('the program has not started');
    return this.opened;
  }

  set session(session: LiveSession) {
    this.opened = session;
  }

  get frame(): Frame | undefined {
    const { selected } = this;
    return this.opened?.stops
      .find(({ process }) => process === selected?.process)
      ?.frames.find(({ depth }) => depth === selected?.depth);
  }

  get prompt(): string {
    const { frame, screen } = this;
    return frame ? screen.colours.red(`debug ${frame.name}> `) : screen.colours.bold('st> ');
  }

  /** The open frame and its stop. With none open, it opens the process that stopped last. */
  place(): { stop: Stop; frame: Frame } {
    const { stops } = this.session;
    const stop = stops.find(({ process }) => process === this.frame?.process) ?? stops.at(-1);
    const frame = stop && (this.frame ?? this.open(stop));
    if (!stop || !frame)
      throw new UserError('no process is stopped', 'self halt, a breakpoint, an error or Ctrl-C stops one');
    return { stop, frame };
  }

  /** By default, at the innermost frame of the program's own. */
  open(
    { process, frames }: Stop,
    frame = frames.find(({ isLibrary }) => !isLibrary) ?? frames[0],
  ): Frame | undefined {
    if (process === this.failed) this.failed = undefined;
    this.selected = frame;
    return frame;
  }

  frameLines(frame: Frame | undefined): string[] {
    return frame?.method ? sourceLines(frame.method, this.screen.colours, frame.at) : [];
  }

  /** Runs something that lets a stopped process go on, and keeps the debugger on that process. */
  async following(process: ProcessId, go: () => Promise<Stop | undefined>): Promise<void> {
    this.followed = process;
    await go().finally(() => (this.followed = undefined));
  }

  /** Shows everything but the value, which it answers. */
  async evaluate(text: string): Promise<RemoteObject | undefined> {
    const { session, failed } = this;
    if (!isDefinition(text) && session.stops.some(({ process }) => process === failed))
      await session.terminate(failed ?? 0);
    const evaluation = await session.evaluate(text, { frame: this.frame });
    if (evaluation.kind === 'stopped' && evaluation.stop.reason === 'error')
      this.failed = evaluation.stop.process;
    this.show(evaluation);
    return evaluation.kind === 'value' ? evaluation.value : undefined;
  }

  show(result: Evaluation): void {
    const { screen } = this;
    // A walkback has said all that a warning could, but for its hint.
    const hints = result.diagnostics.flatMap(({ hint }) => (hint ? `  hint: ${hint}` : []));
    screen.report(...(result.kind === 'stopped' ? hints : diagnosticLines(result.diagnostics, this.root)));
    if (result.kind === 'patched') screen.report(screen.colours.dim(`${describePatch(result)}.`));
  }

  readonly hear = (event: SessionEvent): void => {
    const { screen } = this;
    if (event.kind === 'output')
      screen.write(event.text, event.stream === 'console' ? process.stdout : process.stderr);
    if (event.kind === 'stopped') this.showStop(event.stop);
    if (event.kind === 'answered') screen.print(event.value.text);
    if (event.kind === 'restarted')
      screen.report(screen.colours.yellow(`Restarting the program: ${event.reason}.`));
    if (event.kind === 'ended') {
      this.exitStatus = event.status ?? (event.reason.endsWith('lost') ? 1 : undefined);
      if (event.status === undefined)
        screen.report(screen.colours.red(`The program has ended: ${event.reason}.`));
      if (this.exitStatus !== undefined) screen.close();
    }
    if (event.kind !== 'output') screen.setPrompt(this.prompt);
  };

  private showStop(stop: Stop): void {
    const { screen } = this;
    const { reason, description, frames, process } = stop;
    const isOpened = process === this.followed || (reason !== 'error' && !this.frame);
    const frame = isOpened ? this.open(stop) : undefined;
    if (reason === 'step' && frame) return screen.report(frameLine(frame), ...this.frameLines(frame));
    const hint = isOpened ? ':help lists the commands of the debugger.' : ':debug opens it in the debugger.';
    screen.report(
      screen.colours.red(description),
      ...stackLines(frames),
      ...this.frameLines(frame),
      ...(screen.isTerminal && process !== this.followed ? [screen.colours.dim(hint)] : []),
    );
  }
}
