/** The host's copy of a board's screen. LiveScreen in library/live packs the rows that keep it current. */
import type { Board } from '../../boards/index.js';
import type { Picture } from '../../simulator/index.js';

const BLACK = 0xff;
const REPEATS_COLOR = 128;

function rgbaOf(rgb565: number): number {
  const widened = (shift: number, bits: number): number => {
    const part = (rgb565 >> shift) & ((1 << bits) - 1);
    return (part << (8 - bits)) | (part >> (2 * bits - 8));
  };
  return (widened(11, 5) << 24) | (widened(5, 6) << 16) | (widened(0, 5) << 8) | BLACK;
}

function blackPixels(count: number): Picture['data'] {
  return new Uint8ClampedArray(count * 4).map((_, index) => (index % 4 === 3 ? BLACK : 0));
}

export class MirroredPicture {
  brightness = 0;
  private readonly width: number;
  private readonly height: number;
  private readonly data: Picture['data'];

  constructor({ width, height, rotation }: NonNullable<Board['display']>) {
    [this.width, this.height] = rotation % 180 ? [height, width] : [width, height];
    this.data = blackPixels(width * height);
  }

  get picture(): Picture {
    const { width, height, brightness } = this;
    return { width, height, brightness, data: brightness > 0 ? this.data : blackPixels(width * height) };
  }

  /** A row is its number, and then runs of one colour that fill it. */
  unpack(rows: Uint8Array): void {
    const [from, to] = [new DataView(rows.buffer, rows.byteOffset), new DataView(this.data.buffer)];
    let position = 0;
    const nextWord = (): number => from.getUint16((position += 2) - 2);
    while (position < rows.length) {
      let pixel = nextWord() * this.width;
      for (let [beforeLast, last, end] = [BLACK, BLACK, pixel + this.width]; pixel < end;) {
        const count = from.getUint8(position++);
        [beforeLast, last] = [last, count >= REPEATS_COLOR ? beforeLast : rgbaOf(nextWord())];
        for (let left = count % REPEATS_COLOR; left > 0; left--) to.setInt32(4 * pixel++, last);
      }
    }
  }
}
