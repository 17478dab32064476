/** A program to its two object files. */
import {
  type Code,
  type Constant,
  type Diagnostic,
  hasErrors,
  type MethodModel,
  type Program,
} from '../compiler/index.js';
import { limits, readObjectFileHeader, UserError } from '../format/index.js';
import { bootCode } from './boot.js';
import { assemble, type Assembly } from './code/assemble.js';
import { FastPaths } from './code/fast-paths.js';
import { fuse } from './code/fuse.js';
import { select, type Selected } from './code/select.js';
import { trace } from './code/trace.js';
import { type DebugInfo, debugInfoOf } from './debug/debug-info.js';
import { type FinishedVm, freeze } from './image/freeze.js';
import { Numbering } from './image/numbering.js';
import { ObjectPool } from './image/object-pool.js';
import { shareOf, tooMany } from './image/too-many.js';
import { type ImageParts, type ObjectFiles, writeImage } from './image/write-image.js';
import { droppedInitializers } from './reach/dropped-initializers.js';
import { everything } from './reach/everything.js';
import type { Reach } from './reach/reach.js';
import { type Entry, shake } from './reach/roots.js';

export interface LinkOptions {
  readonly entry: Entry;
  /** Patterns of what computed sends may need: `Class`, `Class>>selector` or `#selector`. */
  readonly keep?: readonly string[];
  readonly isDev?: boolean;
  /** Runs an image that evaluates a `##( )`. It throws a UserError if that does not answer. */
  evaluate(image: Image): FinishedVm;
}

export interface Image extends ObjectFiles {
  readonly debug: DebugInfo;
}

export interface LinkedImage extends Image {
  readonly program: Program;
  readonly reach: Reach;
  readonly parts: ImageParts;
}

export interface LinkResult {
  /** Absent if there is an error. */
  readonly image: LinkedImage | undefined;
  /** The program's own methods that can run. */
  readonly reachable: ReadonlySet<MethodModel>;
  readonly diagnostics: readonly Diagnostic[];
}

/** A `##( )` is evaluated in the middle of linking another that needs its value. */
const DEEPEST_EVALUATION = 50;

/** The program must have no errors of its own. */
export function link(program: Program, options: LinkOptions): LinkResult {
  const linker = new Linker(program, options);
  const reach = linker.shake(options.entry, false);
  const reachable = new Set(program.methods.filter((method) => reach.methods.has(method)));
  const image = linker.imageOf(options.entry, reach, options.isDev ?? false);
  return { image, reachable, diagnostics: [...linker.diagnostics, ...droppedInitializers(program, reach)] };
}

export class Linker {
  readonly diagnostics = new Set<Diagnostic>();
  /** Undefined while an expression is being evaluated. */
  private readonly values = new Map<MethodModel, Constant | undefined>();
  private evaluationsUnderWay = 0;

  constructor(
    private readonly program: Program,
    private readonly options: Omit<LinkOptions, 'entry'>,
  ) {}

  shake(entry: Entry, isForEvaluation: boolean): Reach {
    const { program, valueAtBuildTime } = this;
    const reach = shake(entry, this.options.keep ?? [], { program, valueAtBuildTime, isForEvaluation });
    for (const method of reach.methods.keys()) {
      const { diagnostics, unresolved } = method.compiled();
      for (const fault of [...(method.origin.isLibrary ? diagnostics : []), ...unresolved])
        this.diagnostics.add(fault);
    }
    return reach;
  }

  imageOf(entry: Entry, shaken: Reach, isDev: boolean): LinkedImage | undefined {
    if (hasErrors(this.diagnostics)) return undefined;
    const { program, valueAtBuildTime } = this;
    const reach = isDev ? everything(program) : shaken;
    const fastPaths = new FastPaths(program, reach);
    const bindsSends = program.optimise && !isDev;
    const contents = trace(bootCode(program, entry, reach), {
      program,
      reach,
      fastPaths,
      bindsSends,
      valueAtBuildTime,
    });
    if (hasErrors(this.diagnostics)) return undefined;

    const numbering = new Numbering(program.namespace, reach.classes, contents);
    const pool = new ObjectPool(contents.symbols, numbering, program.namespace);
    const assembled = (isNear: boolean): Assembly => {
      const context = { numbering, pool, fastPaths, isNear };
      const selected = [...contents.code].map(([code, list]): [Code, Selected[]] => {
        const plain = select(list, code, context);
        return [code, bindsSends ? fuse(plain, code.isBlock) : plain];
      });
      return assemble(new Map(selected));
    };
    // The whole library, which a dev image has, is too large for near addresses.
    let assembly = isDev ? undefined : assembled(true);
    if (!assembly || assembly.bytes.length > 0xffff) assembly = assembled(false);
    if (assembly.bytes.length > limits.codeBytes) {
      const shares = assembly.placed.map(({ code, start, end }) => shareOf(code, end - start));
      throw tooMany('bytes of code', limits.codeBytes, shares);
    }

    const parts = { contents, numbering, pool, assembly, isDev, packsText: bindsSends };
    const files = writeImage(parts);
    return {
      ...files,
      debug: debugInfoOf(parts, readObjectFileHeader(files.objectTable, 'table').imageId),
      program,
      reach,
      parts,
    };
  }

  readonly valueAtBuildTime = (method: MethodModel): Constant | undefined => {
    if (!this.values.has(method)) {
      this.values.set(method, undefined);
      this.evaluationsUnderWay++;
      this.values.set(method, this.evaluate(method) ?? { kind: 'nil' });
      this.evaluationsUnderWay--;
    }
    return this.values.get(method);
  };

  private evaluate(method: MethodModel): Constant | undefined {
    const entry = { methods: [method], then: 'quitWithAnswer:' };
    try {
      if (this.evaluationsUnderWay > DEEPEST_EVALUATION)
        throw new UserError(`more than ${DEEPEST_EVALUATION} ##( ) in a row each need the value of the next`);
      const image = this.imageOf(entry, this.shake(entry, true), false);
      return image && freeze(this.options.evaluate(image), image.parts);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const message = `this cannot be evaluated at build time: ${error.message}`;
      this.diagnostics.add({ severity: 'error', message, span: method.source, hint: error.hint });
      return undefined;
    }
  }
}
