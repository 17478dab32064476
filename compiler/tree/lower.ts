/** Syntax to tree. */
import { limits, nearestName } from '../../format/index.js';
import type { MethodModel } from '../classes/model.js';
import type { Namespace } from '../classes/namespace.js';
import type { Constant, Receiver } from '../code/instructions.js';
import type * as syntax from '../syntax/index.js';
import { inliners, type Parts } from './inlining.js';
import { classOfConstant, constantOf } from './literals.js';
import { classSend, librarySend, namesInSight, placeNamed, readGlobal, writeGlobal } from './names.js';
import {
  constant,
  type FunctionNode,
  type Local,
  nil,
  type Node,
  type Sequence,
  type Variable,
} from './nodes.js';
import { meaningOf, nameOfPrimitive } from './numbered-primitives.js';
import { Scopes } from './scopes.js';

export interface LoweringContext {
  readonly method: MethodModel;
  readonly namespace: Namespace;
  /** Without it, the program's control structures are real sends. */
  readonly optimise: boolean;
  readonly isDev?: boolean;
  outside?(name: string, isAssigned: boolean): Constant | undefined;
  error(at: syntax.Located, message: string, hint?: string): void;
  unresolved(at: syntax.Located, message: string, hint?: string): void;
  /** Makes a class-side method of the statements in a `##( )`. */
  buildTimeMethod(expression: syntax.BuildTimeExpression): MethodModel;
}

const PSEUDO_VARIABLES = ['self', 'super', 'thisContext'];

/** One instruction makes an array of at most this many. A longer one is joined from pieces. */
const ARRAY_PIECE = 200;

export function lowerMethod(
  method: syntax.Method,
  at: syntax.Located,
  context: LoweringContext,
): FunctionNode {
  const node = newFunction(undefined, at);
  new Lowering(context, new Scopes(node)).fill(node, method);
  return node;
}

function newFunction(outer: FunctionNode | undefined, at: syntax.Located): FunctionNode {
  return { outer, at, parameters: [], captures: new Set(), statements: [], usesSelf: false };
}

function isSuper(expression: syntax.Expression): boolean {
  return expression.kind === 'variable' && expression.name === 'super';
}

class Lowering implements Parts {
  constructor(
    private readonly context: LoweringContext,
    private readonly scopes: Scopes,
  ) {}

  fill(node: FunctionNode, { parameters, body }: Pick<syntax.Block, 'parameters' | 'body'>): void {
    this.scopes.within(node, () => {
      for (const name of parameters) node.parameters.push(this.declare(name, node.at, 'argument'));
      for (const name of body.temporaries) this.declare(name, node.at, 'temporary');
      for (const statement of body.statements) {
        for (const mark of this.marksOf(statement)) node.statements.push({ node: mark, introduces: [] });
        node.statements.push({ node: this.statement(statement), introduces: this.scopes.takeIntroduced() });
      }
    });
  }

  inline(block: syntax.Block): Sequence {
    return this.scopes.within(undefined, () => ({
      kind: 'sequence',
      parameter: block.parameters.map((name) => this.declare(name, block, 'argument'))[0],
      temporaries: block.body.temporaries.map((name) => this.declare(name, block, 'inlinedTemporary')),
      statements: this.statements(block.body),
    }));
  }

  inLoop<Result>(lower: () => Result): Result {
    return this.scopes.inLoop(lower);
  }

  value(expression: syntax.Expression): Node {
    const { context } = this;
    switch (expression.kind) {
      case 'literal':
        return constant(constantOf(expression.value, context.namespace));
      case 'variable':
        return this.read(expression);
      case 'assignment':
        return this.write(expression.target, this.value(expression.value));
      case 'send':
        return (
          this.inlined(expression) ??
          this.send(this.value(expression.receiver), expression.message, isSuper(expression.receiver))
        );
      case 'cascade':
        return this.cascade(expression);
      case 'block': {
        const node = newFunction(this.scopes.current, expression);
        this.fill(node, expression);
        return { kind: 'block', function: node, at: expression };
      }
      case 'brace':
        return this.array(expression);
      case 'buildTime':
        return { kind: 'buildTime', method: context.buildTimeMethod(expression), at: expression };
      case 'numberedPrimitive':
        return this.numberedPrimitive(expression);
    }
  }

