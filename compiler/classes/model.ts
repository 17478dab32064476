/** The classes of a program and of the library, as the linker sees them. */
import type { ClassFormat } from '../../format/index.js';
import type { CompiledMethod } from '../code/instructions.js';
import type { Side } from '../readers/index.js';
import type { Dialect, Span } from '../source/index.js';
import type { Composition } from './traits.js';

/** Where code comes from decides which classes and selectors it sees. */
export interface Origin {
  readonly isLibrary: boolean;
  /** For the library, the dialect that the file serves. */
  readonly dialect: Dialect;
}

/** A variable with one value in the whole program. */
export interface ClassVariable {
  readonly name: string;
  readonly owner: ClassModel;
}

export interface MethodModel {
  readonly behavior: Behavior;
  readonly selector: string;
  readonly origin: Origin;
  /** Absent for a method that stc writes itself. */
  readonly source?: Span;
  /** Compiles on the first call, so that library code that is never reached is never parsed. */
  compiled(): CompiledMethod;
}

/** A class or a metaclass: something that has methods and instances. */
export class Behavior {
  readonly methods = new Map<string, MethodModel>();
  superclass: Behavior | undefined;
  /** Inherited ones first. On the class side, these are the class-side instance variables. */
  variables: readonly string[] = [];

  constructor(
    readonly owner: ClassModel,
    readonly side: Side,
  ) {}

  get name(): string {
    return this.side === 'class' ? `${this.owner.name} class` : this.owner.name;
  }

  lookup(selector: string, plain = plainSelector(selector)): MethodModel | undefined {
    const method = this.methods.get(selector) ?? (plain === selector ? undefined : this.methods.get(plain));
    if (method && (method.origin.isLibrary || !selector.endsWith(PRIVATE))) return method;
    const inherited = this.superclass?.lookup(selector, plain);
    return !method || inherited?.selector === selector ? inherited : method;
  }

  inheritsFrom(ancestor: Behavior): boolean {
    return this === ancestor || (this.superclass?.inheritsFrom(ancestor) ?? false);
  }
}

export class ClassModel {
  readonly instanceSide: Behavior = new Behavior(this, 'instance');
  readonly classSide: Behavior = new Behavior(this, 'class');
  readonly classVariables = new Map<string, ClassVariable>();
  pools: readonly ClassModel[] = [];
  /** A trait's methods are installed in the classes that use it, and not in itself. */
  isTrait = false;
  composition: Composition = { instance: [], class: [] };
  format: ClassFormat = { fixed: 0, indexing: 'none' };

  constructor(
    readonly name: string,
    readonly origin: Origin,
    readonly source: Span,
    readonly comment: string,
  ) {}

  get superclass(): ClassModel | undefined {
    return this.instanceSide.superclass?.owner;
  }

  /** Itself, then its superclasses. */
  get lineage(): ClassModel[] {
    return [this, ...(this.superclass?.lineage ?? [])];
  }

  classVariable(name: string): ClassVariable | undefined {
    let variable = this.classVariables.get(name);
    for (const pool of this.pools)
      for (const each of pool.lineage) variable ??= each.classVariables.get(name);
    return variable ?? this.superclass?.classVariable(name);
  }
}

/**
 * A dialect's version of a library method has a selector of its own, which only that dialect's files send. A
 * class with no such version answers it with its plain method. No selector that can be written has a space.
 */
export function dialectSelector(selector: string, dialect: Dialect): string {
  return `${selector} ${dialect}`;
}

const PRIVATE = ' private';

/**
 * What the library sends in place of a selector when the program has, unawares, overridden a private method with
 * it. It finds the private method past the program's.
 */
export function privateSelector(selector: string): string {
  return selector + PRIVATE;
}

export function plainSelector(selector: string): string {
  const space = selector.indexOf(' ');
  return space < 0 ? selector : selector.slice(0, space);
}

export function nameOfMethod(method: MethodModel): string {
  return `${method.behavior.name}>>${plainSelector(method.selector)}`;
}
