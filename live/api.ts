/**
 * A live session: what the REPL and the page know of a running program. Everything that it answers is plain data, so
 * it can be sent to a browser as JSON. A method rejects with a UserError if the program cannot be reached, or if what
 * it names is gone.
 */
import type { Diagnostic, SourceFile } from '../compiler/index.js';
import type { LinkedImage } from '../linker/index.js';
import type { Sources } from '../project/index.js';

export interface LiveSession {
  /** The image that the program started from. A restart makes a new one. */
  readonly image: LinkedImage;
  /** The processes that are stopped, oldest first. */
  readonly stops: readonly Stop[];
  readonly breakpoints: readonly Breakpoint[];

  /**
   * Runs statements in a new process. A name that is assigned without being declared becomes a variable of the
   * workspace, and lasts. Text that defines methods or classes, in Tonel, is installed instead.
   */
  evaluate(text: string, options?: EvaluateOptions): Promise<Evaluation>;
  inspect(object: ObjectId, firstElement?: number): Promise<Inspection>;
  /** Lets the program forget the objects that have been given ids. */
  releaseObjects(): Promise<void>;

  /** Makes the program match these sources, and keeps its state if it can. */
  update(sources: Sources): Promise<Update>;
  /** Adds a file that is no part of the project, and runs its statements. */
  load(file: SourceFile): Promise<Update>;
  /** Starts the program again, from the last sources that had no errors. */
  restart(): Promise<void>;

  /** What could follow `text`, which ends at the cursor. */
  complete(text: string, frame?: FrameId): Completion;
  classes(): ClassSummary[];
  /** `className` is `Pile` or `Pile class`. */
  methodsOf(className: string): MethodSummary[];
  implementorsOf(selector: string): MethodSummary[];
  sendersOf(selector: string): MethodSummary[];
  /** The text of a file that a SourceRange names, as the running program has it. */
  fileText(path: string): string | undefined;

  /** Stops the evaluation that is running, or else the program's busiest process. Answers nothing if all wait. */
  interrupt(): Promise<Stop | undefined>;
  variablesOf(frame: FrameId): Promise<Variable[]>;
  /** Goes on to another statement of the program's own. Answers the process's next stop, or nothing if it ends. */
  step(process: ProcessId, kind: StepKind, depth?: number): Promise<Stop | undefined>;
  /** Runs a frame's method again from its start, as it is now defined, and stops as `step` does. */
  restartFrame(frame: FrameId): Promise<Stop | undefined>;
  proceed(process: ProcessId): Promise<void>;
  /** Waits for a process that has been told to proceed, and answers as `step` does. */
  follow(process: ProcessId): Promise<Stop | undefined>;
  terminate(process: ProcessId): Promise<void>;

  /** Answers where it was put: on the first statement at or after that line. */
  setBreakpoint(place: BreakpointPlace): Promise<Breakpoint>;
  clearBreakpoint(id: number): Promise<void>;

  /** After this, the first look has all that there is to see of the board, and the others what has changed. */
  watchBoard(ignoredPins: readonly number[]): Promise<void>;
  /** It waits for a board that sleeps. */
  lookAtBoard(): Promise<BoardLook>;
  /** Presses or releases one of the buttons of a board that is being watched. */
  holdButton(index: number, isDown: boolean): Promise<void>;

  /** As if it were typed at the program's console. */
  type(text: string): void;
  memory(): Promise<Memory>;
  close(): Promise<void>;
}

export type SessionEvent =
  /** What the program wrote, with names and lines in its walkbacks. */
  | { readonly kind: 'output'; readonly stream: 'console' | 'errors'; readonly text: string }
  | { readonly kind: 'stopped'; readonly stop: Stop }
  /** A stopped process is stopped no longer. */
  | { readonly kind: 'resumed'; readonly process: ProcessId }
  /** An evaluation that had answered `stopped` has come to its end. */
  | { readonly kind: 'answered'; readonly process: ProcessId; readonly value: RemoteObject }
  /** The program began again, so every id is void. */
  | { readonly kind: 'restarted'; readonly reason: string }
  /** The program quit, or the port was lost. Only `restart` and `update` are of use after this. */
  | { readonly kind: 'ended'; readonly reason: string; readonly status?: number };

export type ObjectId = number;
export type ProcessId = number;

export interface FrameId {
  readonly process: ProcessId;
  readonly depth: number;
}

export interface RemoteObject {
  readonly id: ObjectId;
  readonly className: string;
  /** Its printString, cut short if it is long. */
  readonly text: string;
}

export interface Variable {
  readonly name: string;
  readonly value: RemoteObject;
}

export interface Inspection {
  readonly object: RemoteObject;
  readonly variables: readonly Variable[];
  readonly elementCount: number;
  /** Some of the indexed elements, named by their indexes. */
  readonly elements: readonly Variable[];
}

export interface EvaluateOptions {
  /** The statements see this frame's self and variables. */
  readonly frame?: FrameId;
  /** Or this object as self. */
  readonly receiver?: ObjectId;
}

