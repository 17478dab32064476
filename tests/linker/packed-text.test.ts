import { expect, test } from 'vitest';
import { packedText, unpackText } from '../../format/index.js';
import { packText } from '../../linker/image/pack-text.js';
import { disassemble } from '../../linker/index.js';
import { altered } from '../support/damage.js';
import { imageOf, runBuilt, sourcesOf } from '../support/smalltalk.js';

const page = Array.from({ length: 301 }, (_, row) => `<tr><td>café ${row * row}</td></tr>`).join(' ');
const latin1 = (text: string) => Uint8Array.from(Buffer.from(text, 'latin1'));

test.each([
  ['a page', page],
  ['one character', 'a'.repeat(5000)],
  ['whole stretches', '\0ÿ'.repeat(4096)],
])('%s unpacks to itself', (_, text) => {
  expect(unpackText(packText(latin1(text))!, text.length)).toEqual(latin1(text));
});

test('text that is short, or has no byte to spare, is left as it is', () => {
  expect(packText(latin1(page.slice(0, 1000)))).toBeUndefined();
  expect(packText(Uint8Array.from({ length: 9000 }, (_, index) => index))).toBeUndefined();
});

const sources = sourcesOf(`Smalltalk class >> start [
  | text copy |
  text := '${page}'.
  copy := String new: text size.
  1 to: text size do: [ :index | copy at: index put: (text at: index) ].
  Transcript showCr: text; showCr: text copy; showCr: '€' , text; showCr: text , '€'.
  { text size. text class. text isReadOnly. text = copy. copy = text. text < copy. text hash. text identityHash.
    text asSymbol == copy asSymbol. text indexOf: $9 startingAt: 7000. text copyFrom: 60 to: 70. text last.
    text utf8Encoded size. text asByteArray last. (text substrings: '<>') size. text reverse first: 9.
    (ByteArray new: 3) replaceFrom: 1 to: 3 with: text startingAt: 64; yourself.
    [ text at: text size + 1 ] on: Error do: [ :error | error class ].
    [ text at: 1 put: $€ ] on: Error do: [ :error | error class ] } do: [ :each | each printNl ] ]`);
const [packed, plain] = [imageOf(sources), imageOf(sources, { optimise: false })];

test('a program cannot tell that its text is packed', async () => {
  const result = await runBuilt(packed);
  expect(Buffer.from(plain.objectData).includes(latin1(page))).toBe(true);
  expect(Buffer.from(packed.objectData).includes(latin1(page))).toBe(false);
  expect(result).toMatchObject({ stdout: expect.stringContaining(`€${page}\n`), status: 0 });
  expect(result).toEqual(await runBuilt(plain));
});

test('the disassembler shows the text', () => {
  expect(disassemble(packed, { includes: () => true }).join('\n')).toContain(`'${page}'`);
});

const body = Buffer.from(packed.objectData).indexOf(packText(latin1(page))!);

test.each([
  ['a code of no length', 0, [0]],
  ['a code that is its own part', packedText.firsts, [0]],
  ['a stretch outside the file', packedText.index + 2, [255]],
  ['more stretches than the file holds', -2, [255]],
])('the verifier refuses %s', async (_, offset, bytes) => {
  const image = altered(packed, ({ data }) => data.set(bytes, body + offset));
  await expect(runBuilt(image)).rejects.toThrow('do not hold a valid program');
});
