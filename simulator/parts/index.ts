import type { PartClass } from '../part.js';
import { Axp192 } from './axp192.js';
import { Buttons } from './buttons.js';
import { ConsoleInput } from './console-input.js';
import { Flash } from './flash.js';
import { I2cBuses } from './i2c.js';
import { Nvs } from './nvs.js';
import { Pcf8563 } from './pcf8563.js';
import { Pins } from './pins.js';
import { Power } from './power.js';
import { Screen } from './screen.js';
import { Sntp } from './sntp.js';
import { Sockets } from './sockets.js';
import { SpiBuses } from './spi.js';
import { Supply } from './supply.js';
import { Uarts } from './uart.js';
import { WallClock } from './wall-clock.js';
import { Wifi } from './wifi.js';

/** Every board is offered each of these. */
export const partClasses: readonly PartClass[] = [
  Pins,
  I2cBuses,
  SpiBuses,
  Flash,
  Nvs,
  Wifi,
  Sockets,
  Sntp,
  Uarts,
  ConsoleInput,
  Buttons,
  Supply,
  Power,
  WallClock,
  Pcf8563,
  Axp192,
  Screen,
];
