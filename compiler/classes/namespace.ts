import type { Dialect } from '../source/index.js';
import { standardNameOf } from './foreign-names.js';
import {
  type ClassModel,
  dialectSelector,
  type MethodModel,
  type Origin,
  plainSelector,
  privateSelector,
} from './model.js';

/** Which class, and which selector, a name means in a file. The program's hide the library's, from it alone. */
export class Namespace {
  /** In the order of their declarations, the library's first. */
  readonly classes: ClassModel[] = [];
  /** The selectors that the program has methods for. */
  readonly programSelectors = new Set<string>();
  /** The names that the program gives values with `Smalltalk at:put:`. */
  readonly globalNames = new Set<string>();

  private readonly program = new Map<string, ClassModel>();
  private readonly libraries = new Map<Dialect, Map<string, ClassModel>>();
  private readonly librarySelectors = new Set<string>();
  /** The plain selectors that have a private version, or a dialect's. */
  private readonly versioned = new Set<string>();

  /** Answers the class that already has the name, if there is one, and then adds nothing. */
  add(model: ClassModel): ClassModel | undefined {
    const table = model.origin.isLibrary ? this.libraryFor(model.origin.dialect) : this.program;
    const existing = table.get(model.name);
    if (existing) return existing;
    table.set(model.name, model);
    this.classes.push(model);
    return undefined;
  }

  /** `hidden` is passed over, so that a class can be a subclass of the one whose name it takes. */
  find(name: string, origin: Origin, hidden?: ClassModel): ClassModel | undefined {
    for (const table of this.tablesFor(origin)) {
      const model = table.get(name);
      if (model && model !== hidden) return model;
    }
    const ours = standardNameOf(name, origin.dialect);
    return ours ? this.libraryClass(ours) : undefined;
  }

  visibleNames(origin: Origin): string[] {
    return this.tablesFor(origin).flatMap((table) => [...table.keys()]);
  }

  libraryClass(name: string): ClassModel {
    const model = this.libraryFor('standard').get(name);
    if (!model) throw new Error(`The library has no class ${name}`);
    return model;
  }

  /** A class that the compiler itself turns to for a dialect, if the dialect has one. */
  dialectClass(name: string, dialect: Dialect): ClassModel | undefined {
    return dialect === 'standard' ? undefined : this.libraryFor(dialect).get(name);
  }

  noteMethod({ selector, origin }: MethodModel): void {
    (origin.isLibrary ? this.librarySelectors : this.programSelectors).add(selector);
    if (plainSelector(selector) !== selector) this.versioned.add(plainSelector(selector));
  }

  /** What `sender` really sends. The library's dialect version of a method reaches the standard one by name. */
  selectorFor(selector: string, sender: MethodModel): string {
    if (!this.versioned.has(selector)) return selector;
    const { isLibrary, dialect } = sender.origin;
    const hidden = privateSelector(selector);
    const standard = isLibrary && this.librarySelectors.has(hidden) ? hidden : selector;
    if (dialect === 'standard') return standard;
    const own = dialectSelector(selector, dialect);
    if (isLibrary && sender.selector === own) return standard;
    return this.librarySelectors.has(own) || (!isLibrary && this.programSelectors.has(own)) ? own : standard;
  }

  allSelectors(): Set<string> {
    return new Set([...this.programSelectors, ...this.librarySelectors]);
  }

  private tablesFor({ isLibrary, dialect }: Origin): Map<string, ClassModel>[] {
    const own = this.libraryFor(dialect);
    const standard = this.libraryFor('standard');
    return isLibrary ? [own, standard] : [this.program, own, standard];
  }

  private libraryFor(dialect: Dialect): Map<string, ClassModel> {
    let table = this.libraries.get(dialect);
    if (!table) this.libraries.set(dialect, (table = new Map()));
    return table;
  }
}
