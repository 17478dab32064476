import type { Behavior, ClassModel, MethodModel } from '../../compiler/index.js';

/** Why something is in the image: what `by` does, or with no `by`, a root. */
export interface Reason {
  readonly by?: MethodModel;
  readonly why: string;
}

export interface ReachedMethod {
  readonly reason: Reason;
  /** The classes that self can have in it. */
  readonly receivers: ReadonlySet<Behavior>;
}

/** What a program can get to. */
export interface Reach {
  readonly methods: ReadonlyMap<MethodModel, ReachedMethod>;
  /** With their superclasses, each after its own. */
  readonly classes: ReadonlySet<ClassModel>;
  /** The classes whose `initialize` runs at boot. */
  readonly initialized: ReadonlySet<ClassModel>;
  /** For each selector, the methods that a lookup of it can find. */
  readonly targets: ReadonlyMap<string, ReadonlySet<MethodModel>>;
  /** The selectors that the image keeps the names of, if it uses them. */
  hasName(selector: string): boolean;
  /** The selectors that must be looked up although no instruction sends them. */
  readonly pinned: ReadonlySet<string>;
  /** Whether a symbol in the image can be performed. */
  readonly performs: boolean;
  /** Whether `receivers` can be trusted. `become:` can change self under a running method. */
  readonly knowsReceivers: boolean;
  /** The one method that every object runs for a selector, if there is one. */
  universalTarget(selector: string): MethodModel | undefined;
}

export function addTo<Key, Item>(map: Map<Key, Set<Item>>, key: Key, item: Item): boolean {
  const items = map.get(key);
  if (items?.has(item)) return false;
  if (items) items.add(item);
  else map.set(key, new Set<Item>().add(item));
  return true;
}

export function sidesOf(model: ClassModel): Behavior[] {
  return [model.instanceSide, model.classSide];
}

/** False for a do-it, and for anything else that no selector leads to. */
export function isInstalled(method: MethodModel): boolean {
  return method.behavior.methods.get(method.selector) === method;
}
