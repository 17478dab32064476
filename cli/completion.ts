/** What the shell offers at a tab. Where there is nothing, it offers files. */
import { listBoards } from '../boards/index.js';
import { findProjectFolder } from '../project/index.js';

function boardNames(): string[] {
  return listBoards(findProjectFolder(process.cwd())).map(({ name }) => name);
}

/** `words` end with the one being typed. Left to itself, yargs would offer options where a file or a value is due. */
export function completionsFor(words: readonly string[], offered: readonly string[]): string[] {
  const [previous, current = ''] = words.slice(-2);
  if (current.startsWith('-')) return [...offered];
  if (previous === '--board' || previous === 'boards') return boardNames();
  return offered.filter((word) => !word.startsWith('-'));
}
