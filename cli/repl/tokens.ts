/** As much of Smalltalk's syntax as the prompt needs: colours, and whether the input is whole. */
import type picocolors from 'picocolors';

export type Colours = ReturnType<typeof picocolors.createColors>;

/** A string or a comment may still be open. */
const TOKEN =
  /\$.|#?'(?:[^']|'')*'?|"[^"]*"?|#(?:[\w:]+|[-+*/<>=~,@%&|]+)|\d\w*(?:\.\d\w*)?|\w+(?::(?!=))?|:=|\s+|./gsu;

function tokensOf(text: string): string[] {
  return text.match(TOKEN) ?? [];
}

function colourOf(token: string, colours: Colours): ((text: string) => string) | undefined {
  if (token.startsWith('"')) return colours.dim;
  if (/^(#?'|\$.)/s.test(token)) return colours.green;
  if (/^(#\w|\d)/.test(token)) return colours.yellow;
  if (/^(self|super|nil|true|false|thisContext|\^)$/.test(token)) return colours.magenta;
  return /^[A-Z]/.test(token) ? colours.cyan : undefined;
}

export function highlight(text: string, colours: Colours): string {
  return tokensOf(text)
    .map((token) => colourOf(token, colours)?.(token) ?? token)
    .join('');
}

/** Whether a bracket or a quote is open, or the last token wants something after it. */
export function wantsMore(text: string): boolean {
  const tokens = tokensOf(text).filter((token) => token.trim());
  const last = tokens.at(-1) ?? '';
  if (/^#?'(?:[^']|'')*$|^"[^"]*$/.test(last)) return true;
  const code = tokens.filter((token) => !token.startsWith('"'));
  const count = (brackets: string): number =>
    code.filter((token) => token.length === 1 && brackets.includes(token)).length;
  const open = count('([{') - count(')]}');
  const isCategory = /^\s*\{\s*#category\s*:[^}]*\}\s*$/.test(text);
  return open > 0 || isCategory || (open === 0 && /^(?:\w+:|:=|[;,+*/<>=@&^-])$/.test(code.at(-1) ?? ''));
}

/** Whether a line begins with what no statement can, so that it must be the rest of the line before. */
export function carriesOn(line: string): boolean {
  return /^\s*(?:[A-Za-z_]\w*:(?!=)|[;,+*/=~@&%\\>]|-\s|<[\s=<])/.test(line);
}
