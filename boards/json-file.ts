import { decodeText, UserError } from '../format/index.js';
import { readInputFile } from '../installation/index.js';

const DEEPEST_NESTING = 100;

function placeOf(text: string, position: number): string {
  const lines = text.slice(0, position).split('\n');
  return `:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`;
}

/** Whatever reads the data may then recurse. */
function checkNesting(text: string, path: string): void {
  let [depth, isInString] = [0, false];
  for (const { 0: mark, index } of text.matchAll(/\\.|["[\]{}]/g)) {
    if (mark === '"') isInString = !isInString;
    if (isInString) continue;
    if (']}'.includes(mark)) depth--;
    if ('[{'.includes(mark) && ++depth > DEEPEST_NESTING)
      throw new UserError(
        `${path}${placeOf(text, index)}: this is nested more than ${DEEPEST_NESTING} levels deep`,
      );
  }
}

/** Reads JSON as editors save it: in any encoding that a source file may have. */
export function readJsonFile(path: string): unknown {
  const text = decodeText(readInputFile(path));
  if (text.trim() === '') throw new UserError(`${path} is empty`, 'it has to hold a JSON object, such as {}');
  checkNesting(text, path);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const [, cause = message, position] = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(message) ?? [];
    const place = position === undefined ? '' : placeOf(text, Number(position));
    throw new UserError(
      `${path}${place}: not valid JSON: ${cause.replace(/\s+/g, ' ')}`,
      'JSON has its text in straight double quotes, no comments, no hexadecimal and no comma after the last item',
    );
  }
}
