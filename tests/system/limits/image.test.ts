/** The limits of an image's encodings, which lie past what a board's slot holds. */
import { expect, test } from 'vitest';
import type { MethodModel } from '../../../compiler/index.js';
import { arityOf, knownSelectorIds } from '../../../format/index.js';
import { Numbering } from '../../../linker/image/numbering.js';
import { compile } from '../../../project/index.js';
import { folderWith } from '../../support/command.js';
import { refusalOf } from './capped.js';

const lines = (count: number, each: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => each(index)).join('\n');
const variables = (count: number) => lines(count, (index) => `'V${index}'`).replaceAll('\n', ', ');
const classes = (count: number, name: (index: number) => string, more = '') =>
  lines(count, (index) => `Class { #name : #${name(index)}, #superclass : #Object ${more} }`);

/** Each block's heading lists the 250 variables that it captures, so a short method has 23 KB of code. */
const names = lines(250, (index) => `t${index}`);
const longMethods = (count: number) => `${classes(1, () => 'A')}
  ${lines(count, (index) => `A >> m${index} [ | ${names} | t0 := ${index}. ^ ${'['.repeat(90)} { ${names.replaceAll('\n', '. ')} } ${'] value'.repeat(90)} ]`)}`;

test.each([
  ['32767 classes', classes(32768, (i) => `C${i}`), /a\.st \(32768\)/],
  ['131070 bytes of class names', classes(512, (i) => `C${i}`.padEnd(255, 'x')), /a\.st \(131072\)/],
  [
    '65279 class variables',
    `Class { #name : #A, #superclass : #Object, #classVars : [ ${variables(65280)} ] }
    A >> m [ ${lines(65280, (i) => `V${i} := self.`)} ]`,
    /A \(65280\)/,
  ],
  [
    '65535 methods',
    `Trait { #name : #T } ${lines(1024, (i) => `T >> m${i} [ ]`)} ${classes(64, (i) => `C${i}`, ", #traits : 'T'")}`,
    /C0 \(10\d\d\), C1 /,
  ],
  ['4194304 bytes of code', longMethods(175), /A \(4\d{6}\)/],
  [
    '512 selectors with 4 arguments',
    `${classes(1, () => 'A')} ${lines(513, (i) => `A >> a${i}: a b: b c: c d: d [ ]`)}`,
    /A \(513\)/,
  ],
])('a program with more than %s is refused, and told where they are', (limit, source, largest) => {
  const said = refusalOf(['size', '--dev', '--main', '1', 'a.st'], folderWith({ 'a.st': source }));
  expect(said).toContain(`the program has more than ${limit}`);
  expect(said).toMatch(new RegExp(`the most are in ${largest.source}`));
});

const { namespace } = compile({ files: [] });

test.each([
  ...[0, 1, 2].map((arity) => [16384, arity]),
  [8192, 3],
  ...Array.from({ length: 12 }, (_, index) => [512, 4 + index]),
])('%i selectors with %i arguments get numbers of their own, and no more do', (limit, arity) => {
  const known = [...knownSelectorIds.keys()].filter((selector) => arityOf(selector) === arity).length;
  const numbered = (count: number) => {
    const selectors = Array.from({ length: count - known }, (_, index) => `s${index}${'k:'.repeat(arity)}`);
    const rows = new Map(selectors.map((selector) => [selector, new Set<MethodModel>()]));
    return new Numbering(namespace, [], { code: new Map(), rows, symbols: new Set(), variables: [] });
  };
  const { selectors } = numbered(limit);
  expect(new Set(selectors.values()).size).toBe(selectors.size);
  expect(() => numbered(limit + 1)).toThrow(`more than ${limit} selectors with ${arity} arguments`);
});
