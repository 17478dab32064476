/** The two places where a live program can run. */
import { wasmModule } from '../engines/index.js';
import { type Line, restartBoard, startProgram } from '../firmware/index.js';
import { slotCapacity } from '../boards/index.js';
import { frameBytes } from '../format/index.js';
import type { LinkedImage } from '../linker/index.js';
import { ConsoleInput, Power, type SavedState, SimulatedBoard, type Simulation } from '../simulator/index.js';
import type { Target, TargetListener } from './api.js';

export type SimulatorOptions = Pick<Simulation, 'board'> &
  Partial<Pick<Simulation, 'heapBytes' | 'state' | 'network' | 'wifi' | 'prepare' | 'trace'>>;

/** Noticing a saved file takes the host several turns, and each comes after a busy program's. */
const BUSY_MILLISECONDS = 4;

/** A board keeps its flash when it is reset. */
function stateInMemory(): SavedState {
  const files = new Map<string, Uint8Array>();
  return {
    location: "the simulator's memory",
    read: (name) => files.get(name)?.slice(),
    replace: (name, bytes) => void files.set(name, bytes.slice()),
    patch(name, offset, bytes) {
      const old = files.get(name) ?? new Uint8Array();
      const file = offset + bytes.length > old.length ? new Uint8Array(offset + bytes.length) : old;
      if (file !== old) file.set(old);
      file.set(bytes, offset);
      files.set(name, file);
    },
  };
}

/** Each install and each reset makes a new board, which `prepare` is given. */
export function simulatorTarget(options: SimulatorOptions): Target {
  const state = options.state ?? stateInMemory();
  let listener: TargetListener | undefined;
  let running: { image: LinkedImage; board: SimulatedBoard; ended: Promise<unknown> } | undefined;

  async function close(): Promise<void> {
    running?.board.stop();
    await running?.ended;
  }

  async function install(image: LinkedImage): Promise<void> {
    await close();
    const board: SimulatedBoard = new SimulatedBoard({
      ...options,
      state,
      objectTable: image.objectTable,
      objectData: image.objectData,
      heapBytes: options.heapBytes ?? options.board.heapBytes,
      room: slotCapacity(options.board),
      arguments: [],
      busyMilliseconds: BUSY_MILLISECONDS,
      write(stream, bytes) {
        if (bytes[0] === frameBytes.reply) board.pauseSoon();
        listener?.received(stream, bytes);
      },
    });
    const ended = board
      .run(wasmModule())
      .catch((error: unknown) => listener?.ended((error as Error).message));
    running = { image, board, ended };
  }

  return {
    mayBeRunning: false,
    patienceMilliseconds: 250,
    listen: (each) => (listener = each),
    install,
    async reset() {
      if (running) await install(running.image);
      return true;
    },
    isAsleep: () => running?.board.part(Power).isAsleep ?? false,
    write: (bytes) => running?.board.part(ConsoleInput).type(bytes),
    close,
  };
}

/** `flash` writes an image to the board, and is called only if the board runs another. `report` is for the user. */
export function portTarget(
  line: Line,
  flash: (image: LinkedImage) => Promise<void>,
  report: (line: string) => void,
): Target {
  let listener: TargetListener | undefined;
  const listen = (): void =>
    line.listen((bytes) =>
      listener?.received(
        'console',
        bytes.filter((byte) => byte !== 13),
      ),
    );
  void line.lost.then(() => listener?.ended(`the connection to ${line.name} was lost`));
  return {
    mayBeRunning: true,
    patienceMilliseconds: 80,
    listen(each) {
      listener = each;
      listen();
    },
    async install(image) {
      report('The board does not run the dev image of these sources, which a session needs.');
      await flash(image);
      listen();
      await startProgram(line, report);
    },
    reset: () => restartBoard(line),
    // A write that fails is a lost frame, and `lost` reports the cause.
    write: (bytes) => void line.write(bytes).catch(() => {}),
    close() {
      listener = undefined;
      return line.close();
    },
  };
}
