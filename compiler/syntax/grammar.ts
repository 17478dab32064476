/**
 * The grammar of a method body, for every dialect.
 *
 * Chevrotain learns the grammar by running each rule once on dummy tokens. Whatever looks inside
 * a rule's result therefore stands in an `ACTION`, which that run skips.
 */
import { tokenMatcher, type IOrAlt } from 'chevrotain';
import type {
  Body,
  Expression,
  Literal,
  LiteralExpression,
  Message,
  Name,
  Pragma,
  Statement,
} from './ast.js';
import * as faults from './faults.js';
import { FOREIGN_CALL, type Habits } from './habits.js';
import * as nodes from './nodes.js';
import { negated } from './numbers.js';
import { RecoveringParser } from './recovering-parser.js';
import * as T from './tokens.js';

export interface ParsedBody {
  readonly pragmas: readonly Pragma[];
  readonly body: Body;
}

const NIL: Literal = { kind: 'nil' };
/** These pragmas declare a C function, in a syntax of their own. Only their first keyword is kept. */
const STARTS_LITERAL = new Set([T.Numeral, T.Constant, T.OpenArray, T.OpenBytes]);
const STARTS_PRIMARY = new Set([
  T.Identifier,
  T.OpenParenthesis,
  T.OpenBracket,
  T.OpenBrace,
  T.OpenBuildTime,
  T.OpenBacktick,
]);

export class Grammar extends RecoveringParser {
  private habits: Habits = {};

  /** Validating the grammar is slow, so only a test asks for it. */
  constructor(validate = false) {
    super(validate);
    this.performSelfAnalysis();
  }

  parse(tokens: T.Token[], text: string, habits: Habits): { parsed?: ParsedBody; faults: faults.Fault[] } {
    this.habits = habits;
    const parsed = this.run(tokens, text, () => this.method());
    return { parsed, faults: this.faults };
  }

  // Methods and statements

  private readonly method = this.RULE('method', (): ParsedBody => {
    const pragmas: Pragma[] = [];
    let temporaries: Name[] = [];
    const pragma = (index: number): void =>
      this.many(index, {
        GATE: () => !this.seesPrimitive(),
        DEF: () => this.recovering(() => pragmas.push(this.subrule(index, this.pragma))),
      });
    pragma(1);
    this.OPTION(() => this.recovering(() => (temporaries = this.SUBRULE(this.temporaries))));
    pragma(2);
    const statements = this.SUBRULE(this.statements);
    this.CONSUME(T.End);
    return { pragmas, body: { temporaries, statements } };
  });

  private readonly pragma = this.RULE('pragma', (): Pragma => {
    const opener = this.open(T.Less);
    let selector = '';
    const values: Literal[] = [];
    this.insist(this.sees(T.Identifier) || this.sees(T.Keyword), (stop) =>
      faults.expected(stop, 'the name of a pragma', 'a pragma looks like <keep> or <name: 1>'),
    );
    this.OR([
      { ALT: () => (selector = this.CONSUME(T.Identifier).image) },
      {
        ALT: () =>
          this.AT_LEAST_ONE(() => {
            selector += this.CONSUME(T.Keyword).image;
            if (this.habits.squeakExtensions && FOREIGN_CALL.test(selector)) this.skipTo(T.Greater);
            else values.push(this.SUBRULE(this.pragmaArgument));
          }),
      },
    ]);
    return { selector, arguments: values, ...nodes.placeOf(opener, this.close(opener, T.Greater)) };
  });

  private readonly pragmaArgument = this.RULE('pragmaArgument', (): Literal => {
    this.insist(this.sees(T.Identifier) || this.seesLiteral(), (stop) =>
      faults.expected(stop, 'a literal', 'the arguments of a pragma are numbers, strings, symbols or names'),
    );
    return this.OR([
      { ALT: () => nodes.bareLiteral(this.CONSUME(T.Identifier).image) },
      { ALT: () => this.SUBRULE(this.literal) },
    ]);
  });

  private readonly temporaries = this.RULE('temporaries', (): Name[] => {
    const names: Name[] = [];
    this.CONSUME(T.Bar);
    this.MANY(() => names.push(nodes.nameOf(this.take(0, T.Identifier))));
    this.insist(this.sees(T.Bar), (stop) =>
      faults.expected(stop, "a name or '|'", 'temporaries are names between bars: | a b |'),
    );
    this.CONSUME1(T.Bar);
    return names;
  });

