/** The parts of a class definition that every format spells alike. */
import type { Name, Statement } from '../syntax/index.js';
import { Cursor } from './cursor.js';
import type { Indexing, TraitUse } from './declarations.js';
import type { Findings } from './reader.js';

/** By the word in `#type : 'bytes'`, `variableByteSubclass:` or `layout: ByteLayout`, in lower case. */
const INDEXINGS: readonly (readonly [RegExp, Indexing])[] = [
  [/^(normal|fixed|immediate|ephemeron|)$/, 'none'],
  [/^(variable|weak|indexed)$/, 'pointers'],
  [/^((variable)?bytes?|compiledmethod)$/, 'bytes'],
  [/^(variable)?(words?|double(byte|word)s?)(layout)?$/, 'words'],
];

export function indexingOf(word: string): Indexing | undefined {
  return INDEXINGS.find(([pattern]) => pattern.test(word.toLowerCase()))?.[1];
}

/** Reads the names in a list such as the inside of `'count step'`. */
export function namesWithin(findings: Findings, start: number, end: number): Name[] {
  const cursor = new Cursor(findings, start, end);
  const names = cursor.names();
  if (!cursor.atEnd) cursor.attempt(() => cursor.expected('a name', 'separate the names with spaces'));
  return names;
}

/** Reads `TA + TB - {#x} @ {#new -> #old}`. As in Pharo, `-` and `@` apply to the trait just before them. */
export function traitsOf(findings: Findings, composition: Statement): TraitUse[] {
  if (composition.kind === 'variable') {
    const { name, start, end } = composition;
    return [{ name: { name, start, end }, without: [], aliases: [] }];
  }
  if (composition.kind === 'brace') return composition.elements.flatMap((each) => traitsOf(findings, each));
  if (
    composition.kind === 'literal' &&
    composition.value.kind === 'array' &&
    composition.value.elements.length === 0
  )
    return [];
  if (composition.kind === 'send') {
    const {
      selector,
      arguments: [argument],
    } = composition.message;
    const uses = traitsOf(findings, composition.receiver);
    const last = uses.at(-1);
    if (selector === 'classTrait') return uses;
    if (selector === '+' && argument) return [...uses, ...traitsOf(findings, argument)];
    if (selector === '-' && argument && last) {
      return uses.with(-1, { ...last, without: [...last.without, ...symbolsOf(argument)] });
    }
    if (selector === '@' && argument && last) {
      const symbols = symbolsOf(argument);
      const added = symbols.flatMap((alias, at) =>
        at % 2 ? [] : { alias, original: symbols[at + 1] ?? alias },
      );
      return uses.with(-1, { ...last, aliases: [...last.aliases, ...added] });
    }
  }
  const hint = 'a composition looks like TA + TB - {#without} @ {#alias -> #original}';
  findings.error(composition, 'this is not a composition of traits', hint);
  return [];
}

/** The symbols in `#a`, `#(a b)`, `{#a. #b}` or `{#a -> #b}`, in order. */
function symbolsOf(expression: Statement): string[] {
  if (expression.kind === 'brace') return expression.elements.flatMap(symbolsOf);
  if (expression.kind === 'send')
    return [expression.receiver, ...expression.message.arguments].flatMap(symbolsOf);
  if (expression.kind !== 'literal') return [];
  const literals = expression.value.kind === 'array' ? expression.value.elements : [expression.value];
  return literals.flatMap((literal) =>
    literal.kind === 'symbol' && literal.value !== '->' ? literal.value : [],
  );
}
