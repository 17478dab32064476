/** A program that stands in for a board, behind a pseudo-terminal that spoils bytes in both directions. */
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { expect, onTestFailed, onTestFinished } from 'vitest';
import { nativeExecutable } from '../../../engines/index.js';
import { withNoise } from '../../live/noise.js';
import { stc, stcPath } from '../../support/command.js';
import { Dice } from '../../support/random.js';

/** Builds a project's dev image. Answers a function that starts the native engine on it. */
export async function nativeBoard(cwd: string) {
  expect(await stc(['build', '--dev', '--objects-only'], { cwd })).toMatchObject({ status: 0 });
  const words = ['--listen', 'build/object-table.bin', 'build/object-data.bin', '65536'];
  const executable = nativeExecutable();
  return () => spawn(executable, words, { cwd });
}

export async function boardOnTerminal(start: () => ChildProcessWithoutNullStreams, noisePeriod: number) {
  const terminal = spawn('python3', [fileURLToPath(new URL('../flashing/terminal.py', import.meta.url))]);
  const [port] = (await once(createInterface(terminal.stderr), 'line')) as [string];
  const dice = new Dice();
  let program: ChildProcessWithoutNullStreams | undefined;
  const reset = () => {
    program?.kill();
    program = start();
    program.stdin.on('error', () => {});
    for (const stream of [program.stdout, program.stderr])
      stream.on('data', (bytes) => terminal.stdin.write(withNoise(bytes, noisePeriod, dice)));
  };
  const unplug = () => [terminal, program].forEach((each) => each?.kill());
  terminal.stdin.on('error', () => {});
  terminal.stdout.on('data', (bytes) => program?.stdin.write(withNoise(bytes, noisePeriod, dice)));
  onTestFinished(unplug);
  reset();
  return { port, reset, unplug };
}

/** `stc repl`, typed at a line at a time. */
export function replOn(port: string, cwd: string, ...args: string[]) {
  const child = spawn(process.execPath, [stcPath, 'repl', '--port', port, ...args], { cwd });
  onTestFinished(() => void child.kill());
  let shown = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (bytes) => (shown += bytes));
  onTestFailed(() => console.error(`Since the last answer, stc repl has shown:\n${shown}`));
  const closed = once(child, 'close');
  const see = async (text: string) => {
    while (!shown.includes(text)) {
      if (child.exitCode !== null) throw new Error(`stc ended before it showed ${text}:\n${shown}`);
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
    shown = shown.slice(shown.indexOf(text) + text.length);
  };
  return {
    child,
    see,
    say: (line: string, answer: string) => (child.stdin.write(`${line}\n`), see(answer)),
    status: async () => (await closed)[0],
  };
}

export const pileSource = `Class { #name : #Pile, #superclass : #Object, #instVars : [ 'items' ] }
Pile >> initialize [ items := OrderedCollection with: 3 with: 4 ]
Pile >> mean [
    | count |
    count := 0.
    ^ items sum // count
]
Smalltalk class >> start [ Smalltalk at: #Kept put: Pile new ]
`;