  private readonly body = this.RULE('body', (): Body => {
    const temporaries = this.OPTION(() => this.SUBRULE(this.temporaries)) ?? [];
    return { temporaries, statements: this.SUBRULE(this.statements) };
  });

  /** A plain loop, because `MANY` would stop silently at a token that starts no statement. */
  private readonly statements = this.RULE('statements', (): Statement[] => {
    const statements: Statement[] = [];
    const step = (): void => {
      const parsed = this.OPTION(() => statements.push(this.SUBRULE(this.statement)));
      if (this.OPTION1(() => this.CONSUME(T.Period)) || this.endsSequence()) return;
      if (this.habits.returnEndsStatement && this.sees(T.Caret)) {
        this.note({ ...faults.unfinishedStatement(this.stop()), severity: 'warning' });
      } else this.insist(false, parsed ? faults.unfinishedStatement : faults.missingExpression);
    };
    do this.recovering(step);
    while (!this.RECORDING_PHASE && !this.endsSequence());
    return statements;
  });

  private readonly statement = this.RULE('statement', (): Statement => {
    const caret = this.OPTION(() => this.take(0, T.Caret));
    const value = this.SUBRULE(this.expression);
    return caret ? { kind: 'return', value, start: caret.startOffset, end: value.end } : value;
  });

  // Expressions

  private readonly expression = this.RULE('expression', (): Expression => {
    const assignment = this.OPTION({
      GATE: () => this.seesAssignment(),
      DEF: () => this.SUBRULE(this.assignment),
    });
    if (assignment && !this.RECORDING_PHASE) return assignment;

    const primary = this.primaryHere(0);
    const first = this.SUBRULE(this.messages);
    const parts: Message[][] = [];
    this.MANY(() => {
      const semicolon = this.take(0, T.Semicolon);
      const part = this.SUBRULE1(this.messages);
      const hasReceiver = first.length > 0 || this.habits.cascadesToResult === true;
      this.insist(hasReceiver && part.length > 0, () => faults.emptyCascade(semicolon));
      parts.push(part);
    });
    return this.ACTION(() => {
      if (parts.length === 0) return nodes.chain(primary, first);
      return (this.habits.cascadesToResult ? nodes.cascadeToResult : nodes.cascadeToReceiver)(
        primary,
        first,
        parts,
      );
    });
  });

  private readonly assignment = this.RULE('assignment', (): Expression => {
    const target = nodes.nameOf(this.take(0, T.Identifier));
    this.open(T.Assign);
    const value = this.SUBRULE(this.expression);
    this.leave();
    return {
      kind: 'assignment',
      target: { kind: 'variable', ...target },
      value,
      start: target.start,
      end: value.end,
    };
  });

  /** Unary messages, then binary ones, then at most one keyword message; and the same again after each `::`. */
  private readonly messages = this.RULE('messages', (): Message[] => {
    const messages: Message[] = [];
    do {
      this.unaryMessages(0, messages);
      this.binaryMessages(1, messages);
      this.OPTION(() => messages.push(this.SUBRULE(this.keywordMessage)));
    } while (this.OPTION1(() => this.CONSUME(T.Chain)) && !this.RECORDING_PHASE);
    return messages;
  });

  private readonly keywordMessage = this.RULE('keywordMessage', (): Message => {
    const first = this.peek();
    let selector = '';
    const values: Expression[] = [];
    this.AT_LEAST_ONE(() => {
      selector += this.CONSUME(T.Keyword).image;
      const primary = this.primaryHere(0);
      const messages: Message[] = [];
      this.unaryMessages(0, messages);
      this.binaryMessages(1, messages);
      values.push(nodes.chain(primary, messages));
    });
    return nodes.messageOf(first, selector, values);
  });

  private readonly binaryMessage = this.RULE('binaryMessage', (): Message => {
    const { startOffset: start } = this.peek();
    let selector = this.CONSUME(T.Operator).image;
    this.MANY1({
      GATE: () => this.touches() && !this.seesLiteral(),
      DEF: () => (selector += this.CONSUME1(T.Operator).image),
    });
    const { end } = this.peek(0);
    const primary = this.primaryHere(0);
    const messages: Message[] = [];
    this.unaryMessages(0, messages);
    return { selector, arguments: [nodes.chain(primary, messages)], start, end };
  });

