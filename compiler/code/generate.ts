/** Tree to instructions. */
import { limits } from '../../format/index.js';
import type { MethodModel } from '../classes/model.js';
import type { Located } from '../syntax/index.js';
import type { FunctionNode, Local, Node, Variable } from '../tree/nodes.js';
import { conditional, countingLoop, nilTest, sequence, shortCircuit, whileLoop } from './control-flow.js';
import { Emitter } from './emitter.js';
import type { Code, Place } from './instructions.js';

export interface GenerationContext {
  readonly method: MethodModel;
  readonly primitive: string | undefined;
  /** A do-it answers its last statement, as a block does. */
  readonly answersLast: boolean;
  /** Receives the code of each block. */
  readonly blocks: Code[];
  error(at: Located, message: string, hint?: string): void;
}

export function generateCode(
  node: FunctionNode,
  captures: readonly number[],
  context: GenerationContext,
): Code {
  const generator = new Generator(context);
  generator.generateFunction(node);
  const { instructions, frame } = generator;
  const what = node.outer ? 'block' : 'method';
  const at = { start: node.at.start, end: node.at.start + 1 };
  if (node.parameters.length > limits.arguments) {
    context.error(at, `this ${what} has more than ${limits.arguments} arguments`, 'pass them in one object');
  } else if (frame.size > limits.frameVariables) {
    context.error(at, `this ${what} uses more than ${limits.frameVariables - 1} variables`, 'split it');
  }
  return {
    method: context.method,
    isBlock: node.outer !== undefined,
    usesSelf: node.usesSelf,
    argumentCount: node.parameters.length,
    captures,
    instructions,
    variables: frame.variables,
    borrowed: frame.borrowed,
  };
}

class Generator extends Emitter {
  constructor(private readonly context: GenerationContext) {
    super();
  }

  generateFunction({ outer, parameters, captures, statements, home }: FunctionNode): void {
    const { primitive, answersLast } = this.context;
    for (const local of [...parameters, ...captures]) this.frame.append(local);
    if (primitive && !outer) this.emit({ op: 'primitive', name: primitive });
    if (home) {
      this.emit({ op: 'markHome' });
      this.frame.size++;
      this.frame.append(home);
    }
    this.shareAll(parameters);

    const answersValue = outer !== undefined || answersLast;
    statements.forEach(({ node, introduces }, index) => {
      this.statement(node, introduces, answersValue && index === statements.length - 1);
    });
    if (statements.at(-1)?.node.kind === 'return') return;
    if (!answersValue) this.loadLocal(0);
    else if (statements.length === 0) this.load({ kind: 'nil' });
    this.emit({ op: 'return' });
  }

  /**
   * The frame grows just before the first statement that needs it to, when nothing else is on the stack. A
   * temporary whose first mention assigns it is made by pushing its value.
   */
  private statement(node: Node, introduces: readonly Local[], isUsed: boolean): void {
    const defined = introduces.find((local) => local.definition === node);
    const others = introduces.filter((local) => local !== defined);
    const [start, size] = [this.instructions.length, this.frame.size];
    for (const local of others) this.frame.append(local);
    this.shareAll(others);
    if (defined && node.kind === 'write') this.generate(node.value);
    else this.generate(node, isUsed);
    const count = this.frame.size - size;
    if (count > 0) this.instructions.splice(start, 0, { op: 'reserve', count });
    if (!defined) return;
    this.frame.append(defined);
    this.emit({ op: 'push' });
    this.shareAll([defined]);
  }

  private shareAll(locals: readonly Local[]): void {
    for (const local of locals)
      if (local.isShared) this.emit({ op: 'share', local: this.frame.indexOf(local) });
  }

  generate(node: Node, isUsed = true): void {
    const { at } = node;
    switch (node.kind) {
      case 'self':
        return isUsed ? this.loadLocal(0) : undefined;
      case 'constant':
        return isUsed ? this.load(node.value) : undefined;
      case 'read':
        return isUsed ? this.emit({ op: 'load', source: this.placeOf(node.variable) }) : undefined;
      case 'buildTime':
        return this.emit({ op: 'load', source: { kind: 'buildTime', method: node.method }, at });
      case 'write':
        this.generate(node.value);
        return this.emit({ op: 'store', place: this.placeOf(node.variable), at });
      case 'send':
        return this.send(node, isUsed);
      case 'identical':
        this.operands([node.left, node.right]);
        return this.emit({ op: 'isIdentical' });
      case 'array':
        this.operands(node.elements);
        if (node.elements.length > 0) this.emit({ op: 'push' });
        return this.emit({ op: 'makeArray', count: node.elements.length, at });
      case 'cascade':
        return this.cascade(node.receiver, node.parts);
      case 'statement':
        return this.emit({ op: 'statement', at });
      case 'cascaded':
        return undefined;
      case 'block':
        return this.block(node.function);
      case 'return':
        this.generate(node.value);
        return this.emit(
          node.home ? { op: 'returnHome', local: this.frame.indexOf(node.home), at } : { op: 'return', at },
        );
      case 'sequence':
        return sequence(this, node, isUsed);
      case 'if':
        return conditional(this, node, isUsed);
      case 'and':
      case 'or':
        return shortCircuit(this, node, isUsed);
      case 'ifNil':
        return nilTest(this, node, isUsed);
      case 'while':
        return whileLoop(this, node, isUsed);
      case 'count':
        return countingLoop(this, node, isUsed);
    }
  }

  private send(node: Extract<Node, { kind: 'send' }>, isUsed: boolean): void {
    const { receiver, selector, known, at } = node;
    const start = this.instructions.length;
    this.operands([receiver, ...node.arguments]);
    const load = this.instructions[start];
    if (load?.op === 'load' && (receiver.kind === 'self' || receiver.kind === 'constant')) {
      this.instructions[start] = { op: 'load', source: load.source, isReceiver: true };
    }
    this.emit({ op: 'send', selector, receiver: known, discards: !isUsed, at });
  }

  /** Pushes all but the last, which stays in the accumulator. */
  private operands(nodes: readonly Node[]): void {
    nodes.forEach((node, index) => {
      if (index > 0) this.emit({ op: 'push' });
      this.generate(node);
    });
  }

  private cascade(receiver: Node, parts: readonly Node[]): void {
    this.generate(receiver);
    parts.forEach((part, index) => {
      if (parts.length > 1)
        this.emit({ op: index === 0 ? 'push' : index < parts.length - 1 ? 'peek' : 'pop' });
      this.generate(part);
    });
  }

  private block(node: FunctionNode): void {
    const captures = [...node.captures].map((local) => this.frame.indexOf(local));
    const code = generateCode(node, captures, this.context);
    this.context.blocks.push(code);
    if (node.usesSelf || captures.length > 0)
      this.emit({ op: 'load', source: { kind: 'closure', code }, at: node.at });
    else this.load({ kind: 'cleanBlock', code });
  }

  private placeOf(variable: Variable): Place {
    return variable.kind === 'variable' ? this.frame.placeOf(variable.local) : variable;
  }
}
