/** Damages source in every format at random. docs/limits.md says how to make a long run. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  checkSyntax,
  decodeSource,
  type Diagnostic,
  hasErrors,
  renderDiagnostic,
} from '../../compiler/index.js';
import { installation } from '../../installation/index.js';
import { check, findSourcePaths } from '../../project/index.js';
import { Dice, fuzzRounds, fuzzTimeout as timeout } from '../support/random.js';
import { SAMPLES } from './samples.js';

const FRAGMENTS = [
  ...'[](){}<>|!\'"$#^:;.-_`\\\n\r \0é’😀',
  ...'#( #[ ##( := <- :: 16r 1e9 1.5s a: nil class >> ---- $\\ <1 subclass:'.split(' '),
];
const WORDS = [
  ...'self super nil true thisContext Object Class Array Smalltalk Undeclared x 0 -1 1073741824 2.5 $a #a'.split(
    ' ',
  ),
  ...[
    '[ ]',
    '[ :x | x ]',
    '[ ^ x ]',
    '[ | x | x := 1. [ x := self ] ]',
    '{ }',
    '##(3 @ 4)',
    '(x := 1)',
    "''",
  ],
];

const fileTree = [
  { path: 'A.class/properties.json', text: '{ "name" : "A", "super" : "Object", "instvars" : [ "x" ] }' },
  {
    path: 'A.class/instance/a.st',
    text: 'all\na: b\n<c: 1> | d | ^ d := [ :e | { e f: -1; g } ] value: #(h (2))',
  },
];
const samples = [...Object.entries(SAMPLES).map(([path, text]) => [{ path, text }]), fileTree];
const programs = findSourcePaths([`${installation.root}/tests/language`]).map((path) => [
  { path, text: readFileSync(path, 'utf8') },
]);

type Change = (text: string, dice: Dice) => string;

const changeCharacters: Change = (text, { below, oneOf }) => {
  const [at, from] = [below(text.length), below(text.length)];
  const insertion = oneOf(['', oneOf(FRAGMENTS), text.slice(from, from + below(30))]);
  return text.slice(0, at) + insertion + text.slice(at + below(4));
};

/** Puts one match in the place of another, which mostly leaves the syntax right. */
function exchanging(pattern: RegExp, others: string[] = []): Change {
  return (text, { below, oneOf }) => {
    const matches = [...text.matchAll(pattern)];
    if (matches.length === 0) return text;
    const { index, 0: old } = oneOf(matches);
    const replacement = others.length > 0 && below(2) ? oneOf(others) : oneOf(matches)[0];
    return text.slice(0, index) + replacement + text.slice(index + old.length);
  };
}

const changesOfMeaning = [
  exchanging(/\b[A-Z]\w*/g),
  exchanging(/\b[a-z]\w*:/g, [
    'ifTrue:',
    'ifNil:',
    'ifNotNil:',
    'whileTrue:',
    'and:',
    'timesRepeat:',
    'to:',
    'do:',
  ]),
  exchanging(/\b\w+\b(?!:)/g, WORDS),
  exchanging(/\[[^[\]\n]*\]|\([^()\n]*\)/g, WORDS),
  exchanging(/^.+$/gm),
];

function damaged(files: typeof fileTree, changes: Change[], dice: Dice) {
  const victim = dice.oneOf(files);
  return files.map((file) => {
    let { text } = file;
    if (file === victim)
      for (let count = dice.below(6); count >= 0; count--) text = dice.oneOf(changes)(text, dice);
    return decodeSource(file.path, Buffer.from(text)).file;
  });
}

function hasPlace({ span }: Diagnostic) {
  return !!span && 0 <= span.start && span.start <= span.end && span.end <= span.file.text.length;
}

function naming<Result>(files: typeof fileTree, action: () => Result) {
  try {
    return action();
  } catch (cause) {
    throw new Error(files.map(({ text }) => text).join('\n'), { cause });
  }
}

test('damaged source never throws, and each error has a place and a hint', { timeout }, () => {
  const [dice, rounds] = [new Dice(), fuzzRounds(3000)];
  let refused = 0;
  for (let round = 0; round < rounds; round++) {
    const files = damaged(dice.oneOf(round % 8 ? samples : programs), [changeCharacters], dice);
    const diagnostics = naming(files, () => checkSyntax(files));
    const vague = diagnostics.filter((each) => !hasPlace(each) || !renderDiagnostic(each).includes('hint:'));
    if (vague.length > 0) expect(vague, files.map(({ text }) => text).join('\n')).toEqual([]);
    if (diagnostics.length > 0) refused++;
  }
  expect(refused).toBeGreaterThan(rounds / 2);
});

test('source that parses is built, or refused with a place', { timeout }, () => {
  const [dice, rounds] = [new Dice(), fuzzRounds(3000) / 100];
  let built = 0;
  for (let round = 0; round < rounds;) {
    const files = damaged(dice.oneOf(round % 4 ? programs : samples), changesOfMeaning, dice);
    if (hasErrors(naming(files, () => checkSyntax(files)))) continue;
    round++;
    const diagnostics = naming(files, () => check({ files, settings: {}, diagnostics: [] }));
    for (const each of diagnostics)
      expect(hasPlace(each), `${renderDiagnostic(each)}\n${files[0]!.text}`).toBe(true);
    if (!hasErrors(diagnostics)) built++;
  }
  expect(built).toBeGreaterThan(rounds / 10);
});
