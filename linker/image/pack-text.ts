/** Packs Latin-1 text as format/packed-text.ts describes, by giving the commonest pair a code, again and again. */
import { packedText } from '../../format/index.js';
import { ByteWriter } from './byte-writer.js';

/** Packed text is slower to index, so it has to save this much of the text's size. */
const LEAST_SAVING = 1 / 3;

/** Shorter text cannot pay for its tables, and longer is past what the index can point into. */
const [SHORTEST, LONGEST] = [4096, 1 << 23];

/** Undefined if the text is better left as it is. */
export function packText(text: Uint8Array): Uint8Array | undefined {
  if (text.length < SHORTEST || text.length > LONGEST) return undefined;
  const tables = new Uint8Array(packedText.index).fill(1, 0, 256);
  let stretches = Array.from(
    { length: Math.ceil(text.length / packedText.stretch) },
    (_, number): Uint8Array => text.slice(number * packedText.stretch, (number + 1) * packedText.stretch),
  );
  const characters = new Set(text);
  const counts = new Uint32Array(1 << 16);
  for (let code = 0; code < 256; code++) {
    const pair = characters.has(code) ? undefined : commonestPair(stretches, counts.fill(0));
    if (!pair) continue;
    const [first, second] = pair;
    tables[code] = (tables[first] ?? 0) + (tables[second] ?? 0);
    tables[packedText.firsts + code] = first;
    tables[packedText.seconds + code] = second;
    stretches = stretches.map((codes) => joinPairs(codes, first, second, code));
  }

  const body = new ByteWriter();
  body.bytes(tables);
  const index = body.skip(3 * stretches.length);
  stretches.forEach((codes, number) => body.patch(index + 3 * number, body.bytes(codes), 3));
  return body.length <= text.length * (1 - LEAST_SAVING) ? body.finish() : undefined;
}

function commonestPair(stretches: readonly Uint8Array[], counts: Uint32Array): [number, number] | undefined {
  let [commonest, most] = [0, 0];
  for (const codes of stretches) {
    for (let at = 1; at < codes.length; at++) {
      const pair = ((codes[at - 1] ?? 0) << 8) | (codes[at] ?? 0);
      const count = (counts[pair] = (counts[pair] ?? 0) + 1);
      if (count > most) [commonest, most] = [pair, count];
    }
  }
  return most > 0 ? [commonest >> 8, commonest & 255] : undefined;
}

/** Rewrites `codes` in place, and answers the part of it that is still in use. */
function joinPairs(codes: Uint8Array, first: number, second: number, pair: number): Uint8Array {
  let length = 0;
  for (let at = 0; at < codes.length; at++) {
    const isPair = codes[at] === first && codes[at + 1] === second;
    codes[length++] = isPair ? pair : (codes[at] ?? 0);
    if (isPair) at++;
  }
  return length < codes.length ? codes.subarray(0, length) : codes;
}
