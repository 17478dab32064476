/** The checks that need the whole program, and the one that needs none of it. */
import { arityOf, nearestName } from '../format/index.js';
import { type MethodModel, plainSelector } from './classes/model.js';
import { spanIn } from './classes/report.js';
import { instructionsOf } from './code/instructions.js';
import type { Program } from './program.js';
import { readSources } from './readers/index.js';
import type { Diagnostic, SourceFile } from './source/index.js';
import { parseBody, parseMethod } from './syntax/index.js';

/** Each hint takes a search of every selector. */
const MOST_HINTS = 100;

export function checkSyntax(files: readonly SourceFile[]): Diagnostic[] {
  return readSources(files).flatMap(({ diagnostics, methods, doIts, dialect }) => [
    ...diagnostics,
    ...methods.flatMap((method) => parseMethod(method, dialect).diagnostics),
    ...doIts.flatMap((doIt) => parseBody(doIt.body, dialect, doIt).diagnostics),
  ]);
}

/** Warns of each message in `methods` that no class implements, or that the class it is sent to does not. */
export function unimplementedSends({ namespace }: Program, methods: Iterable<MethodModel>): Diagnostic[] {
  const implemented = namespace.allSelectors().add('instVarNames');
  const hints = new Map<string, string | undefined>();
  const hintFor = (selector: string): string | undefined => {
    // Every operator is one slip away from most of the others.
    if (!/\p{L}/u.test(selector)) return undefined;
    if (!hints.has(selector) && hints.size < MOST_HINTS) {
      const arity = arityOf(selector);
      const alike = [...implemented]
        .map(plainSelector)
        .filter((other) => other !== selector && arityOf(other) === arity);
      const nearest = nearestName(selector, alike);
      hints.set(selector, nearest && `did you mean #${nearest}?`);
    }
    return hints.get(selector);
  };

  const warnings: Diagnostic[] = [];
  for (const method of methods) {
    for (const instruction of instructionsOf(method.compiled())) {
      if (instruction.op !== 'send' || !instruction.at || !method.source) continue;
      const { selector, receiver } = instruction;
      const known =
        receiver === 'super'
          ? method.behavior.superclass
          : typeof receiver === 'object'
            ? receiver
            : undefined;
      if (known ? known.lookup(selector) : implemented.has(selector)) continue;
      if (known?.lookup('doesNotUnderstand:')?.origin.isLibrary === false) continue;
      const name = plainSelector(selector);
      warnings.push({
        severity: 'warning',
        message:
          known && implemented.has(selector)
            ? `${known.name} does not understand #${name}`
            : `nothing implements #${name}`,
        span: spanIn(method.source.file, instruction.at),
        hint: hintFor(name),
      });
    }
  }
  return warnings;
}
