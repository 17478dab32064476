/**
 * Each example goes on working, with flat heap use, past the moment when a 32-bit count of milliseconds wraps.
 * The run is 24 periods that end two periods after it. STC_SOAK_HOURS=750 makes it a month.
 */
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { engines } from '../../engines/index.js';
import { loadProject, runImage } from '../../project/index.js';
import { type HostNetwork, parseEvents } from '../../simulator/index.js';
import { examplePath } from '../graphics/screenshots.js';
import { forecast } from '../support/forecast.js';
import { imageOf } from '../support/smalltalk.js';

const PERIODS = 24;
const period = Math.round((Number(process.env.STC_SOAK_HOURS ?? 8) * 3600) / PERIODS);
const start = Math.round(2 ** 32 / 1000) - (PERIODS - 2) * period;
/** What the world does, it does this often. */
const STIMULUS_SECONDS = 1200;

/** Answers every request from memory. */
const network: HostNetwork = {
  connect() {
    const unread = [
      Buffer.from(`HTTP/1.1 200 OK\r\nContent-Length: ${Buffer.byteLength(forecast)}\r\n\r\n${forecast}`),
    ];
    return {
      opened: Promise.resolve(),
      read: async () => unread.pop() ?? new Uint8Array(),
      write: async () => {},
      close() {},
    };
  },
};

/** `works` matches a line of the console or the trace that every period has to have. */
const scenarios: Record<string, { events: string[]; works: RegExp }> = {
  blink: { events: [], works: /"pin":2,"level":1/ },
  clicks: { events: ['click a'], works: /Clicks: / },
  flap: { events: ['click a'], works: /Score / },
  rosetta: { events: ['type 6 * 7'], works: /42/ },
  'sensor-logger': { events: ['i2c 0x48 0 0x15 0x80'], works: /"reason":"timer"/ },
  watch: { events: ['click a'], works: /"reason":"pin"/ },
  weather: { events: [], works: /-3°C/ },
};

/** The two that sleep deeply start afresh at each waking, and report their heap then. */
const main = `
  Board wakeReason = #powerOn ifTrue: [ ${start} seconds wait ].
  [ [ Transcript showCr: 'free ' , Smalltalk garbageCollect printString. ${period} seconds wait ] repeat ] fork.
  Processor yield.
  Smalltalk start`;

test('every example that goes on running has a scenario', () => {
  const examples = readdirSync(dirname(examplePath('hello')));
  expect(examples.filter((name) => !scenarios[name])).toEqual(['hello']);
});

test.each(Object.entries(scenarios))(
  '%s runs across the wrap with flat heap use',
  { timeout: 3_600_000 },
  async (name, { events, works }) => {
    const project = loadProject({ paths: [examplePath(name)] });
    const end = start + PERIODS * period;
    const script: string[] = [];
    for (let time = start + 300; time < end; time += STIMULUS_SECONDS)
      script.push(...events.map((event) => `${time}s ${event}`));

    const worked = new Set<number>();
    const free: number[] = [];
    let now = () => 0;
    let line = '';
    const note = (text: string) => {
      const index = Math.floor((now() / 1e6 - start) / period);
      if (!worked.has(index) && works.test(text)) worked.add(index);
      const [, bytes] = /free (\d+)/.exec(text) ?? [];
      if (bytes) free[index] = Number(bytes);
    };
    const image = imageOf(project, { main: { path: '<main>', text: main } });
    const { board } = project;
    let errors = '';
    const status = await runImage(image, engines.wasm, {
      board,
      heapBytes: board.heapBytes,
      arguments: [],
      duration: end * 1e6,
      date: Date.UTC(2026, 0, 1),
      events: parseEvents(script.join('\n'), 'events', board),
      network,
      prepare: (simulated) => (now = () => simulated.now),
      trace: (record) => note(JSON.stringify(record)),
      write(stream, bytes) {
        if (stream === 'errors') return void (errors += Buffer.from(bytes));
        const lines = (line + Buffer.from(bytes)).split('\n');
        line = lines.pop()!;
        lines.forEach(note);
      },
    });

    expect({ status, errors }).toEqual({ status: 0, errors: '' });
    const periods = Array.from({ length: PERIODS }, (_, index) => index);
    expect(periods.filter((index) => !worked.has(index) || !free[index])).toEqual([]);
    // The first periods fill caches. After them, a leak of the smallest object in each period would show.
    const [early, late] = [free.slice(4, 8), free.slice(-4)].map((some) => Math.max(...some));
    expect(early! - late!, free.join(' ')).toBeLessThan(8 * 16);
  },
);
