/**
 * Makes patches for one run of a dev image. It holds the host's picture of that image, and takes every patch that it
 * makes to have been applied. Once it has thrown an Unpatchable it is of no more use.
 */
import {
  type Behavior,
  type ClassModel,
  type Constant,
  type Diagnostic,
  generatedMethod,
  inliners,
  type MethodModel,
  nameOfMethod,
  plainSelector,
  type Program,
} from '../../compiler/index.js';
import { blockWord, entry, fileHeaderSize, noSelector, sizeOfRecord } from '../../format/index.js';
import { bootCode } from '../boot.js';
import type { PlacedCode } from '../code/assemble.js';
import { FastPaths } from '../code/fast-paths.js';
import { codeInfoOf, type DebugInfo } from '../debug/debug-info.js';
import type { ObjectPool } from '../image/object-pool.js';
import { type LinkedImage, Linker, type LinkOptions } from '../link.js';
import { everything } from '../reach/everything.js';
import type { Reach } from '../reach/reach.js';
import type { Entry } from '../reach/roots.js';
import { Appendix, type AppendStep } from './appendix.js';
import { ClassTable } from './class-table.js';
import { CodePlacer, type PlacedMethod, type PlacingContext } from './code-placer.js';
import { FrozenValues } from './frozen-values.js';
import { Overlay } from './overlay.js';
import { RunningNumbers } from './running-numbers.js';
import { Unpatchable } from './unpatchable.js';

/** The most bytes that the two files can grow to. */
export interface Room {
  readonly tableRoom: number;
  readonly dataRoom: number;
}

export type PatcherOptions = Room & Pick<LinkOptions, 'evaluate'>;

export interface Patch {
  readonly steps: readonly AppendStep[];
  /** What the board's checksum is after the steps. */
  readonly history: number;
  /** The offset of the record to commit then, or 0 if there is nothing to commit. */
  readonly record: number;
}

/** The library's code depends on whether the program has methods for these. */
const COMPILED_IN = [...inliners.keys(), 'yourself'];

/** Whether two methods are the library's, and are the same without being compiled. */
function areSameInLibrary(a: MethodModel, b: MethodModel): boolean {
  if (!a.origin.isLibrary || !b.origin.isLibrary || a.source?.file.text !== b.source?.file.text) return false;
  return a.source !== undefined || (a.selector === 'instVarNames' && a.behavior.owner.origin.isLibrary);
}

export class Patcher {
  private current: { program: Program; reach: Reach; fastPaths: FastPaths };
  private readonly appendix: Appendix;
  private readonly overlay: Overlay;
  private readonly classes: ClassTable;
  private readonly numbering: RunningNumbers;
  private readonly pool: ObjectPool;
  private readonly frozen = new FrozenValues();
  private readonly placer: CodePlacer;
  private readonly buildTimeValues = new WeakMap<MethodModel, Constant | undefined>();
  /** By the keys of their rows. */
  private readonly methods = new Map<number, PlacedMethod>();

  constructor(
    private readonly image: LinkedImage,
    private readonly options: PatcherOptions,
  ) {
    const { program, reach, parts } = image;
    this.current = { program, reach, fastPaths: new FastPaths(program, reach) };
    this.appendix = new Appendix(image, image.debug.imageId);
    this.overlay = new Overlay(image.objectData, this.appendix);
    this.classes = new ClassTable(parts.numbering.classes, this.overlay.classRecords);
    this.numbering = new RunningNumbers(parts.numbering, this.classes);
    const firstIndex = (this.appendix.table.length - fileHeaderSize) / sizeOfRecord(entry);
    this.pool = parts.pool.continued(this.numbering, firstIndex);
    this.placer = new CodePlacer(
      parts,
      this.appendix.data,
      this.overlay.directory.code,
      this.classes,
      this.frozen,
    );
    for (const [key, method] of this.rowsOf(reach)) {
      const placed = this.placer.built.get(method);
      if (placed) this.methods.set(key, placed);
    }
  }

  /** The last that it was given. */
  get program(): Program {
    return this.current.program;
  }

