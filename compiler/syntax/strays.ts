/** Names the characters that have no place in code. Most arrive by pasting from a web page or a word processor. */

export interface Stray {
  readonly message: string;
  readonly hint: string;
  /** The character that the writer most likely meant. */
  readonly meant?: string;
}

const STRAYS: readonly { characters: RegExp; name: string; hint: string; meant: string }[] = [
  {
    characters: /[‘’‚´`]/,
    name: 'curly quote',
    hint: "put a string between straight quotes: 'text'",
    meant: "'",
  },
  {
    characters: /[“”„]/,
    name: 'curly double quote',
    hint: `use straight quotes: "a comment", 'a string'`,
    meant: '"',
  },
  {
    characters: /[\u00a0\u2007\u202f]/,
    name: 'no-break space',
    hint: 'type a plain space instead',
    meant: ' ',
  },
  {
    characters: /[\u1680\u2000-\u200a\u2028\u2029\u205f\u3000]/,
    name: 'typographic space',
    hint: 'type a plain space instead',
    meant: ' ',
  },
  {
    characters: /[\u00ad\u200b-\u200f\u2060\ufeff]/,
    name: 'zero-width character',
    hint: 'delete it',
    meant: ' ',
  },
  {
    characters: /[\u2010-\u2015\u2212]/,
    name: 'typographic dash',
    hint: 'type a plain - instead',
    meant: '-',
  },
];

export function describeStray(character: string): Stray {
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  const known = STRAYS.find(({ characters }) => characters.test(character));
  if (known) {
    const name = /[´`]/.test(character) ? 'backtick or accent' : known.name;
    return { message: `a ${name} (${code}) cannot stand in code`, hint: known.hint, meant: known.meant };
  }
  const shown = /\p{C}/u.test(character) ? code : `${character} (${code})`;
  return {
    message: `the character ${shown} cannot stand in code`,
    hint: 'delete it, or move it into a string or a comment',
  };
}
