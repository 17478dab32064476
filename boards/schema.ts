import * as z from 'zod/mini';
import { chipNames } from './chips.js';

/** The version of the board file format. A later one has to go on reading this one. */
export const boardFormatVersion = 1;

function integer(least: number, most: number): z.ZodMiniNumberFormat {
  return z.int().check(z.gte(least), z.lte(most));
}

const pin = integer(0, 63);
const i2cAddress = integer(0x08, 0x77);

/** A pin that is either on or off: on is high, unless `activeLow`. */
const signal = { pin, activeLow: z._default(z.boolean(), false) };

const Button = z.strictObject({
  name: z.string().check(z.regex(/^[a-z][A-Za-z0-9]*$/, 'expected a lower-case word, such as "a"')),
  ...signal,
  /** The chip's own resistor, for a board that has none. */
  pull: z._default(z.enum(['none', 'up', 'down']), 'none'),
  /** A pin that has to be high for the button to work, as a touch pad's supply. */
  powerPin: z.optional(pin),
});

/** The columns and rows of each controller's picture memory. */
export const displayMemory = {
  ssd1306: [128, 64],
  sh1106: [132, 64],
  st7735: [132, 162],
  st7789: [240, 320],
} as const;

const panel = {
  /** The visible size, in the controller's own orientation. */
  width: integer(1, 320),
  height: integer(1, 320),
  /** Where the visible part begins in the controller's memory. */
  offsetX: z._default(integer(0, 319), 0),
  offsetY: z._default(integer(0, 319), 0),
  /** The clockwise turn from the controller's own orientation to an upright picture. */
  rotation: z._default(z.literal([0, 90, 180, 270]), 0),
  resetPin: z.optional(pin),
};

const I2cDisplay = z.strictObject({
  controller: z.enum(['ssd1306', 'sh1106']),
  ...panel,
  address: z._default(i2cAddress, 0x3c),
});

const SpiDisplay = z.strictObject({
  controller: z.enum(['st7735', 'st7789']),
  ...panel,
  /** Whether the panel shows true colours only with the controller's inversion on. */
  inverted: z._default(z.boolean(), false),
  /** The order that MADCTL has to select while the other registers are as after a reset. */
  colorOrder: z._default(z.enum(['rgb', 'bgr']), 'rgb'),
  spi: z.strictObject({ mosi: pin, clock: pin, select: pin, dataCommand: pin, hertz: integer(1, 80e6) }),
  backlight: z.optional(
    z.discriminatedUnion('kind', [
      z.strictObject({ kind: z.literal('pin'), ...signal }),
      z.strictObject({ kind: z.literal('axp192') }),
    ]),
  ),
});

const Power = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('axp192'), address: z._default(i2cAddress, 0x34) }),
  // On its battery, such a board switches itself off unless the pin is held high.
  z.strictObject({ kind: z.literal('hold'), pin }),
]);

const Battery = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('axp192') }),
  z.strictObject({
    kind: z.literal('adc'),
    pin,
    /** The battery's voltage over the pin's. */
    divider: z.number().check(z.gte(1)),
    charging: z.optional(z.strictObject(signal)),
  }),
]);

const usbId = z.string().check(z.regex(/^[0-9a-f]{4}:[0-9a-f]{4}$/i, 'expected an id such as "10c4:ea60"'));

export const Board = z.strictObject({
  version: z.literal(boardFormatVersion),
  /** The name of the board's file, without `.json`. */
  name: z.string().check(z.regex(/^\w[\w.-]*$/, 'expected only letters, digits, ".", "-" and "_"')),
  description: z._default(z.string(), ''),
  chip: z.enum(chipNames),
  flashMegabytes: z.literal([4, 8, 16]),
  /** The Smalltalk heap. The runtime gives less if that would eat into its native reserve. */
  heapBytes: z._default(integer(8 * 1024, 256 * 1024), 128 * 1024),
  /** The `vendor:product` ids of the USB bridges that the board is sold with. */
  usbIds: z._default(z.array(usbId), []),
  /** The speeds to flash at. The fastest is tried first. */
  baudRates: z._default(z.array(integer(115200, 5e6)), [460800, 115200]),
  pins: z.strictObject({
    /** Every pin that a program may touch, those of the board's own parts included. */
    usable: z.array(pin),
    /** The usable pins that cannot drive. Those that the chip itself cannot drive are added. */
    inputOnly: z._default(z.array(pin), []),
  }),
  led: z.optional(z.strictObject({ kind: z._default(z.enum(['plain', 'ws2812']), 'plain'), ...signal })),
  buttons: z._default(z.array(Button), []),
  i2c: z.optional(z.strictObject({ sda: pin, scl: pin })),
  display: z.optional(z.discriminatedUnion('controller', [I2cDisplay, SpiDisplay])),
  power: z.optional(Power),
  clock: z.optional(
    z.strictObject({
      /** The BM8563 has the same registers. */
      kind: z.literal('pcf8563'),
      address: z._default(i2cAddress, 0x51),
      interruptPin: z.optional(pin),
    }),
  ),
  battery: z.optional(Battery),
});

export type Board = z.output<typeof Board>;
export type BoardButton = z.output<typeof Button>;
export type I2cDisplay = z.output<typeof I2cDisplay>;
export type SpiDisplay = z.output<typeof SpiDisplay>;
