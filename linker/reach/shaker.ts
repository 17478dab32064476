/**
 * The tree shaker. One worklist grows the live classes, the selectors that are sent, and the methods, together.
 *
 * A message to an unknown receiver reaches that method in every live class. A message to self, super or a literal
 * reaches only what its receiver would run, so each method is followed once for each class that runs it. A class
 * that is only ever named as a receiver is not live as an object: no other message can get to it.
 */
import {
  type Behavior,
  type ClassModel,
  type Constant,
  type MethodModel,
  plainSelector,
  type Program,
} from '../../compiler/index.js';
import { addTo, type Reach, type Reason, sidesOf } from './reach.js';
import { Reflection } from './reflection.js';
import { Scanner } from './scanner.js';
import { summarise, type Summary } from './summary.js';

export interface ShakerOptions {
  readonly program: Program;
  /** Undefined if the expression is being evaluated now, and so has to be run in place. */
  valueAtBuildTime(method: MethodModel): Constant | undefined;
  /** Set for an image that evaluates a `##( )`: it initialises only the classes whose variables it reads. */
  readonly isForEvaluation: boolean;
}

interface Reached {
  readonly reason: Reason;
  readonly receivers: Set<Behavior>;
  /** The receivers that the method has yet to be followed for. */
  readonly unscanned: Behavior[];
  readonly summary: Summary;
}

export class Shaker implements Reach {
  readonly methods = new Map<MethodModel, Reached>();
  readonly classes = new Set<ClassModel>();
  readonly initialized = new Set<ClassModel>();
  readonly targets = new Map<string, Set<MethodModel>>();
  readonly pinned = new Set<string>();

  readonly live = new Set<Behavior>();
  /** For each behavior, the live ones among itself and its subclasses. */
  private readonly liveBelow = new Map<Behavior, Set<Behavior>>();
  /** The selectors that go to unknown receivers, by their plain spelling. */
  private readonly sent = new Map<string, Set<string>>();
  private readonly reasonsToSend = new Map<string, Reason>();
  private readonly implementors = new Map<string, Set<Behavior>>();
  private readonly reflection = new Reflection();
  private readonly scanner: Scanner;
  private readonly work: (() => void)[] = [];

  constructor(private readonly options: ShakerOptions) {
    this.scanner = new Scanner(this, this.reflection, options);
    for (const behavior of options.program.namespace.classes.flatMap(sidesOf)) {
      for (const selector of behavior.methods.keys())
        addTo(this.implementors, plainSelector(selector), behavior);
    }
  }

  get performs(): boolean {
    return this.reflection.uses('performs');
  }

  get knowsReceivers(): boolean {
    return !this.reflection.uses('becomes');
  }

  hasName(selector: string): boolean {
    if (this.reflection.namesAllSelectors) return true;
    return this.reflection.uses('sentSelectors') && this.isSent(selector);
  }

  universalTarget(selector: string): MethodModel | undefined {
    const [target, other] = this.targets.get(selector) ?? [];
    const isEverywhere = target && this.liveBelow.get(target.behavior)?.size === this.live.size;
    return isEverywhere && !other && this.isSent(selector) ? target : undefined;
  }

  /** Works until nothing more is reached. */
  finish(): void {
    for (let size = -1; size !== this.progress;) {
      size = this.progress;
      // Jobs are done in the order that they came, so the shortest chain of reasons is found first.
      while (this.work.length > 0) for (const job of this.work.splice(0)) job();
      this.reflection.widen(this, this.options.program);
    }
  }

  later(job: () => void): void {
    this.work.push(job);
  }

  /** Follows a message to a known receiver. */
  sendTo(receiver: Behavior, selector: string, reason: Reason, discards = false, from = receiver): void {
    const target = from.lookup(selector);
    if (target) {
      addTo(this.targets, selector, target);
      this.reach(target, receiver, reason, discards);
    } else {
      this.addLive(receiver, reason);
      this.sendToAll(selector, reason);
    }
  }

  sendToAll(selector: string, reason: Reason): void {
    const plain = plainSelector(selector);
    if (!addTo(this.sent, plain, selector)) return;
    this.work.push(() => {
      for (const implementor of this.implementors.get(plain) ?? []) {
        for (const receiver of this.liveBelow.get(implementor) ?? []) this.sendTo(receiver, selector, reason);
      }
    });
    this.reasonsToSend.set(selector, reason);
  }

  reach(method: MethodModel, receiver: Behavior, reason: Reason, discards = false): void {
    let reached = this.methods.get(method);
    if (!reached) {
      reached = { reason, receivers: new Set(), unscanned: [], summary: summarise(method) };
      this.methods.set(method, reached);
      const { summary } = reached;
      this.work.push(() => this.scanner.scan(method, summary));
    }
    const { summary, receivers, unscanned } = reached;
    if (summary.leaksSelf || (summary.answersSelf && !discards)) this.addLive(receiver, reason);
    if (receivers.has(receiver)) return;
    receivers.add(receiver);
    if (unscanned.push(receiver) === 1) this.scanLater(method, reached);
  }

  /** One job serves all the receivers that come before its turn: there may be millions of such pairs. */
  private scanLater(method: MethodModel, { unscanned, summary }: Reached): void {
    this.work.push(() => {
      for (const receiver of unscanned.splice(0)) this.scanner.scanFor(receiver, method, summary);
    });
  }

  /** An instance of the behavior can be the receiver of any message. */
  addLive(behavior: Behavior, reason: Reason): void {
    if (this.live.has(behavior)) return;
    this.live.add(behavior);
    this.addClass(behavior.owner, reason);
    this.addLive(behavior.owner.classSide, reason);
    for (let each: Behavior | undefined = behavior; each; each = each.superclass) {
      addTo(this.liveBelow, each, behavior);
      const { methods } = each;
      this.work.push(() => {
        for (const key of methods.keys()) {
          for (const selector of this.sent.get(plainSelector(key)) ?? []) {
            this.sendTo(behavior, selector, this.reasonsToSend.get(selector) ?? reason);
          }
        }
      });
    }
  }

  addClass(model: ClassModel, reason: Reason): void {
    if (this.classes.has(model)) return;
    if (model.superclass) this.addClass(model.superclass, reason);
    this.classes.add(model);
    if (!this.options.isForEvaluation) this.initialize(model, reason);
  }

  /** Keeps a selector for a computed send. */
  pin(selector: string, reason: Reason): void {
    this.pinned.add(selector);
    this.sendToAll(selector, reason);
  }

  initialize(model: ClassModel, { by }: Reason): void {
    const initializer = model.classSide.methods.get('initialize');
    if (!initializer || this.initialized.has(model)) return;
    this.initialized.add(model);
    this.reach(initializer, model.classSide, { by, why: `uses the class ${model.name}` }, true);
  }

  private isSent(selector: string): boolean {
    return this.sent.get(plainSelector(selector))?.has(selector) ?? false;
  }

  /** Rises whenever anything is reached. */
  private get progress(): number {
    return (
      this.methods.size + this.live.size + this.reasonsToSend.size + this.classes.size + this.targets.size
    );
  }
}
