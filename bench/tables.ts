/** The figures as Markdown, which reads well in a terminal too. */
import { geometricMean, type Race, ratios } from './race.js';

/** A row of the table of targets. */
export interface Figure {
  readonly measure: string;
  readonly target: string;
  readonly reached: string;
  readonly isMet: boolean;
}

export function times(ratio: number): string {
  return `${ratio.toFixed(2)}×`;
}

function kilobytes(bytes: number): string {
  return `${(bytes / 1024).toFixed(1)} KB`;
}

/** A size that must stay within a number of kilobytes. */
export function sizeFigure(measure: string, bytes: number, limit: number): Figure {
  return { measure, target: `${limit} KB`, reached: kilobytes(bytes), isMet: bytes <= limit * 1024 };
}

function table(rows: readonly (readonly string[])[], alignsRight: boolean): string {
  const [heading = [], ...body] = rows;
  const widths = heading.map((_, column) => Math.max(4, ...rows.map((row) => row[column]?.length ?? 0)));
  const isRight = (column: number): boolean => alignsRight && column > 0;
  const line = (row: readonly string[]): string =>
    `| ${widths.map((width, column) => (row[column] ?? '')[isRight(column) ? 'padStart' : 'padEnd'](width)).join(' | ')} |`;
  const rule = widths.map((width, column) => (isRight(column) ? ':' : '-').padStart(width, '-'));
  return [heading, rule, ...body].map(line).join('\n');
}

/** The first contender's cost, and the others' as multiples of it. */
function raceTable(race: Race, unit: string, perUnit: number): string {
  const [base = '', ...others] = race.contenders;
  const columns = others.map((name) => ratios(race, name, base));
  const rows = race.rows.map(({ workload: { name, size }, costs }) => [
    name,
    String(size),
    ((costs.get(base) ?? 0) / perUnit).toFixed(perUnit < 1 ? 0 : 1),
    ...columns.map((column) => (column.has(name) ? times(column.get(name) ?? 0) : '')),
  ]);
  const means = ['Geometric mean', '', '', ...columns.map((column) => times(geometricMean(column.values())))];
  return table([['Program', 'Size', `${base}, ${unit}`, ...others], ...rows, means], true);
}

export const timeTable = (race: Race): string => raceTable(race, 'ms', 1e-3);
export const countTable = (race: Race): string => raceTable(race, 'million instructions', 1e6);

export function targetTable(figures: readonly Figure[]): string {
  const rows = figures.map(({ measure, target, reached, isMet }) => [
    measure,
    target,
    reached,
    isMet ? 'yes' : 'no',
  ]);
  return table([['Measure', 'Target', 'Reached', 'Met'], ...rows], false);
}
