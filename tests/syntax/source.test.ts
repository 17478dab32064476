import { expect, test } from 'vitest';
import { decodeSource, MAX_SOURCE_BYTES, positionOf, renderDiagnostic } from '../../compiler/source/index.js';
import { decodeText } from '../../format/index.js';

const TEXT = "A >> b [\n\t^ 'café'\n]\n";
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from('\ufeff' + TEXT)],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['Latin-1', Buffer.from(TEXT, 'latin1')],
  ['UTF-16LE', utf16('\ufeff' + TEXT.replaceAll('\n', '\r\n'))],
  ['UTF-16BE', utf16('\ufeff' + TEXT).swap16()],
  ['UTF-16LE without a mark', utf16(TEXT)],
  ['UTF-16BE without a mark', utf16(TEXT).swap16()],
])('%s decodes to the same text', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
  expect(decodeSource('a.st', bytes)).toEqual({ file: { path: 'a.st', text: TEXT }, diagnostics: [] });
});

test.each([
  ['a euro sign in Windows-1252', '\x80'],
  ['Cyrillic in Windows-1251', '\xec\xe8\xf0'],
  ['UTF-8 with a stray byte', '\xc3\xa9 \xe9'],
])('%s is not misread in silence', (_, bytes) => {
  const { diagnostics } = decodeSource('a.st', Buffer.from(TEXT.replace('café', bytes), 'latin1'));
  expect(renderDiagnostic(diagnostics[0]!)).toMatch(/^a\.st:2:5: warning: this file is not UTF-8/);
});

test.each([
  ['this file is not text', Uint8Array.from({ length: 1000 }, (_, at) => at * 7)],
  ['this file is not text', new Uint8Array(64)],
  ['this file is larger than 16 MB', new Uint8Array(MAX_SOURCE_BYTES + 1)],
])('refusal: %s', (message, bytes) => {
  const { file, diagnostics } = decodeSource('a.st', bytes);
  expect(file.text).toBe('');
  expect(renderDiagnostic(diagnostics[0]!).split('\n')[0]).toBe(`a.st:1:1: error: ${message}`);
});

test('lines and columns count from 1', () => {
  const file = { path: 'a.st', text: 'ab\n\nc' };
  const places = [0, 2, 3, 4, 5].map((offset) => Object.values(positionOf(file, offset)).join(':'));
  expect(places).toEqual(['1:1', '1:3', '2:1', '3:1', '3:2']);
});

test('a long line is cut round the fault', () => {
  const file = { path: 'a.st', text: `${'a'.repeat(5000)}X${'b'.repeat(5000)}` };
  const span = { file, start: 5000, end: 5001 };
  const [, source, caret] = renderDiagnostic({ severity: 'error', message: 'Wrong', span }).split('\n');
  expect(source!.length).toBeLessThan(220);
  expect(caret!.indexOf('^')).toBe(source!.indexOf('X'));
});

test('colour is there only when asked for', () => {
  const diagnostic = { severity: 'warning', message: 'Odd', hint: 'Look' } as const;
  expect(renderDiagnostic(diagnostic, { colour: false })).toBe('warning: Odd\n  hint: Look');
  expect(renderDiagnostic(diagnostic, { colour: true })).toContain('\u001b[33m');
});
