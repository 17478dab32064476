import type { Span } from './source-file.js';

/** What is wrong, where, and what to do next. */
export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** Absent only when the fault belongs to no one place, such as a missing `start` method. */
  readonly span?: Span;
  readonly hint?: string;
}

/** Drops repeats: a trait's method is compiled once for each class that uses it. */
export function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const seen = new Set<string>();
  return diagnostics.filter(({ span, message }) => {
    const key = `${span?.file.path}:${span?.start}:${message}`;
    return !seen.has(key) && seen.add(key);
  });
}

export function hasErrors(diagnostics: Iterable<Diagnostic>): boolean {
  for (const { severity } of diagnostics) if (severity === 'error') return true;
  return false;
}
