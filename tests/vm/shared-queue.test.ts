/** A process is ended at each tick in turn of using a SharedQueue, which must go on serving the others. */
import { expect, test } from 'vitest';
import { evaluate } from '../support/smalltalk.js';

/** The scheduler looks at the clock every 1024 ticks, so a longer or shorter loop moves where the victim is ended. */
const faultsOf = (use: string, then: string) => `
  (700 to: 1030) reject: [ :turns | | queue got victim |
    queue := SharedQueue new.
    got := OrderedCollection new.
    victim := [ 1 to: turns do: [ :i | ]. ${use} ] forkAt: 30.
    (Delay forMicroseconds: 200) wait.
    victim terminate.
    ${then} ]`;
const read = '[ [ got add: queue next ] repeat ] fork';
const settle = '(Delay forMilliseconds: 50) wait';

test('a reader that is ended as it wakes leaves its item to the next', async () => {
  const statements = `| queue got first |
    queue := SharedQueue new.
    got := OrderedCollection new.
    first := ${read}. ${read}. ${settle}.
    queue nextPut: 1.
    first terminate.
    ${settle}.
    { got asArray. queue size }`;
  expect(await evaluate(statements)).toBe('#(#(1) 0)');
});

test.each([
  ['writer', 'queue nextPut: 1'],
  ['reader', 'queue nextPut: 1. queue next'],
])('a %s that is ended at any moment strands nothing', async (_, use) => {
  const then = `${read}. queue nextPut: 2; nextPut: 3. ${settle}. queue isEmpty and: [ #(#(1 2 3) #(2 3)) includes: got asArray ]`;
  expect(await evaluate(faultsOf(use, then), { heapBytes: 512 * 1024 })).toBe('#()');
});
