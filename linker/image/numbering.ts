/** The numbers that an image knows classes, selectors and variables by. */
import type { Behavior, ClassModel, ClassVariable, Namespace } from '../../compiler/index.js';
import { plainSelector } from '../../compiler/index.js';
import { arityOf, knownClasses, knownSelectorIds, limits, selectorIdRange } from '../../format/index.js';
import { classFieldsOf } from '../code/class-fields.js';
import type { Contents } from '../code/trace.js';
import { fileShareOf, type Share, shareOf, tooMany } from './too-many.js';

function numberOf<Key>(numbers: ReadonlyMap<Key, number>, key: Key, name: string): number {
  const number = numbers.get(key);
  if (number === undefined) throw new Error(`${name} was given no number`);
  return number;
}

export class Numbering {
  readonly classes: readonly ClassModel[];
  readonly selectors = new Map(knownSelectorIds);
  readonly slots = new Map<ClassVariable, number>();
  private readonly classIds: ReadonlyMap<ClassModel, number>;

  constructor(namespace: Namespace, reached: Iterable<ClassModel>, contents: Contents) {
    const known = knownClasses.map(({ name }) => namespace.libraryClass(name));
    const others = [...known, namespace.libraryClass('Class')].flatMap(({ lineage }) => lineage);
    // The program's classes come last, where a search by name lets them hide the library's.
    const inOrder = [...reached].sort((a, b) => Number(b.origin.isLibrary) - Number(a.origin.isLibrary));
    this.classes = [...new Set([...known, ...others, ...inOrder])];
    this.classIds = new Map(this.classes.map((model, index) => [model, index * 2]));
    if (this.classes.length > limits.classes)
      throw tooMany(
        'classes',
        limits.classes,
        this.classes.map((model) => fileShareOf(model)),
      );
    this.numberSelectors(contents.rows);

    // A class's own variables must lie together. The others are in the order that makes the busiest cheapest.
    const classFields = new Set(this.classes.flatMap(classFieldsOf));
    for (const variable of [...contents.variables.filter((each) => !classFields.has(each)), ...classFields]) {
      this.slots.set(variable, this.slots.size);
    }
  }

  classId({ owner, side }: Behavior): number {
    return numberOf(this.classIds, owner, owner.name) + (side === 'class' ? 1 : 0);
  }

  behaviorWithId(id: number): Behavior | undefined {
    const model = this.classes[id >> 1];
    return id & 1 ? model?.classSide : model?.instanceSide;
  }

  selectorId(selector: string): number {
    return numberOf(this.selectors, selector, selector);
  }

  slot(variable: ClassVariable): number {
    return numberOf(this.slots, variable, variable.name);
  }

  private numberSelectors(rows: Contents['rows']): void {
    const sharesOf = (arity: number): Share[] =>
      [...rows]
        .filter(([selector]) => arityOf(plainSelector(selector)) === arity)
        .flatMap(([, methods]) => [...methods].map((method) => shareOf({ method })));
    const used = new Map<number, number>();
    const take = (selector: string): number => {
      const arity = arityOf(plainSelector(selector));
      const { first, count } = selectorIdRange(arity);
      const ordinal = used.get(arity) ?? 0;
      if (ordinal === count) throw tooMany(`selectors with ${arity} arguments`, count, sharesOf(arity));
      used.set(arity, ordinal + 1);
      return first + ordinal;
    };
    for (const selector of knownSelectorIds.keys()) take(selector);
    for (const selector of rows.keys())
      if (!this.selectors.has(selector)) this.selectors.set(selector, take(selector));
  }
}
