import type { Behavior, Program } from '../../compiler/index.js';
import { instructionSelectors } from '../../format/index.js';
import type { Reach } from '../reach/reach.js';

/** The classes that the VM's own instructions answer for, without a lookup. */
const CLASSES = [
  'SmallInteger',
  'LargePositiveInteger',
  'Float',
  'Character',
  'True',
  'False',
  'Array',
  'ByteArray',
  'String',
  'BlockClosure',
];

/** What the primitive slotOfKey takes for granted of its keys. */
const KEY_CLASSES = ['SmallInteger', 'Character', 'String', 'Symbol'];
const KEY_SELECTORS = ['hash', '=', 'isNumber', 'codePoint'];

/** What the VM may work out by itself: whatever the program leaves alone in these classes. */
export class FastPaths {
  /** The selectors that the program gives a meaning which the VM does not know. */
  readonly redefined: readonly string[];
  /** Whether the VM may hash and compare the common keys of a Set or a Dictionary. */
  readonly searchesKeys: boolean;
  private readonly behaviors: ReadonlySet<Behavior>;
  private readonly names: ReadonlyMap<string, string>;

  constructor({ namespace, optimise }: Program, reach: Reach) {
    const behaviorOf = (name: string): Behavior => namespace.libraryClass(name).instanceSide;
    const isRedefinedIn = (classes: readonly string[], selector: string): boolean =>
      classes.some((name) => behaviorOf(name).lookup(selector)?.origin.isLibrary === false);
    const ofInstructions = Object.values<string>(instructionSelectors).filter((selector) =>
      selector === 'basicNew'
        ? [...(reach.targets.get(selector) ?? [])].some(
            ({ behavior, origin }) => behavior.side === 'class' || !origin.isLibrary,
          )
        : isRedefinedIn(CLASSES, selector),
    );
    const ofKeys = KEY_SELECTORS.filter((selector) => isRedefinedIn(KEY_CLASSES, selector));

    this.redefined = [...ofInstructions, ...ofKeys];
    this.searchesKeys = optimise && ofKeys.length === 0;
    this.behaviors = new Set(CLASSES.map(behaviorOf));
    this.names = new Map(
      Object.entries(instructionSelectors)
        .filter(([, selector]) => optimise && !ofInstructions.includes(selector))
        .map(([name, selector]) => [selector, name]),
    );
  }

  /** The selector's name in `instructionSelectors`, if it may be an instruction. */
  nameOf(selector: string): string | undefined {
    return this.names.get(selector);
  }

  helps(selector: string, receiver: Behavior): boolean {
    return this.names.has(selector) && (selector === 'basicNew' || this.behaviors.has(receiver));
  }
}
