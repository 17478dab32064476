/** How the page's server sees a board, simulated or real. */
import type { Board } from '../../boards/index.js';
import type { Picture } from '../../simulator/index.js';

/** One run of a board. Times are its own, in milliseconds. */
export interface Sight {
  readonly board: Board;
  now(): number;
  picture(): Picture | undefined;
  moveButton(name: string, isDown: boolean, time: number): void;
}

export interface Viewer {
  /** The board has started afresh. */
  begin(sight: Sight): void;
  /** From `time` on, the pin is high for the share `level` of the time. */
  notePin(pin: number, time: number, level: number): void;
  /** Of a WS2812, as `#rrggbb`. */
  noteLedColor(color: string): void;
  notePicture(): void;
}

/** These change with every byte that goes to the display, and are not shown. */
export function busPinsOf({ display }: Board): number[] {
  const spi = display && 'spi' in display ? display.spi : undefined;
  return [display?.resetPin, spi?.select, spi?.dataCommand].filter((pin) => pin !== undefined);
}