export type Evaluation =
  | { readonly kind: 'value'; readonly value: RemoteObject; readonly diagnostics: readonly Diagnostic[] }
  /** Its process met an error, a halt, a breakpoint or an interrupt. The `stopped` event has the same stop. */
  | { readonly kind: 'stopped'; readonly stop: Stop; readonly diagnostics: readonly Diagnostic[] }
  /** Its process was terminated, or the program ended or began again. */
  | { readonly kind: 'abandoned'; readonly diagnostics: readonly Diagnostic[] }
  | Update;

export type Update = { readonly diagnostics: readonly Diagnostic[] } & (
  | {
      readonly kind: 'patched';
      /** Such as `Pile>>peek`. Empty if no code changed. */
      readonly changes: readonly string[];
      /** On the wire, in both directions. */
      readonly bytes: number;
      readonly milliseconds: number;
    }
  | { readonly kind: 'restarted'; readonly reason: string }
  /** There are errors among the diagnostics. The program runs on as it was. */
  | { readonly kind: 'refused' }
);

/** Offsets are in UTF-16 units of `fileText(path)`. Lines and columns count from 1. */
export interface SourceRange {
  readonly path: string;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
}

export interface MethodSource {
  /** From the method's selector to its end. */
  readonly range: SourceRange;
  readonly text: string;
}

export interface Frame extends FrameId {
  /** Such as `Pile>>peek` or `[] in Pile>>peek`. */
  readonly name: string;
  readonly isLibrary: boolean;
  /** The method as this frame runs it. Absent for code that stc wrote itself. */
  readonly method?: MethodSource;
  /** The message that it is sending, or the statement that is next; within `method.range`. */
  readonly at?: SourceRange;
  /** The method has been changed since this frame began. */
  readonly isOutdated: boolean;
}

export interface Stop {
  readonly process: ProcessId;
  readonly reason: 'error' | 'halt' | 'breakpoint' | 'step' | 'interrupt';
  /** Such as `ZeroDivide: division by zero`. */
  readonly description: string;
  /** Innermost first, without those that signal an exception. Of a very deep stack, only the two ends. */
  readonly frames: readonly Frame[];
}

export type StepKind = 'into' | 'over' | 'out';

export type BreakpointPlace =
  | { readonly path: string; readonly line: number }
  | { readonly className: string; readonly selector: string };

export interface Breakpoint {
  readonly id: number;
  readonly methodName: string;
  readonly at: SourceRange;
}

export interface Completion {
  /** The end of the text that each candidate replaces. */
  readonly prefix: string;
  readonly candidates: readonly string[];
}

export interface ClassSummary {
  readonly name: string;
  readonly superclass?: string;
  readonly isLibrary: boolean;
  readonly comment: string;
  /** Its own, without the inherited ones. */
  readonly variables: readonly string[];
  readonly range: SourceRange;
}

export interface MethodSummary extends MethodSource {
  readonly className: string;
  readonly selector: string;
  readonly isLibrary: boolean;
}

export interface Memory {
  readonly heapBytes: number;
  readonly freeBytes: number;
  /** What is alive after a collection, largest first. */
  readonly classes: readonly { readonly name: string; readonly count: number; readonly bytes: number }[];
}

/** Times are the board's, in milliseconds. */
export interface BoardLook {
  readonly now: number;
  readonly pins: readonly { readonly pin: number; readonly time: number; readonly duty: number }[];
  /** Of a WS2812, as 0xRRGGBB. */
  readonly ledColor?: number;
  /** `rows` are those that have changed, packed. */
  readonly screen?: { readonly brightness: number; readonly rows: Uint8Array; readonly hasMore: boolean };
}

/** Where a program runs: the simulator, or a board on a serial port. */
export interface Target {
  /** Whether some program may be running there before anything is installed. */
  readonly mayBeRunning: boolean;
  listen(listener: TargetListener): void;
  /** Puts an image there, and starts it. */
  install(image: LinkedImage): Promise<void>;
  /** As the board's reset button does. Answers false if there is no way to. */
  reset(): Promise<boolean>;
  /** Only the simulator can tell. */
  isAsleep?(): boolean;
  /** To the program's serial port. */
  write(bytes: Uint8Array): void;
  close(): Promise<void>;
  /** How long an answer may take before the request is sent again. */
  readonly patienceMilliseconds: number;
}

export interface TargetListener {
  received(stream: 'console' | 'errors', bytes: Uint8Array): void;
  ended(reason: string): void;
}

/** What `openSession(options)` takes. It throws a SourceErrors, which has `diagnostics`, if there is no image. */
export interface SessionOptions {
  readonly sources: Sources;
  /** `simulatorTarget(simulation)`, or `portTarget(line, flash, report)`. */
  readonly target: Target;
  /** Statements to run in place of `Smalltalk start`. With neither, the program only waits for the session. */
  readonly main?: string;
  onEvent(event: SessionEvent): void;
}
