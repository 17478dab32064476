/**
 * What the compiler makes of a method: instructions for the accumulator machine, in their plain forms and with
 * everything still named. The linker binds them, numbers them and picks the opcodes.
 */
import type { Behavior, ClassModel, ClassVariable, MethodModel } from '../classes/model.js';
import type { Diagnostic } from '../source/index.js';
import type { Literal, Located } from '../syntax/index.js';

/** An object that was made at build time. Such objects may be shared, and may form cycles. */
export interface FrozenObject {
  readonly kind: 'object';
  readonly class: ClassModel;
  /** References, or the bytes or words of a class that holds those. */
  readonly contents: Constant[] | Uint8Array | Uint32Array;
  /** Its identity hash, or 0 if it was never asked for one. */
  readonly hash: number;
  /** For a closure: its block. `contents` is then self and the captured variables. */
  readonly code?: Code;
}

export type Constant =
  | Exclude<Literal, { kind: 'array' | 'scaled' }>
  | { readonly kind: 'array'; readonly elements: readonly Constant[] }
  | { readonly kind: 'class'; readonly behavior: Behavior }
  | { readonly kind: 'cleanBlock'; readonly code: Code }
  | FrozenObject;

/** Somewhere that can be stored into. */
export type Place =
  | { readonly kind: 'local' | 'shared' | 'field' | 'classField'; readonly index: number }
  | { readonly kind: 'classVariable'; readonly variable: ClassVariable };

export type Source =
  | Place
  | { readonly kind: 'constant'; readonly value: Constant }
  | { readonly kind: 'closure'; readonly code: Code }
  /** What a method answers when it is sent to its class at build time. */
  | { readonly kind: 'buildTime'; readonly method: MethodModel };

/** What is known of a receiver. A Behavior is its exact class. */
export type Receiver = 'unknown' | 'self' | 'super' | 'selfClass' | Behavior;

export type Condition = 'always' | 'true' | 'false' | 'nil' | 'notNil';

/** Labels are numbered within one Code. */
export type Label = number;

export interface Send {
  readonly op: 'send';
  readonly selector: string;
  readonly receiver: Receiver;
  /** Nothing looks at the answer. */
  readonly discards?: boolean;
}

export interface Jump {
  readonly op: 'jump';
  readonly when: Condition;
  readonly to: Label;
  /** The Boolean that is tested is also the value of an expression. */
  readonly keeps?: boolean;
}

export type Instruction = { /** Where in the source it comes from. */ readonly at?: Located } &
  /** `isReceiver` is set when the value is only sent a message, and goes nowhere else. */
  (
    | { readonly op: 'load'; readonly source: Source; readonly isReceiver?: boolean }
    | { readonly op: 'store'; readonly place: Place }
    | { readonly op: 'push' | 'pop' | 'peek' | 'drop' | 'isIdentical' | 'markHome' | 'return' | 'stop' }
    /** Where the debugger can stop, in a dev image. */
    | { readonly op: 'statement' }
    | { readonly op: 'reserve' | 'makeArray'; readonly count: number }
    | { readonly op: 'share' | 'returnHome'; readonly local: number }
    | { readonly op: 'primitive'; readonly name: string }
    | { readonly op: 'label'; readonly label: Label }
    /** Adds the step to a counter and goes to `test`; or, knowing the outcome, to `body` or the next instruction. */
    | {
        readonly op: 'count';
        readonly step: 1 | -1;
        readonly counter: number;
        readonly limit: number;
        readonly test: Label;
        readonly body: Label;
      }
    | { readonly op: 'call'; readonly method: MethodModel; readonly receiver: Receiver }
    | Send
    | Jump
  );

/** A variable's place in its frame, and the stretch of source where it has that place. */
export interface FrameVariable extends Located {
  readonly name: string;
  readonly local: number;
  /** The first instruction that runs with the variable in its place. */
  readonly since: number;
}

/** The body of a method, or of one of its blocks. */
export interface Code {
  readonly method: MethodModel;
  readonly isBlock: boolean;
  /** Whether it, or a block inside it, names self or one of its variables. */
  readonly usesSelf: boolean;
  readonly argumentCount: number;
  /** The locals of the enclosing frame that a closure copies. */
  readonly captures: readonly number[];
  readonly instructions: readonly Instruction[];
  readonly variables: readonly FrameVariable[];
  /** The locals that inlined blocks and loops take turns to use. */
  readonly borrowed?: readonly number[];
}

/** What a method can ask of the linker, with `<needs: #name>`. */
export const needNames = ['sentSelectors', 'allSelectors', 'allClasses', 'allMethods'] as const;
export type Need = (typeof needNames)[number];

export interface CompiledMethod {
  readonly code: Code;
  /** Every block in it that is not inlined, however deep. */
  readonly blocks: readonly Code[];
  readonly isKept: boolean;
  /** A test that says `<expectedFailure>`. */
  readonly isExpectedFailure?: boolean;
  readonly needs: readonly Need[];
  readonly diagnostics: readonly Diagnostic[];
  /** Errors if the method can run, and otherwise warnings. */
  readonly unresolved: readonly Diagnostic[];
}

/** Its own, and then those of its blocks. */
export function instructionsOf({ code, blocks }: CompiledMethod): readonly Instruction[] {
  return blocks.length === 0
    ? code.instructions
    : [code, ...blocks].flatMap(({ instructions }) => instructions);
}

/** What a load reads, or a store writes. */
export function operandOf(instruction: Instruction): Source | undefined {
  if (instruction.op === 'load') return instruction.source;
  return instruction.op === 'store' ? instruction.place : undefined;
}

/** Self is local 0. */
export function loadsLocal(instruction: Instruction | undefined, local: number): boolean {
  return (
    instruction?.op === 'load' && instruction.source.kind === 'local' && instruction.source.index === local
  );
}
