/** The words of a command line on their way to yargs, and its complaints on their way back. */
import { nearestName } from '../format/index.js';
import { UsageError } from './failure.js';

export const NO_COMMAND = 'name a command';
const COMMANDS_HINT = '`stc --help` lists the commands';

/** What follows `--` belongs to the program. */
function ownWords(words: readonly string[]): readonly string[] {
  return words.includes('--') ? words.slice(0, words.indexOf('--')) : words;
}

export function wordsForParser(words: readonly string[]): string[] {
  if (words[0] === 'help') return [...words.slice(1), '--help'];
  // No option starts with a digit, so such a word is an expression. A space in front tells the parser so.
  const { length } = ownWords(words);
  return words.map((word, index) => (index < length && /^-\d/.test(word) ? ` ${word}` : word));
}

/** An empty value is most often a shell variable that is not set, and as a path it would mean the current folder. */
export function refuseEmptyValues(args: Readonly<Record<string, unknown>>, words: readonly string[]): void {
  const names = ownWords(words).flatMap((word) => /^--([^=]+)/.exec(word)?.[1] ?? []);
  const empty = names.find((name) => args[name] === '' && name !== 'main');
  if (empty) throw new UsageError(`--${empty} needs a value`);
}

function unknownOption(words: readonly string[], options: readonly string[]): UsageError | undefined {
  for (const word of ownWords(words)) {
    const [typed, negation = '', name = ''] = /^--?(no-)?([a-z][^=]*)/i.exec(word) ?? [];
    const isKnown = word.startsWith('--')
      ? options.includes(name.replace(/(?<=[a-z])[A-Z]/g, (capital) => `-${capital.toLowerCase()}`))
      : word === '-h';
    if (typed === undefined || isKnown) continue;
    const nearest = nearestName(name, options);
    return new UsageError(`there is no option ${typed}`, nearest && `did you mean --${negation}${nearest}?`);
  }
  return undefined;
}

/** Says what yargs found wrong as stc says things. `options` are those of the command that was named. */
export function usageErrorFor(
  complaint: string,
  words: readonly string[],
  options: readonly string[],
): UsageError {
  const found = (pattern: RegExp): string | undefined => pattern.exec(complaint)?.[1];
  const [command] = words;
  const [meant, unknown] = [found(/^Did you mean (\S+)\?/), found(/^Unknown arguments?: ([^,]*)/)];
  if (meant !== undefined || (unknown !== undefined && unknown === command))
    return new UsageError(`there is no command ${command}`, meant ? `did you mean ${meant}?` : COMMANDS_HINT);
  if (complaint === NO_COMMAND) return new UsageError(complaint, COMMANDS_HINT);

  const valueless = found(/^Not enough arguments following: (.*)/);
  if (valueless !== undefined) return new UsageError(`--${valueless} needs a value`);
  const [, option, given, choices] = /Argument: (\S+), Given: (.*), Choices: (.*)/.exec(complaint) ?? [];
  if (choices) return new UsageError(`--${option} takes one of ${choices.replaceAll('"', '')}, not ${given}`);
  const isShort = complaint.startsWith('Not enough non-option');
  if (unknown === undefined && !isShort) return new UsageError(complaint);
  return (
    unknownOption(words, options) ??
    new UsageError(isShort ? `\`stc ${command}\` needs an argument` : `${unknown} is one argument too many`)
  );
}
