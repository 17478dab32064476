/** What every editor on the page can do. */
import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  closeCompletion,
  currentCompletions,
  selectedCompletionIndex,
  setSelectedCompletion,
} from '@codemirror/autocomplete';
import type { CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { bracketMatching, indentUnit, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import { drawSelection, EditorView, type KeyBinding, keymap } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { EvaluateOptions } from '../../api.js';
import type { Problem } from '../../server/messages.js';
import { call } from '../connection.js';
import {
  chooseClass,
  chooseMethod,
  complain,
  complaint,
  evaluations,
  inspect,
  type Search,
  search,
  tab,
} from '../state.js';
import { selectorAt, smalltalk } from './smalltalk.js';

/** Where an editor's statements run. */
export type Scope = () => EvaluateOptions;

const COMPLETION_CONTEXT = 2000;

export function diagnosticOf({ severity, message, hint }: Problem, from: number, to: number): Diagnostic {
  return { severity, message: hint ? `${message}\n${hint}` : message, from, to };
}

/** Runs the selection, or else the cursor's line. */
export async function evaluate(view: EditorView, scope: Scope, prints: boolean): Promise<void> {
  const { doc, selection } = view.state;
  const { from, to } = selection.main.empty ? doc.lineAt(selection.main.head) : selection.main;
  const text = doc.sliceString(from, to);
  if (text.trim() === '') return;
  complaint.value = undefined;
  closeCompletion(view);
  const { value, problems } = await call('evaluate', { text, ...scope() });
  evaluations.value++;
  if (value) inspect('result', value);
  const error = problems.find(({ severity }) => severity === 'error');
  if (error) complain(error.hint ? `${error.message}; ${error.hint}` : error.message);
  if (view.state.doc !== doc) return;

  const placeOf = (offset: number): number => Math.min(from + offset, to);
  const marks = problems.flatMap((problem) =>
    problem.place?.path.startsWith('<')
      ? diagnosticOf(problem, placeOf(problem.place.start), placeOf(problem.place.end))
      : [],
  );
  view.dispatch(setDiagnostics(view.state, marks));
  if (!value || !prints || view.state.readOnly) return;
  const insert = ` ${value.text}`;
  view.dispatch({ changes: { from: to, insert }, selection: { anchor: to, head: to + insert.length } });
}

/** Of the implementors, it opens a class of that name, or the only method, or the project's only one. */
async function lookUp(view: EditorView, kind: Search['kind']): Promise<void> {
  const { state } = view;
  const { from, to, head } = state.selection.main;
  const line = state.doc.lineAt(head);
  const selector = state.sliceDoc(from, to).trim() || selectorAt(line.text, head - line.from);
  if (!selector) return;
  closeCompletion(view);
  tab.value = 'Browser';
  const isSought = kind === 'implementors';
  const named = isSought && (await call('classes', {})).find(({ name }) => name === selector);
  if (named) return chooseClass(named);
  search.value = { kind, selector };
  const methods = isSought ? await call('implementors', { selector }) : [];
  const own = methods.filter(({ isLibrary }) => !isLibrary);
  const [first, second] = own.length > 0 ? own : methods;
  if (first && !second) chooseMethod(first);
}

/** No completion is selected at first, so that Enter stays a line end. */
function takeCompletion(view: EditorView): boolean {
  if (currentCompletions(view.state).length === 0) return false;
  if (selectedCompletionIndex(view.state) === null) view.dispatch({ effects: setSelectedCompletion(0) });
  return acceptCompletion(view);
}

/** A key that starts some work, and complains if that fails. */
export function binding(key: string, action: (view: EditorView) => Promise<unknown>): KeyBinding {
  return { key, preventDefault: true, run: (view) => Boolean(action(view).catch(complain)) };
}

async function complete(context: CompletionContext, scope: Scope): Promise<CompletionResult | null> {
  if (!context.explicit && !context.matchBefore(/[A-Za-z]\w+/)) return null;
  const text = context.state.sliceDoc(Math.max(0, context.pos - COMPLETION_CONTEXT), context.pos);
  const found = await call('complete', { text, frame: scope().frame }).catch(() => undefined);
  if (!found) return null;
  return { from: context.pos - found.prefix.length, options: found.candidates.map((label) => ({ label })) };
}

export function editing(label: string, scope: Scope): Extension {
  return [
    smalltalk,
    syntaxHighlighting(classHighlighter),
    history(),
    drawSelection(),
    bracketMatching(),
    closeBrackets(),
    indentUnit.of('    '),
    autocompletion({
      override: [(context) => complete(context, scope)],
      icons: false,
      selectOnOpen: false,
      interactionDelay: 0,
    }),
    EditorView.contentAttributes.of({ 'aria-label': label }),
    keymap.of([
      binding('Mod-Enter', (view) => evaluate(view, scope, false)),
      binding('Mod-d', (view) => evaluate(view, scope, false)),
      binding('Mod-p', (view) => evaluate(view, scope, true)),
      binding('F12', (view) => lookUp(view, 'implementors')),
      binding('Shift-F12', (view) => lookUp(view, 'senders')),
      { key: 'Tab', run: takeCompletion },
      ...closeBracketsKeymap,
      ...defaultKeymap,
      ...historyKeymap,
      indentWithTab,
    ]),
  ];
}
