import { chips } from './chips.js';
import { type Board, displayMemory } from './schema.js';

type PinUse = readonly [key: string, pin: number | undefined, direction: 'in' | 'out'];

function pinUses({ led, buttons, i2c, display, power, clock, battery }: Board): PinUse[] {
  const uses: PinUse[] = [
    ['led.pin', led?.pin, 'out'],
    ['i2c.sda', i2c?.sda, 'out'],
    ['i2c.scl', i2c?.scl, 'out'],
    ['display.resetPin', display?.resetPin, 'out'],
    ['clock.interruptPin', clock?.interruptPin, 'in'],
  ];
  buttons.forEach((button, index) => {
    uses.push([`buttons[${index}].pin`, button.pin, 'in']);
    uses.push([`buttons[${index}].powerPin`, button.powerPin, 'out']);
  });
  if (display && 'spi' in display) {
    for (const line of ['mosi', 'clock', 'select', 'dataCommand'] as const) {
      uses.push([`display.spi.${line}`, display.spi[line], 'out']);
    }
    if (display.backlight?.kind === 'pin') uses.push(['display.backlight.pin', display.backlight.pin, 'out']);
  }
  if (power?.kind === 'hold') uses.push(['power.pin', power.pin, 'out']);
  if (battery?.kind === 'adc') {
    uses.push(['battery.pin', battery.pin, 'in'], ['battery.charging.pin', battery.charging?.pin, 'in']);
  }
  return uses;
}

function* pinFaults(board: Board): Iterable<string> {
  const chip = chips[board.chip];
  const { usable, inputOnly } = board.pins;
  for (const pin of usable) {
    if (!chip.pins.includes(pin)) yield `pins.usable: the ${chip.family} has no pin ${pin}`;
  }
  const owners = new Map<number, string>();
  for (const [key, pin, direction] of pinUses(board)) {
    if (pin === undefined) continue;
    if (!usable.includes(pin)) yield `${key}: pin ${pin} is not in pins.usable`;
    else if (direction === 'out' && inputOnly.includes(pin)) yield `${key}: pin ${pin} is an input only`;
    else if (owners.has(pin)) yield `${key}: pin ${pin} is already ${owners.get(pin)}`;
    // Several touch pads may share one supply.
    if (!key.endsWith('.powerPin')) owners.set(pin, key);
  }
  if (board.battery?.kind === 'adc' && ![...chip.adc1Pins, ...chip.adc2Pins].includes(board.battery.pin)) {
    yield `battery.pin: pin ${board.battery.pin} cannot measure a voltage`;
  }
}

function* buttonFaults({ buttons, chip }: Board): Iterable<string> {
  for (const [index, { name, pin, pull }] of buttons.entries()) {
    if (index === 0 && name !== 'a') yield `buttons[0].name: a board's first button is "a", not "${name}"`;
    if (buttons.findIndex((other) => other.name === name) < index) {
      yield `buttons[${index}].name: there is already a button "${name}"`;
    }
    if (pull !== 'none' && chips[chip].inputOnlyPins.includes(pin)) {
      yield `buttons[${index}].pull: pin ${pin} has no pull resistors`;
    }
  }
}

function* partFaults({ i2c, display, power, clock, battery }: Board): Iterable<string> {
  const hasAxp192 = power?.kind === 'axp192';
  const onI2c = { display: display && 'address' in display, power: hasAxp192, clock };
  for (const [key, isOnI2c] of Object.entries(onI2c)) {
    if (isOnI2c && !i2c) yield `${key}: this part is on I2C, but the board has no "i2c" pins`;
  }
  const onAxp192 = {
    battery,
    'display.backlight': display && 'spi' in display ? display.backlight : undefined,
  };
  for (const [key, part] of Object.entries(onAxp192)) {
    if (part?.kind === 'axp192' && !hasAxp192) yield `${key}: the board's "power" is not an AXP192`;
  }
  if (display) {
    const [columns, rows] = displayMemory[display.controller];
    if (display.offsetX + display.width > columns || display.offsetY + display.height > rows) {
      yield `display: the size and offsets reach past the ${columns} by ${rows} pixels of the ${display.controller}`;
    }
  }
}

/** What is wrong with a board whose values are each in range but do not fit together. */
export function wiringFaults(board: Board): string[] {
  return [...pinFaults(board), ...buttonFaults(board), ...partFaults(board)];
}
