/** Reads the words of a declaration, passing over blanks and comments. */
import { describeStray, endOfString, matchAt, NAME, OPERATOR } from '../syntax/index.js';
import type { Located, Name } from '../syntax/index.js';
import type { Findings } from './reader.js';

const IDENTIFIER = new RegExp(NAME, 'y');
const VISIBLE_ASCII = /[!-_a-~]+/y;
const OPERATOR_CHARACTER = new RegExp(OPERATOR, 'y');

/** Abandons one declaration. `attempt` reports it, and the reader goes on with the next. */
class Malformed {
  constructor(
    readonly place: Located,
    readonly message: string,
    readonly hint: string,
  ) {}
}

/** Answers the first offset from `start` that is neither blank nor in a closed comment. */
export function skipTrivia(text: string, start: number): number {
  for (let at = start; ; at++) {
    const code = text.charCodeAt(at);
    if (code === 34) {
      const close = text.indexOf('"', at + 1);
      if (close < 0) return at;
      at = close;
    } else if (code !== 32 && !(code >= 9 && code <= 13)) return at;
  }
}

export class Cursor {
  /** The file's text, cut off where this cursor's part ends. */
  readonly text: string;

  constructor(
    readonly findings: Findings,
    public at = 0,
    end?: number,
  ) {
    this.text = findings.file.text.slice(0, end);
  }

  /** The offset of the next word. */
  get next(): number {
    return skipTrivia(this.text, this.at);
  }

  get atEnd(): boolean {
    return this.next >= this.text.length;
  }

  sees(text: string): boolean {
    return this.text.startsWith(text, this.next);
  }

  /** Consumes the given text, or what the given sticky pattern matches, if it comes next. */
  take(wanted: string | RegExp): Name | undefined {
    const start = this.next;
    const name = typeof wanted === 'string' ? this.sees(wanted) && wanted : matchAt(wanted, this.text, start);
    if (!name) return undefined;
    this.at = start + name.length;
    return { name, start, end: this.at };
  }

  expect(wanted: string, hint: string): Name {
    return this.take(wanted) ?? this.expected(`'${wanted}'`, hint);
  }

  name(): Name | undefined {
    return this.take(IDENTIFIER);
  }

  names(): Name[] {
    const names = [];
    for (let name = this.name(); name; name = this.name()) names.push(name);
    return names;
  }

  /** Consumes `word` only if it is the whole of the next name. */
  word(word: string): boolean {
    return matchAt(IDENTIFIER, this.text, this.next) === word && this.take(word) !== undefined;
  }

  /** A string in single quotes. The place is that of its contents. */
  string(): Name | undefined {
    if (!this.sees("'")) return undefined;
    const quote = this.next;
    const end = endOfString(this.text, quote);
    if (end < 0)
      this.fail({ start: quote, end: quote + 1 }, 'this string is never closed', 'end it with a quote');
    this.at = end;
    return {
      name: this.text.slice(quote + 1, end - 1).replaceAll("''", "'"),
      start: quote + 1,
      end: end - 1,
    };
  }

  expected(what: string, hint: string): never {
    const start = this.next;
    if (start >= this.text.length) {
      this.fail({ start: this.at, end: this.at }, `expected ${what}, but nothing follows`, hint);
    }
    const character = String.fromCodePoint(this.text.codePointAt(start) ?? 0);
    const here = { start, end: start + character.length };
    if (character === '"') this.fail(here, 'this comment is never closed', 'end it with a double quote');
    const word = [IDENTIFIER, VISIBLE_ASCII, OPERATOR_CHARACTER]
      .map((pattern) => matchAt(pattern, this.text, start))
      .find(Boolean);
    if (!word) {
      const stray = describeStray(character);
      this.fail(here, stray.message, stray.hint);
    }
    this.fail(
      { start, end: start + word.length },
      `expected ${what}, but found '${word.slice(0, 40)}'`,
      hint,
    );
  }

  fail(place: Located, message: string, hint: string): never {
    throw new Malformed(place, message, hint);
  }

  /** Answers whether `read` got through. If not, its fault has been reported. */
  attempt(read: () => void): boolean {
    try {
      read();
      return true;
    } catch (fault) {
      if (!(fault instanceof Malformed)) throw fault;
      this.findings.error(fault.place, fault.message, fault.hint);
      return false;
    }
  }
}
