/** How the REPL shows what a session answers. Each view is lines of text. */
import type {
  Breakpoint,
  Frame,
  Inspection,
  Memory,
  MethodSource,
  SourceRange,
  Variable,
} from '../../live/index.js';
import { tableLines } from '../terminal.js';
import { type Colours, highlight } from './tokens.js';

const LINES_AROUND = 4;
const REPEATS_SHOWN = 5;
const GAP = '  ...';

export function placeOf({ path, line }: SourceRange): string {
  return `${path}:${line}`;
}

export function frameLine({ name, at, isOutdated }: Frame): string {
  return `${name}${at ? ` (${placeOf(at)})` : ''}${isOutdated ? ', since changed' : ''}`;
}

/** With `selected`, the frames are numbered and that one is marked. Without it, a recursion is cut short. */
export function stackLines(frames: readonly Frame[], selected?: Frame): string[] {
  const texts = frames.map(frameLine);
  const lines = frames.flatMap((frame, index) => {
    const isAfterGap = (frames[index - 1]?.depth ?? 0) - frame.depth > 20;
    const isRepeat = texts.slice(0, index).filter((text) => text === texts[index]).length >= REPEATS_SHOWN;
    if (isRepeat && !selected) return [GAP];
    const lead = selected
      ? `${frame.depth === selected.depth ? '>' : ' '} ${String(index + 1).padStart(2)}  `
      : '  ';
    return [...(isAfterGap ? [GAP] : []), lead + frameLine(frame)];
  });
  return lines.filter((line, index) => line !== GAP || lines[index - 1] !== GAP);
}

/** With `at`, the lines around that place, which is underlined. */
export function sourceLines({ range, text }: MethodSource, colours: Colours, at?: SourceRange): string[] {
  const lines = text.trimEnd().split('\n');
  return lines.flatMap((line, index) => {
    const number = range.line + index;
    if (at && Math.abs(number - at.line) > LINES_AROUND && index > 0) return [];
    const shown = `${number === at?.line ? '>' : ' '} ${colours.dim(`${String(number).padStart(4)} |`)} ${highlight(line, colours)}`;
    if (number !== at?.line) return [shown];
    const column = at.column - (index === 0 ? range.column : 1);
    const marks = '^'.repeat(Math.max(1, Math.min(at.end - at.start, line.length - column)));
    return [
      shown,
      `       ${colours.dim('|')} ${line.slice(0, column).replace(/[^\t]/gu, ' ')}${colours.red(marks)}`,
    ];
  });
}

export function variableLines(variables: readonly Variable[], colours: Colours): string[] {
  const width = Math.max(0, ...variables.map(({ name }) => name.length));
  return variables.map(({ name, value }) => `  ${colours.bold(name.padEnd(width))}  ${value.text}`);
}

export function inspectionLines(
  { object, variables, elements, elementCount }: Inspection,
  colours: Colours,
): string[] {
  const rest = elementCount > elements.length ? [`  and ${elementCount - elements.length} more`] : [];
  return [
    `${object.text} (${object.className})`,
    ...variableLines([...variables, ...elements], colours),
    ...rest,
  ];
}

export function breakpointLine({ id, methodName, at }: Breakpoint): string {
  return `Breakpoint ${id} in ${methodName} (${placeOf(at)})`;
}

export function memoryLines({ heapBytes, freeBytes, classes }: Memory): string[] {
  const rows = classes.slice(0, 12).map(({ name, count, bytes }) => [name, String(count), String(bytes)]);
  return [
    ...tableLines([['Class', 'Instances', 'Bytes'], ...rows]),
    `${freeBytes} of ${heapBytes} bytes are free.`,
  ];
}
