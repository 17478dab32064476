/** From the compiler's places in the source to the session's. */
import { type Located, positionOf, type SourceFile, type Span } from '../compiler/index.js';
import type { MethodSource, SourceRange } from './api.js';

export function rangeOf(file: SourceFile, { start, end }: Located): SourceRange {
  return { path: file.path, start, end, ...positionOf(file, start) };
}

export function textIn({ file, start, end }: Span): string {
  return file.text.slice(start, end);
}

/** A method in Tonel is given with its closing bracket. */
export function sourceOf({ file, start, end }: Span): MethodSource {
  const span = { file, start, end: file.text[end] === ']' ? end + 1 : end };
  return { range: rangeOf(file, span), text: textIn(span) };
}
