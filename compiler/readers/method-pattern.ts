/** The selector and parameters that open a method, in any format. */
import { NAME, OPERATOR, type Name } from '../syntax/index.js';
import { Cursor } from './cursor.js';
import type { MethodDeclaration } from './declarations.js';
import type { Findings } from './reader.js';

export type MethodPattern = Pick<MethodDeclaration, 'selector' | 'parameters' | 'pattern'>;

/** What the text around a method says of it. */
export type MethodHome = Pick<MethodDeclaration, 'className' | 'side' | 'category' | 'doubledBangs'>;

const KEYWORD = new RegExp(`${NAME}:(?!=)`, 'y');
const BINARY_SELECTOR = new RegExp(String.raw`${OPERATOR}+|\^`, 'y');
const HINT = 'a method starts with a pattern such as size, + other or at: index put: value';

export function readPattern(cursor: Cursor): MethodPattern {
  const start = cursor.next;
  const parameters: Name[] = [];
  let selector = '';
  const part = (word: Name): void => {
    selector += word.name;
    parameters.push(cursor.name() ?? cursor.expected(`a parameter after '${word.name}'`, HINT));
  };
  for (let keyword = cursor.take(KEYWORD); keyword; keyword = cursor.take(KEYWORD)) part(keyword);
  if (selector === '') {
    const operator = cursor.take(BINARY_SELECTOR);
    if (operator) part(operator);
    else selector = (cursor.name() ?? cursor.expected('a selector', HINT)).name;
  }
  return { selector, parameters, pattern: cursor.findings.span(start, cursor.at) };
}

/** Reads a method that fills the text from `start` to `end`, with no brackets round its body. */
export function readBareMethod(findings: Findings, home: MethodHome, start: number, end: number): void {
  const cursor = new Cursor(findings, start, end);
  if (cursor.atEnd) return;
  cursor.attempt(() => {
    const pattern = readPattern(cursor);
    const selector = home.doubledBangs ? pattern.selector.replaceAll('!!', '!') : pattern.selector;
    findings.methods.push({ ...home, ...pattern, selector, body: findings.span(cursor.at, end) });
  });
}