  private numberedPrimitive(at: syntax.NumberedPrimitive): Node {
    const { method, namespace } = this.context;
    const table = namespace.dialectClass('NumberedPrimitives', method.origin.dialect);
    const meaning = table && meaningOf(at, table.classSide);
    if (meaning)
      return classSend(
        table,
        meaning.selector,
        meaning.arguments.map((each) => this.value(each)),
        at,
      );
    const message = `the primitive ${nameOfPrimitive(at)} has no meaning in stc`;
    this.context.unresolved(at, message, 'docs/compatibility.md lists those that have one');
    return librarySend(namespace, 'Error', 'signal:', [constant({ kind: 'string', value: message })], at);
  }

  private declare(name: syntax.Name, scope: syntax.Located, role: Parameters<Scopes['declare']>[2]): Local {
    if (PSEUDO_VARIABLES.includes(name.name)) {
      this.context.error(name, `${name.name} cannot be the name of a variable`);
    } else if (this.scopes.isInInnermost(name.name)) {
      this.context.error(name, `${name.name} is declared twice`, 'rename one of them');
    }
    return this.scopes.declare(name, scope, role);
  }

  private marksOf({ start, end }: syntax.Statement): Node[] {
    const { isDev, method } = this.context;
    return isDev && !method.origin.isLibrary ? [{ kind: 'statement', at: { start, end } }] : [];
  }

  private statements({ statements }: syntax.Body): Node[] {
    const nodes: Node[] = [];
    for (const each of statements) nodes.push(...this.marksOf(each), this.statement(each));
    return nodes;
  }

  private statement(statement: syntax.Statement): Node {
    if (statement.kind === 'return') {
      return { kind: 'return', value: this.value(statement.value), home: this.scopes.home(), at: statement };
    }
    if (statement.kind !== 'assignment') return this.value(statement);
    const value = this.value(statement.value);
    const local = this.scopes.isInInnermost(statement.target.name) && this.scopes.find(statement.target.name);
    const isFirstMention = local && !local.isArgument && !this.scopes.isMentioned(local);
    const node = this.write(statement.target, value);
    if (isFirstMention) local.definition = node;
    return node;
  }

  private variable(name: string): Variable | undefined {
    const local = this.scopes.find(name);
    if (local) return { kind: 'variable', local };
    const place = placeNamed(name, this.context.method);
    if (place && place.kind !== 'classVariable') this.scopes.noteSelf();
    return place;
  }

  /** A use of a variable that belongs to a workspace, or to a frame in the debugger. */
  private outside(at: syntax.Variable, ...value: Node[]): Node | undefined {
    const { namespace, outside } = this.context;
    if (!outside || this.scopes.find(at.name) || PSEUDO_VARIABLES.includes(at.name)) return undefined;
    const key = outside(at.name, value.length > 0);
    const selector = value.length > 0 ? 'at:put:' : 'at:';
    return key && librarySend(namespace, 'LiveVariables', selector, [constant(key), ...value], at);
  }

  private read(at: syntax.Variable): Node {
    const { method, namespace } = this.context;
    if (PSEUDO_VARIABLES.includes(at.name)) {
      this.scopes.noteSelf();
      return at.name === 'thisContext'
        ? librarySend(namespace, 'Context', 'ofSender', [], at)
        : { kind: 'self' };
    }
    const outside = this.outside(at);
    if (outside) return outside;
    const variable = this.variable(at.name);
    if (variable?.kind === 'variable') this.scopes.noteRead(variable.local);
    if (variable) return { kind: 'read', variable };
    return readGlobal(at.name, at, method, namespace) ?? this.unknown(at);
  }

  private write(at: syntax.Variable, value: Node): Node {
    const { method, namespace, error } = this.context;
    const outside = this.outside(at, value);
    if (outside) return outside;
    const variable = this.variable(at.name);
    if (variable?.kind === 'variable') {
      if (variable.local.isArgument && method.origin.dialect === 'standard') {
        error(at, `${at.name} is an argument, so it cannot be assigned`, 'copy it to a temporary first');
      }
      this.scopes.noteWrite(variable.local);
    }
    if (variable) return { kind: 'write', variable, value, at };
    if (
      PSEUDO_VARIABLES.includes(at.name) ||
      readGlobal(at.name, at, method, namespace)?.kind === 'constant'
    ) {
      error(at, `${at.name} cannot be assigned`);
      return nil;
    }
    return writeGlobal(at.name, value, at, method, namespace) ?? this.unknown(at);
  }

