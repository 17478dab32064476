import { nearestName } from '../../format/index.js';
import { type Diagnostic, positionOf, type SourceFile, type Span } from '../source/index.js';
import type { Located, Name } from '../syntax/index.js';
import type { Origin } from './model.js';
import type { Namespace } from './namespace.js';

export function spanIn(file: SourceFile, { start, end }: Located): Span {
  return { file, start, end };
}

export function error(span: Span, message: string, hint?: string): Diagnostic {
  return { severity: 'error', message, span, hint };
}

export function placeOf({ file, start }: Span): string {
  return `${file.path}:${positionOf(file, start).line}`;
}

export function unknownClass(file: SourceFile, name: Name, namespace: Namespace, origin: Origin): Diagnostic {
  const nearest = nearestName(name.name, namespace.visibleNames(origin));
  return error(
    spanIn(file, name),
    `there is no class ${name.name}`,
    nearest ? `did you mean ${nearest}?` : 'define it, or add the file that does',
  );
}
