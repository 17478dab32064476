/** Finds where a bracketed method body ends, without parsing it. */
import { endOfString, matchAt } from '../syntax/index.js';

export interface Brackets {
  readonly open: '[' | '(';
  readonly close: ']' | ')';
  readonly backslashEscapes?: boolean;
  /** A sticky pattern for an unindented line that cannot be code, and so shows that the body was never closed. */
  readonly barrier?: RegExp;
}

const MARK = /[$"'()[\]]|\n(?! )/g;

/** The offset of the next character that can matter, or -1. */
function nextMark(text: string, from: number): number {
  MARK.lastIndex = from;
  return MARK.test(text) ? MARK.lastIndex - 1 : -1;
}

/** Answers the offset of the bracket that closes a body which begins at `start`, or -1. */
export function findClose(text: string, start: number, brackets: Brackets): number {
  let depth = 0;
  // In a literal array, square brackets are symbols and need not balance.
  let arrayDepth = 0;
  for (let at = nextMark(text, start); at >= 0; at = nextMark(text, at + 1)) {
    const character = text[at];
    switch (character) {
      case '\n':
        if (brackets.barrier && matchAt(brackets.barrier, text, at + 1)) return -1;
        break;
      case '$':
        at++;
        break;
      case '"':
        at = text.indexOf('"', at + 1);
        if (at < 0) return -1;
        break;
      case "'":
        at = endOfString(text, at, brackets.backslashEscapes) - 1;
        if (at < 0) return -1;
        break;
      case '(':
      case ')':
      case '[':
      case ']':
        if (character === '(' && (arrayDepth > 0 || opensArray(text, at))) arrayDepth++;
        else if (arrayDepth > 0) arrayDepth -= character === ')' ? 1 : 0;
        else if (character === brackets.open) depth++;
        else if (character === brackets.close && depth-- === 0) return at;
    }
  }
  return -1;
}

/** `#(` does, but neither `##(` nor `$#(`. */
function opensArray(text: string, parenthesis: number): boolean {
  return text[parenthesis - 1] === '#' && text[parenthesis - 2] !== '#' && text[parenthesis - 2] !== '$';
}
