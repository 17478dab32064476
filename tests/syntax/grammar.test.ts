import { describe, expect, test } from 'vitest';
import { Grammar } from '../../compiler/syntax/grammar.js';
import { MAX_DEPTH, MAX_NESTING, MAX_TOKENS } from '../../compiler/syntax/index.js';
import { parse, showBody, showLiteral, type Flavour } from './show.js';

function reads(flavour: Flavour, cases: [source: string, tree: string][]) {
  test.each(cases)('%s', (source, tree) => {
    const { method, diagnostics } = parse(source, flavour);
    expect(diagnostics).toEqual([]);
    expect(showBody(method.body)).toBe(tree);
  });
}

test("the grammar passes Chevrotain's validations", () => {
  expect(() => new Grammar(true)).not.toThrow();
});

describe('expressions', () =>
  reads('standard', [
    ['a b + c d * e f: g h - i j: k', '((((a b) + (c d)) * e) f:j: ((g h) - i) k)'],
    ['a := b:=c', '(a := (b := c))'],
    ['a _ 1. b←2. ↑a_b', '(a := 1). (b := 2). ^a_b'],
    ['a b c; d e + 1; f: 2', '((a b) c; d > e > + 1; f: 2)'],
    ['(a b; c) d; e', '((a b; c) d; e)'],
    ['3-2. 3 -2. 3--2. 3@-2. a<-1', '(3 - 2). (3 - 2). (3 - -2). (3 @ -2). (a < -1)'],
    ['a || b ==> c \\\\ d', '(((a || b) ==> c) \\\\ d)'],
    ['|a b| [:x||t|t]. [:x]. [||]. [:_|-1]', '|a b| [:x |t| t]. [:x ]. []. [:_ -1]'],
    ['[ :a | a | b ]', '[:a (a | b)]'],
    ['. a.. "note" b.', 'a. b'],
    ['{}. {1. a + 2.}', '{}. {1. (a + 2)}'],
    ['##(|t| t := 1. t)', '##(|t| (t := 1). t)'],
    ['a at:b put:c', '(a at:put: b c)'],
    ['größe × 変数', '(größe × 変数)'],
  ]));

describe('literals', () =>
  reads('standard', [
    ['16rFF. 16rff. 2r101. 36rZ. -16r10. 16r-10', '255. 255. 5. 35. -16. -16'],
    ['1e3. 2r1e4. 1_000. 12345678901234567890123', '1000. 16. 1000. 12345678901234567890123'],
    ['1.5. 1.5e2. 1e-2. 1.0d1. 2r1.1. 16r1.8. -0.0', '1.5f. 150f. 0.01f. 10f. 1.5f. 1.5f. -0f'],
    ['1.50s2. 1.25s. 3s. -0.5s3', '3/2s2. 5/4s2. 3/1s0. -1/2s3'],
    ['2sqrt. 1e. 1.e. 16rF.each', '(2 sqrt). (1 e). 1. e. 15. each'],
    ["$a. $ . $'. $😀. $\\. $\\tab. $\\065. $\\cr", '$97. $32. $39. $128512. $92. $9. $65. $13'],
    ["'it''s'. ''. 'a\\n!!'", '"it\'s". "". "a\\\\n!!"'],
    ["#a. #at:put:. #+. #'a b'. ##a. #|", '#a. #at:put:. #+. #a b. #a. #|'],
    ['#(1 -2 - 3 a at:put: b: c >= nil #nil true)', '#(1 -2 #- 3 #a #at:put: #b: #c #>= nil #nil true)'],
    ['#((1) #(2) #[3] ; ] ^ .)', '#(#(1) #(2) #[3] #; #] #^ #.)'],
    ['#[]. #[0 255 16r10]', '#[]. #[0 255 16]'],
  ]));

describe('Smalltalkje', () =>
  reads('smalltalkje', [
    ['a<-1', '(a := 1)'],
    ['List new; add: 1; add: 2', '((List new) add: 1; add: 2; yourself)'],
    ['<170 1 ssid>. ^ < 22 <59 n> (a + 1)> + 1', '<170 1 ssid>. ^(<22 <59 n> (a + 1)> + 1)'],
    ['| a | <5 <6>>', '|a| <5 <6>>'],
    ['a <3', '(a < 3)'],
    ['true <- True new', '(true := (True new))'],
  ]));

