import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { installation } from '../../installation/index.js';
import { folderWith, stc } from '../support/command.js';

const example = (name: string, file = '') => join(installation.root, 'examples', name, file);

async function blink(events: string, time: string) {
  const trace = join(folderWith(), 'trace.jsonl');
  const result = await stc(['run', example('blink'), '--for', time, '--events', events, '--trace', trace]);
  expect(result).toEqual({ stdout: '', stderr: '', status: 0 });
  return readFileSync(trace, 'utf8').trimEnd().split('\n');
}

test('blink changes its pace at a click', async () => {
  const times = [500, 1000, 1500, 2000, 2400, 2500, 2600];
  expect(await blink(example('blink', 'events.txt'), '2.65s')).toEqual(
    times.map((ms, index) => `{"ms":${ms},"pin":2,"level":${1 - (index % 2)}}`),
  );
});

test('ten minutes of blink do not drift, with an events file from Notepad', async () => {
  const folder = folderWith({
    'e.txt': Buffer.from('\ufeff598.6s press a\r\n598.7s release a\r\n', 'utf16le'),
  });
  const lines = await blink(join(folder, 'e.txt'), '10m');
  expect(lines.slice(1196, 1198)).toEqual([
    '{"ms":598500,"pin":2,"level":1}',
    '{"ms":598800,"pin":2,"level":0}',
  ]);
});

test('the sensor logger logs across deep sleeps, and leaves a gap for a missing sensor', async () => {
  const events = example('sensor-logger', 'events.txt');
  const args = [
    'run',
    example('sensor-logger'),
    '--for',
    '40m',
    '--events',
    events,
    '--clock',
    '2026-03-01T09:00',
  ];
  expect(await stc(args)).toEqual({
    stdout: [
      'time,celsius',
      '2026-03-01T09:00:00+00:00,21.50',
      '2026-03-01T09:10:00+00:00,',
      '2026-03-01T09:20:00+00:00,-1.25\n',
    ].join('\n'),
    stderr: '',
    status: 0,
  });
});

test.each([[[]], [['--for', '1s']]])('the console reads standard input to its end %j', async (options) => {
  const statements = 'Console linesDo: [ :line | line reversed displayNl ]. Console next';
  const result = await stc(['eval', statements, ...options], { input: 'añb\r\ncd' });
  expect(result).toEqual({ stdout: 'bña\ndc\nnil\n', stderr: '', status: 0 });
});

test.each([
  [['--events', 'e.txt'], 1, 'e.txt:1: the board esp32-devkit has no button "b"'],
  [['--events', 'absent.txt'], 1, 'cannot read absent.txt'],
  [['--trace', '.'], 1, 'cannot write .: it is a folder'],
  [['--clock', '2026-02-30'], 2, '--clock takes a date'],
  [['--trace', 't', '--engine', 'native'], 2, '--trace needs the wasm engine'],
])('%j is refused', async (options, status, message) => {
  const result = await stc(['eval', '1', ...options], { cwd: folderWith({ 'e.txt': '1s press b' }) });
  expect(result).toEqual({ stdout: '', stderr: expect.stringContaining(message), status });
});
