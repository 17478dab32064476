/** The pieces that several panes are made of. */
import { EditorView, keymap, placeholder } from '@codemirror/view';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Variable } from '../../api.js';
import { binding, editing, evaluate, type Scope } from '../editor/setup.js';
import { complain, complaint } from '../state.js';

export const modifier = /Mac/.test(navigator.userAgent) ? '⌘' : 'Ctrl-';

export function Pane(props: { name: string; tools?: ComponentChildren; children: ComponentChildren }): VNode {
  return (
    <section class={`pane ${props.name.toLowerCase()}`} aria-label={props.name}>
      <header>
        <h2>{props.name}</h2>
        {props.tools}
      </header>
      {props.children}
    </section>
  );
}

interface ButtonProps {
  readonly action: () => unknown;
  readonly hint?: string;
  readonly isMain?: boolean;
  readonly isOff?: boolean;
  readonly children: ComponentChildren;
}

export function Button({ action, hint, isMain, isOff, children }: ButtonProps): VNode {
  const click = (): void => {
    complaint.value = undefined;
    Promise.resolve().then(action).catch(complain);
  };
  return (
    <button class={isMain ? 'button main' : 'button'} title={hint} disabled={isOff} onClick={click}>
      {children}
    </button>
  );
}

export function Search(props: { label: string; text: string; change: (text: string) => void }): VNode {
  return (
    <input
      type="search"
      placeholder={props.label}
      value={props.text}
      onInput={({ currentTarget }) => props.change(currentTarget.value)}
    />
  );
}

export function Choice<Name extends string>(props: {
  names: readonly Name[];
  chosen: Name | undefined;
  choose: (name: Name) => void;
}): VNode {
  return (
    <div class="choice">
      {props.names.map((name) => (
        <button key={name} aria-pressed={name === props.chosen} onClick={() => props.choose(name)}>
          {name}
        </button>
      ))}
    </div>
  );
}

interface RowProps {
  readonly isChosen?: boolean;
  readonly isFaint?: boolean;
  readonly hint?: string;
  readonly choose: () => void;
  readonly children: ComponentChildren;
}

export function Row({ isChosen, isFaint, hint, choose, children }: RowProps): VNode {
  const element = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => void (isChosen && element.current?.scrollIntoView({ block: 'nearest' })), [isChosen]);
  return (
    <button
      ref={element}
      class={isFaint ? 'row faint' : 'row'}
      aria-current={isChosen}
      title={hint}
      onClick={choose}
    >
      {children}
    </button>
  );
}

export function Variables(props: {
  variables: readonly Variable[];
  choose: (variable: Variable) => void;
}): VNode {
  return (
    <>
      {props.variables.map((variable, index) => (
        <Row key={index} hint={variable.value.className} choose={() => props.choose(variable)}>
          <span class="name">{variable.name}</span>
          <span class="value">{variable.value.text}</span>
        </Row>
      ))}
    </>
  );
}

export function Editor({ view }: { view: EditorView }): VNode {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => element.current?.replaceChildren(view.dom), [view]);
  return <div class="editor" ref={element} />;
}

/** One line that Enter runs. */
export function Prompt({ label, scope }: { label: string; scope: Scope }): VNode {
  const view = useMemo(() => {
    const enter = keymap.of([binding('Enter', (self) => evaluate(self, scope, false))]);
    return new EditorView({ extensions: [enter, placeholder(label), editing(label, scope)] });
  }, []);
  useLayoutEffect(() => () => view.destroy(), []);
  return (
    <div class="prompt">
      <Editor view={view} />
    </div>
  );
}

export function sizeText(bytes: number): string {
  return bytes < 1024 ? `${bytes} B` : `${(bytes / 1024).toFixed(bytes < 102400 ? 1 : 0)} KB`;
}
