/** Each limit of docs/limits.md: what is at it is taken, and what is just past it is refused with its place. */
import { describe, expect, test } from 'vitest';
import { unimplementedSends } from '../../../compiler/index.js';
import { link } from '../../../linker/index.js';
import { evaluateAtBuildTime } from '../../../project/evaluate.js';
import { compile } from '../../../project/index.js';
import { folderWith } from '../../support/command.js';
import { evaluate, sourcesOf } from '../../support/smalltalk.js';
import { refusalOf } from './capped.js';

const times = (count: number, each: (index: number) => string, separator = ' ') =>
  Array.from({ length: count }, (_, index) => each(index)).join(separator);
const start = (body: string) => `Smalltalk class >> start [ ${body} ]\n`;
const method = (text: string) => `Class { #name : #A, #superclass : #Object }\nA >> ${text}\n`;
const body = (text: string) => method(`m [ ${text} ]`);
const variables = (count: number) => times(count, (index) => `'v${index}'`, ', ');
const classChain = (count: number) =>
  times(
    count,
    (index) => `Class { #name : #C${index}, #superclass : #${index ? `C${index - 1}` : 'ProtoObject'} }\n`,
    '',
  );
const traitChain = (count: number) =>
  times(count, (index) => `Trait { #name : #T${index}, #traits : 'T${index + 1}' }\n`, '') +
  `Trait { #name : #T${count} }\n`;

/** The limit, source of a given size, and the refusal. */
const limits: Record<string, [number, (size: number) => string, string]> = {
  brackets: [100, (n) => body(`${'('.repeat(n)}1${')'.repeat(n)}`), 'nested more than 100'],
  chain: [400, (n) => body(`1${' + 1'.repeat(n - 1)}`), 'more than 400 messages'],
  tokens: [500_000, (n) => body(`#(${'1 '.repeat(n - 2)})`), 'more than 500000 tokens'],
  digits: [10_000, (n) => body('7'.repeat(n)), 'more than 10000 digits'],
  exponent: [2000, (n) => body(`1e${n}`), 'past 2000'],
  parameters: [15, (n) => method(`${times(n, (i) => `k: a${i}`)} [ ]`), 'more than 15 arguments'],
  arguments: [15, (n) => body(`self ${'k: 1 '.repeat(n)}`), 'at most 15 arguments'],
  temporaries: [
    255,
    (n) => body(`| ${times(n, (i) => `t${i}`)} | ${times(n, (i) => `t${i} := self.`)}`),
    'more than 255 variables',
  ],
  fields: [
    255,
    (n) => `Class { #name : #A, #superclass : #Object, #instVars : [ ${variables(n)} ] }`,
    'more than 255 instance variables',
  ],
  superclasses: [200, classChain, 'more than 200 superclasses'],
  traits: [200, traitChain, 'more than 200 levels deep'],
  name: [255, (n) => `Class { #name : #${'A'.repeat(n)}, #superclass : #Object }`, 'at most 255 characters'],
  definition: [
    100,
    (n) => `Class { #name : #A, #superclass : #Object, #x : ${'['.repeat(n)}${']'.repeat(n)} }`,
    'nested more than 100',
  ],
  file: [16 << 20, (n) => body('').padEnd(n), 'larger than 16 MB'],
};

describe.each(Object.entries(limits))('%s', (_, [limit, sourceOf, refusal]) => {
  test(`${limit} are taken`, () => {
    const { diagnostics } = compile(sourcesOf(sourceOf(limit)));
    expect(diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message)).toEqual(
      [],
    );
  });

  test('one more is refused', () => {
    const said = refusalOf(['check', 'a.st'], folderWith({ 'a.st': sourceOf(limit + 1) }));
    expect(said).toMatch(new RegExp(`^a\\.st:\\d+:\\d+: error: .*${refusal}`));
  });
});