  /**
   * Evaluates the `##( )` in some methods, and finds the unknown names that `start` can reach. `update` and `add` come
   * after this, and only if it finds no error.
   */
  prepare(program: Program, methods: readonly MethodModel[], start?: Entry): Diagnostic[] {
    const linker = new Linker(program, this.options);
    if (start && methods.some((method) => method.compiled().unresolved.length > 0))
      linker.shake(start, false);
    for (const method of methods) {
      const { code, blocks } = method.compiled();
      for (const instruction of [code, ...blocks].flatMap(({ instructions }) => instructions)) {
        if (instruction.op !== 'load' || instruction.source.kind !== 'buildTime') continue;
        this.buildTimeValues.set(
          instruction.source.method,
          this.frozen.valueOf(instruction.source.method, linker),
        );
      }
    }
    return [...linker.diagnostics];
  }

  /** Makes the image's classes and methods those of `program`. Answers the names of those that changed. */
  update(program: Program): string[] {
    const reach = everything(program);
    const next = { program, reach, fastPaths: new FastPaths(program, reach) };
    const [was, is] = [this.current, next].map(({ program: { namespace }, fastPaths }) => [
      ...COMPILED_IN.filter((selector) => namespace.programSelectors.has(selector)),
      ...fastPaths.redefined,
    ]) as [string[], string[]];
    const redefined = is.find((selector) => !was.includes(selector));
    if (redefined)
      throw new Unpatchable(`#${redefined} has a new meaning, and the old one is compiled into the library`);
    this.current = next;
    const changedClasses = this.updateClasses(reach.classes).map(({ name }) => name);
    return [...changedClasses, ...new Set(this.updateMethods(reach))];
  }

  /** Adds a method that no selector leads to. Answers its block word. */
  add(method: MethodModel): number {
    return blockWord(this.placer.place(method, undefined, this.context()).start, 0);
  }

  /** Adds the code that initialises the classes and starts the program, as they are now. */
  addBoot(start: Entry): number {
    const { method, instructions } = bootCode(this.program, start, this.current.reach);
    // It runs as a block, which does not find self in the accumulator. A statement's start assumes nothing of that.
    const prologue = [{ op: 'statement' }, { op: 'load', source: { kind: 'local', index: 0 } }] as const;
    return this.add(generatedMethod(method.behavior, method.selector, () => [...prologue, ...instructions]));
  }

  /** All that has been added since the last call. */
  takePatch(): Patch {
    const { appendix, overlay, options } = this;
    this.writeObjects();
    overlay.directory.largestFrame = this.placer.largestFrame;
    const record = overlay.write();
    if (appendix.table.length > options.tableRoom || appendix.data.length > options.dataRoom)
      throw new Unpatchable('the patches have filled the flash that the program has');
    const steps = appendix.takeSteps();
    return { steps, history: appendix.history, record };
  }

  classId(behavior: Behavior): number {
    return this.numbering.classId(behavior);
  }

  behaviorWithId(id: number): Behavior | undefined {
    const model = this.classes.all[id >> 1]?.model;
    return id & 1 ? model?.classSide : model?.instanceSide;
  }

  /** The method that a class itself has now for a selector. */
  methodIn(behavior: Behavior, selector: string): PlacedMethod | undefined {
    return this.methods.get(this.keyOf(behavior, selector));
  }

  /** Every method and block that the image has ever had. */
  get code(): PlacedCode[] {
    return [...this.placer.placed.values()];
  }

  /** For walkbacks. */
  get debug(): DebugInfo {
    return { ...this.image.debug, code: this.code.map(codeInfoOf) };
  }

  private keyOf(behavior: Behavior, selector: string): number {
    return this.numbering.classId(behavior) * 0x10000 + this.numbering.selectorId(selector);
  }

  private rowsOf({ targets }: Reach): Map<number, MethodModel> {
    const rows = new Map<number, MethodModel>();
    for (const [selector, methods] of targets) {
      const id = this.numbering.selectorId(selector);
      for (const method of methods) rows.set(this.classId(method.behavior) * 0x10000 + id, method);
    }
    return rows;
  }

