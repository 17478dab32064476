/** Keeps a running program in step with a project's files. */
import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Board } from '../../boards/index.js';
import { type Diagnostic, positionOf } from '../../compiler/index.js';
import { UserError } from '../../format/index.js';
import type { Project } from '../../project/index.js';
import type { LiveSession, SessionEvent, Target, Update } from '../api.js';
import { describePatch } from '../changes.js';
import { openSession } from '../session.js';
import { SourceErrors } from '../sources.js';
import { Turns } from '../turns.js';
import type { Notice, Problem, Status } from './messages.js';
import { type Edit, saveFile } from './save-file.js';

export interface WorkbenchOptions {
  /** Reads the project's files as they are now. */
  load(): Project;
  targetFor(board: Board): Target | Promise<Target>;
  readonly port?: string;
  readonly main?: string;
  onNotice(notice: Notice, diagnostics: readonly Diagnostic[]): void;
  onEvent(event: SessionEvent): void;
  onStatus(): void;
}

const REHEARSAL_MILLISECONDS = 50;
const DOUBT_MILLISECONDS = 1000;

function hasLostText(earlier: Project, { files }: Project): boolean {
  const written = new Set(files.flatMap(({ path, text }) => (text ? path : [])));
  return earlier.files.some(({ path, text }) => text && !written.has(path));
}

export function problemOf({ severity, message, hint, span }: Diagnostic): Problem {
  if (!span) return { severity, message, hint };
  const { file, start, end } = span;
  return {
    severity,
    message,
    hint,
    place: { path: file.path, start, end, line: positionOf(file, start).line },
  };
}

function noticeOf(update: Update): Notice | undefined {
  if (update.kind === 'refused')
    return { kind: 'refused', text: 'Not applied: the program runs on as it was' };
  // The session reports a restart as an event.
  return update.kind === 'patched' ? { kind: 'patched', text: describePatch(update) } : undefined;
}

export class Workbench {
  project: Project;
  /** Absent until the sources have been free of errors once. */
  session: LiveSession | undefined;
  private isRunning = false;
  /** The last reload failed, so the next one must not be passed over. */
  private isStale = false;
  private isClosed = false;
  private doubt: NodeJS.Timeout | undefined;
  private run = 0;
  private revision = 0;
  private notice: Notice | undefined;
  private diagnostics: readonly Diagnostic[] = [];
  private readonly turns = new Turns();

  constructor(private readonly options: WorkbenchOptions) {
    this.project = options.load();
  }

  get status(): Status {
    const { project, session, isRunning, run, revision, notice } = this;
    return {
      project: basename(project.root),
      board: project.board,
      port: this.options.port,
      isRunning,
      run,
      revision,
      files: project.files.map(({ path }) => path),
      notice,
      problems: this.diagnostics.map(problemOf),
      stops: session?.stops ?? [],
      breakpoints: session?.breakpoints ?? [],
    };
  }

  get live(): LiveSession {
    if (!this.session) throw new UserError('the program has not started');
    return this.session;
  }

  start(): Promise<void> {
    return this.inTurn(() => this.open({ kind: 'started', text: 'Started' }));
  }

  restart(): Promise<void> {
    return this.session ? this.inTurn(() => this.live.restart()) : this.start();
  }

  /**
   * Reads the files again. Unless `isForced`, it does nothing if their text and the settings are as they were. A file
   * that is gone, empty or unreadable may be in the middle of a save, so that is believed only if it lasts.
   */
  reload({ isForced = false, isBelieved = false } = {}): Promise<void> {
    return this.inTurn(async () => {
      this.isStale ||= isForced;
      try {
        const project = this.options.load();
        if (!isBelieved && hasLostText(this.project, project)) return this.reloadLater();
        clearTimeout(this.doubt);
        await this.follow(project);
      } catch (error) {
        if (!(error instanceof Error)) throw error;
        this.isStale = true;
        if (!isBelieved) return this.reloadLater();
        const hint = error instanceof UserError ? error.hint : undefined;
        this.report(noticeOf({ kind: 'refused', diagnostics: [] }), [
          { severity: 'error', message: error.message, hint },
        ]);
      }
    });
  }

