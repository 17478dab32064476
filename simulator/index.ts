export {
  type Connection,
  ConnectionError,
  type Destination,
  type HostNetwork,
  type SavedState,
} from './host.js';
export { Machine, type MachineState, type Stream } from './machine.js';
export type { Part } from './part.js';
export { Axp192 } from './parts/axp192.js';
export { Buttons } from './parts/buttons.js';
export { ConsoleInput } from './parts/console-input.js';
export { I2cBuses, RegisterChip } from './parts/i2c.js';
export { type Level, Pins } from './parts/pins.js';
export { Power } from './parts/power.js';
export { type Picture, Screen } from './parts/screen.js';
export { SpiBuses } from './parts/spi.js';
export { Supply } from './parts/supply.js';
export { Uarts } from './parts/uart.js';
export { parseEvents, type ScriptedEvent } from './script/events.js';
export { parseTime } from './script/times.js';
export { SimulatedBoard } from './simulated-board.js';
export type { Simulation, TraceRecord } from './simulation.js';
