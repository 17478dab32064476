import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { opcodes } from '../../format/index.js';
import { stepsOf } from '../../linker/decompile/expand.js';
import { libraryFiles } from '../../project/index.js';
import { folderWith, stc } from '../support/command.js';
import { roundTrip } from './round-trip.js';

test('every method of the library compiles to the same bytecode again, as do awkward shapes and literals', () => {
  const text = readFileSync(new URL('shapes.st', import.meta.url), 'utf8');
  const { image, again, methods, differences } = roundTrip([
    ...libraryFiles(undefined, true),
    { path: '<library>/shapes.st', text },
  ]);
  expect(methods.filter(({ isRead }) => !isRead).map(({ source }) => source)).toEqual([]);
  expect(differences).toEqual([]);
  const written = [...image.reach.methods.keys()].filter(({ source, origin }) => source && origin.isLibrary);
  expect(methods.length).toBe(written.length);
  expect(Buffer.compare(again.objectData, image.objectData)).toBe(0);
  expect(Buffer.compare(again.objectTable, image.objectTable)).toBe(0);

  const shapes = methods.filter(({ info }) => info.name.startsWith('Shapes>>'));
  expect(shapes).toHaveLength(text.match(/^Shapes >>/gm)!.length);
  const all = shapes.map(({ source }) => source).join('\n');
  expect(all).toContain('##(Point basicNew instVarAt: 1 put: 3; instVarAt: 2 put: 4; yourself)');
  expect(all).toContain('##(Float infinity)');
});

test('every opcode that a method can have expands to plain instructions', () => {
  const names = { selectorOf: () => 'size', callOf: () => ({ op: 'send', selector: 'size' }) as const };
  const unknown = opcodes.filter((opcode) => {
    try {
      return !stepsOf(
        opcode,
        opcode.operands.map(() => 1),
        names,
      );
    } catch {
      return true;
    }
  });
  expect(unknown.map(({ name }) => name)).toEqual(['stop', 'drop']);
});

describe('stc disasm --decompile', () => {
  const method = `Pile >> sumAbove: least [
    | sum |
    sum := 0.
    items do: [ :each | (each notNil and: [ each > least ]) ifTrue: [ sum := sum + each ] ].
    1 to: 3 do: [ :turn | Transcript show: 'it''s'; print: turn ].
    ^ sum
]`;
  const files = {
    'main.st': `Class { #name : #Pile, #superclass : #Object, #instVars : [ 'items' ] }
${method}
Smalltalk class >> start [ Pile new sumAbove: 2 ]`,
  };
  const words = (text: string) => text.replace(/\s+/g, ' ');

  test('gives source back from a build folder alone', async () => {
    const out = join(folderWith(), 'build');
    await stc(['build', folderWith(files), '--dev', '--objects-only', '--out', out]);
    const { stdout, stderr, status } = await stc(['disasm', out, '--decompile']);
    expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
    expect(words(stdout)).toContain(words(method));
    expect(stdout).not.toContain('OrderedCollection >>');
  });

  test('says that a release image gives only a reading', async () => {
    const { stdout, stderr } = await stc(['disasm', folderWith(files), '--decompile', '--no-dev']);
    expect(stderr).toContain('only a reading');
    expect(stdout).toContain('Pile >> sumAbove: least [');
  });
});
