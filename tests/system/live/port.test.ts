// The native engine stands in for a board.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { BoardModel } from '../../firmware/model/board-model.js';
import { writeSampleRuntime } from '../../firmware/samples.js';
import { folderWith } from '../../support/command.js';
import { plugIn } from '../flashing/programs.js';
import { boardOnTerminal, nativeBoard, pileSource, replOn } from './board.js';

test('stc repl --port, on a line that spoils one byte in 200', async () => {
  const cwd = folderWith({ 'stc.json': '{}', 'Pile.st': pileSource });
  const board = await boardOnTerminal(await nativeBoard(cwd), 200);

  const { say, see, child, status } = replOn(board.port, cwd);
  await say('n := 100 factorial printString size', '158\n');
  await say('Pile >> peek [ ^ items last ]', 'Patched Pile>>peek');
  await say(
    "Class { #name : #Pile, #instVars : [ 'label', 'items' ], #superclass : #Object }",
    'Patched Pile',
  );
  await say('Kept peek + n', '162\n');
  await say('Kept mean', 'Pile>>mean (Pile.st:6)');
  await say(':vars', '  count  0\n  label  nil\n  items  an OrderedCollection(3 4)\n');
  await say('Pile >> mean [ ^ items sum / items size ]', 'Patched');
  await say(':retry', '^ items sum / items size');
  await say(':over', '(7/2)\n');

  await say('1 to: 3000 do: [ :each | Transcript cr ]. [ n := n + 1 ] repeat', '\n'.repeat(20));
  child.kill('SIGINT');
  await see('Interrupted');
  await say(':abort', '');

  board.reset();
  await see('Restarting the program: the board was reset.');
  await say('Kept peek * 1000', '4000\n');
  await say(':restart', 'Restarting');
  await say('Kept mean * 1000', '3500\n');

  board.unplug();
  await see(`the connection to ${board.port} was lost`);
  expect(await status()).toBe(1);
});

test('stc repl --port flashes a board that runs another image', async () => {
  const cwd = folderWith({ 'stc.json': '{}', 'Pile.st': pileSource });
  const start = await nativeBoard(cwd);
  // A pseudo-terminal has no reset wire, so the test presses the buttons that stc asks for.
  const board = new BoardModel();
  const { port } = await plugIn(board);
  const bootloader = board.receive;
  const run = (program: ReturnType<typeof start>) => {
    onTestFinished(() => void program.kill());
    program.stdin.on('error', () => {});
    program.stdout.on('data', (bytes) => board.send(bytes));
    board.receive = (bytes) => void program.stdin.write(bytes);
  };
  const other = folderWith({ 'stc.json': '{}', 'main.st': "Smalltalk class >> start [ 'other' displayNl ]" });
  run((await nativeBoard(other))());
  const { say, see } = replOn(port, cwd, '--runtime', writeSampleRuntime(folderWith({})));
  await see('The board does not run the dev image of these sources');
  board.receive = bootloader;
  board.start('rom');
  await see("Press the board's reset button");
  expect(board.flash.bytes.includes(readFileSync(join(cwd, 'build/object-data.bin')))).toBe(true);

  run(start());
  await say('Kept printString size * 1000', '6000\n');
});