  private context(): PlacingContext {
    const { program, reach, fastPaths } = this.current;
    return {
      program,
      reach: { ...reach, targets: new Map(), pinned: new Set() },
      fastPaths,
      bindsSends: false,
      numbering: this.numbering,
      pool: this.pool,
      startOf: ({ behavior, selector }) => this.methodIn(behavior, selector)?.start ?? 0,
      valueAtBuildTime: (method) =>
        this.buildTimeValues.get(method) ?? this.frozen.valueOf(method, new Linker(program, this.options)),
    };
  }

  private updateClasses(models: Iterable<ClassModel>): ClassModel[] {
    const { classes, overlay } = this;
    const sizes = new Map(classes.all.map((each) => [each, each.layouts.instance.length]));
    const changed = classes.update(models);
    for (const value of changed.length > 0 ? this.pool.objects : []) {
      const running = value.kind === 'object' && classes.get(value.class);
      if (running && running.layouts.instance.length !== sizes.get(running))
        throw new Unpatchable(`${running.model.name} has an instance in flash, which cannot grow`);
    }
    for (const running of classes.all) {
      const [old, count] = [running.slots, running.layouts.class.length];
      if (count === old.count) continue;
      running.slots = { first: this.numbering.takeSlots(count), count };
      for (let index = 0; index < old.count; index++)
        overlay.moves.push({ from: old.first + index, to: running.slots.first + index });
    }
    if (changed.length > 0) overlay.reviseClasses(classes);
    return changed;
  }

  /** Reflection counts variables as they are declared. This tells it where the image has them, where that differs. */
  private placesMethodOf(model: ClassModel): MethodModel | undefined {
    if (model.origin.isLibrary || model.lineage.every((each) => this.classes.isRegular(each)))
      return undefined;
    const { hidden = 0 } = model.format;
    const elements = this.classes
      .placesOf(model.instanceSide)
      .slice(hidden)
      .map((index): Constant => ({ kind: 'integer', value: BigInt(index - hidden + 1) }));
    return generatedMethod(model.classSide, 'variablePlaces', () => [
      { op: 'load', source: { kind: 'constant', value: { kind: 'array', elements } } },
      { op: 'return' },
    ]);
  }

  private updateMethods(reach: Reach): string[] {
    const rows = this.rowsOf(reach);
    for (const method of [...reach.classes].flatMap((model) => this.placesMethodOf(model) ?? []))
      rows.set(this.keyOf(method.behavior, method.selector), method);

    const changed: MethodModel[] = [];
    const context = this.context();
    const placed = new Map<MethodModel, PlacedMethod>();
    for (const [key, method] of rows) {
      const earlier = this.methods.get(key);
      if (earlier && areSameInLibrary(earlier.method, method)) continue;
      const now = placed.get(method) ?? this.placer.place(method, earlier, context);
      placed.set(method, now);
      this.methods.set(key, now);
      if (now.start === earlier?.start) continue;
      this.overlay.rows.set(key, { start: now.start, end: now.end });
      changed.push(method);
    }
    // The instances of a class that has left the sources keep its methods.
    const declared = new Set([...reach.classes].map((model) => this.classes.get(model).id));
    for (const [key, { method }] of this.methods) {
      if (rows.has(key) || !declared.has((key >>> 16) & ~1)) continue;
      this.methods.delete(key);
      this.overlay.rows.set(key, { start: 0, end: 0 });
      changed.push(method);
    }
    return changed.filter(({ source }) => source).map(nameOfMethod);
  }

  private writeObjects(): void {
    const { pool, appendix, overlay, numbering } = this;
    const first = pool.sizes.length;
    const selectors = new Map(
      numbering.newSelectors
        .splice(0)
        .filter((selector) => selector === plainSelector(selector))
        .map((value) => [pool.referenceOf({ kind: 'symbol', value }) >>> 3, numbering.selectorId(value)]),
    );
    if (pool.objects.length > first) pool.write(appendix.table, appendix.data, this.placer.starts);
    for (const [offset, value] of pool.objects.slice(first).entries()) {
      if (value.kind === 'symbol' && !selectors.has(first + offset))
        selectors.set(first + offset, noSelector);
      if (value.kind === 'object' && !this.classes.isRegular(value.class))
        throw new Unpatchable(
          `${value.class.name} has changed its variables, and a ##( ) makes an instance of it`,
        );
    }
    for (const [index, selector] of selectors) overlay.symbols.push({ index, selector });
  }
}
