import { expect, test } from 'vitest';
import { build } from '../../project/index.js';
import { runSource, sourcesOf } from '../support/smalltalk.js';

const program = (pragma: string) => `
  Class { #name : #Registry, #superclass : #Object, #classVars : [ 'Last' ] }
  Registry class >> last [ ^ Last ]
  Registry class >> add: aClass [ Last := aClass ]
  Class { #name : #Plugin, #superclass : #Object }
  Plugin class >> initialize [ ${pragma} Registry add: self ]
  Class { #name : #Unused, #superclass : #Object, #classVars : [ 'Items' ] }
  Unused class >> initialize [ Items := OrderedCollection new ]
  Smalltalk class >> start [ Registry last printNl ]`;

test('a dropped initialize that would have changed another class is a warning', () => {
  expect(build(sourcesOf(program(''))).diagnostics.map(({ message }) => message)).toEqual([
    'nothing uses Plugin, so only a dev image runs this initialize, which turns to Registry',
  ]);
});

test('with <keep> it runs', async () => {
  expect(build(sourcesOf(program('<keep>'))).diagnostics).toEqual([]);
  expect((await runSource(program('<keep>'))).stdout).toBe('Plugin\n');
});

test('each of thousands of classes may need the next one initialised first', async () => {
  const classes = Array.from(
    { length: 12000 },
    (_, n) => `
    Class { #name : #C${n}, #superclass : #SharedPool, #pools : [ 'C${n + 1}' ] }`,
  );
  const source = `${classes.join('')}
    Class { #name : #C12000, #superclass : #SharedPool }
    C0 class >> initialize [ <keep> 'second' displayNl ]
    C12000 class >> initialize [ <keep> 'first' displayNl ]
    Smalltalk class >> start [ ]`;
  expect((await runSource(source)).stdout).toBe('first\nsecond\n');
});