test.each([
  ['a method', body('1 + . '.repeat(200)), 50],
  ['a file', 'Class { }\n'.repeat(200), 100],
])('only the first errors of %s are shown', (_, source, most) => {
  expect(compile(sourcesOf(source)).diagnostics).toHaveLength(most);
});

test('a method may have more blocks than a JavaScript call has arguments', () => {
  const program = compile(sourcesOf(body(`{ ${'[]. '.repeat(140_000)} }`)));
  expect(unimplementedSends(program, program.methods)).toEqual([]);
});

const evaluations = (count: number) =>
  method('m [ ]') +
  times(count, (i) => `A class >> m${i} [ ^ ##(A m${i + 1}) ]\n`) +
  `A class >> m${count} [ ^ 1 ]\n`;

test.each([
  ['thousands of classes in a chain', classChain(3000), 'more than 200 superclasses'],
  ['thousands of traits in a chain', traitChain(5000), 'more than 200 levels deep'],
  [
    'a circle of superclasses',
    'Class { #name : #A, #superclass : #B } Class { #name : #B, #superclass : #A }',
    'circle',
  ],
  ['a class named outside Latin-1', 'Class { #name : #Ж, #superclass : #Object }', 'all in Latin-1'],
  ['a class defined twice', body('') + body(''), 'defined twice'],
  ['a file that is not text', Uint8Array.from({ length: 999 }, (_, index) => index * index), 'not text'],
  ['a ##( ) that fills its heap', start('##(Array new: 17000000)'), 'OutOfMemory'],
  ['a ##( ) that recurses for ever', start('##(| b | b := [ b value + 1 ]. b value)'), 'at build time'],
  [
    'a ##( ) that prints for ever',
    start("##([ Transcript show: 'x'. 1 to: 999 do: [ :i | ] ] repeat)"),
    'does not end',
  ],
  ['a ##( ) with too big a result', start('##(ByteArray new: 4 * 1024 * 1024)'), 'more than 4 MB'],
  ['51 ##( ) that need one another', evaluations(51) + start('A m0'), 'more than 50 ##'],
])('%s is refused with its place', (_, source, refusal) => {
  const said = refusalOf(['build', '--objects-only', 'a.st'], folderWith({ 'a.st': source }));
  expect(said).toMatch(new RegExp(`^a\\.st:\\d+:\\d+: error: .*${refusal}`));
});

test.each([
  ['the slot for object data', start('##(ByteArray new: 512 * 1024) size printNl'), 'its object data takes'],
  [
    'the slot for the object table',
    start('##((1 to: 16384) collect: [ :i | Object new ]) size printNl'),
    'its object table takes',
  ],
])('a program past %s is refused', (_, source, refusal) => {
  const said = refusalOf(['build', '--objects-only', 'a.st'], folderWith({ 'a.st': source }));
  expect(said).toMatch(new RegExp(`${refusal}.*\\s+.*the largest classes are Smalltalk`));
});

test('the time limit stops a ##( ) in the middle of a primitive', () => {
  const program = compile(
    { files: [] },
    { main: { path: '<main>', text: '##(| a | a := 3. [ a := a * a ] repeat)' } },
  );
  const { diagnostics } = link(program, {
    entry: { methods: [program.main!] },
    evaluate: (image) => evaluateAtBuildTime(image, 300),
  });
  expect(diagnostics).toMatchObject([
    { message: expect.stringContaining('does not end'), span: { start: 0 } },
  ]);
});

test('the result of a ##( ) may be deep, or hold itself', async () => {
  const chain = '##(| a | 50000 timesRepeat: [ a := Array with: a ]. a)';
  const ring = '##(| a | a := Array new: 1. a at: 1 put: a. a)';
  const count = `| n a r | n := 0. a := ${chain}. r := ${ring}. [ a isNil ] whileFalse: [ a := a first. n := n + 1 ]`;
  expect(await evaluate(`${count}. { n. r first == r }`)).toBe('#(50000 true)');
});
