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