  private unaryMessages(index: number, messages: Message[]): void {
    this.many(index, () => {
      const word = this.take(index, T.Identifier);
      if (word.image === 'self' || word.image === 'super') this.note(faults.suspectMessage(this.stop()));
      messages.push(nodes.messageOf(word, word.image, []));
    });
  }

  private binaryMessages(index: number, messages: Message[]): void {
    this.many(index, () => messages.push(this.subrule(index, this.binaryMessage)));
  }

  // Primaries

  private primaryHere(index: number): Expression {
    this.insist(this.seesPrimary(), faults.missingExpression);
    return this.subrule(index, this.primary);
  }

  private readonly primaries: IOrAlt<Expression>[] = [
    { ALT: () => nodes.variableOrLiteral(this.take(0, T.Identifier)) },
    {
      GATE: () => this.habits.computedArrays === true,
      ALT: () => this.SUBRULE(this.computedArray),
      IGNORE_AMBIGUITIES: true,
    },
    { ALT: () => this.SUBRULE(this.literalExpression) },
    { ALT: () => this.SUBRULE(this.block) },
    { ALT: () => this.SUBRULE(this.parenthesised) },
    { ALT: () => this.SUBRULE(this.braceArray) },
    { ALT: () => this.SUBRULE(this.buildTime) },
    { ALT: () => this.SUBRULE(this.backticks) },
    { ALT: () => this.SUBRULE(this.numberedPrimitive) },
  ];

  private readonly primary = this.RULE('primary', (): Expression => this.OR(this.primaries));

  private readonly parenthesised = this.RULE('parenthesised', (): Expression => {
    const opener = this.open(T.OpenParenthesis);
    const expression = this.SUBRULE(this.expression);
    this.close(opener, T.CloseParenthesis);
    return expression;
  });

  private readonly block = this.RULE('block', (): Expression => {
    const opener = this.open(T.OpenBracket);
    const parameters: Name[] = [];
    const hint = 'a block with parameters looks like [ :a :b | a + b ]';
    this.MANY(() => {
      this.CONSUME(T.Colon);
      this.insist(this.sees(T.Identifier), (stop) => faults.expected(stop, 'the name of a parameter', hint));
      parameters.push(nodes.nameOf(this.take(0, T.Identifier)));
    });
    if (parameters.length > 0 && !this.sees(T.CloseBracket)) {
      this.insist(this.sees(T.Bar), (stop) => faults.expected(stop, "'|' after the parameters", hint));
      this.OPTION(() => this.CONSUME(T.Bar));
    }
    const body = this.SUBRULE(this.body);
    return { kind: 'block', parameters, body, ...nodes.placeOf(opener, this.close(opener, T.CloseBracket)) };
  });

  private readonly braceArray = this.RULE('braceArray', (): Expression => {
    const opener = this.open(T.OpenBrace);
    const statements = this.SUBRULE(this.statements);
    const elements: Expression[] = [];
    this.ACTION(() => {
      for (const statement of statements) {
        if (statement.kind !== 'return') elements.push(statement);
        else this.note(faults.fault(statement, 'a brace array cannot hold a return', 'remove the ^'));
      }
    });
    return { kind: 'brace', elements, ...nodes.placeOf(opener, this.close(opener, T.CloseBrace)) };
  });

  private readonly buildTime = this.RULE('buildTime', (): Expression => {
    const opener = this.open(T.OpenBuildTime);
    const body = this.SUBRULE(this.body);
    return { kind: 'buildTime', body, ...nodes.placeOf(opener, this.close(opener, T.CloseParenthesis)) };
  });

  private readonly backticks = this.RULE('backticks', (): Expression => {
    const opener = this.open(T.OpenBacktick);
    const body = this.SUBRULE(this.body);
    return { kind: 'buildTime', body, ...nodes.placeOf(opener, this.close(opener, T.CloseBacktick)) };
  });

  private readonly numberedPrimitive = this.RULE('numberedPrimitive', (): Expression => {
    const opener = this.open(T.Less);
    const number = Number(this.CONSUME(T.Numeral).image);
    const values = this.primariesInARow();
    const place = nodes.placeOf(opener, this.close(opener, T.Greater));
    return { kind: 'numberedPrimitive', number, arguments: values, ...place };
  });

  private readonly computedArray = this.RULE('computedArray', (): Expression => {
    const opener = this.open(T.OpenArray);
    const elements = this.primariesInARow();
    return { kind: 'brace', elements, ...nodes.placeOf(opener, this.close(opener, T.CloseParenthesis)) };
  });

