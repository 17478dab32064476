/**
 * The file-in format of Smalltalkje and Little Smalltalk 3. It goes by lines: `*` starts a comment,
 * `Class` a definition, and `Methods` a list whose methods are parted by `|` and ended by `]`.
 */
import { matchAt, NAME } from '../syntax/index.js';
import { Cursor } from './cursor.js';
import { linesOf, type Line } from './lines.js';
import { readBareMethod, type MethodHome } from './method-pattern.js';
import type { Findings, Reader } from './reader.js';

const OPENING = new RegExp(String.raw`\*|(?:Class|Methods)[ \t]+${NAME}(?![\w:])`, 'y');
const METHODS_LINE = /^Methods[ \t]+\w+[ \t]+(class[ \t]+)?'/;
const CLASS_HINT = 'a definition looks like: Class Counter Object count step';
const METHODS_HINT = "a list of methods starts like: Methods Counter 'accessing'";

export const smalltalkje: Reader = {
  dialect: 'smalltalkje',
  recognises: (text, start) => matchAt(OPENING, text, start) !== undefined,
  read(findings) {
    const lines = [...linesOf(findings.file.text)];
    for (let index = 0; index < lines.length && !findings.hopeless;)
      index = readEntry(findings, lines, index);
  },
};

/** Answers the index of the line after the entry. */
function readEntry(findings: Findings, lines: readonly Line[], index: number): number {
  const line = lines[index];
  const cursor = new Cursor(findings, line?.start, line?.end);
  if (!line || cursor.atEnd || cursor.sees('*')) return index + 1;
  if (cursor.word('Methods')) {
    let home: MethodHome | undefined;
    cursor.attempt(() => (home = readMethodsLine(cursor)));
    return readMethods(findings, home, lines, index);
  }
  cursor.attempt(() => {
    if (!cursor.word('Class')) cursor.expected("'Class', 'Methods' or '*'", METHODS_HINT);
    const name = cursor.name() ?? cursor.expected('the name of a class', CLASS_HINT);
    findings.addClass(name, { superclass: cursor.name(), instanceVariables: cursor.names() });
    if (!cursor.atEnd) cursor.expected('a name', CLASS_HINT);
  });
  return index + 1;
}

function readMethodsLine(cursor: Cursor): MethodHome {
  const className = cursor.name() ?? cursor.expected('the name of a class', METHODS_HINT);
  const side = cursor.word('class') ? 'class' : 'instance';
  return { className, side, category: cursor.string()?.name ?? '' };
}

function readMethods(
  findings: Findings,
  home: MethodHome | undefined,
  lines: readonly Line[],
  header: number,
): number {
  const opening = lines[header] ?? { start: 0, end: 0 };
  let start = opening.end;
  for (let index = header + 1; ; index++) {
    const line = lines[index];
    const unclosed = !line || METHODS_LINE.test(line.text);
    if (!unclosed && !/^[|\]]/.test(line.text)) continue;
    if (home) readBareMethod(findings, home, start, line?.start ?? findings.file.text.length);
    if (unclosed) {
      findings.error(
        opening,
        'this list of methods is never closed',
        "end it with ']' at the start of a line",
      );
      return index;
    }
    if (line.text.startsWith(']')) return index + 1;
    // The next method may begin on the separator's line. Nothing but bars is one separator.
    start = /^\|+\s*$/.test(line.text) ? line.end : line.start + 1;
  }
}
