/** Damages JSON and stored objects at random. */
import crc32 from 'crc-32';
import { expect, test } from 'vitest';
import type { Image } from '../../linker/index.js';
import { Dice, fuzzRounds, fuzzTimeout as timeout } from '../support/random.js';
import { fuzzEngine, runBuilt } from '../support/smalltalk.js';
import { program } from './flash.js';

const BATCH = 200;

function damage<Element>(sample: readonly Element[], { below }: Dice, insertion: () => Element[]) {
  const elements = [...sample];
  for (let count = below(3); count >= 0; count--)
    elements.splice(below(elements.length + 1), below(3), ...(below(3) ? insertion() : []));
  return elements;
}

/** Runs the program on batches of inputs, as its arguments. It prints a line for each. */
async function fuzz(image: Image, make: () => string, check: (input: string, line: string) => void) {
  for (let done = 0; done < fuzzRounds(3000); done += BATCH) {
    const inputs = Array.from({ length: BATCH }, make);
    const { stdout, ...rest } = await runBuilt(image, { arguments: inputs, engine: fuzzEngine });
    expect(rest).toEqual({ stderr: '', status: 0 });
    const lines = stdout.split('\n');
    inputs.forEach((input, index) => check(input, lines[index]!));
  }
}

function parsedByJavaScript(text: string) {
  try {
    // Smalltalk has no integer -0, and Json refuses a Float that overflows.
    const value = JSON.parse(text, (_, value) => (value === 0 ? 0 : value));
    const tokens = text.match(/"(?:[^"\\]|\\.)*"|\d[\d.eE+-]*/g) ?? [];
    return tokens.some((token) => Number(token) === Infinity) ? undefined : value;
  } catch {
    return undefined;
  }
}

function jsonText(dice: Dice, depth: number): string {
  const { below, oneOf } = dice;
  const some = (make: () => string) => Array.from({ length: below(4) }, make);
  const digits = () => String(below(10 ** below(10)));
  const string = () =>
    `"${some(() => oneOf(['a', 'é', '😀', '\\n', '\\"', '\\/', '\\u0000', '\\u20AC', '\\ud83d', '\\ude00'])).join('')}"`;
  return oneOf([
    () => oneOf(['true', 'false', 'null']),
    () =>
      oneOf(['', '-']) + digits() + oneOf(['', `.${digits()}`]) + oneOf(['', `e${below(660) - 340}`, 'E+2']),
    string,
    () => (depth > 0 ? `[${some(() => jsonText(dice, depth - 1)).join(', ')}]` : '[]'),
    () => (depth > 0 ? `{${some(() => `${string()}: ${jsonText(dice, depth - 1)}`).join(',\n')}}` : '{}'),
  ])();
}

test("Json reads what JavaScript's does, and writes it back", { timeout }, async () => {
  const dice = new Dice();
  const fragments = [
    ...'[]{}",:\\-+.eE0019 \n\té😀',
    '\\u',
    '\\ud800',
    'null',
    '1e308',
    '12345678901234567890',
  ];
  const image = program(`Smalltalk arguments do: [ :text |
    ([ (Json parse: text) asJson ] on: JsonError do: [ :error | error column > 0 ifTrue: [ 'refused' ] ]) displayNl ]`);
  let accepted = 0;
  await fuzz(
    image,
    () => damage([...`[${jsonText(dice, 4)}]`], dice, () => [dice.oneOf(fragments)]).join(''),
    (text, line) => {
      const expected = parsedByJavaScript(text);
      if (expected === undefined && line === 'refused') return;
      expect(expected, text).toBeDefined();
      expect(parsedByJavaScript(line), text).toEqual(expected);
      accepted++;
    },
  );
  expect(accepted).toBeGreaterThan(fuzzRounds(3000) / 20);
});

const STORED = [
  "Dictionary new at: 'numbers' put: { 1. -300. 2 ** 70. 0.5. 1 / 3. 3 @ 4 }; at: nil put: #(1 $é 'a') asSet; yourself",
  'OrderedCollection with: #[1 2] with: Point with: true -> (WordArray new: 2) with: #name',
  '[ :cycle | cycle at: #self put: cycle; at: 1 put: (Set with: (Row new: 1)); yourself ] value: IdentityDictionary new',
  "{ #(1 1 2) asBag. #(3 1) asSortedCollection. 1 to: 9 by: 2. LinkedList with: '€' with: 1.5s2 }",
  'Set with: (1 to: 3) with: #(1 2) asOrderedCollection with: (Row new: 2) with: 5 seconds with: (0 @ 0 corner: 1 @ 2)',
];
const ROW = "Class { #name : #Row, #superclass : #Object, #type : #variable, #instVars : [ 'label' ] }";

test('a damaged object with a right checksum opens, or signals a StorageError', { timeout }, async () => {
  const dice = new Dice();
  const { below, oneOf } = dice;
  const all = `{ ${STORED.join('. ')} }`;
  const writer = program(
    `${all} do: [ :each | (ObjectWriter bytesFor: each) hex displayNl ]. Smalltalk allClasses do: [ :each | each name displayNl ]`,
    ROW,
  );
  const lines = (await runBuilt(writer)).stdout.trim().split('\n');
  const samples = lines.splice(0, STORED.length).map((hex) => Buffer.from(hex, 'hex').subarray(2, -4));
  const counted = (name: string) => String.fromCharCode(name.length) + name;
  const withAnotherClass = (sample: Buffer) => {
    const text = sample.toString('latin1');
    const old = oneOf(lines.map(counted).filter((name) => text.includes(name)));
    return Buffer.from(
      text.replace(old, () => counted(oneOf(lines))),
      'latin1',
    );
  };
  // Asking for the hash of an Array that holds itself fills the heap.
  const reader = program(
    `${all}. Smalltalk arguments do: [ :hex |
    ([ ObjectReader objectFrom: (ByteArray readHexFrom: hex). 'opened' ] on: StorageError, OutOfMemory do: [ :error | 'refused' ]) displayNl ]`,
    ROW,
  );
  const seen = new Set<string>();
  await fuzz(
    reader,
    () => {
      const sample = oneOf(samples);
      const byte = () => (below(2) ? below(oneOf([8, 256])) : oneOf([...sample]));
      const parts = oneOf([
        () => damage([...sample], dice, () => [byte()]),
        () => sample.with(below(sample.length), byte()),
        () => withAnotherClass(sample),
      ])();
      const bytes = Buffer.from([79, 1, ...parts, 0, 0, 0, 0]);
      bytes.writeInt32LE(crc32.buf(bytes.subarray(0, -4)), bytes.length - 4);
      return bytes.toString('hex');
    },
    (_, line) => seen.add(line),
  );
  expect([...seen].sort()).toEqual(['opened', 'refused']);
});
