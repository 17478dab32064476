/**
 * A long String in flash may be packed, and is still read in place, a character at a time. Each byte that the text
 * does not use is a code for a pair of others. Pairs stay within a stretch of the text, and an index says where each
 * stretch starts, so finding a character takes a short walk and a short descent.
 *
 * The body is three tables of 256 bytes, the index, and the codes. For each code the tables give how many characters
 * it stands for, its first part and its second. A code of one character is that character.
 */
export const packedText = {
  /** Set in the size in the object's prefix. */
  flag: 0x80000000,
  firsts: 256,
  seconds: 512,
  /** 24 bits for each stretch: the offset of its first code in the body. */
  index: 768,
  /** Characters. */
  stretch: 64,
} as const;

export function unpackText(body: Uint8Array, size: number): Uint8Array<ArrayBuffer> {
  const text = new Uint8Array(size);
  let length = 0;
  const expand = (code = 0): void => {
    if ((body[code] ?? 0) <= 1) return void (text[length++] = code);
    expand(body[packedText.firsts + code]);
    expand(body[packedText.seconds + code]);
  };
  for (let at = packedText.index + 3 * Math.ceil(size / packedText.stretch); length < size; at++)
    expand(body[at]);
  return text;
}
