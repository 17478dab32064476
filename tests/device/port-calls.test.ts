/** The simulator's parts are JavaScript, so what a program gives them must never make one throw. */
import { expect, test } from 'vitest';
import { busCalls } from '../../format/port-calls/buses.js';
import { pinCalls } from '../../format/port-calls/pins.js';
import { powerCalls } from '../../format/port-calls/power.js';
import { serialCalls } from '../../format/port-calls/serial.js';
import { storageCalls } from '../../format/port-calls/storage.js';
import { fuzzRounds, fuzzSeed, fuzzTimeout as timeout } from '../support/random.js';
import { onBoard } from './board.js';

const ARGUMENTS = {
  int: `((dice next < 0.7 ifTrue: [ #(0 1 2 8 13 15 16 17 21 22 52 60 81 100000) ]
    ifFalse: [ #(-1 -2 5 39 40 255 4095 4096 65537 2147483647 -2147483648) ]) atRandom: dice)`,
  text: "(#('' 'a' 'stc' '__proto__' '€' 'longer than fifteen bytes') atRandom: dice)",
  bytes: 'bytes value',
  buffer: 'bytes value',
  from: '1',
  to: 'last size',
};

/** These two would start the program again. */
const calls = [...pinCalls, ...busCalls, ...serialCalls, ...storageCalls, ...powerCalls].filter(
  ({ name }) => name !== 'powerRestart' && name !== 'powerSleep',
);

/** Chance alone would seldom reach the boards' own chips: those on I2C, and the M5StickC's screen. */
const TO_CHIPS = [
  `[ Port i2cTransfer: (Port i2cOpen: 21 scl: 22) address: (#(52 60 81) atRandom: dice) hertz: 100000
      write: bytes value read: bytes value ]`,
  `[ Port pinMode: 5 mode: 3; pinMode: 23 mode: 3; pinWrite: 5 level: 0; pinWrite: 23 level: dice next < 0.5.
    Port spiClose: 0.
    Port spiTransfer: (Port spiOpen: 13 mosi: 15 miso: -1 hertz: 8000000 mode: 0) write: bytes value from: 1 to: last size read: #[] ]`,
];

test.each(['m5stickc', 'esp32-ssd1306'])(
  'any port calls, in any order, are answered on %s',
  { timeout },
  async (board) => {
    const sends = calls.map(({ name, parameters }) => {
      const parts = parameters.map(
        ([keyword, kind], index) => `${index ? keyword : name}: ${ARGUMENTS[kind]}`,
      );
      return `[ Port ${parts.join(' ') || name} ]`;
    });
    const rounds = fuzzRounds(3000);
    const { lines } = await onBoard(
      `| dice bytes last sends done |
    dice := Random seed: ${fuzzSeed}.
    bytes := [
      last := ByteArray new: (dice next < 0.02 ifTrue: [ 150000 ] ifFalse: [ #(0 1 2 3 5 8 64) atRandom: dice ]).
      1 to: (last size min: 8) do: [ :index | last at: index put: (256 atRandom: dice) - 1 ].
      last ].
    sends := { ${sends.concat(TO_CHIPS, TO_CHIPS).join('. ')} }.
    done := (1 to: ${rounds}) count: [ :round | (sends atRandom: dice) value >= 0 ].
    done printNl.
    Smalltalk quit`,
      { board, heapBytes: 1 << 20 },
    );
    expect(Number(lines.at(-1))).toBeGreaterThan(rounds / 10);
  },
);
