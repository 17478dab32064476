/**
 * Cuts a method body into tokens. It is not Chevrotain's lexer because the tokens depend on the
 * dialect, and a faulty one must come out as what was meant, so that parsing can go on.
 */
import type { TokenType } from 'chevrotain';
import type { Diagnostic, Span } from '../source/index.js';
import type { Literal } from './ast.js';
import type { Habits } from './habits.js';
import { endOfString, matchAt, NAME, OPERATOR } from './lexemes.js';
import { MAX_ERRORS, MAX_TOKENS } from './limits.js';
import { scanNumber } from './numbers.js';
import { describeStray } from './strays.js';
import * as T from './tokens.js';

export interface Scanned {
  /** The last is `End`. */
  readonly tokens: T.Token[];
  readonly diagnostics: Diagnostic[];
  /** Set when the end of the code was not reached, so that open brackets prove nothing. */
  readonly cutShort: boolean;
}

const WORD = new RegExp(`${NAME}(?::(?!=))?`, 'y');
const OPERATOR_CHARACTER = new RegExp(OPERATOR, 'y');
const BARE_SYMBOL = new RegExp(`${NAME}(?::(?:${NAME})?)*|${OPERATOR}+|:(?:${NAME}|:)*`, 'y');
const CHARACTER_NAME = /\\(?:\d+|(?:newline|space|tab|backspace|cr|lf|escape|backslash)\b)/y;
const CURLY_QUOTED = /[‘’‚´`][^\n‘’´`']*[‘’´`']|[“”„][^\n“”"]*[“”"]/y;

const PUNCTUATION: ReadonlyMap<string, TokenType> = new Map([
  ['.', T.Period],
  [';', T.Semicolon],
  ['^', T.Caret],
  ['↑', T.Caret],
  ['←', T.Assign],
  ['(', T.OpenParenthesis],
  [')', T.CloseParenthesis],
  ['[', T.OpenBracket],
  [']', T.CloseBracket],
  ['{', T.OpenBrace],
  ['}', T.CloseBrace],
  ['|', T.Bar],
  ['-', T.Minus],
  ['>', T.Greater],
]);

const NAMED_CHARACTERS: Readonly<Record<string, number>> = {
  backspace: 8,
  tab: 9,
  newline: 10,
  lf: 10,
  cr: 13,
  escape: 27,
  space: 32,
  backslash: 92,
};

const ESCAPES: Readonly<Record<string, string>> = { t: '\t', b: '\b', n: '\n', r: '\r', f: '\f', 0: '\0' };

export function scan(span: Span, habits: Habits): Scanned {
  return new Scanner(span, habits).run();
}

class Scanner {
  private readonly tokens: T.Token[] = [];
  private readonly diagnostics: Diagnostic[] = [];
  /** The file's text, cut off where the span ends. */
  private readonly text: string;
  private at: number;
  private cutShort = false;
  private inBackticks = false;

  constructor(
    private readonly span: Span,
    private readonly habits: Habits,
  ) {
    this.text = span.file.text.slice(0, span.end);
    this.at = span.start;
  }

  run(): Scanned {
    while (this.at < this.text.length && !this.cutShort) {
      const code = this.text.charCodeAt(this.at);
      if (code === 32 || (code >= 9 && code <= 13)) this.at++;
      else if (this.tokens.length >= MAX_TOKENS)
        this.giveUp(`this method has more than ${MAX_TOKENS} tokens`, 'split it into several');
      else if (code >= 48 && code <= 57) this.number();
      else this.token(this.text.charAt(this.at));
    }
    this.at = this.tokens.at(-1)?.end ?? this.span.start;
    this.emit(T.End, 0);
    return { tokens: this.tokens, diagnostics: this.diagnostics, cutShort: this.cutShort };
  }

  private token(character: string): void {
    if (this.habits.squeakExtensions && this.squeakToken(character)) return;
    const punctuation = PUNCTUATION.get(character);
    if (punctuation) return this.emit(punctuation, 1);
    const next = this.text[this.at + 1];
    switch (character) {
      case '"':
        return this.comment();
      case "'":
        return this.quoted('string', this.at);
      case '$':
        return this.character();
      case '#':
        return this.hash();
      case ':':
        return next === '=' ? this.emit(T.Assign, 2) : this.emit(T.Colon, 1);
      case '<':
        return next === '-' && this.habits.arrowAssigns ? this.emit(T.Assign, 2) : this.emit(T.Less, 1);
      case '!':
        return this.emit(T.Operator, this.habits.doubledBangs && next === '!' ? 2 : 1, undefined, '!');
    }
    const word = matchAt(WORD, this.text, this.at);
    if (word === '_' && this.tokens.at(-1)?.tokenType !== T.Colon) this.emit(T.Assign, 1);
    else if (word) this.emit(word.endsWith(':') ? T.Keyword : T.Identifier, word.length, undefined, word);
    else if (matchAt(OPERATOR_CHARACTER, this.text, this.at)) this.emit(T.Operator, 1);
    else this.stray();
  }