describe('SmallWorld', () => {
  reads('smallworld', [['a <- #(1 b (c + 1))', '(a := {1. b. (c + 1)})']]);
  test('a period missing before a return is a warning', () => {
    const { method, diagnostics } = parse('a b\n^ c', 'smallworld');
    expect(diagnostics.map(({ severity }) => severity)).toEqual(['warning']);
    expect(showBody(method.body)).toBe('(a b). ^c');
  });
});

describe('SOM', () => reads('som', [[String.raw`'\t\\n\'\n'`, String.raw`"\t\\n'\n"`]]));

describe('chunk files', () =>
  reads('chunk', [
    ["'a!!'. $!!. #!!. a !! b", '"a!". $33. #!. (a ! b)'],
    ['`1 @ 2` x. `{3}`', '(##((1 @ 2)) x). ##({3})'],
    ['a b: c :: + 1 :: d', '(((a b: c) + 1) d)'],
    ['^ 2^n', '^(2 ^ n)'],
    ['#[1.5 -2.5]. # name', '#(1.5f -2.5f). #name'],
    ["<cdecl: void* 'f' (long char*) module: 'c'> ^ 1", '^1'],
  ]));

test.each(['`1`', 'a b :: c', '2^n', '#[1.5]', '<1 a>', 'true := 1'])(
  '%s is no standard syntax',
  (source) => {
    expect(parse(source).diagnostics.map(({ severity }) => severity)).toContain('error');
  },
);

test('pragmas stand before or after the temporaries', () => {
  const { method, diagnostics } = parse("<keep><a: -1 b: name>|t|<primitive: #at error: 'x'> ^t");
  expect(diagnostics).toEqual([]);
  const pragmas = method.pragmas.map((each) => [each.selector, ...each.arguments.map(showLiteral)].join(' '));
  expect(pragmas).toEqual(['keep', 'a:b: -1 #name', 'primitive:error: #at "x"']);
  expect(showBody(method.body)).toBe('|t| ^t');
});

test('nodes know their place', () => {
  expect(parse('  ab at: 1 put: -20').method.body.statements[0]).toMatchObject({
    start: 2,
    end: 19,
    message: {
      start: 5,
      end: 8,
      arguments: [
        { start: 9, end: 10 },
        { start: 16, end: 19 },
      ],
    },
  });
});

test('a float literal is the nearest double', () => {
  const sources = ['0.1', '4.9e-324', '2.4e-324', '2.5e-324', '1.7976931348623157e308', '9007199254740993.0'];
  for (let power = -330; power < 300; power += 7) sources.push(`${Math.PI * (power + 331)}e${power}`);
  for (const source of sources) {
    expect(parse(source).method.body.statements, source).toMatchObject([
      { value: { value: Number(source) } },
    ]);
  }
});

describe('limits', () => {
  const messages = (source: string) => parse(source).diagnostics.map(({ message }) => message);

  test.each([
    ['(', ')'],
    ['[a b: 1 + ', ']'],
    ['{', '}'],
    ['#(', ')'],
    ['##(', ')'],
    ['a := ', ''],
  ])('nesting of %s', (open, close) => {
    const nested = (depth: number) => `${open.repeat(depth)}1${close.repeat(depth)}`;
    expect(messages(nested(MAX_NESTING))).toEqual([]);
    expect(messages(nested(MAX_NESTING + 1))).toEqual([
      `this is nested more than ${MAX_NESTING} levels deep`,
    ]);
  });

  test.each(['a', 'a b;'])('a chain after %s', (head) => {
    expect(messages(head + ' , b'.repeat(MAX_DEPTH - 1))).toEqual([]);
    const { method, diagnostics } = parse(head + ' , b'.repeat(20_000));
    expect(diagnostics).toMatchObject([
      { message: expect.stringContaining(`more than ${MAX_DEPTH} messages`) },
    ]);
    expect(method.body.statements).toEqual([]);
  });

  test('a long cascade is not deep', () => expect(messages('a b' + '; c'.repeat(2000))).toEqual([]));

  test('tokens', () => {
    expect(messages('.'.repeat(MAX_TOKENS + 1))).toEqual([`this method has more than ${MAX_TOKENS} tokens`]);
  });
});
