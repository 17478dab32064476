import { displayMemory, type SpiDisplay } from '../../boards/index.js';
import { type Controller, noise } from './controller.js';

const COMMANDS = {
  reset: 0x01,
  sleep: 0x10,
  wake: 0x11,
  inversionOff: 0x20,
  inversionOn: 0x21,
  off: 0x28,
  on: 0x29,
  columns: 0x2a,
  rows: 0x2b,
  write: 0x2c,
  access: 0x36,
  pixelFormat: 0x3a,
  writeMore: 0x3c,
  /** On the ST7789 alone. */
  lcmControl: 0xc0,
};

/** The bits of the memory access register, MADCTL. */
const [MIRROR_ROWS, MIRROR_COLUMNS, EXCHANGE, BGR] = [0x80, 0x40, 0x20, 0x08];
/** In LCMCTRL. It is set after a reset, and clearing it turns the meaning of BGR round. */
const XBGR = 0x20;

class Registers {
  isAwake = false;
  isOn = false;
  isInverted = false;
  swapsColors = false;
  access = 0;
  bytesInPixel = 3;
  command = 0;
  /** The arguments of the command so far, or the bytes of a pixel. */
  data: number[] = [];
  columns: Range;
  rows: Range;
  column = 0;
  row = 0;

  constructor(width: number, height: number) {
    this.columns = { first: 0, last: width - 1 };
    this.rows = { first: 0, last: height - 1 };
  }
}

interface Range {
  readonly first: number;
  readonly last: number;
}

function colorOf([first = 0, second = 0, third]: readonly number[]): number {
  const five = (bits: number): number => (bits * 33) >> 2;
  const six = (bits: number): number => (bits * 65) >> 4;
  if (third !== undefined) return (six(first >> 2) << 16) | (six(second >> 2) << 8) | six(third >> 2);
  return (five(first >> 3) << 16) | (six(((first & 7) << 3) | (second >> 5)) << 8) | five(second & 31);
}

/** An ST7735 or an ST7789, with pixels of 16 or 18 bits. Voltages, gamma and scrolling have no effect. */
export class Lcd implements Controller {
  private readonly width: number;
  private readonly height: number;
  private readonly memory: Uint32Array;
  private registers: Registers;

  constructor(private readonly glass: SpiDisplay) {
    [this.width, this.height] = displayMemory[glass.controller];
    this.memory = new Uint32Array(this.width * this.height).map((_, index) => noise(index));
    this.registers = new Registers(this.width, this.height);
  }

  reset(): void {
    this.registers = new Registers(this.width, this.height);
  }

  get brightness(): number {
    return Number(this.registers.isAwake && this.registers.isOn);
  }

  colorAt(x: number, y: number): number {
    const { offsetX, offsetY, inverted, colorOrder } = this.glass;
    const { access, swapsColors, isInverted } = this.registers;
    if (offsetX + x >= this.width || offsetY + y >= this.height) return 0;
    const stored = this.memory[(offsetY + y) * this.width + offsetX + x] ?? 0;
    const color = isInverted === inverted ? stored : stored ^ 0xffffff;
    const isBgr = Boolean(access & BGR) !== swapsColors;
    return isBgr === (colorOrder === 'bgr')
      ? color
      : ((color & 0xff) << 16) | (color & 0xff00) | (color >> 16);
  }

  command(code: number): void {
    if (code === COMMANDS.reset) return this.reset();
    const state = this.registers;
    state.command = code;
    state.data = [];
    if (code === COMMANDS.sleep || code === COMMANDS.wake) state.isAwake = code === COMMANDS.wake;
    if (code === COMMANDS.off || code === COMMANDS.on) state.isOn = code === COMMANDS.on;
    if (code === COMMANDS.inversionOff || code === COMMANDS.inversionOn)
      state.isInverted = code === COMMANDS.inversionOn;
    if (code === COMMANDS.write) [state.column, state.row] = [state.columns.first, state.rows.first];
  }

  /** Answers how many pixels the bytes made. */
  data(bytes: Uint8Array): number {
    const state = this.registers;
    const isPixels = state.command === COMMANDS.write || state.command === COMMANDS.writeMore;
    let pixels = 0;
    for (const byte of bytes) {
      state.data.push(byte);
      if (!isPixels) {
        this.takeArguments();
      } else if (state.data.length === state.bytesInPixel) {
        this.store(colorOf(state.data));
        state.data = [];
        pixels++;
      }
    }
    return pixels;
  }

  private takeArguments(): void {
    const state = this.registers;
    const { command, data } = state;
    const [first = 0, second = 0, third = 0, fourth = 0] = data;
    if (data.length === 1) {
      if (command === COMMANDS.access) state.access = first;
      if (command === COMMANDS.pixelFormat) state.bytesInPixel = (first & 7) === 5 ? 2 : 3;
      if (command === COMMANDS.lcmControl && this.glass.controller === 'st7789')
        state.swapsColors = !(first & XBGR);
    } else if (data.length === 4) {
      const range = { first: first * 256 + second, last: third * 256 + fourth };
      if (command === COMMANDS.columns) state.columns = range;
      if (command === COMMANDS.rows) state.rows = range;
    }
  }

  private store(color: number): void {
    const state = this.registers;
    const { access, column, row, columns, rows } = state;
    const across = access & EXCHANGE ? row : column;
    const down = access & EXCHANGE ? column : row;
    if (across < this.width && down < this.height) {
      const x = access & MIRROR_COLUMNS ? this.width - 1 - across : across;
      const y = access & MIRROR_ROWS ? this.height - 1 - down : down;
      this.memory[y * this.width + x] = color;
    }
    if (state.column++ < columns.last) return;
    state.column = columns.first;
    state.row = row < rows.last ? row + 1 : rows.first;
  }
}
