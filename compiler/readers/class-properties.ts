/** Defines a class from a map of properties, as Tonel and FileTree both do, under different keys. */
import { NAME, parseBody, type Name } from '../syntax/index.js';
import { indexingOf, namesWithin, traitsOf } from './class-parts.js';
import type { Cursor } from './cursor.js';
import type { ClassDeclaration, TraitUse } from './declarations.js';
import type { StonMap, StonValue } from './ston.js';

export interface PropertyKeys {
  readonly superclass: string;
  readonly instanceVariables: string;
  readonly classVariables: string;
  readonly classInstanceVariables: string;
  readonly traits: string;
  readonly classTraits: string;
}

const WHOLE_NAME = new RegExp(`^${NAME}$`);
/** Pharo writes a slot of a special kind as `#name => Kind`. It is read as a plain variable. */
const SLOT_KIND = /\s*=>.*/;

export function classNameIn(cursor: Cursor, properties: StonMap): Name {
  const value = properties.entries.get('name')?.value;
  if (value) return nameOf(cursor, value);
  const brace = { start: properties.start, end: properties.start + 1 };
  return cursor.fail(brace, 'this definition has no name', "add one: #name : 'Counter'");
}

export function defineClass(
  cursor: Cursor,
  properties: StonMap,
  keys: PropertyKeys,
  { kind, comment }: Pick<ClassDeclaration, 'kind' | 'comment'>,
): void {
  const valueOf = (key: string): StonValue | undefined => properties.entries.get(key)?.value;
  const name = classNameIn(cursor, properties);
  const superclass = valueOf(keys.superclass);
  const object = { ...name, name: 'Object' };
  const type = valueOf('type');
  const classTraits = valueOf(keys.classTraits);
  const category = valueOf('category');
  const indexing = type ? indexingOf(nameOf(cursor, type).name) : 'none';
  if (type && !indexing) {
    cursor.findings.error(
      type,
      'this type of class is not known',
      'use variable, bytes or words, or leave it out',
    );
  }
  cursor.findings.addClass(name, {
    kind,
    comment,
    superclass: kind === 'trait' ? undefined : superclass ? nameOf(cursor, superclass) : object,
    indexing: indexing ?? 'none',
    instanceVariables: variablesOf(cursor, valueOf(keys.instanceVariables)),
    classVariables: variablesOf(cursor, valueOf(keys.classVariables)),
    classInstanceVariables: variablesOf(cursor, valueOf(keys.classInstanceVariables)),
    pools: variablesOf(cursor, valueOf('pools')),
    traits: compositionOf(cursor, valueOf(keys.traits)),
    ...(category?.kind === 'word' && { category: category.name }),
    ...(classTraits && { classTraits: compositionOf(cursor, classTraits) }),
  });
}

function nameOf(cursor: Cursor, value: StonValue): Name {
  if (value.kind !== 'word' || !WHOLE_NAME.test(value.name)) {
    cursor.fail(
      value,
      'this is not a name',
      'a name is one word of letters and digits that starts with a letter',
    );
  }
  return { name: value.name, start: value.start, end: value.end };
}

function variablesOf(cursor: Cursor, value: StonValue | undefined): Name[] {
  if (!value) return [];
  return (value.kind === 'list' ? value.elements : [value]).flatMap((element) => {
    if (element.kind !== 'word') return [nameOf(cursor, element)];
    const end = element.end - (SLOT_KIND.exec(element.name)?.[0].length ?? 0);
    return namesWithin(cursor.findings, element.start + (element.name.startsWith('#') ? 1 : 0), end);
  });
}

function compositionOf({ findings }: Cursor, value: StonValue | undefined): TraitUse[] {
  if (!value) return [];
  if (value.kind === 'list') return value.elements.flatMap((element) => traitsIn(element));
  return traitsIn(value);

  function traitsIn({ start, end }: StonValue): TraitUse[] {
    const { method, diagnostics } = parseBody(findings.span(start, end), 'standard');
    findings.diagnostics.push(...diagnostics);
    return method.body.statements.flatMap((statement) => traitsOf(findings, statement));
  }
}
