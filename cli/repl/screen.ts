/** The REPL's input and output, in a terminal or over pipes. */
import { appendFileSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { clearScreenDown, createInterface, cursorTo, type Interface, moveCursor } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import picocolors from 'picocolors';
import { cacheFolder } from '../../installation/index.js';
import type { Completion } from '../../live/index.js';
import { type Colours, highlight } from './tokens.js';

const HISTORY_LINES = 1000;
const LONGEST_UNFINISHED = 500;

export interface ScreenListener {
  complete(text: string): Completion;
  /** Ctrl-C, with nothing typed that it could cancel. */
  interrupt(): void;
}

/** History is a convenience, so a file that cannot be read or written is done without. */
function tolerantly<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Node 20 turns completion off during a paste, and then adds to the end of the line wherever the cursor is. */
function pasteAtCursor(lines: Interface & { isCompletionEnabled?: boolean }): void {
  let wasEnabled: boolean | undefined;
  process.stdin.prependListener('keypress', (text?: string) => {
    wasEnabled = lines.isCompletionEnabled;
    if (text !== '\t' && lines.cursor < lines.line.length) lines.isCompletionEnabled = true;
  });
  process.stdin.on('keypress', () => (lines.isCompletionEnabled = wasEnabled));
}

export class Screen {
  readonly isTerminal = Boolean(process.stdin.isTTY && process.stderr.isTTY);
  readonly colours: Colours = picocolors.createColors(this.isTerminal && process.stderr.hasColors());
  private readonly lines: Interface;
  private readonly typed: (string | undefined)[] = [];
  private deliver: (() => void) | undefined;
  private isPrompting = false;
  private isClosed = false;
  /** The stream that has written part of a line. */
  private midLine: NodeJS.WriteStream | undefined;

  /** Part of a line that stands above the prompt. It is written again when more of it comes. */
  private unfinished = '';

  constructor(private readonly listener: ScreenListener) {
    const historyPath = join(cacheFolder(), 'repl-history');
    const history = this.isTerminal ? tolerantly(() => readFileSync(historyPath, 'utf8')) : undefined;
    this.lines = createInterface({
      input: process.stdin,
      output: this.isTerminal ? process.stderr : undefined,
      terminal: this.isTerminal,
      prompt: '',
      crlfDelay: Infinity,
      historySize: HISTORY_LINES,
      history: history?.split('\n').filter(Boolean).slice(-HISTORY_LINES).reverse(),
      completer: (text: string): [readonly string[], string] => {
        const { candidates, prefix } = text.trim()
          ? listener.complete(text)
          : { candidates: ['    '], prefix: '' };
        return [candidates, prefix];
      },
    });
    this.lines.on('line', (line) => {
      this.push(line);
      if (!this.isTerminal || !line.trim()) return;
      tolerantly(() => {
        mkdirSync(dirname(historyPath), { recursive: true });
        appendFileSync(historyPath, `${line}\n`, { mode: 0o600 });
      });
    });
    this.lines.on('close', () => {
      if (this.isPrompting) process.stderr.write('\n');
      this.isClosed = true;
      this.push(undefined);
    });
    this.lines.on('SIGINT', this.pressControlC);
    process.on('SIGINT', this.pressControlC);
    if (this.isTerminal) pasteAtCursor(this.lines);
    if (this.colours.isColorSupported) process.stdin.on('keypress', () => this.paint());
  }

  /** Answers nothing at the end of the input, and "\x03" for a line that Ctrl-C has cancelled. */
  async readLine(prompt: string): Promise<string | undefined> {
    if (this.typed.length === 0 && !this.isClosed) {
      this.isPrompting = this.isTerminal;
      this.setPrompt(prompt);
      await new Promise<void>((resolve) => (this.deliver = resolve));
    }
    return this.typed.shift();
  }

  /** The next line, if it has come already, as in a paste or from a file. */
  get lineAhead(): string | undefined {
    return this.typed[0];
  }

  setPrompt(prompt: string): void {
    if (!this.isPrompting) return;
    this.endLine();
    this.lines.setPrompt(prompt);
    this.lines.prompt(true);
    this.paint();
  }

  /** What the program writes, or a result. It appears above what is being typed. */
  write(added: string, stream: NodeJS.WriteStream = process.stdout): void {
    const text = this.unfinished + added;
    if (this.isPrompting) {
      const rows = Math.ceil(
        stripVTControlCharacters(this.unfinished).length / (process.stderr.columns || 80),
      );
      moveCursor(process.stderr, 0, -this.lines.getCursorPos().rows - rows);
      cursorTo(process.stderr, 0);
      clearScreenDown(process.stderr);
    }
    stream.write(text);
    if (text) this.midLine = text.endsWith('\n') ? undefined : stream;
    if (!this.isPrompting) return;
    this.endLine();
    const rest = text.slice(text.lastIndexOf('\n') + 1);
    this.unfinished = stream.isTTY && rest.length < LONGEST_UNFINISHED ? rest : '';
    // The line editor climbs back over the rows that it thinks it has.
    process.stderr.write('\n'.repeat(this.lines.getCursorPos().rows));
    this.setPrompt(this.lines.getPrompt());
  }

  print(...lines: string[]): void {
    this.unfinished = '';
    this.endLine();
    this.write(lines.map((line) => `${line}\n`).join(''));
  }

  report(...lines: string[]): void {
    this.unfinished = '';
    if (this.isTerminal) this.endLine();
    this.write(lines.map((line) => `${line}\n`).join(''), process.stderr);
  }

  close(): void {
    process.off('SIGINT', this.pressControlC);
    this.lines.close();
    this.typed.length = 0;
  }

  private endLine(): void {
    this.midLine?.write('\n');
    this.midLine = undefined;
  }

  private push(line: string | undefined): void {
    this.isPrompting = false;
    this.unfinished = '';
    if (!this.isClosed) this.lines.setPrompt('');
    this.typed.push(line);
    this.deliver?.();
  }

  private readonly pressControlC = (): void => {
    const wasTyping = this.isPrompting && (this.lines.line !== '' || this.lines.getPrompt().includes('...'));
    if (!wasTyping) return this.listener.interrupt();
    this.lines.write(null, { ctrl: true, name: 'e' });
    this.lines.write(null, { ctrl: true, name: 'u' });
    process.stderr.write('^C\n');
    this.push('\x03');
  };

  /** Writes the line again in colour, over itself. One that has wrapped stays plain. */
  private paint(): void {
    const { line } = this.lines;
    const text = this.lines.getPrompt() + highlight(line, this.colours);
    const fits =
      this.lines.getPrompt().length + line.length * (/^[ -~]*$/.test(line) ? 1 : 2) < process.stderr.columns;
    if (!this.isPrompting || !line || !fits || line.startsWith(':')) return;
    process.stderr.write(`\r${text}`);
    cursorTo(process.stderr, this.lines.getCursorPos().cols);
  }
}
