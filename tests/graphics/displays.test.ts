/** The drivers against the models of their chips. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { findBoard } from '../../boards/index.js';
import { Screen } from '../../simulator/index.js';
import { folderWith, stc } from '../support/command.js';
import { draw, litPixels, withDisplay } from './support.js';

const boards = {
  ssd1306: findBoard('esp32-ssd1306'),
  'ssd1306 of 32 rows': withDisplay('esp32-ssd1306', { height: 32, resetPin: 16 }),
  'ssd1306 on its side': withDisplay('esp32-ssd1306', { rotation: 90 }),
  sh1106: withDisplay('esp32-ssd1306', { controller: 'sh1106', offsetX: 2 }),
  m5stickc: findBoard('m5stickc'),
  'm5stickc-plus': findBoard('m5stickc-plus'),
  'm5stickc-plus2': findBoard('m5stickc-plus2'),
  't-wristband': findBoard('t-wristband'),
};

const corners = `display
  color: Color red; drawPoint: 0 @ 0; color: Color green; drawPoint: display width - 1 @ 0;
  color: Color blue; drawPoint: 2 @ 9; color: Color white; drawPoint: display extent - 1; show.`;

describe('the drivers', () => {
  test.each(Object.entries(boards))('%s shows each pixel in its place and colour', async (_, board) => {
    const { picture, stderr } = await draw(board, corners);
    const [right, bottom] = [picture.width - 1, picture.height - 1];
    const [red, green, blue] =
      'spi' in board.display! ? ['ff0000', '00ff00', '0000ff'] : Array(3).fill('ffffff');
    expect(stderr).toBe('');
    expect(litPixels(picture)).toEqual([
      `0@0 ${red}`,
      `${right}@0 ${green}`,
      `2@9 ${blue}`,
      `${right}@${bottom} ffffff`,
    ]);
    expect(picture.brightness).toBe(1);
  });

  test.each([
    ['sh1106', 90, '126@2'],
    ['sh1106', 180, '125@62'],
    ['m5stickc', 90, '78@2'],
    ['m5stickc', 180, '77@158'],
    ['m5stickc-plus', 270, '1@237'],
  ] as const)('%s turned by %i sends a later change to the right place', async (name, degrees, place) => {
    const { picture } = await draw(
      boards[name],
      `display rotation: ${degrees}; show; drawPoint: 2 @ 1; show`,
    );
    expect(litPixels(picture)).toEqual([`${place} ffffff`]);
  });

  test.each([
    // A change is sent with the eight rows of its band.
    ['m5stickc', 80 * 160 + 8 + 8],
    // An OLED takes four columns of eight rows at a time.
    ['ssd1306', 128 * 64 + 32 + 32],
  ] as const)('%s is sent only what changed', async (name, pixels) => {
    const { screen, picture } = await draw(
      boards[name],
      `display show; show; clear; show; drawPoint: 70 @ 60; show; drawPoint: 70 @ 60; show.
       display fillRectangle: (4 @ 3 extent: 1 @ 1); show`,
    );
    expect(screen.pixelsReceived).toBe(pixels);
    expect(litPixels(picture)).toEqual(['4@3 ffffff', '70@60 ffffff']);
  });

  test('a big frame has 8 bits a pixel until it is asked for 16', async () => {
    const { stdout, picture } = await draw(
      'm5stickc-plus',
      `display form printNl. display depth: 16; color: (Color rgb: 16r8C4521); drawPoint: 1 @ 1; show.
       display form printNl`,
    );
    expect(stdout).toBe('Form(135x240x8)\nForm(135x240x16)\n');
    expect(litPixels(picture)).toEqual(['1@1 8c4521']);
  });

  test.each(['ssd1306', 'm5stickc', 't-wristband'] as const)('%s turns off, on and down', async (name) => {
    const seen: [number, number][] = [];
    const second = '(Delay forSeconds: 1) wait.';
    await draw(
      boards[name],
      `display drawPoint: 0 @ 0; show; turnOff; drawPoint: 1 @ 1; show. ${second}
       display turnOn. ${second} display brightness: 0.4. ${second} display brightness: 0. ${second}`,
      {
        prepare: (board) => {
          for (const time of [0.9e6, 1.9e6, 2.9e6, 3.9e6]) {
            board.at(time, () => {
              const picture = board.part(Screen).picture()!;
              seen.push([litPixels(picture).length, picture.brightness]);
            });
          }
        },
      },
    );
    expect(seen).toEqual([
      [0, 0],
      [2, 1],
      [2, expect.closeTo(0.45, 0.8)],
      [0, 0],
    ]);
  });

  test('turnOff darkens a screen that was lit before a restart', async () => {
    const { picture } = await draw(
      'm5stickc',
      'Board wakeReason = #restart ifTrue: [ display turnOff ] ifFalse: [ display show. Board restart ]',
    );
    expect(picture.brightness).toBe(0);
  });

  test('a small heap gets a black and white frame', async () => {
    const { picture } = await draw('m5stickc-plus', corners, { heapBytes: 20 * 1024 });
    expect(litPixels(picture)).toEqual(['0@0 ffffff', '134@0 ffffff', '2@9 ffffff', '134@239 ffffff']);
  });

  test('a depth that does not fit can be followed by one that does', async () => {
    const statements = `[ display depth: 16 ] on: OutOfMemory do: [ :error | ]. display depth: 1. display extent printNl`;
    expect(await draw('m5stickc-plus', statements, { heapBytes: 20 * 1024 })).toMatchObject({
      stdout: '(135@240)\n',
    });
  });

  test('two processes may draw and show at once', async () => {
    const { picture } = await draw(
      'm5stickc',
      `0 to: 1 do: [ :y | [ 0 to: 79 do: [ :x | display drawPoint: x @ (y * 50); show. Processor yield ] ] fork ]`,
    );
    expect(litPixels(picture)).toHaveLength(160);
  });

  test('a screen that the board file does not name', async () => {
    const { picture, stdout } = await draw(
      'esp32-devkit',
      `Board hasDisplay printNl. display drawString: 'nowhere' at: 0 @ 0; show.
       (Display panel: ((SSD1306 extent: 128 @ 64) device: (Board i2c deviceAt: 16r3C))) drawPoint: 5 @ 6; show`,
      { runOn: boards.ssd1306 },
    );
    expect([stdout, litPixels(picture)]).toEqual(['false\n', ['5@6 ffffff']]);
  });

  test('a screen that does not answer signals NoAnswer', async () => {
    const { stdout } = await draw(
      withDisplay('esp32-ssd1306', { address: 0x3d }),
      '[ display show ] on: NoAnswer do: [ :error | error messageText displayNl ]',
      { runOn: boards.ssd1306 },
    );
    expect(stdout).toMatch(/^Cannot reach I2C address 16r3D/);
  });
});

describe("the models show a driver's mistakes", () => {
  test.each([
    ['no AXP192 step', 'm5stickc', { backlight: undefined }, []],
    ['no backlight', 't-wristband', { backlight: undefined }, []],
    ['red and blue swapped', 'm5stickc', { colorOrder: 'rgb' }, ['0@0 0000ff', '79@0 00ff00', '2@9 ff0000']],
  ] as const)('%s', async (_, name, mistake, lit) => {
    const { picture } = await draw(withDisplay(name, mistake), corners, { runOn: boards[name] });
    expect(litPixels(picture).slice(0, 3)).toEqual(lit);
  });

  test.each([
    ['m5stickc-plus', { offsetX: 55 }, '5@9 0000ff'],
    ['m5stickc', { inverted: false }, '2@9 ffff00'],
    ['sh1106', { controller: 'ssd1306', offsetX: 0 }, '0@9 ffffff'],
  ] as const)('%s with %o', async (name, mistake, pixel) => {
    const board = boards[name];
    const wrong = { ...board, display: { ...board.display!, ...mistake } } as typeof board;
    expect(litPixels((await draw(wrong, corners, { runOn: board })).picture)).toContain(pixel);
  });

  test('an SSD1306 stays dark without its charge pump', async () => {
    const { picture } = await draw(boards.sh1106, corners, { runOn: boards.ssd1306 });
    expect(picture.brightness).toBe(0);
  });

  test("the LCD follows another driver's memory access order", async () => {
    const { picture } = await draw(
      't-wristband',
      `BoardData newDisplay in: [ :panel | (Display panel: panel) show.
       panel command: 16r36 with: #[ 16rA8 ]; command: 16r2A from: 1 to: 2; command: 16r2B from: 26 to: 26;
         command: 16r2C with: #[ 16rF8 0 0 16r1F ] ]`,
    );
    expect(litPixels(picture)).toEqual(['79@0 ff0000', '79@1 0000ff']);
  });
});

test('a listener hears once of the changes since the last picture', async () => {
  const counts: number[] = [];
  await draw(
    'esp32-ssd1306',
    '1 to: 3 do: [ :x | display drawPoint: x @ 0; show. (Delay forSeconds: 1) wait ]',
    {
      prepare: (board) => {
        const screen = board.part(Screen);
        screen.onChange(() => board.after(0.5e6, () => counts.push(litPixels(screen.picture()!).length)));
      },
    },
  );
  expect(counts).toEqual([1, 2, 3]);
});

describe('stc run --screenshot', () => {
  test('writes the picture, even after an error', async () => {
    const cwd = folderWith();
    const main = 'Board display drawPoint: 3 @ 4; show. 1 / 0';
    const run = await stc(['run', '--board', 'm5stickc', '--main', main, '--screenshot', 'new/s.png'], {
      cwd,
    });
    const png = PNG.sync.read(readFileSync(join(cwd, 'new/s.png')));
    expect([run.status, png.width, png.height, litPixels(png)]).toEqual([1, 80, 160, ['3@4 ffffff']]);
  });

  test.each([
    [['--screenshot', 's.png'], 1, 'the board esp32-devkit has no display'],
    [['--board', 'm5stickc', '--screenshot', 'main.st'], 2, 'ends in .png'],
  ])('refuses %j before the program runs', async (args, status, message) => {
    expect(await stc(['run', '--main', '1 printNl', ...args], { cwd: folderWith() })).toEqual({
      status,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});
