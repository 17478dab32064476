/** Tonel, as Pharo writes it. A file may also hold several classes, and needs no category blocks. */
import { nearestName } from '../../format/index.js';
import { matchAt, NAME, OPERATOR } from '../syntax/index.js';
import { findClose } from './brackets.js';
import { classNameIn, defineClass, type PropertyKeys } from './class-properties.js';
import { Cursor, skipTrivia } from './cursor.js';
import { readPattern } from './method-pattern.js';
import type { Reader } from './reader.js';
import { readStonMap, type StonMap } from './ston.js';

const KEYS: PropertyKeys = {
  superclass: 'superclass',
  instanceVariables: 'instVars',
  classVariables: 'classVars',
  classInstanceVariables: 'classInstVars',
  traits: 'traits',
  classTraits: 'classTraits',
};
const KNOWN_KEYS = ['name', 'type', 'pools', 'category', 'package', 'tag', ...Object.values(KEYS)];

const OPENING = String.raw`\{\s*#|(?:Class|Trait|Extension|Package)\s*\{|${NAME}(?:[ \t]+class(?:Side)?)?\s*>>`;
const DECLARATION = new RegExp(OPENING, 'y');
const DECLARATION_LINE = new RegExp(String.raw`^(?:${OPENING}|[A-Z]\w* (?:class|>).*\[)`, 'gm');
const METHOD_LINE = new RegExp(
  String.raw`${NAME}(?: class)? *>> *(?:${OPERATOR}+ *|(?:${NAME}: *${NAME} +){0,15}${NAME}: *)?${NAME} *\[`,
  'y',
);
const DEFINITION = /(?:Class|Trait|Extension|Package)(?=\s*\{)/y;

const METHOD_HINT = 'a method looks like Counter >> add: amount [ … ], or Counter class >> new [ … ]';
const FILE_HINT =
  "code goes in a method, such as Smalltalk class >> start [ … ]; a class is Class { #name : 'A' }";

class TonelCursor extends Cursor {
  /** Set once a body has not balanced. From then on none is followed past its lines, which keeps reading linear. */
  wary = false;
  private searched = { from: 0, found: -1 };

  /** The start of the first line at or after `from` that opens a declaration. */
  nextDeclarationLine(from: number): number {
    if (from < this.searched.from || from > this.searched.found) {
      DECLARATION_LINE.lastIndex = from;
      this.searched = { from, found: DECLARATION_LINE.exec(this.text)?.index ?? this.text.length };
    }
    return this.searched.found;
  }
}

export const tonel: Reader = {
  dialect: 'standard',
  recognises: (text, start) => start === text.length || matchAt(DECLARATION, text, start) !== undefined,
  read(findings) {
    const cursor = new TonelCursor(findings);
    while (!cursor.atEnd && !findings.hopeless) {
      const start = cursor.next;
      if (!cursor.attempt(() => readDeclaration(cursor))) cursor.at = cursor.nextDeclarationLine(start + 1);
    }
  },
};

function readDeclaration(cursor: TonelCursor): void {
  const trivia = cursor.text.slice(cursor.at, cursor.next);
  const definition = cursor.take(DEFINITION)?.name;
  if (!definition) return readMethod(cursor);
  const properties = readStonMap(cursor);
  if (definition === 'Extension') classNameIn(cursor, properties);
  if (definition !== 'Class' && definition !== 'Trait') return;
  warnOfUnknownKeys(cursor, properties);
  defineClass(cursor, properties, KEYS, {
    kind: definition === 'Class' ? 'class' : 'trait',
    comment: lastComment(trivia),
  });
}

function warnOfUnknownKeys({ findings }: Cursor, properties: StonMap): void {
  for (const { key } of properties.entries.values()) {
    // GemStone adds keys of its own, with this prefix, to repositories that it shares with Pharo.
    if (KNOWN_KEYS.includes(key.name) || key.name.startsWith('gs_')) continue;
    const nearest = nearestName(key.name, KNOWN_KEYS);
    findings.diagnostics.push({
      severity: 'warning',
      message: `a class has no property '${key.name}'`,
      span: findings.span(key.start, key.end),
      hint: nearest ? `did you mean #${nearest}?` : 'remove it',
    });
  }
}

/** A quote inside a class comment is doubled, which reads as two comments that touch. */
function lastComment(trivia: string): string {
  const comment = trivia.match(/(?:"[^"]*")+/g)?.at(-1) ?? '';
  return comment.slice(1, -1).replaceAll('""', '"').trim();
}

function readMethod(cursor: TonelCursor): void {
  const category = cursor.sees('{') ? readStonMap(cursor).entries.get('category')?.value : undefined;
  const start = cursor.at;
  const className = cursor.name();
  const side = cursor.word('class') || cursor.word('classSide') ? 'class' : 'instance';
  if (!className || (side === 'instance' && !cursor.sees('>'))) {
    if (cursor.text.charCodeAt(cursor.next) < 128) cursor.at = start;
    cursor.expected('a class or a method', FILE_HINT);
  }
  cursor.expect('>>', METHOD_HINT);
  const pattern = readPattern(cursor);
  const bracket = cursor.expect('[', METHOD_HINT);
  const end = endOfBody(cursor);
  if (end < 0) cursor.fail(bracket, "this method's '[' is never closed", "end the method with ']'");
  cursor.at = end + 1;
  cursor.findings.methods.push({
    className,
    side,
    ...pattern,
    category: category?.kind === 'word' ? category.name : '',
    body: cursor.findings.span(bracket.end, end),
  });
}

/**
 * When brackets or quotes do not balance, the layout tells where the method was meant to end.
 * The parser then names the real fault, and the methods that follow are not lost.
 */
function endOfBody(cursor: TonelCursor): number {
  const { text, at: start } = cursor;
  const searched = cursor.wary ? text.slice(0, cursor.nextDeclarationLine(start)) : text;
  const balanced = findClose(searched, start, { open: '[', close: ']', barrier: METHOD_LINE });
  if (balanced >= 0) {
    const next = skipTrivia(text, balanced + 1);
    if (next === text.length || matchAt(DECLARATION, text, next)) return balanced;
  }
  cursor.wary = true;
  const stretch = text.slice(start, cursor.nextDeclarationLine(start));
  const alone = stretch.lastIndexOf('\n]');
  if (alone >= 0) return start + alone + 1;
  if (balanced >= 0 && balanced < start + stretch.length) return balanced;
  const code = stretch.trimEnd();
  return code.endsWith(']') ? start + code.length - 1 : -1;
}
