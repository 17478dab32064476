/** The order that classes are initialised in. It depends on the source alone, so every kind of image has the same. */
import type { Behavior, ClassModel, MethodModel, Program } from '../compiler/index.js';
import { addTo } from './reach/reach.js';
import { summarise } from './reach/summary.js';

/** Each class comes after its superclasses and its pools, and where it can, after those that its `initialize` uses. */
export function initializationOrder({ namespace }: Program): ClassModel[] {
  const started = new Set<ClassModel>();
  const finished = new Set<ClassModel>();
  const isUnderWay = (model: ClassModel): boolean => started.has(model) && !finished.has(model);
  function* visit(model: ClassModel): Generator<ClassModel, void> {
    started.add(model);
    if (model.superclass) yield model.superclass;
    yield* model.pools;
    for (const used of classesUsedBy(model)) {
      if (!used.lineage.flatMap((each) => [each, ...each.pools]).some(isUnderWay)) yield used;
    }
    finished.add(model);
  }
  // A chain of classes may be longer than JavaScript's stack, so each visit yields those that must come first.
  const visits: Iterator<ClassModel, void>[] = [namespace.classes.values()];
  for (let current = visits.at(-1); current; current = visits.at(-1)) {
    const next = current.next();
    if (next.done) visits.pop();
    else if (!started.has(next.value)) visits.push(visit(next.value));
  }
  return [...finished];
}

/** It follows the program's own methods, as far as their receivers are known. */
function classesUsedBy({ classSide }: ClassModel): Set<ClassModel> {
  const used = new Set<ClassModel>();
  const followed = new Map<MethodModel, Set<Behavior>>();
  const pending: [MethodModel | undefined, Behavior][] = [[classSide.methods.get('initialize'), classSide]];
  for (const [method, self] of pending) {
    if (!method || method.origin.isLibrary || !addTo(followed, method, self)) continue;
    for (const instruction of summarise(method).instructions) {
      if (instruction.op !== 'send' || instruction.receiver === 'unknown') continue;
      const { receiver: kind, selector } = instruction;
      const receiver = typeof kind === 'object' ? kind : kind === 'selfClass' ? self.owner.classSide : self;
      const { instanceSide } = receiver.owner;
      used.add(receiver.owner);
      pending.push([(kind === 'super' ? method.behavior.superclass : receiver)?.lookup(selector), receiver]);
      if (selector === 'new') pending.push([instanceSide.lookup('initialize'), instanceSide]);
    }
  }
  return used;
}
