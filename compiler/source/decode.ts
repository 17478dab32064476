/** Turns the bytes of a source file into text, or refuses them. */
import { isUtf8 } from 'node:buffer';
import { decodeText, utf16Order } from '../../format/index.js';
import type { Diagnostic } from './diagnostic.js';
import type { SourceFile } from './source-file.js';

export const MAX_SOURCE_BYTES = 16 * 1024 * 1024;

/** How much of a file is looked at to tell what kind it is. */
const SAMPLE_LENGTH = 4096;

export interface DecodedSource {
  readonly file: SourceFile;
  readonly diagnostics: Diagnostic[];
}

/** A refused file comes back empty, so that the later stages need no special case for it. */
export function decodeSource(path: string, bytes: Uint8Array): DecodedSource {
  if (bytes.length > MAX_SOURCE_BYTES) {
    const limit = `${MAX_SOURCE_BYTES / 1024 / 1024} MB`;
    return refuse(path, `this file is larger than ${limit}`, 'split it into smaller files');
  }
  const text = decodeText(bytes);
  if (!looksLikeText(text)) {
    return refuse(path, 'this file is not text', 'save it as plain text, or move it out of the project');
  }
  const file = { path, text };
  return { file, diagnostics: isUtf8(bytes) || utf16Order(bytes) ? [] : doubtsAboutLatin1(file) };
}

/** Codes that Latin-1 has no character for, a sequence of UTF-8, or a run of accents: the signs of another code page. */
function doubtsAboutLatin1(file: SourceFile): Diagnostic[] {
  const start = file.text.search(/[\x80-\x9f]|[\xc2-\xf4][\x80-\xbf]|[\xa1-\xff]{3}/);
  if (start < 0) return [];
  const message = 'this file is not UTF-8, and does not look like the Latin-1 that it is read as';
  return [{ severity: 'warning', message, span: { file, start, end: start + 1 }, hint: 'save it as UTF-8' }];
}

function refuse(path: string, message: string, hint: string): DecodedSource {
  const file = { path, text: '' };
  return { file, diagnostics: [{ severity: 'error', message, span: { file, start: 0, end: 0 }, hint }] };
}

/** Real source has the odd control character in a string, so a few are let through. */
function looksLikeText(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(/[^\t-\r -\uffff]/g)?.length ?? 0;
  return controls <= 1 + sample.length / 32;
}