  /** A dev image keeps code that cannot run yet, so there is still something to compile. */
  private unknown(at: syntax.Variable): Node {
    const { method, namespace } = this.context;
    const locals = this.scopes.visible().map(({ name }) => name);
    const nearest = nearestName(
      at.name,
      [...locals, ...namesInSight(method, namespace)].filter((name) => name !== at.name),
    );
    const isClassName = /^\p{Lu}/u.test(at.name);
    const remedy = isClassName ? 'define it, or add the file that does' : `declare it, as in | ${at.name} |`;
    const message = `there is no ${isClassName ? 'class or variable' : 'variable'} ${at.name}`;
    this.context.unresolved(at, message, nearest ? `did you mean ${nearest}?` : remedy);
    return librarySend(
      namespace,
      'VirtualMachine',
      'undeclared:',
      [constant({ kind: 'string', value: at.name })],
      at,
    );
  }

  /** A message that the program has its own methods for is really sent, so that they run. */
  private inlined(send: syntax.Send): Node | undefined {
    const { method, namespace, optimise } = this.context;
    const { selector } = send.message;
    const inliner = inliners.get(selector);
    if (!inliner || selector === '==') return inliner?.(send, this);
    // The library's own loops are made of these, so it inlines whatever takes a block.
    const isNeeded = method.origin.isLibrary && send.receiver.kind === 'block';
    const isRedefined =
      namespace.programSelectors.has(selector) || namespace.selectorFor(selector, method) !== selector;
    const isWanted = !isRedefined && (optimise || method.origin.isLibrary) && !isSuper(send.receiver);
    return isNeeded || isWanted ? inliner(send, this) : undefined;
  }

  private send(receiver: Node, message: syntax.Message, isToSuper: boolean, original = receiver): Node {
    const { method, namespace } = this.context;
    const known = isToSuper ? 'super' : this.knownOf(original);
    const selector = namespace.selectorFor(message.selector, method);
    if (message.arguments.length > limits.arguments) {
      this.context.error(
        message,
        `a message can have at most ${limits.arguments} arguments`,
        'pass them in one object',
      );
    }
    const values = message.arguments.map((argument) => this.value(argument));
    return { kind: 'send', receiver, known, selector, arguments: values, at: message };
  }

  private knownOf(node: Node): Receiver {
    const { namespace } = this.context;
    if (node.kind === 'self') return 'self';
    if (node.kind === 'constant') return classOfConstant(node.value, namespace);
    if (node.kind === 'block') return namespace.libraryClass('BlockClosure').instanceSide;
    const isSelfClass = node.kind === 'send' && node.selector === 'class' && node.known === 'self';
    return isSelfClass && !namespace.programSelectors.has('class') ? 'selfClass' : 'unknown';
  }

  private cascade({ receiver: expression, parts: messages }: syntax.Cascade): Node {
    const receiver = this.value(expression);
    const isRepeatable = receiver.kind === 'self' || receiver.kind === 'constant';
    const start: Node = isRepeatable ? receiver : { kind: 'cascaded' };
    const parts = messages.map(([first, ...rest]) => {
      const isYourself =
        first?.selector === 'yourself' && !this.context.namespace.programSelectors.has('yourself');
      const head = first && !isYourself ? this.send(start, first, isSuper(expression), receiver) : start;
      return rest.reduce((node, message) => this.send(node, message, false), head);
    });
    return isRepeatable
      ? { kind: 'sequence', parameter: undefined, temporaries: [], statements: parts }
      : { kind: 'cascade', receiver, parts };
  }

  private array(at: syntax.BraceArray): Node {
    const join = (elements: readonly Node[]): Node => {
      if (elements.length <= ARRAY_PIECE) return { kind: 'array', elements, at };
      const half = elements.length >> 1;
      const [receiver, rest] = [join(elements.slice(0, half)), join(elements.slice(half))];
      return { kind: 'send', receiver, known: 'unknown', selector: ',', arguments: [rest], at };
    };
    return join(at.elements.map((element) => this.value(element)));
  }
}
