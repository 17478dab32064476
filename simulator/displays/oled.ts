import { displayMemory, type I2cDisplay } from '../../boards/index.js';
import { type Controller, noise } from './controller.js';

const ROWS = 64;
const PAGES = ROWS / 8;
const [IS_SINGLE, IS_DATA] = [0x80, 0x40];
const ADDRESSING = { horizontal: 0, vertical: 1, page: 2 };

const COMMON = { 0x81: 1, 0xa8: 1, 0xd3: 1, 0xd5: 1, 0xd9: 1, 0xda: 1, 0xdb: 1 };

/** How many arguments each command takes, for those that take any. */
const ARGUMENT_COUNTS: Record<I2cDisplay['controller'], Partial<Record<number, number>>> = {
  ssd1306: { ...COMMON, 0x20: 1, 0x21: 2, 0x22: 2, 0x26: 6, 0x27: 6, 0x29: 5, 0x2a: 5, 0x8d: 1, 0xa3: 2 },
  sh1106: { ...COMMON, 0xad: 1 },
};

class Registers {
  isOn = false;
  contrast = 0x7f;
  isInverted = false;
  isAllLit = false;
  mirrorsColumns = false;
  mirrorsRows = false;
  rowsAlternate = true;
  rowCount = ROWS;
  startLine = 0;
  rowOffset = 0;
  addressing = ADDRESSING.page;
  column = 0;
  page = 0;
  columns = { first: 0, last: 127 };
  pages = { first: 0, last: PAGES - 1 };
  /** A command and those of its arguments that have come. */
  pending: number[] = [];

  /** The SSD1306's charge pump is off after a reset, and the SH1106's converter is on. */
  constructor(public hasVoltage: boolean) {}
}

/** An SSD1306 or an SH1106 on a module, whose glass is upright when columns and rows are both mirrored. */
export class Oled implements Controller {
  private readonly isSh1106: boolean;
  private readonly columnCount: number;
  private readonly memory: Uint8Array;
  private registers: Registers;

  constructor(private readonly glass: I2cDisplay) {
    this.isSh1106 = glass.controller === 'sh1106';
    [this.columnCount] = displayMemory[glass.controller];
    this.memory = new Uint8Array(this.columnCount * PAGES).map((_, index) => noise(index));
    this.registers = new Registers(this.isSh1106);
  }

  reset(): void {
    this.registers = new Registers(this.isSh1106);
  }

  get brightness(): number {
    const { isOn, hasVoltage, contrast } = this.registers;
    return isOn && hasVoltage ? (contrast + 1) / 256 : 0;
  }

  colorAt(x: number, y: number): number {
    const { width, height, offsetX, offsetY } = this.glass;
    const state = this.registers;
    const column = state.mirrorsColumns ? offsetX + x : this.columnCount - 1 - offsetX - x;
    // The wrong layout of the row pins shuffles the rows.
    const fromBottom = height - 1 - y;
    const isAlternating = height > 32 || width < 96;
    const pin = isAlternating ? (fromBottom >> 1) + (fromBottom & 1) * 32 : fromBottom;
    const line = state.rowsAlternate ? (pin % 32) * 2 + (pin >> 5) : pin;
    if (line >= state.rowCount || column < 0 || column >= this.columnCount || offsetY + y >= ROWS) return 0;
    const row =
      ((state.mirrorsRows ? state.rowCount - 1 - line : line) + state.startLine + state.rowOffset) % ROWS;
    const isSet = Boolean(((this.memory[(row >> 3) * this.columnCount + column] ?? 0) >> (row % 8)) & 1);
    return state.isAllLit || isSet !== state.isInverted ? 0xffffff : 0;
  }

  /** One I2C transfer. A control byte says what the next byte is, or all the rest. Answers how many were pixels. */
  write(bytes: Uint8Array): number {
    let pixels = 0;
    for (let start = 0; start < bytes.length;) {
      const control = bytes[start++] ?? 0;
      const run = bytes.subarray(start, control & IS_SINGLE ? start + 1 : undefined);
      for (const byte of run) {
        if (control & IS_DATA) this.store(byte);
        else this.takeCommandByte(byte);
      }
      if (control & IS_DATA) pixels += run.length * 8;
      start += run.length;
    }
    return pixels;
  }

  private store(byte: number): void {
    const state = this.registers;
    if (state.column < this.columnCount) this.memory[state.page * this.columnCount + state.column] = byte;
    const stepColumn = (): boolean => {
      const wraps = state.column >= state.columns.last;
      state.column = wraps ? state.columns.first : state.column + 1;
      return wraps;
    };
    const stepPage = (): boolean => {
      const wraps = state.page >= state.pages.last;
      state.page = wraps ? state.pages.first : state.page + 1;
      return wraps;
    };
    if (this.isSh1106) state.column++;
    else if (state.addressing === ADDRESSING.vertical) void (stepPage() && stepColumn());
    else if (stepColumn() && state.addressing === ADDRESSING.horizontal) stepPage();
  }

  private takeCommandByte(byte: number): void {
    const { pending } = this.registers;
    pending.push(byte);
    const [code = 0, first = 0, second = 0] = pending;
    const count = ARGUMENT_COUNTS[this.glass.controller][code] ?? 0;
    if (pending.length <= count) return;
    pending.length = 0;
    Object.assign(this.registers, count ? this.effectWith(code, first, second) : this.effectOf(code));
  }

  private effectOf(code: number): Partial<Registers> {
    const { column, addressing } = this.registers;
    if (code >= 0x40 && code < 0x80) return { startLine: code - 0x40 };
    if (code >> 4 === 0xc) return { mirrorsRows: Boolean(code & 8) };
    if (addressing === ADDRESSING.page) {
      if (code < 0x10) return { column: (column & 0xf0) | code };
      if (code < 0x20) return { column: (column & 0x0f) | ((code & 0x0f) << 4) };
      if (code >= 0xb0 && code < 0xb0 + PAGES) return { page: code - 0xb0 };
    }
    const isSet = Boolean(code & 1);
    const switches: Partial<Record<number, Partial<Registers>>> = {
      0xa0: { mirrorsColumns: isSet },
      0xa4: { isAllLit: isSet },
      0xa6: { isInverted: isSet },
      0xae: { isOn: isSet },
    };
    return switches[code & ~1] ?? {};
  }

  private effectWith(code: number, first: number, last: number): Partial<Registers> {
    const effects: Partial<Record<number, Partial<Registers>>> = {
      0x20: { addressing: first & 3 },
      0x21: { column: first & 127, columns: { first: first & 127, last: last & 127 } },
      0x22: { page: first & 7, pages: { first: first & 7, last: last & 7 } },
      0x81: { contrast: first },
      0x8d: { hasVoltage: Boolean(first & 4) },
      0xa8: { rowCount: (first & 63) + 1 },
      0xad: { hasVoltage: Boolean(first & 1) },
      0xd3: { rowOffset: first & 63 },
      0xda: { rowsAlternate: Boolean(first & 0x10) },
    };
    return effects[code] ?? {};
  }
}
