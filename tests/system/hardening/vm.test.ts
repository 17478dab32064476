/** The VM under the sanitizers. docs/limits.md says how to make long runs. */
import { expect, test } from 'vitest';
import { nativeEngineWith } from '../../../engines/index.js';
import { linkRequests, primitives } from '../../../format/index.js';
import { framer, strayBytes } from '../../live/requests.js';
import { Dice, fuzzRounds, fuzzSeed as seed, fuzzTimeout } from '../../support/random.js';
import { imageOf, runSource, sourcesOf } from '../../support/smalltalk.js';
import { languageTests } from '../../support/suites.js';
import { runHarness, sanitizers } from './harness.js';

const rounds = fuzzRounds(200);
const stride = Number(process.env.FAILURE_STRIDE ?? 23);
const timeout = process.env.FAILURE_STRIDE ? 0 : fuzzTimeout;
const HEAP = 32 * 1024;

test.for(languageTests())(
  'damaged images of $name are refused, or do no harm',
  { timeout },
  async ({ image }, { annotate }) => {
    const [refused, run] = await runHarness('images', image(), [HEAP, seed, rounds]);
    await annotate(`${refused} refused, ${run} run`);
    expect(Math.min(refused, run)).toBeGreaterThan(rounds / 10);
  },
);

test.for(languageTests())(
  'a damaged snapshot of $name, with a right checksum, is set aside or does no harm',
  { timeout },
  async ({ image }, { annotate }) => {
    const rounds = fuzzRounds(60);
    const [setAside, resumed] = await runHarness('snapshots', image(), [HEAP, seed, rounds]);
    await annotate(`${setAside} set aside, ${resumed} resumed`);
    expect(Math.min(setAside, resumed)).toBeGreaterThan(rounds / 10);
  },
);

test('nothing that comes over the link does harm, or silences it', { timeout }, async () => {
  const [dice, frameOf] = [new Dice(), framer()];
  const hello = frameOf(linkRequests.hello);
  const stray = Array.from({ length: rounds }, () => [
    [...strayBytes(frameOf, dice)],
    frameOf(linkRequests.call),
  ]);
  const pieces = [hello, ...stray.flat()];
  const input = Buffer.concat(
    pieces.map((piece) => Buffer.from([piece.length, piece.length >> 8, ...piece])),
  );
  const image = imageOf(sourcesOf('Smalltalk class >> start [ [ Semaphore new wait ] fork ]'), {
    isDev: true,
  });
  const [fed, answered] = await runHarness('link', image, [64 * 1024], input);
  expect(fed).toBe(pieces.length);
  // Only the pieces that hold no frame go unanswered.
  expect(answered).toBeGreaterThan(fed * 0.8);
});

test('any allocation of the language tests may fail', { timeout }, async ({ annotate }) => {
  let [runs, reported] = [0, 0];
  for (const { image } of languageTests()) {
    const counts = await runHarness('starve', image(), [128 * 1024, 1 + (seed % stride), stride]);
    runs += counts[0];
    reported += counts[1];
  }
  await annotate(`${runs} failures, ${reported} reported`);
  // The rest are caught by the tests' own handlers.
  expect(reported).toBeGreaterThan(runs / 2);
  expect(runs).toBeGreaterThan(20);
});

/** Each is made anew for each call, since a primitive may change or end it. */
const SAMPLES = [
  ...[
    'nil',
    'true',
    '0',
    '1',
    '2',
    '3',
    '-1',
    '16',
    '255',
    '256',
    '70000',
    '1073741823',
    '-1073741824',
    '1073741824',
  ],
  ...['4294967296', '(1 bitShift: 70)', '(-1 bitShift: 70)', '1.5', '1.0e300 * 10', 'Float nan', '$a', '$€'],
  ...[
    "'abc'",
    "'abc' copy",
    "'€uro' copy",
    'String new',
    '##(String new: 4096 withAll: $a)',
    '#size',
    '#at:put:',
    '#[1 2 3]',
    'ByteArray new: 64',
    'WordArray new: 8',
  ],
  ...[
    '#(1 2)',
    '{ 1. 2. 3 }',
    '{ }',
    '(Array new: 16) atAllPut: 1; yourself',
    'Object new',
    '3 @ 4',
    '##(3 @ 4)',
    'Row new: 2',
  ],
  ...['Object', 'Array', 'String', 'Symbol', 'Float', 'Row', 'Process', 'Array class', 'Metaclass'],
  ...[
    '[ 1 ]',
    '[ :a | self ]',
    'Semaphore new',
    'Semaphore new signal',
    'Process new',
    '[ 1 ] newProcess',
    'Process active',
  ],
  'Form extent: 9 @ 5 depth: 16',
];

/** These two end the program, whatever they are given. */
const callable = primitives.filter(({ name }) => name !== 'quit' && name !== 'quitWith');

test('every primitive survives every kind of receiver and argument', { timeout }, async ({ annotate }) => {
  const forms = callable.flatMap(({ name, arguments: count }) =>
    (count === 'any' ? [0, 1, 2, 3] : [count]).map((each) => ({ name, count: each })),
  );
  const keywords = (count: number, value: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => `with: ${value(index)}`).join(' ');
  const pattern = (index: number, count: number, value: (index: number) => string) =>
    `p${index}${keywords(count, value)}`;
  const source = `
    Class { #name : #Row, #superclass : #Object, #type : #variable, #instVars : [ 'label' ] }
    Class { #name : #Caller, #superclass : #Object, #classVars : [ 'Calls', 'Dice', 'Samples' ] }
    ${forms.map(({ name, count }, index) => `Object >> ${pattern(index, count, (n) => `a${n}`)} [ <primitive: #${name}> ^ nil ]`).join('\n')}

    Caller class >> call: aBlock [
      "Every pair of a receiver and a first argument is tried, and the other arguments are drawn at random."
      | count |
      count := aBlock numArgs.
      Samples do: [ :receiver |
        (count = 1 ifTrue: [ { nil } ] ifFalse: [ Samples ]) do: [ :first |
          | process |
          process := [ [ aBlock valueWithArguments: ((1 to: count) collect: [ :index |
              (index = 1 ifTrue: [ receiver ] ifFalse: [ index = 2 ifTrue: [ first ] ifFalse: [ Samples atRandom: Dice ] ]) value ]) ]
            on: Error do: [ :error | ] ] forkAt: 100.
          Calls := Calls + 1.
          "instVarAt:put: may have spoiled the process's own variables."
          [ process terminate ] on: MessageNotUnderstood do: [ :error | ] ] ]
    ]

    Smalltalk class >> start [ Caller callAll ]

    Caller class >> callAll [
      Calls := 0.
      Dice := Random seed: ${seed}.
      Samples := { ${SAMPLES.map((sample) => `[ ${sample} ]`).join('. ')} }.
      ${forms.map(({ count }, index) => `self call: [ :r ${Array.from({ length: count }, (_, n) => `:a${n}`).join(' ')} | r ${pattern(index, count, (n) => `a${n}`)} ].`).join('\n')}
      Transcript cr; show: 'calls: '; print: Calls.
      Smalltalk quit: 0
    ]`;
  const { stdout, status } = await runSource(source, {
    engine: nativeEngineWith({ STC_CFLAGS: sanitizers }),
    heapBytes: 256 * 1024,
  });
  const calls = forms.reduce((sum, { count }) => sum + SAMPLES.length ** Math.min(2, count + 1), 0);
  await annotate(`${calls} calls`);
  expect({ last: stdout.split('\n').at(-1), status }).toEqual({ last: `calls: ${calls}`, status: 0 });
});
