import { expect, test } from 'vitest';
import { testMain } from '../../project/index.js';
import { runSource } from '../support/smalltalk.js';

test('a test fails if it quits, or if a process that it starts has an error', async () => {
  const source = `
    Class { #name : #T, #superclass : #TestCase }
    T >> testQuit [ Smalltalk quit ]
    T >> testFork [ [ 1 / 0 ] fork. Processor yield ]
    T >> testFine [ self assert: true ]`;
  expect(await runSource(source, { main: testMain })).toEqual({
    stdout:
      'FAILED T>>testQuit: it sent Smalltalk quit\n' +
      'FAILED T>>testFork: an error was not handled while it ran\n1 passed, 2 failed\n',
    stderr: expect.stringMatching(/^ZeroDivide/),
    status: 1,
  });
});

test('a deadlocked test fails within seconds, with its place, and is torn down', async () => {
  const source = `Class { #name : #T, #superclass : #TestCase }
    T >> tearDown [ 'down' displayNl ]
    T >> testStuck [ Semaphore new wait ]
    T >> testStuckInEnsure [ [ ] ensure: [ Process active suspend. SharedQueue new next ] ]
    T >> testSlow [ | late | late := Semaphore new. [ (Delay forSeconds: 5) wait. late signal ] fork. late wait ]`;
  const { stdout, ...rest } = await runSource(source, { main: testMain, duration: 10e6 });
  expect(rest).toEqual({ stderr: '', status: 1 });
  expect(stdout.split('\n').filter((line) => !line.includes('<library>'))).toEqual([
    'FAILED T>>testStuck: it waits, and nothing is left that could wake it',
    '  T>>testStuck (main.st:3)',
    'down',
    'FAILED T>>testStuckInEnsure: it waits, and nothing is left that could wake it',
    '  [] in T>>testStuckInEnsure (main.st:4)',
    '  T>>testStuckInEnsure (main.st:4)',
    'down',
    '1 passed, 2 failed',
    '',
  ]);
});
