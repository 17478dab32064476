/** The part of STON that Tonel uses, and with it the JSON of FileTree. Every value keeps its place. */
import { matchAt, MAX_NESTING, type Located, type Name } from '../syntax/index.js';
import type { Cursor } from './cursor.js';

export type StonValue =
  /** A string, a symbol, a number or a bare word. */
  | ({ readonly kind: 'word' } & Name)
  | ({ readonly kind: 'list'; readonly elements: readonly StonValue[] } & Located)
  | StonMap;

export interface StonMap extends Located {
  readonly kind: 'map';
  readonly entries: ReadonlyMap<string, { readonly key: Name; readonly value: StonValue }>;
}

const BLANKS = /[ \t-\r]*/y;
const WORD = /#?[\w./+\-\u00c0-\u1fff\u3040-\ud7ff]+/y;
const SINGLE_QUOTED = /#?'[^'\\\n]*(?:(?:\\.|'')[^'\\\n]*){0,1000}'/y;
const DOUBLE_QUOTED = /"[^"\\\n]*(?:\\.[^"\\\n]*){0,1000}"/y;
const HINT = "properties look like { #name : 'Counter', #instVars : [ 'count', 'step' ] }";

export function readStonMap(cursor: Cursor, json = false): StonMap {
  return new StonReader(cursor, json).map(0);
}

class StonReader {
  constructor(
    private readonly cursor: Cursor,
    /** In JSON double quotes hold a string. In Tonel they hold a comment. */
    private readonly json: boolean,
  ) {}

  map(depth: number): StonMap {
    const { start } = this.cursor.expect('{', HINT);
    const entries = new Map<string, { key: Name; value: StonValue }>();
    this.sequence('}', () => {
      const key = this.word() ?? this.cursor.expected("the name of a property, or '}'", HINT);
      this.cursor.expect(':', HINT);
      entries.set(key.name, { key, value: this.value(depth + 1) });
    });
    return { kind: 'map', entries, start, end: this.cursor.at };
  }

  private value(depth: number): StonValue {
    const { cursor } = this;
    const word = this.word();
    if (word) return { kind: 'word', ...word };
    const start = cursor.next;
    if (depth > MAX_NESTING) {
      cursor.fail({ start, end: start + 1 }, `this is nested more than ${MAX_NESTING} levels deep`, HINT);
    }
    if (cursor.sees('{')) return this.map(depth);
    if (!cursor.take('[')) cursor.expected('a value', HINT);
    const elements: StonValue[] = [];
    this.sequence(']', () => elements.push(this.value(depth + 1)));
    return { kind: 'list', elements, start, end: cursor.at };
  }

  private sequence(closer: string, element: () => void): void {
    while (this.seesJsonString() || !this.cursor.take(closer)) {
      element();
      const separated = !this.seesJsonString() && (this.cursor.take(',') ?? this.cursor.sees(closer));
      if (!separated) this.cursor.expected(`',' or '${closer}'`, HINT);
    }
  }

  private seesJsonString(): boolean {
    if (!this.json) return false;
    this.cursor.at += matchAt(BLANKS, this.cursor.text, this.cursor.at)?.length ?? 0;
    return this.cursor.text[this.cursor.at] === '"';
  }

  private word(): Name | undefined {
    const { cursor } = this;
    const start = this.seesJsonString() ? cursor.at : cursor.next;
    const quoted = matchAt(this.json ? DOUBLE_QUOTED : SINGLE_QUOTED, cursor.text, start);
    const written = quoted ?? matchAt(WORD, cursor.text, start);
    if (!written) return undefined;
    cursor.at = start + written.length;
    const quote = quoted ? 1 : 0;
    const place = { start: start + quote + (written.startsWith('#') ? 1 : 0), end: cursor.at - quote };
    return { name: cursor.text.slice(place.start, place.end).replace(/[\\']([\\'"/])/g, '$1'), ...place };
  }
}
