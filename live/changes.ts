/** What the step from one edition of the sources to the next asks of a running program. */
import {
  type Diagnostic,
  distinct,
  hasErrors,
  type MethodModel,
  nameOfMethod,
  unimplementedSends,
} from '../compiler/index.js';
import { isInstalled } from '../linker/index.js';
import type { Update } from './api.js';
import { textIn } from './places.js';
import type { Run } from './run.js';
import type { Edition } from './sources.js';

function textOf({ source }: MethodModel): string {
  return source ? textIn(source) : '';
}

/** Without comments and layout. */
function wordsOf(method: MethodModel): string {
  return (textOf(method).match(/\$.|'[^']*'|"[^"]*"|\w+|\S/gs) ?? [])
    .filter((word) => !word.startsWith('"'))
    .join(' ');
}

/**
 * An unknown name is an error where the program can reach it, as in a build. In a method that has just been written it
 * is one as well, unless it may be a class that is still to come.
 */
export function diagnose(old: Edition, next: Edition, run: Run): Diagnostic[] {
  if (hasErrors(next.diagnostics)) return next.diagnostics;
  const { program } = next;
  const texts = new Set(old.program.methods.map(textOf));
  const known = new Set(
    old.program.methods.flatMap((method) =>
      method.compiled().unresolved.map(({ message }) => nameOfMethod(method) + message),
    ),
  );
  const linked = run.patcher.prepare(program, program.methods, next.entry);
  const unresolved = program.methods.flatMap((method) =>
    method
      .compiled()
      .unresolved.filter(
        (fault) => !linked.includes(fault) && !known.has(nameOfMethod(method) + fault.message),
      )
      .map((fault): Diagnostic => ({
        ...fault,
        severity: fault.message.includes('no class') ? 'warning' : 'error',
      })),
  );
  const written = program.methods.filter((method) => !texts.has(textOf(method)));
  return distinct([...next.diagnostics, ...linked, ...unresolved, ...unimplementedSends(program, written)]);
}

/** Why the program must start again although the change could be patched, if it must. */
export function reasonToRestart(old: Edition, next: Edition, run: Run): string | undefined {
  if (old.board !== next.board) return 'the board is another';
  const [was, is] = [old.startingMethods, next.startingMethods];
  const changed = [...is, ...was].find(
    (_, index) => !was[index] || !is[index] || wordsOf(was[index]) !== wordsOf(is[index]),
  );
  if (!changed || was.map(wordsOf).join() === is.map(wordsOf).join()) return undefined;
  const name = nameOfMethod(changed);
  // Its frame can be restarted in the debugger.
  if (run.stops.some(({ frames }) => frames.some((frame) => frame.name === name))) return undefined;
  return `${isInstalled(changed) ? name : 'a statement of a file'} has changed, and runs only at the start`;
}

const CHANGES_NAMED = 3;

/** Such as `Patched Pile>>peek in 40 ms, 226 bytes`. */
export function describePatch({
  changes,
  milliseconds,
  bytes,
}: Extract<Update, { kind: 'patched' }>): string {
  if (changes.length === 0) return 'No code has changed';
  const others = changes.length > CHANGES_NAMED ? ` and ${changes.length - CHANGES_NAMED} more` : '';
  const names = changes.slice(0, CHANGES_NAMED).join(', ') + others;
  return `Patched ${names} in ${Math.round(milliseconds)} ms, ${bytes} bytes`;
}

/** The statements that send `initialize` to each class that has only now got such a method. */
export function newInitializers(old: Edition, next: Edition): string[] {
  const initialized = ({ program }: Edition): string[] =>
    [...new Set(program.namespace.classes.flatMap(({ lineage }) => lineage.reverse()))]
      .filter(({ classSide }) => classSide.methods.get('initialize')?.origin.isLibrary === false)
      .map(({ name }) => name);
  const earlier = new Set(initialized(old));
  return initialized(next)
    .filter((name) => !earlier.has(name))
    .map((name) => `${name} initialize.`);
}
