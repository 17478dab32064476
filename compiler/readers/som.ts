/** SOM's class syntax: `Name = Superclass ( | fields | methods ---- | class fields | class methods )`. */
import { matchAt, NAME, type Name } from '../syntax/index.js';
import { findClose } from './brackets.js';
import { Cursor } from './cursor.js';
import type { Side } from './declarations.js';
import { readPattern } from './method-pattern.js';
import type { Reader } from './reader.js';

const OPENING = new RegExp(String.raw`${NAME}\s*=\s*(?:${NAME}\s*)?[("]`, 'y');
const SEPARATOR = /-{4,}/y;
const BAR_METHOD = new RegExp(String.raw`\|+\s*${NAME}\s*=`, 'y');
const CLASS_HINT = 'a class looks like Counter = Object ( | count | … )';
const METHOD_HINT = 'a method looks like add: amount = ( … )';

export const som: Reader = {
  dialect: 'som',
  recognises: (text, start) => matchAt(OPENING, text, start) !== undefined,
  read(findings) {
    const cursor = new Cursor(findings);
    cursor.attempt(() => {
      while (!cursor.atEnd) readClass(cursor);
    });
  },
};

function readClass(cursor: Cursor): void {
  const name = cursor.name() ?? cursor.expected('the name of a class', CLASS_HINT);
  cursor.expect('=', CLASS_HINT);
  const superclass = cursor.name() ?? { ...name, name: 'Object' };
  const parenthesis = cursor.expect('(', CLASS_HINT);
  cursor.findings.addClass(name, { superclass, instanceVariables: readFields(cursor) });
  let side: Side = 'instance';
  while (!cursor.take(')')) {
    if (cursor.atEnd) cursor.fail(parenthesis, "this class's '(' is never closed", "end the class with ')'");
    if (side === 'instance' && cursor.take(SEPARATOR)) {
      side = 'class';
      cursor.findings.amendClass(name.name, { classInstanceVariables: readFields(cursor) });
    } else readMethod(cursor, name, side);
  }
}

function readFields(cursor: Cursor): Name[] {
  if (matchAt(BAR_METHOD, cursor.text, cursor.next) || !cursor.take('|')) return [];
  const fields = cursor.names();
  cursor.expect('|', CLASS_HINT);
  return fields;
}

function readMethod(cursor: Cursor, className: Name, side: Side): void {
  const { findings } = cursor;
  const pattern = readPattern(cursor);
  cursor.expect('=', METHOD_HINT);
  if (cursor.word('primitive')) {
    findings.error(
      pattern.pattern,
      "SOM's primitive methods have no meaning here",
      'write this one in Smalltalk',
    );
    return;
  }
  const parenthesis = cursor.expect('(', METHOD_HINT);
  const end = findClose(cursor.text, parenthesis.end, { open: '(', close: ')', backslashEscapes: true });
  if (end < 0) {
    cursor.fail(
      parenthesis,
      "this method's '(' is never closed",
      'look for an open parenthesis or quote in it',
    );
  }
  cursor.at = end + 1;
  findings.methods.push({
    className,
    side,
    ...pattern,
    category: '',
    body: findings.span(parenthesis.end, end),
  });
}
