import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { monitor } from '../../firmware/index.js';
import { BoardModel } from './model/board-model.js';
import { cableTo } from './model/cables.js';

const started = 'stc: starting program 00000abc\r\n';
const ended = 'stc: the program ended with status 3\r\n';
const shouting = {
  imageId: 0xabc,
  decoder: { write: (bytes) => Buffer.from(`${bytes}`.toUpperCase()), end: () => Buffer.from('.') },
};

function watch(options = {}, board = new BoardModel()) {
  const line = cableTo(board);
  const chunks: Uint8Array[] = [];
  const reports: string[] = [];
  const status = monitor({
    line,
    restart: false,
    output: (bytes) => chunks.push(bytes),
    report: (text) => reports.push(text),
    ...options,
  });
  const print = (text: string) => board.send(Buffer.from(text));
  const unplug = async () => {
    setTimeout(line.pull, 150);
    await expect(status).rejects.toThrow('the connection to /dev/model was lost');
  };
  return { board, status, reports, print, unplug, shown: () => Buffer.concat(chunks).toString() };
}

test("the program's own bytes are shown, wherever the line cuts them", async () => {
  const wire = Buffer.from(`boot log\r\n${started}Größe 😀\r\nown CR LF\r\r\n50%\r100%\r\n${ended}`);
  for (let size = 1; size <= 8; size++) {
    const { board, status, shown } = watch({ isOneRun: true });
    for (let at = 0; at < wire.length; at += size) board.send(wire.subarray(at, at + size));
    expect(await status).toBe(3);
    expect(shown()).toBe('Größe 😀\nown CR LF\r\n50%\r100%\n');
  }
});

test('one run says why a program did not start, and does not wait out a board that keeps restarting', async () => {
  const unstarted = watch({ isOneRun: true });
  unstarted.print(`stc: there is no memory for the heap\r\n${ended}`);
  expect(await unstarted.status).toBe(3);
  expect(unstarted.reports).toEqual(['stc: there is no memory for the heap']);

  const restarting = watch({ isOneRun: true });
  restarting.print(`${started}Brownout detector was triggered\r\n${started}`);
  await expect(restarting.status).rejects.toThrow('the board restarted');
  expect(restarting.shown()).toContain('Brownout');
});

test('a restart shows the program from its first line, and the monitor outlasts its end', async () => {
  const board = new BoardModel();
  board.greeting = `hello\r\n${ended}no line end`;
  const { unplug, shown } = watch({ restart: true }, board);
  await unplug();
  expect(shown()).toContain('\nhello\nstc: the program ended with status 3\nno line end');
});

test('what is typed goes to the board, and its end does not stop the monitor', async () => {
  const board = new BoardModel();
  board.receive = (bytes) => board.send(Buffer.from(`heard ${Buffer.from(bytes)}`));
  const { unplug, shown } = watch({ input: Readable.from([Buffer.from('héllo\n')]) }, board);
  await expect.poll(shown).toBe('heard héllo\n');
  await unplug();
});

test("another build's names are never used", async () => {
  const { print, unplug, shown, reports } = watch({ names: shouting });
  print(`${started}one\r\nstc: starting program 00000abd\r\ntwo\r\n${started}three\r\n`);
  await unplug();
  expect(shown().match(/^(one|two|three|\.)$/gim)).toEqual(['ONE', 'two', 'THREE', '.']);
  expect(reports).toEqual([expect.stringContaining('another build')]);
});
