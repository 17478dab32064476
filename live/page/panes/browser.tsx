/** Classes, their methods, and who sends or implements a selector. */
import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { ClassSummary, MethodSummary } from '../../api.js';
import { call, status } from '../connection.js';
import {
  browsed,
  chooseClass,
  chooseMethod,
  revision,
  search,
  selectedClass,
  selectedMethod,
  useAnswer,
} from '../state.js';
import { isNamingClass, NewClass } from './new-class.js';
import { Button, Choice, Row, Search } from './parts.js';

const filter = signal('');

function isSelected({ className, selector }: MethodSummary): boolean {
  return selectedMethod.value?.className === className && selectedMethod.value.selector === selector;
}

function Classes({ classes }: { classes: readonly ClassSummary[] }): VNode {
  const wanted = filter.value.trim().toLowerCase();
  const shown = classes.filter(({ name }) => name.toLowerCase().includes(wanted));
  const group = (title: string, isLibrary: boolean): VNode[] => {
    const members = shown.filter((each) => each.isLibrary === isLibrary);
    const rows = members
      .sort((a, b) => a.name.localeCompare(b.name))
      .map((each, index) => (
        <Row
          key={`${title} ${index}`}
          isChosen={each.name === selectedClass.value}
          hint={each.comment}
          choose={() => chooseClass(each)}
        >
          {each.name} <span class="aside">{each.superclass}</span>
        </Row>
      ));
    return rows.length > 0 ? [<h3 key={title}>{title}</h3>, ...rows] : [];
  };
  return (
    <div class="column" role="group" aria-label="Classes">
      <div class="tools">
        <Search label="Find a class" text={filter.value} change={(text) => (filter.value = text)} />
        <Button action={() => (isNamingClass.value = true)} hint="Add a class, in a file of its own">
          New
        </Button>
      </div>
      {isNamingClass.value && <NewClass />}
      <div class="scroll">{[...group('Project', false), ...group('Library', true)]}</div>
    </div>
  );
}

async function methodsOf(name: string): Promise<MethodSummary[]> {
  const sides = [`${name} class`, name].map((className) => call('methods', { className }));
  return (await Promise.all(sides)).flat();
}

function Methods(): VNode {
  const [name, query] = [selectedClass.value, search.value];
  const { value: methods = [] } = useAnswer(
    () => (query ? call(query.kind, { selector: query.selector }) : name ? methodsOf(name) : undefined),
    [name, query, revision.value],
  );
  // A save moves the methods of its file.
  useEffect(() => {
    const method = methods.find(isSelected);
    if (method && browsed.value?.path === method.range.path)
      browsed.value = { path: method.range.path, method: method.range, staysPut: true };
  }, [methods]);

  const selector = query?.selector ?? selectedMethod.value?.selector ?? '';
  const ask = (kind: 'senders' | 'implementors', text: string): void =>
    void (search.value = text.trim() ? { kind, selector: text.trim().replace(/^#/, '') } : undefined);
  return (
    <div class="column" role="group" aria-label="Methods">
      <div class="tools">
        <Search
          label="Find a selector"
          text={selector}
          change={(text) => {
            selectedMethod.value = undefined;
            ask(query?.kind ?? 'implementors', text);
          }}
        />
        <Choice
          names={['Senders', 'Implementors']}
          chosen={query && (query.kind === 'senders' ? 'Senders' : 'Implementors')}
          choose={(kind) => ask(kind === 'Senders' ? 'senders' : 'implementors', selector)}
        />
      </div>
      <div class="scroll">
        {methods
          .toSorted((a, b) => Number(a.isLibrary) - Number(b.isLibrary))
          .map((method, index) => (
            <Row key={index} isChosen={isSelected(method)} choose={() => chooseMethod(method)}>
              {method.selector}{' '}
              <span class="aside">{query ? method.className : method.className.split(' ')[1]}</span>
            </Row>
          ))}
        {query && methods.length === 0 && (
          <p class="empty">
            No {query.kind} of {query.selector}
          </p>
        )}
      </div>
    </div>
  );
}

export function Browser(): VNode {
  const { value: classes } = useAnswer(() => call('classes', {}), [revision.value]);
  useEffect(() => {
    if (!classes || browsed.value) return;
    const [own, path] = [classes.find(({ isLibrary }) => !isLibrary), status.value?.files[0]];
    if (own) chooseClass(own);
    else if (path) browsed.value = { path };
  }, [classes]);
  return (
    <div class="lists">
      <Classes classes={classes ?? []} />
      <Methods />
    </div>
  );
}
