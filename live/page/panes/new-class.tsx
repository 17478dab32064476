/** Asks for a name, and writes a file with a class of that name beside the project's first file. */
import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { call, status } from '../connection.js';
import { browsed, complain, complaint, search, selectedClass } from '../state.js';

export const isNamingClass = signal(false);

async function addClass(name: string): Promise<void> {
  if (!/^[A-Z]\w*$/.test(name)) throw new Error('a class name is one word, with a capital first');
  const classes = await call('classes', {});
  if (classes.some((each) => each.name === name && !each.isLibrary))
    throw new Error(`the project has a class ${name} already`);
  const folder = status.value?.files[0]?.replace(/[^/]*$/, '') ?? '';
  const path = `${folder}${name}.st`;
  await call('save', {
    path,
    text: `Class { #name : #${name}, #superclass : #Object, #instVars : [ ] }\n\n`,
  });
  isNamingClass.value = false;
  complaint.value = search.value = undefined;
  selectedClass.value = name;
  browsed.value = { path };
}

export function NewClass(): VNode {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => input.current?.focus(), []);
  return (
    <div class="tools">
      <input
        ref={input}
        type="text"
        aria-label="The name of the new class"
        placeholder="Its name, and then Enter"
        onBlur={() => (isNamingClass.value = false)}
        onKeyDown={({ key, currentTarget }) => {
          if (key === 'Enter') addClass(currentTarget.value.trim()).catch(complain);
          if (key === 'Escape') isNamingClass.value = false;
        }}
      />
    </div>
  );
}
