/** The chunk format that Squeak, Cuis, Dolphin, Pharo and Pocket Smalltalk file out. A `!` ends each chunk. */
import { matchAt, NAME, parseBody, type Located, type Statement } from '../syntax/index.js';
import { readClassExpression } from './class-expression.js';
import { Cursor } from './cursor.js';
import { readBareMethod, type MethodHome } from './method-pattern.js';
import type { Findings, Reader } from './reader.js';

const SUBJECT = String.raw`${NAME}\s+(?:class(?:Trait|Side)?\s+)?`;
const METHODS_HEADER = new RegExp(
  String.raw`${SUBJECT}(?:methodsFor\b|(?:m|publicM|privateM)ethods\s*$)`,
  'y',
);
const COMMENT_HEADER = new RegExp(String.raw`${SUBJECT}commentStamp:`, 'y');
/** Dolphin follows these with a list of chunks. */
const CATEGORIES_HEADER = new RegExp(String.raw`${SUBJECT}categoriesFor`, 'y');
/** Since Dolphin 7.1, one header has a list for each method. */
const CATEGORY_TABLE_HEADER = new RegExp(String.raw`${SUBJECT}categoriesForMethods\s*$`, 'y');
const REORGANIZE_HEADER = new RegExp(String.raw`${SUBJECT}reorganize\s*$`, 'y');
/** Squeak's text styles, and Cuis's notes on the package and on the chunk that follows. */
const NOTE =
  /\](?:style|lang)\[|(?:provides|requires|classDefinition|\w+Removal|classMoveToSomePackage|methodMoveToSomePackage):/y;

/** Messages that only keep a class browser tidy. Class-side `initialize` runs at boot in any case. */
const HOUSEKEEPING =
  /^(initialize|guid:|addCategory:|addCategory:before:|classify:under:|addClassCategory:)$/;

export const chunks: Reader = {
  dialect: 'standard',
  recognises: (text) => /![ \t]*$/m.test(text),
  read(findings) {
    const pending = chunksOf(findings.file.text);
    for (const chunk of pending) {
      const cursor = new Cursor(findings, chunk.start, chunk.end);
      const opens = (header: RegExp): boolean => matchAt(header, cursor.text, cursor.next) !== undefined;
      if (findings.hopeless) return;
      if (cursor.atEnd || opens(NOTE)) continue;
      if (opens(METHODS_HEADER)) readMethods(cursor, listFrom(findings, pending));
      else if (opens(CATEGORY_TABLE_HEADER)) while (listFrom(findings, pending).length > 0);
      else if (opens(CATEGORIES_HEADER)) listFrom(findings, pending);
      else if (opens(REORGANIZE_HEADER)) pending.next();
      else if (opens(COMMENT_HEADER)) readComment(cursor, pending.next().value);
      else readDoIt(findings, chunk);
    }
  },
};

function* chunksOf(text: string): Generator<Located, undefined> {
  for (let start = 0; start < text.length;) {
    let end = text.indexOf('!', start);
    while (end >= 0 && text[end + 1] === '!') end = text.indexOf('!', end + 2);
    if (end < 0) end = text.length;
    yield { start, end };
    start = end + 1;
  }
}

/** The chunks up to the blank one that ends a list. */
function listFrom(findings: Findings, pending: Iterator<Located, undefined>): Located[] {
  const list = [];
  for (let chunk = pending.next().value; chunk; chunk = pending.next().value) {
    const source = findings.file.text.slice(chunk.start, chunk.end).trimStart();
    if (source === '') break;
    if (!/^\](style|lang)\[/.test(source)) list.push(chunk);
  }
  return list;
}

function readMethods(header: Cursor, list: readonly Located[]): void {
  header.attempt(() => {
    const className =
      header.name() ?? header.expected('the name of a class', "write !Counter methodsFor: 'a'!");
    const side = header.take(/class(?:Trait|Side)?\b/y) ? 'class' : 'instance';
    const category = (header.take('methodsFor:') && header.string()?.name) ?? '';
    const home: MethodHome = { className, side, category, doubledBangs: true };
    for (const { start, end } of list) readBareMethod(header.findings, home, start, end);
  });
}

function readComment(header: Cursor, chunk: Located | undefined): void {
  const { findings } = header;
  const comment = chunk ? findings.file.text.slice(chunk.start, chunk.end).replaceAll('!!', '!').trim() : '';
  const name = header.name()?.name ?? '';
  if (header.sees('commentStamp:')) findings.amendClass(name, { comment });
}

function readDoIt(findings: Findings, chunk: Located): void {
  const doIt = { body: findings.span(chunk.start, chunk.end), doubledBangs: true };
  const { method, diagnostics } = parseBody(doIt.body, 'standard', doIt);
  const { statements } = method.body;
  if (diagnostics.length > 0) {
    findings.diagnostics.push(...diagnostics);
    return;
  }
  const [only] = statements;
  if (only && statements.length === 1 && readRemark(findings, only)) return;
  const code = statements.filter((each) => !readClassExpression(findings, each));
  const [first] = code;
  if (code.length === statements.length && first) findings.doIts.push(doIt);
  else if (first)
    findings.error(first, 'this statement shares a chunk with a declaration', 'part them with a !');
}

/** Answers true if there is nothing in `statement` to run, such as `'From Cuis 7.0'` or a class comment. */
function readRemark(findings: Findings, statement: Statement): boolean {
  if (statement.kind === 'literal') return true;
  if (statement.kind !== 'send' || statement.receiver.kind !== 'variable') return false;
  const { receiver, message } = statement;
  const [argument] = message.arguments;
  if (message.selector === 'comment:' && argument?.kind === 'literal' && argument.value.kind === 'string') {
    findings.amendClass(receiver.name, { comment: argument.value.value.trim() });
    return true;
  }
  return (
    HOUSEKEEPING.test(message.selector) &&
    (message.selector !== 'initialize' || definesInitialize(findings, receiver.name))
  );
}

function definesInitialize(findings: Findings, name: string): boolean {
  return findings.methods.some(
    ({ selector, side, className }) =>
      selector === 'initialize' && side === 'class' && className.name === name,
  );
}
