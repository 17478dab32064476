/** What the panes share: what is selected, and what is being looked at. */
import { computed, effect, signal } from '@preact/signals';
import { useEffect, useState } from 'preact/hooks';
import type { ClassSummary, MethodSummary, RemoteObject, SourceRange, Variable } from '../api.js';
import { connections, onNews, status } from './connection.js';

export type Tab = 'Browser' | 'Debugger' | 'Memory';

/** A place for the editor to show. Ranges are in the text that the program runs. */
export interface Focus {
  readonly path: string;
  readonly method?: Pick<SourceRange, 'start' | 'end'>;
  readonly at?: Pick<SourceRange, 'start' | 'end'>;
  readonly line?: number;
  /** The editor does not scroll to it. */
  readonly staysPut?: boolean;
}

export interface Search {
  readonly kind: 'senders' | 'implementors';
  readonly selector: string;
}

export const tab = signal<Tab>('Browser');
export const browsed = signal<Focus | undefined>(undefined);
export const selectedClass = signal<string | undefined>(undefined);
export const selectedMethod = signal<Pick<MethodSummary, 'className' | 'selector'> | undefined>(undefined);
export const search = signal<Search | undefined>(undefined);
/** The way from the first object that was inspected to the present one. */
export const trail = signal<readonly Variable[]>([]);
/** Grows when code has run that may have changed objects. */
export const evaluations = signal(0);
export const complaint = signal<string | undefined>(undefined);

export const run = computed(() => `${connections.value} ${status.value?.run}`);
export const revision = computed(() => `${run.value} ${status.value?.revision}`);

export const chosenFrame = signal<{ process?: number; depth?: number }>({});
export const stop = computed(() => {
  const stops = status.value?.stops ?? [];
  return stops.find(({ process }) => process === chosenFrame.value.process) ?? stops.at(-1);
});
export const frame = computed(() => {
  const frames = stop.value?.frames ?? [];
  const chosen = frames.find(({ depth }) => depth === chosenFrame.value.depth);
  const own = stop.value?.reason === 'step' ? undefined : frames.find(({ isLibrary }) => !isLibrary);
  return chosen ?? own ?? frames[0];
});

export function inspect(name: string, value: RemoteObject): void {
  trail.value = [{ name, value }];
}

export function browse(focus: Focus): void {
  browsed.value = focus;
  tab.value = 'Browser';
}

export function chooseMethod(method: MethodSummary): void {
  selectedMethod.value = method;
  browsed.value = { path: method.range.path, method: method.range };
}

export function chooseClass({ name, range }: ClassSummary): void {
  selectedClass.value = name;
  search.value = selectedMethod.value = undefined;
  browsed.value = { path: range.path, method: range };
}

export function complain(error: unknown): void {
  complaint.value = error instanceof Error ? error.message : String(error);
}

/** Asks again when `keys` change. The last answer stays until the next has come. */
export function useAnswer<Answer>(
  ask: () => Promise<Answer> | undefined,
  keys: readonly unknown[],
): { value?: Answer; failure?: string } {
  const [answer, setAnswer] = useState<{ value?: Answer; failure?: string }>({});
  useEffect(() => {
    let isWanted = true;
    Promise.resolve(ask()).then(
      (value) => isWanted && setAnswer({ value }),
      (error: Error) => isWanted && setAnswer({ failure: error.message }),
    );
    return () => void (isWanted = false);
  }, keys);
  return answer;
}

const COMPLAINT_MILLISECONDS = 10_000;
effect(() => {
  const timer = complaint.value && setTimeout(() => (complaint.value = undefined), COMPLAINT_MILLISECONDS);
  return () => clearTimeout(timer);
});

run.subscribe(() => (trail.value = []));
onNews((news) => news.kind === 'answered' && inspect('result', news.value));

/** A step ends one stop and begins another, and the debugger should not blink between them. */
const LINGER_MILLISECONDS = 400;
const newestStop = computed(() => {
  const newest = status.value?.stops.at(-1);
  return newest && `${newest.process} ${newest.reason} ${newest.frames.length}`;
});

effect(() => {
  if (newestStop.value) {
    chosenFrame.value = {};
    tab.value = 'Debugger';
    return undefined;
  }
  const timer = setTimeout(() => tab.value === 'Debugger' && (tab.value = 'Browser'), LINGER_MILLISECONDS);
  return () => clearTimeout(timer);
});
