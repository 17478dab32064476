/** Class definitions written as expressions, such as `Object subclass: #Counter instanceVariableNames: 'count'`. */
import type { Expression, Message, Name, Statement } from '../syntax/index.js';
import { indexingOf, namesWithin, traitsOf } from './class-parts.js';
import type { ClassDeclaration } from './declarations.js';
import type { Findings } from './reader.js';

type Parts = { -readonly [Key in keyof ClassDeclaration]?: ClassDeclaration[Key] };
type VariableList = 'instanceVariables' | 'classVariables' | 'classInstanceVariables' | 'pools';

/** The keywords of Smalltalk-80, Dolphin, SmallWorld, and Pharo's `Object << #Counter slots: { #count }`. */
const VARIABLE_LISTS: ReadonlyMap<string, VariableList> = new Map([
  ['instanceVariableNames', 'instanceVariables'],
  ['variables', 'instanceVariables'],
  ['slots', 'instanceVariables'],
  ['classVariableNames', 'classVariables'],
  ['classVariables', 'classVariables'],
  ['sharedVariables', 'classVariables'],
  ['classInstanceVariableNames', 'classInstanceVariables'],
  ['poolDictionaries', 'pools'],
  ['sharedPools', 'pools'],
]);

const SUBCLASS = /^(\w*?)[sS]ubclass:/;

/** Records the definition and answers true, if `statement` is one. */
export function readClassExpression(findings: Findings, statement: Statement): boolean {
  if (statement.kind !== 'send' && statement.kind !== 'cascade') return false;
  const messages = statement.kind === 'send' ? [statement.message] : statement.parts.flat();
  let root = statement.receiver;
  for (; root.kind === 'send'; root = root.receiver) messages.unshift(root.message);
  const [first, second] = messages;
  if (!first) return false;
  if (root.kind !== 'variable' && !(root.kind === 'literal' && root.value.kind === 'nil')) return false;
  const receiver = { name: root.kind === 'variable' ? root.name : 'nil', start: root.start, end: root.end };

  if (
    /^class(Trait)?$/.test(first.selector) &&
    /^(instanceVariableNames:|uses:|slots:|<<)/.test(second?.selector ?? '')
  ) {
    const [subject] = second?.selector === '<<' ? second.arguments : [];
    const owner =
      subject?.kind === 'send' && subject.receiver.kind === 'variable' ? subject.receiver : receiver;
    amendClassSide(findings, owner, partsOf(findings, messages));
    return true;
  }

  const name = nameIn(findings, first.arguments[0]);
  const isTrait = receiver.name === 'Trait' && /^(named:|<<)/.test(first.selector);
  const prefix = SUBCLASS.exec(first.selector)?.[1];
  const isFluid =
    first.selector === '<<' && /^(slots|package|layout|traits|tag|shared)/.test(second?.selector ?? '');
  const indexing = isTrait || isFluid ? 'none' : prefix === undefined ? undefined : indexingOf(prefix);
  if (!name || !indexing) return false;
  const origin: Parts = isTrait ? { kind: 'trait' } : { superclass: receiver };
  findings.addClass(name, { indexing, ...origin, ...partsOf(findings, messages) });
  return true;
}

function amendClassSide(findings: Findings, owner: Name, { instanceVariables = [], traits }: Parts): void {
  const parts: Parts = {};
  if (instanceVariables.length > 0) parts.classInstanceVariables = instanceVariables;
  if (traits?.length) parts.classTraits = traits;
  if (Object.keys(parts).length === 0 || findings.amendClass(owner.name, parts)) return;
  const hint = 'put this after the definition of the class, in the same file';
  findings.error(
    owner,
    `this gives ${parts.classInstanceVariables ? 'variables' : 'traits'} to ${owner.name}, which the file does not define`,
    hint,
  );
}

function partsOf(findings: Findings, messages: readonly Message[]): Parts {
  const parts: Parts = {};
  for (const message of messages) {
    const keywords = message.selector.split(':');
    message.arguments.forEach((argument, index) => {
      const keyword = keywords[index] ?? '';
      const list = VARIABLE_LISTS.get(keyword);
      if (list) parts[list] = variablesIn(findings, argument);
      else if (keyword === 'uses' || keyword === 'traits') parts.traits = traitsOf(findings, argument);
      else if (keyword === 'layout' && argument.kind === 'variable') {
        parts.indexing = indexingOf(argument.name.replace(/Layout$/, '')) ?? 'none';
      }
    });
  }
  return parts;
}

function variablesIn(findings: Findings, list: Expression): Name[] {
  if (list.kind === 'brace') return list.elements.flatMap((element) => variablesIn(findings, element));
  if (list.kind === 'variable') return [{ name: list.name, start: list.start, end: list.end }];
  if (list.kind === 'send' && list.message.selector === '=>') return variablesIn(findings, list.receiver);
  if (list.kind === 'literal') {
    if (list.value.kind === 'string') return namesWithin(findings, list.start + 1, list.end - 1);
    if (list.value.kind === 'array') return namesWithin(findings, list.start + 2, list.end - 1);
  }
  const name = nameIn(findings, list);
  if (!name) findings.error(list, 'expected the names of variables', "write them in a string: 'count step'");
  return name ? [name] : [];
}

function nameIn(findings: Findings, expression: Expression | undefined): Name | undefined {
  if (expression?.kind !== 'literal') return undefined;
  if (expression.value.kind !== 'symbol' && expression.value.kind !== 'string') return undefined;
  const name = expression.value.value;
  const end = expression.end - (findings.file.text[expression.end - 1] === "'" ? 1 : 0);
  return name === '' ? undefined : { name, start: end - name.length, end };
}
