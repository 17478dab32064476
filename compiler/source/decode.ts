/** Turns the bytes of a source file into text, or refuses them. */
import { decodeText } from '../../format/index.js';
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
  return { file: { path, text }, diagnostics: [] };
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
