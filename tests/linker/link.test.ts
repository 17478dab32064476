import { expect, test } from 'vitest';
import { disassemble, sizeReportOf, whyKept } from '../../linker/index.js';
import { imageOf, runBuilt, runSource, sourcesOf } from '../support/smalltalk.js';

const methodsOf = (text: string, keep?: string[]) =>
  imageOf(sourcesOf(text, keep))
    .debug.code.filter(({ file }) => file === 'main.st')
    .map(({ name }) => name)
    .sort();

const SHAPES = `
Class { #name : #Square, #superclass : #Object }
Class { #name : #Circle, #superclass : #Object }
Class { #name : #Ghost, #superclass : #Object }
Ghost class >> initialize [ Transcript showCr: 'boo' ]
Square >> area [ ^ 2 * 2 ]
Square >> unsent [ ^ 1 + 1 ]
Circle >> area [ ^ 3 * 1 ]
Ghost >> area [ ^ 0 * 0 ]
`;

test('a method is kept only if its class is made and its selector is sent', async () => {
  const text = `${SHAPES} Smalltalk class >> start [ ({ Square new. Circle new } at: 1) area printNl ]`;
  expect(methodsOf(text)).toEqual(['Circle>>area', 'Smalltalk class>>start', 'Square>>area']);
  expect((await runSource(text)).stdout).toBe('4\n');
  const image = imageOf(sourcesOf(text));
  for (const name of ['area', 'Circle', 'Object>>area'])
    expect(() => whyKept(image, name)).toThrow(
      expect.objectContaining({ hint: expect.stringContaining('Circle>>area') }),
    );
  expect(whyKept(image, 'Circle >> #area')).toEqual([
    'Circle>>area is kept because',
    '  Smalltalk class>>start sends #area, and that is kept because',
    '  the program starts here',
  ]);
});

const COMPUTED = `${SHAPES} Smalltalk class >> start [ (Square new perform: ('un' , 'sent') asSymbol) printNl ]`;

test('a computed send that misses says how to keep the method', async () => {
  const { stderr, status } = await runSource(COMPUTED);
  expect(stderr).toMatch(/did not understand #unsent.*dropped.*<keep>.*stc\.json/);
  expect(status).toBe(1);
});

test.each(['Square', 'Square>>unsent', 'Square >> #unsent', '#unsent', 'unsent'])(
  '"keep" may say %s',
  async (pattern) => {
    expect(await runSource(COMPUTED, { keep: [pattern] })).toEqual({ stdout: '2\n', stderr: '', status: 0 });
  },
);

test('a "keep" that names nothing is refused', () => {
  expect(() => methodsOf(COMPUTED, ['Square>>unsnet'])).toThrow('names no class, method or selector');
});

test('a computed send never finds a superclass method in place of a dropped one', async () => {
  const text = `Class { #name : #Base, #superclass : #Object }
    Class { #name : #Derived, #superclass : #Base }
    Base class >> go [ ^ self kind ]
    Base class >> kind [ ^ 'base' , '' ]
    Derived class >> kind [ ^ 'derived' , '' ]
    Smalltalk class >> start [ Base go displayNl. (Derived perform: ('ki' , 'nd') asSymbol) displayNl ]`;
  expect((await runSource(text)).stdout).toBe('base\nderived\n');
});

test('2,000 more methods and strings need no more RAM', async () => {
  const program = (count: number) => {
    const numbers = Array.from({ length: count }, (_, index) => index);
    return imageOf(
      sourcesOf(`${numbers.map((n) => `Smalltalk class >> m${n} [ ^ 'string number ${n}' size ]`).join('\n')}
        Smalltalk class >> all [ ${numbers.map((n) => `self m${n}.`).join(' ')} ]
        Smalltalk class >> start [ self garbageCollect printNl. self all ]`),
    );
  };
  const [small, large] = [program(1), program(2001)];
  expect(large.objectData.length - small.objectData.length).toBeGreaterThan(40_000);
  expect(sizeReportOf(large).ramAtBootBytes).toBe(sizeReportOf(small).ramAtBootBytes);
  const [first, second] = [
    await runBuilt(small, { heapBytes: 4096 }),
    await runBuilt(large, { heapBytes: 4096 }),
  ];
  expect(Number(first.stdout)).toBeGreaterThan(2000);
  expect(second).toEqual(first);
});

test('a release image binds and inlines what a dev image sends', () => {
  const text = `Class { #name : #Cell, #superclass : #Object, #instVars : [ 'x' ] }
    Cell >> x [ ^ x ]
    Cell >> twice [ ^ { self x. self x } ]
    Smalltalk class >> start [ Cell new twice printNl ]`;
  const listing = (isDev: boolean) =>
    disassemble(imageOf(sourcesOf(text), { isDev }), { includes: ({ name }) => name === 'Cell>>twice' }).join(
      '\n',
    );
  expect(listing(false)).not.toMatch(/send|call/i);
  expect(listing(true)).toMatch(/send0 #x/);
});

test('a Dictionary uses the equality that a program gives to Strings', async () => {
  const { stdout } = await runSource(`
    String >> hash [ ^ self size ]
    String >> = other [ ^ other isString and: [ self size = other size ] ]
    Smalltalk class >> start [ (Dictionary new at: 'one' put: 1; at: 'two') printNl ]`);
  expect(stdout).toBe('1\n');
});
