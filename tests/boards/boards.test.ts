import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { Board, defaultBoardName, findBoard, listBoards, parseBoard } from '../../boards/index.js';

let project;
beforeEach(() => {
  project = mkdtempSync(join(tmpdir(), 'stc-boards-'));
  mkdirSync(join(project, 'boards'));
});
afterEach(() => rmSync(project, { recursive: true }));

function boardFrom(content, name = 'mine') {
  const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
  writeFileSync(join(project, 'boards', `${name}.json`), isRaw ? content : JSON.stringify(content));
  return findBoard(name, project);
}

describe('built-in boards', () => {
  test('every file in boards/ is listed and valid', () => {
    const files = readdirSync(new URL('../../boards', import.meta.url)).filter((file) =>
      file.endsWith('.json'),
    );
    expect(
      listBoards()
        .map(({ name }) => `${name}.json`)
        .sort(),
    ).toEqual(files.sort());
    expect(files).toContain(`${defaultBoardName}.json`);
  });

  test.each(listBoards())('$name reads back from its printed form', (board) => {
    expect(parseBoard(JSON.parse(JSON.stringify(board)), 'printed')).toEqual(board);
  });

  test('a misspelt name gets a suggestion', () => {
    expect(() => findBoard('M5StickC+')).toThrow(
      expect.objectContaining({ hint: expect.stringContaining('did you mean m5stickc?') }),
    );
    expect(() => findBoard('constructor')).toThrow('there is no board "constructor"');
  });
});

describe("a project's boards", () => {
  const least = { version: 1, chip: 'esp32', flashMegabytes: 4, pins: { usable: [2, 35] } };

  test('defaults are filled in, with the pins that the chip cannot drive', () => {
    expect(boardFrom(least)).toMatchObject({
      name: 'mine',
      heapBytes: 131072,
      buttons: [],
      pins: { inputOnly: [35] },
    });
    expect(listBoards(project).at(-1)!.name).toBe('mine');
  });

  test('one hides the built-in board of its name, and can extend it', () => {
    const changes = { display: { offsetX: 24, offsetY: 0, inverted: false }, led: null };
    const board = boardFrom({ version: 1, extends: 't-wristband', ...changes }, 't-wristband');
    expect(board.display).toMatchObject({ controller: 'st7735', width: 80, offsetX: 24, inverted: false });
    expect(board.led).toBeUndefined();
    expect(listBoards(project)).toHaveLength(listBoards().length);
  });

  const text = JSON.stringify({ ...least, description: 'Größe' }, undefined, 2).replaceAll('\n', '\r\n');
  test.each([
    ['CRLF', Buffer.from(text)],
    ['UTF-8 with a BOM', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16LE without a BOM', Buffer.from(text, 'utf16le')],
  ])('%s gives the same board', (_, bytes) => {
    expect(boardFrom(bytes)).toEqual(boardFrom({ ...least, description: 'Größe' }));
  });

  const devkit = { extends: 'esp32-devkit' };
  test.each([
    ['{\n  "version": 1,\n}', 'mine.json:3:1: not valid JSON'],
    ['', 'mine.json is empty'],
    ['[]', 'it has to hold one JSON object'],
    [{ ...least, version: 2 }, 'version 2, and this stc reads up to version 1'],
    [{ ...least, chip: undefined }, 'chip: this key is missing'],
    [{ ...least, chip: 'esp8266' }, 'chip: Invalid option: expected one of "esp32"|"esp32c3"'],
    [{ ...least, buton: [] }, 'did you mean "buttons"?'],
    [{ extends: 'nothing' }, 'extends "nothing", which is not a built-in board'],
    [{ ...least, pins: { usable: [24] } }, 'the ESP32 has no pin 24'],
    [{ ...least, led: { pin: 35 } }, 'led.pin: pin 35 is an input only'],
    [{ ...least, led: { pin: 4 } }, 'led.pin: pin 4 is not in pins.usable'],
    [{ ...devkit, led: { pin: 21 } }, 'i2c.sda: pin 21 is already led.pin'],
    [{ ...devkit, buttons: [{ name: 'go', pin: 4 }] }, 'first button is "a"'],
    [{ ...devkit, buttons: [{ name: 'a', pin: 35, pull: 'up' }] }, 'pin 35 has no pull resistors'],
    [{ ...devkit, battery: { kind: 'adc', pin: 5, divider: 2 } }, 'pin 5 cannot measure a voltage'],
    [{ ...devkit, display: { controller: 'ili9341' } }, 'display.controller'],
    [{ extends: 'esp32-ssd1306', i2c: null }, 'display: this part is on I2C'],
    [{ extends: 'esp32-ssd1306', display: { offsetX: 2 } }, 'reach past the 128 by 64 pixels'],
    [{ extends: 'm5stickc', power: null }, 'display.backlight: the board\'s "power" is not an AXP192'],
  ])('%j is refused', (content, message) => {
    expect(() => boardFrom(content)).toThrow(message);
  });

  test('a broken file does not get in the way of another board', () => {
    expect(() => boardFrom('{')).toThrow('mine.json');
    expect(findBoard('m5stickc', project).display?.width).toBe(80);
  });
});

describe('docs/boards.md', () => {
  const page = readFileSync(new URL('../../docs/boards.md', import.meta.url), 'utf8');

  test('its examples are valid boards', () => {
    const examples = [...page.matchAll(/```json\n(.*?)```/gs)].map(([, text]) => boardFrom(text));
    expect(examples.map(({ display }) => display?.offsetX)).toEqual([24, 2]);
  });

  test('it names every board and every key', () => {
    const words = [...listBoards().map(({ name }) => name), ...Object.keys(Board.shape)];
    expect(words.filter((word) => !page.includes(`\`${word}\``))).toEqual([]);
  });
});