  /** Answers whether it found one. */
  private squeakToken(character: string): boolean {
    const before = this.at;
    if (character === '`') {
      this.inBackticks = !this.inBackticks;
      this.emit(this.inBackticks ? T.OpenBacktick : T.CloseBacktick, 1);
    } else if (character === ':' && this.text[this.at + 1] === ':') {
      this.emit(T.Chain, 2);
    } else if (character === '^' && this.followsOperandOnLine()) {
      this.emit(T.Operator, 1);
    }
    return this.at > before;
  }

  private followsOperandOnLine(): boolean {
    const last = this.tokens.at(-1);
    if (!last || this.text.slice(last.end, this.at).includes('\n')) return false;
    return (
      last.tokenType === T.Identifier || last.tokenType === T.Numeral || last.tokenType === T.CloseParenthesis
    );
  }

  private number(): void {
    const { end, literal, fault } = scanNumber(this.text, this.at);
    if (fault) this.report(end - this.at, fault.message, fault.hint, fault.severity);
    this.emit(T.Numeral, end - this.at, literal);
  }

  private comment(): void {
    const close = this.text.indexOf('"', this.at + 1);
    if (close < 0) this.giveUp('this comment is never closed', 'end it with a double quote');
    else this.at = close + 1;
  }

  private quoted(kind: 'string' | 'symbol', quote: number): void {
    const end = endOfString(this.text, quote, this.habits.backslashEscapes);
    if (end < 0) {
      return this.giveUp(
        `this ${kind} is never closed`,
        "end it with a quote; one inside it is written twice: 'it''s'",
      );
    }
    const written = this.undoubled(this.text.slice(quote + 1, end - 1));
    const value = this.habits.backslashEscapes
      ? written.replace(/\\([tbnrf0'\\])/g, (_, letter: string) => ESCAPES[letter] ?? letter)
      : written.replaceAll("''", "'");
    this.emit(T.Constant, end - this.at, { kind, value });
  }

  private character(): void {
    const name = matchAt(CHARACTER_NAME, this.text, this.at + 1)?.slice(1);
    let codePoint = name ? (NAMED_CHARACTERS[name] ?? Number(name)) : this.text.codePointAt(this.at + 1);
    let length = name ? name.length + 2 : 2;
    if (codePoint === undefined) {
      this.report(1, 'a character must follow $', 'for a space, write Character space');
      [codePoint, length] = [32, 1];
    } else if (codePoint > 0x10ffff) {
      this.report(length, 'no character has this code', 'the highest is 1114111');
      codePoint = 32;
    } else if (!name && (codePoint > 0xffff || (this.habits.doubledBangs && codePoint === 33))) {
      length = Math.min(3, this.text.length - this.at);
    }
    this.emit(T.Constant, length, { kind: 'character', codePoint });
  }

  private hash(): void {
    let after = this.at + 1;
    while (this.text[after] === '#') after++;
    while (this.habits.squeakExtensions && this.text[after] === ' ') after++;
    const length = after - this.at;
    const next = this.text[after];
    if (next === '(')
      return this.emit(this.text[this.at + 1] === '#' ? T.OpenBuildTime : T.OpenArray, length + 1);
    if (next === '[') return this.emit(T.OpenBytes, length + 1);
    if (next === "'") return this.quoted('symbol', after);
    const name = matchAt(BARE_SYMBOL, this.text, after) ?? '';
    if (name === '') {
      this.report(length, 'a symbol or an array must follow #', "write #name, #'any text', #(1 2) or #[1 2]");
    }
    this.emit(T.Constant, length + name.length, { kind: 'symbol', value: this.undoubled(name) });
  }

  private stray(): void {
    const character = String.fromCodePoint(this.text.codePointAt(this.at) ?? 0);
    const { message, hint, meant } = describeStray(character);
    this.report(character.length, message, hint);
    const quoted = matchAt(CURLY_QUOTED, this.text, this.at);
    const wantsOperand = /^(Keyword|Assign|Caret|Operator)$/.test(this.tokens.at(-1)?.tokenType.name ?? '');
    if (meant === '-') this.emit(T.Minus, 1);
    else if (quoted && (meant === "'" || wantsOperand)) {
      this.emit(T.Constant, quoted.length, { kind: 'string', value: quoted.slice(1, -1) });
    } else this.at += (quoted ?? character).length;
  }

  private undoubled(text: string): string {
    return this.habits.doubledBangs ? text.replaceAll('!!', '!') : text;
  }

  private emit(tokenType: TokenType, length: number, literal?: Literal, image?: string): void {
    const startOffset = this.at;
    const end = (this.at += length);
    image ??= this.text.slice(startOffset, end);
    this.tokens.push({
      image,
      startOffset,
      end,
      tokenType,
      tokenTypeIdx: tokenType.tokenTypeIdx ?? 0,
      literal,
    });
  }

  private giveUp(message: string, hint: string): void {
    this.report(1, message, hint);
    this.cutShort = true;
  }

  private report(
    length: number,
    message: string,
    hint: string,
    severity: Diagnostic['severity'] = 'error',
  ): void {
    const span = { file: this.span.file, start: this.at, end: this.at + length };
    if (this.diagnostics.length < MAX_ERRORS || severity === 'error')
      this.diagnostics.push({ severity, message, span, hint });
    if (this.diagnostics.length >= MAX_ERRORS && severity === 'error') this.cutShort = true;
  }
}
