/** PNG files as Forms. */
import { deflateSync } from 'node:zlib';
import crc32 from 'crc-32';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { renderDiagnostic } from '../../compiler/index.js';
import { formOfPng } from '../../project/images/png.js';
import { build, loadProject } from '../../project/index.js';
import { folderWith, stc } from '../support/command.js';

function pngOf(width: number, pixels: number[]) {
  const png = new PNG({ width, height: pixels.length / width });
  pixels.forEach((rgba, index) => png.data.writeUInt32BE(rgba, index * 4));
  return PNG.sync.write(png);
}

/** `header` is the bit depth, the colour type and the interlacing. */
function rawPng(
  width: number,
  height: number,
  header: number[],
  rows: number[],
  extra: Record<string, number[]> = {},
) {
  const word = (value: number) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
  const chunk = ([type, data]: [string, Iterable<number>]) => {
    const body = Buffer.from([...Buffer.from(type), ...data]);
    return [...word(body.length - 4), ...body, ...word(crc32.buf(body))];
  };
  const [depth = 8, type = 0, interlacing = 0] = header;
  const IHDR = [...word(width), ...word(height), depth, type, 0, 0, interlacing];
  const chunks = Object.entries({ IHDR, ...extra, IDAT: deflateSync(Buffer.from(rows)), IEND: [] });
  return Buffer.from([...Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), ...chunks.flatMap(chunk)]);
}

const [RED, BLACK, WHITE, CLEAR] = [0xff0000ff, 0x000000ff, 0xffffffff, 0x12345600];
const colors = pngOf(3, [RED, BLACK, CLEAR]);

test.each([
  ['colours', colors, 16, 'f80000000001', 1],
  ['bytes after the end', Buffer.concat([colors, Buffer.from('\r\n')]), 16, 'f80000000001', 1],
  [
    'a palette',
    rawPng(3, 1, [2, 3], [0, 0b00011000], { PLTE: [255, 0, 0, 0, 0, 0, 9, 9, 9], tRNS: [255, 255, 0] }),
    16,
    'f80000000001',
    1,
  ],
  ['16-bit grey', rawPng(1, 1, [16, 0], [0, 0x80, 0x80]), 16, '8410', -1],
  ['interlacing', rawPng(2, 2, [8, 0, 1], [0, 255, 0, 0, 0, 0, 255]), 1, '8040', -1],
  ['black and white', pngOf(9, [WHITE, ...Array(7).fill(BLACK), WHITE]), 1, '8080', -1],
  ['white on nothing', pngOf(2, [WHITE, CLEAR]), 1, '80', 0],
  ['black on nothing', pngOf(2, [BLACK, CLEAR]), 1, '40', 1],
])('%s', (_, file, depth, bits, transparentPixel) => {
  expect(formOfPng(file, 100)).toMatchObject({ depth, bits: Buffer.from(bits, 'hex'), transparentPixel });
});

test.each([
  ['it is not a PNG file', Buffer.from('\xff\xd8\xff\xe0 JFIF', 'latin1')],
  ['it is not a PNG file', Buffer.alloc(0)],
  ['it is cut short', colors.subarray(0, -20)],
  ['it is damaged', Buffer.from(colors.map((byte, index) => (index === 44 ? ~byte : byte)))],
  ['it is damaged', rawPng(2, 2, [8, 0], [0, 1, 2])],
  ['it is damaged', rawPng(0, 0, [8, 0], [])],
  ['it is too big, at 51 by 1 pixels', pngOf(51, Array(51).fill(RED))],
  ['it is too big, at 40000 by 1 pixels', rawPng(40000, 1, [8, 0], [0])],
])('%s', (message, file) => {
  expect(() => formOfPng(file, 100)).toThrow(message);
});

test('a side may have 32,767 pixels, and no more', () => {
  const formOf = (width: number) => formOfPng(pngOf(width, Array(width).fill(WHITE)), 1 << 20);
  expect(formOf(32767).width).toBe(32767);
  expect(() => formOf(32768)).toThrow('it is too big, at 32768 by 1 pixels');
});

const project = {
  'stc.json': '{}',
  'art/Space ship.PNG': colors,
  'art/name.png': pngOf(1, [WHITE]),
  '8-ball.png': pngOf(2, [WHITE, BLACK]),
  'broken.png': 'not a picture',
  'a/twin.png': colors,
  'b/twin.png': colors,
};

test('a program names its pictures, and those that it does not name are not read', async () => {
  const main = `| ship | ship := Images spaceShip.
    { ship. ship isReadOnly. ship colorAt: 0 @ 0. ship colorAt: 2 @ 0. Images imageName. Images image8Ball. Images name }`;
  expect(await stc(['eval', main], { cwd: folderWith(project) })).toEqual({
    status: 0,
    stderr: '',
    stdout: "an Array(Form(3x1x16) true (Color rgb: 16rFF0000) nil Form(1x1x1) Form(2x1x1) 'Images')\n",
  });
});

test.each([
  ['Images broken', 'broken.png cannot be made into a Form: it is not a PNG file'],
  ['Images twin', 'Images twin could be a/twin.png or b/twin.png'],
  ['Images spaceShp', 'did you mean #spaceShip?'],
])('%s is reported', (text, message) => {
  const { diagnostics } = build(loadProject({ paths: [folderWith(project)], mayBeEmpty: true }), {
    main: { path: '<main>', text },
  });
  expect(diagnostics.map((each) => renderDiagnostic(each))).toEqual([expect.stringContaining(message)]);
});
