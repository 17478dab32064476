import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { wantsMore } from '../../cli/repl/tokens.js';
import { compile, TestRecorder } from '../../project/index.js';
import { folderWith, stc } from '../support/command.js';
import { sourcesOf } from '../support/smalltalk.js';

test('stc repl over a pipe', async () => {
  const cwd = folderWith({
    'app/stc.json': '{}',
    'app/Pile.st': `Class { #name : #Pile, #superclass : #Object, #instVars : [ 'items' ] }
Pile >> initialize [ items := OrderedCollection with: 3 with: 4 ]
Pile >> mean [
    | count |
    count := 0.
    ^ items sum // count
]`,
    'more.st':
      "Object subclass: #Extra!\n!Extra class methodsFor: 'x'!\nanswer ^ 42! !\nTranscript showCr: 'loaded'!",
  });
  const dialogue = [
    ['p := Pile new', 'a Pile'],
    ['Pile >> peek [\r\n  ^ items last\r\n]'],
    ["Transcript show: 'no line end'. p peek", 'no line end', '4'],
    ['3 +\n4', '7'],
    ['3 + )'],
    [':load more.st', 'loaded'],
    ["Object subclass: #Typed\n\tinstanceVariableNames: 'a'\n\tclassVariableNames: ''"],
    ['#(1 2)\n  collect: [ :each | each * 2 ]\n  ; size', '2'],
    ['Pile >> deep [ ^ self deep + 1 ]'],
    ['p deep'],
    ['Extra answer + Typed instSize', '43'],
    ['p mean'],
    [':vars', '  self   a Pile', '  count  0', '  items  an OrderedCollection(3 4)'],
    ['Pile >> mean [ ^ items sum / items size ]'],
    [':retry'],
    [':proceed', '(7/2)'],
    [':break Pile>>peek', 'Breakpoint 1 in Pile>>peek (<input 2>:2)'],
    ['p peek + 1'],
    ['items add: 9', '9'],
    [':over', '10'],
    [':lod x'],
    ['Smalltalk quit: 4'],
    ['5'],
  ];
  const input = dialogue.map(([typed]) => `${typed}\n`).join('');
  const { stdout, stderr, status } = await stc(['repl', 'app'], { cwd, input });
  expect(stdout.split('\n')).toEqual([...dialogue.flatMap((lines) => lines.slice(1)), '']);
  expect(stderr).toMatch(/<input 5>:1:3: error: /);
  expect(stderr).toMatch(/ZeroDivide: .*\n[^]* {2}Pile>>mean \(Pile\.st:6\)\n {2}UndefinedObject>>doIt/);
  expect(stderr).toMatch(/StackOverflow: .*\n( {2}Pile>>deep .*\n){5} {2}\.{3}\n {2}UndefinedObject>>doIt/);
  expect(stderr).toContain('did you mean :load?');
  expect(status).toBe(4);
});

test('stc repl does not start a program that has errors', async () => {
  const cwd = folderWith({ 'main.st': 'Smalltalk class >> start [ 3 + ]' });
  expect(await stc(['repl', 'main.st'], { cwd, input: '1\n' })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^main\.st:1:\d+: error/),
  });
});

test.each([
  ...['[ 1', "'it''s", '"note', 'a at:', 'a foo;', 'a :=', '#(1 $) ', '{ #category : #x }'].map(
    (text) => [text, true] as const,
  ),
  ...['$[', "'['", '"[" 1', '#at:', '#+', '| a |', "'a'''", '1 ]', 'a , $,'].map(
    (text) => [text, false] as const,
  ),
])('whether %s wants another line', (text, wants) => expect(wantsMore(text)).toBe(wants));

test('stc test --junit', async () => {
  const cwd = folderWith({
    'SumTest.st': `Class { #name : #SumTest, #superclass : #TestCase }
SumTest >> testRight [ Transcript show: '<é>' , (String with: $\\001) ]
SumTest >> testWrong [
    self assert: '&' equals: 3 ]
SumTest >> testLater [ self skip: 'later' ]`,
  });
  const [plain, { stdout, status }] = [
    await stc(['test', '.'], { cwd }),
    await stc(['test', '.', '--junit', 'out/r.xml'], { cwd }),
  ];
  expect({ stdout, status }).toEqual({ stdout: plain.stdout, status: 1 });
  expect(readFileSync(join(cwd, 'out/r.xml'), 'utf8').replace(/ time="[\d.]+"/g, ''))
    .toBe(`<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="3" failures="1" errors="0" skipped="1">
  <testsuite name="SumTest" tests="3" failures="1" errors="0" skipped="1">
    <testcase classname="SumTest" name="testRight" file="SumTest.st" line="2">
      <system-out>&#60;é&#62;\ufffd</system-out>
    </testcase>
    <testcase classname="SumTest" name="testWrong" file="SumTest.st" line="3">
      <failure message="TestFailure: Got '&#38;' instead of 3">TestFailure: Got '&#38;' instead of 3
  SumTest&#62;&#62;testWrong (SumTest.st:4)
</failure>
    </testcase>
    <testcase classname="SumTest" name="testLater" file="SumTest.st" line="5">
      <skipped message="later"/>
    </testcase>
  </testsuite>
</testsuites>
`);
});

test('a record may come in pieces, and a test that the run ends in is an error', () => {
  const recorder = new TestRecorder();
  const shown = [...Buffer.from('\x1etest SumTest testLast\x1eé')].map((byte) =>
    recorder.read(Uint8Array.of(byte)),
  );
  expect(Buffer.concat(shown).toString()).toBe('é');
  expect(recorder.junitXml(compile(sourcesOf({})))).toMatch(/errors="1"[^]*name="testLast".*\n *<error /);
});
