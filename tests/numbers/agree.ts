import { expect } from 'vitest';
import { fuzzEngine as engine, runSource } from '../support/smalltalk.js';
import type { Ratio } from './exact.js';

/** A JavaScript number stands for a Float. */
type Operand = bigint | number | string | Ratio;

function literal(operand: Operand): string {
  if (typeof operand === 'object') return `#(${operand.join(' ')})`;
  if (typeof operand === 'string') return `'${operand}'`;
  if (typeof operand === 'bigint') return `${operand}`;
  return Object.is(operand, -0) ? '-0.0' : operand.toExponential(17).replace('+', '');
}

async function linesPrintedBy(text: string): Promise<string[]> {
  // The heap is so small that collections fall in the middle of many operations.
  const { stdout, stderr } = await runSource(
    {},
    { main: { path: 'main', text }, engine, heapBytes: 24 * 1024 },
  );
  expect(stderr).toBe('');
  return stdout.trimEnd().split('\n');
}

/** Prints each expression for each case, whose keys are its variables, and compares that with `expected`. */
export async function agree<Case extends Record<string, Operand>>(
  cases: readonly Case[],
  expressions: readonly string[],
  expected: (operands: Case) => readonly (bigint | number | boolean | string)[],
): Promise<void> {
  const names = Object.keys(cases[0]!);
  const rows = cases.map((operands) => Object.values(operands).map(literal).join(' '));
  const lines = await linesPrintedBy(`
    | operand |
    operand := [ :each | each class == Array ifTrue: [ each first / each last ] ifFalse: [ each ] ].
    #( ${rows.map((row) => `#(${row})`).join('\n')} ) do: [ :row |
        | ${names.join(' ')} |
        ${names.map((name, index) => `${name} := operand value: (row at: ${index + 1}).`).join(' ')}
        ${expressions.map((expression) => `(${expression}) printNl.`).join('\n')} ]`);
  cases.forEach((operands, index) => {
    const answers = lines.slice(index * expressions.length, (index + 1) * expressions.length);
    expect(answers, `${names.join(' ')}: ${rows[index]}`).toEqual(expected(operands).map(String));
  });
}