  private primariesInARow(): Expression[] {
    const values: Expression[] = [];
    this.MANY({ GATE: () => this.seesPrimary(), DEF: () => values.push(this.SUBRULE(this.primary)) });
    return values;
  }

  // Literals

  private readonly literalExpression = this.RULE('literalExpression', (): LiteralExpression => {
    const start = this.peek().startOffset;
    const value = this.SUBRULE(this.literal);
    return { kind: 'literal', value, start, end: this.peek(0).end };
  });

  private readonly literals: IOrAlt<Literal>[] = [
    { ALT: () => this.take(0, T.Constant).literal ?? NIL },
    { ALT: () => this.take(0, T.Numeral).literal ?? NIL },
    { ALT: () => (this.CONSUME(T.Minus), negated(this.take(1, T.Numeral).literal ?? NIL)) },
    { ALT: () => this.arrayAfter(0, this.open(T.OpenArray)) },
    { ALT: () => this.SUBRULE(this.byteArray) },
  ];

  private readonly literal = this.RULE('literal', (): Literal => this.OR(this.literals));

  private arrayAfter(index: number, opener: T.Token): Literal {
    const elements: Literal[] = [];
    this.many(index, () => elements.push(this.subrule(index, this.arrayElement)));
    this.close(opener, T.CloseParenthesis);
    return { kind: 'array', elements };
  }

  private readonly arrayElements: IOrAlt<Literal>[] = [
    { GATE: () => this.seesLiteral(), ALT: () => this.SUBRULE(this.literal), IGNORE_AMBIGUITIES: true },
    { ALT: () => this.arrayAfter(0, this.open(T.OpenParenthesis)) },
    { ALT: () => this.SUBRULE(this.bareSymbol) },
  ];

  private readonly arrayElement = this.RULE('arrayElement', (): Literal => this.OR(this.arrayElements));

  /** The scanner gives `at:put:` and `>=` in pieces. */
  private readonly bareSymbol = this.RULE('bareSymbol', (): Literal => {
    const first = this.CONSUME(T.Bare);
    let word = first.image;
    const continues = (): boolean =>
      first.tokenType === T.Keyword
        ? this.sees(T.Keyword) || this.sees(T.Identifier)
        : tokenMatcher(first, T.Operator) && tokenMatcher(this.peek(), T.Operator) && !this.seesLiteral();
    this.MANY({
      GATE: () => this.touches() && continues(),
      DEF: () => (word += this.CONSUME1(T.Bare).image),
    });
    return nodes.bareLiteral(word);
  });

  private readonly byteArray = this.RULE('byteArray', (): Literal => {
    const opener = this.open(T.OpenBytes);
    const numbers: LiteralExpression[] = [];
    const hint = 'a byte array holds integers from 0 to 255, with spaces between';
    this.MANY({
      GATE: () => this.seesLiteral(),
      DEF: () => numbers.push(this.SUBRULE(this.literalExpression)),
    });
    this.insist(this.endsSequence(), (stop) => faults.expected(stop, "a byte or ']'", hint));
    this.close(opener, T.CloseBracket);
    return this.ACTION(() => {
      const elements = numbers.map(({ value }) => value);
      if (this.habits.squeakExtensions && elements[0]?.kind === 'float') return { kind: 'array', elements };
      const wrong = numbers.find(({ value }) => nodes.byteOf(value) === undefined);
      if (wrong) this.note(faults.fault(wrong, 'this is not a byte', hint));
      return { kind: 'bytes', value: Uint8Array.from(elements, (element) => nodes.byteOf(element) ?? 0) };
    });
  });

  // Looking ahead

  private seesAssignment(): boolean {
    if (!this.sees(T.Assign, 2)) return false;
    return this.habits.booleansAreGlobals === true || !nodes.reservedLiteral(this.peek().image);
  }

  private seesLiteral(): boolean {
    if (this.sees(T.Minus)) return this.sees(T.Numeral, 2) && this.touches(2);
    return STARTS_LITERAL.has(this.peek().tokenType);
  }

  private seesPrimitive(): boolean {
    return this.habits.numberedPrimitives === true && this.sees(T.Less) && /^\d+$/.test(this.peek(2).image);
  }

  private seesPrimary(): boolean {
    return STARTS_PRIMARY.has(this.peek().tokenType) || this.seesLiteral() || this.seesPrimitive();
  }
}