  /** Answers whether the program took it. The file is written in either case. */
  async save(edit: Edit): Promise<boolean> {
    saveFile(this.project.root, this.status.files, edit);
    await this.reload({ isBelieved: true });
    return this.notice?.kind !== 'refused';
  }

  /** For code that came from the workspace, and is in no file. */
  noteUpdate(update: Update): void {
    if (update.kind !== 'refused') this.report(noticeOf(update), this.diagnostics);
  }

  /** A session that is still being opened is closed as soon as it is there. */
  async close(): Promise<void> {
    const { session } = this;
    this.isClosed = true;
    await session?.close();
    await this.turns.take(async () => {});
    if (this.session !== session) await this.session?.close();
  }

  private inTurn(task: () => Promise<void>): Promise<void> {
    return this.turns.take(async () => (this.isClosed ? undefined : task()));
  }

  private reloadLater(): void {
    clearTimeout(this.doubt);
    this.doubt = setTimeout(() => void this.reload({ isBelieved: true }), DOUBT_MILLISECONDS).unref();
  }

  private async follow(project: Project): Promise<void> {
    const isSame = (key: keyof Project): boolean => isDeepStrictEqual(project[key], earlier[key]);
    const earlier = this.project;
    if (!this.isStale && isSame('files') && isSame('settings') && isSame('board')) return;
    this.project = project;
    this.isStale = false;
    if (!this.session) return this.open({ kind: 'started', text: 'Started' });
    if (!isSame('board')) return this.open({ kind: 'restarted', text: 'Restarted: the board has changed' });
    const update = await this.session.update(project);
    this.report(noticeOf(update), update.diagnostics);
  }

  private async open(notice: Notice): Promise<void> {
    const { project, options } = this;
    await this.session?.close();
    this.session = undefined;
    const target = await options.targetFor(project.board);
    try {
      this.isRunning = true;
      this.run++;
      this.report(notice.kind === 'started' ? { ...notice, text: 'Starting' } : notice, []);
      this.session = await openSession({ sources: project, target, main: options.main, onEvent: this.hear });
      if (this.notice?.kind === 'started') this.notice = notice;
      this.report(undefined, []);
      setTimeout(() => void this.inTurn(() => this.rehearse()), REHEARSAL_MILLISECONDS).unref();
    } catch (error) {
      this.isRunning = false;
      await target.close();
      if (!(error instanceof SourceErrors)) throw error;
      this.report(
        { kind: 'refused', text: 'The program starts once its errors are mended' },
        error.diagnostics,
      );
    }
  }

  /** The first patch takes twice as long as the others, so one that changes nothing goes before the user's. */
  private async rehearse(): Promise<void> {
    if (!this.isRunning || this.notice?.kind === 'refused') return;
    // Whatever goes wrong here, the session reports as an event or meets again at the next save.
    await this.session?.update(this.project).catch(() => {});
  }

  private readonly hear = (event: SessionEvent): void => {
    this.options.onEvent(event);
    if (event.kind === 'restarted') {
      this.isRunning = true;
      this.run++;
      this.announce({ kind: 'restarted', text: `Restarted: ${event.reason}` });
    } else if (event.kind === 'ended') {
      this.isRunning = false;
      this.announce({ kind: 'ended', text: `Ended: ${event.reason}` });
    }
    if (event.kind !== 'output') this.options.onStatus();
  };

  private announce(notice: Notice, diagnostics: readonly Diagnostic[] = []): void {
    this.notice = notice;
    this.options.onNotice(notice, diagnostics);
  }

  private report(notice: Notice | undefined, diagnostics: readonly Diagnostic[]): void {
    this.diagnostics = diagnostics;
    this.revision++;
    if (notice) this.announce(notice, diagnostics);
    this.options.onStatus();
  }
}
