/** SmallWorld's format: an `EVAL` line is an expression; `METHOD Name` or `META Name` opens a method, and `!` ends it. */
import { matchAt, parseBody } from '../syntax/index.js';
import { readClassExpression } from './class-expression.js';
import { Cursor } from './cursor.js';
import { linesOf } from './lines.js';
import { readBareMethod } from './method-pattern.js';
import type { Findings, Reader } from './reader.js';

const OPENING = /(?:EVAL|METHOD|META)\s/y;
const HINT = 'a method is a line such as METHOD Counter, then its source, then a line with only ! on it';

export const smallworld: Reader = {
  dialect: 'smallworld',
  recognises: (text, start) => matchAt(OPENING, text, start) !== undefined,
  read(findings) {
    const lines = linesOf(findings.file.text);
    for (const line of lines) {
      const cursor = new Cursor(findings, line.start, line.end);
      if (findings.hopeless) return;
      if (cursor.word('EVAL')) {
        readExpression(findings, cursor.at, line.end);
        continue;
      }
      const side = cursor.word('METHOD') ? 'instance' : cursor.word('META') ? 'class' : undefined;
      // SmallWorld passes over every other line, so its users keep notes there.
      if (!side) continue;

      let last = lines.next().value;
      while (last && last.text.trim() !== '!') last = lines.next().value;
      const end = last?.start ?? findings.file.text.length;
      cursor.attempt(() => {
        const className = cursor.name() ?? cursor.expected('the name of a class', HINT);
        readBareMethod(findings, { className, side, category: '' }, line.end, end);
      });
    }
  },
};

function readExpression(findings: Findings, start: number, end: number): void {
  const body = findings.span(start, end);
  const { method, diagnostics } = parseBody(body, 'smallworld');
  const [only, ...more] = method.body.statements;
  const registers = only?.kind === 'send' && only.message.selector === 'addNewClass:';
  const definition = registers ? only.message.arguments[0] : only;
  if (diagnostics.length > 0) findings.diagnostics.push(...diagnostics);
  else if (definition && (more.length > 0 || !readClassExpression(findings, definition)))
    findings.doIts.push({ body });
}
