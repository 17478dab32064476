import { UserError } from '../../format/index.js';
import { runtimeHint } from '../idf/obtain-runtime.js';
import { type Firmware, partsOf } from '../layout/firmware.js';
import { startProgress } from '../progress.js';
import { consoleBaudRate, type Line } from '../serial/line.js';
import { Corruption, type FlashMemory } from './flash-memory.js';
import { type Change, planChanges } from './plan.js';
import { bytesToWrite, writeChanges } from './write-changes.js';

export interface FlashRequest {
  readonly firmware: Firmware;
  readonly line: Line;
  /** Whether to erase the whole flash first, NVS and files included. */
  readonly erase?: boolean;
  /** The speed to try first, in place of the board's fastest. */
  readonly baudRate?: number;
  readonly report: (line: string) => void;
}

export interface FlashResult {
  /** The names of the parts that were written, in order. */
  readonly written: readonly string[];
  readonly bytesWritten: number;
  /** All that crossed the line towards the board: the flasher, commands and compressed data. */
  readonly bytesSent: number;
}

const kept = 'unless the runtime itself was being written, the board still starts its old program';

function speedsToTry({ firmware, line, baudRate = Infinity }: FlashRequest): number[] {
  if (!line.setBaudRate) return [consoleBaudRate];
  const speeds = new Set([baudRate, ...firmware.board.baudRates, consoleBaudRate]);
  return [...speeds]
    .filter((speed) => speed < Infinity && speed <= baudRate)
    .sort((one, other) => other - one);
}

async function update(flash: FlashMemory, { firmware, report }: FlashRequest): Promise<Change[]> {
  const changes = await planChanges(flash, firmware);
  const progress = await startProgress('Writing', report);
  try {
    await writeChanges(flash, changes, progress);
  } finally {
    progress.stop();
  }
  return changes;
}

function lastFailure(error: Error, { line }: FlashRequest): UserError {
  return error instanceof Corruption
    ? new UserError(
        `flashing failed: ${error.message}`,
        `try another cable or USB port: flash memory fails on a weak supply; ${kept}`,
      )
    : new UserError(
        `the board on ${line.name} stopped answering (${error.message.replace(/\s+/g, ' ')})`,
        `check its cable and power, close other programs that use the port, and flash again; ${kept}`,
      );
}

/** Brings the board's flash up to date, and leaves the board in its bootloader. */
export async function flashBoard(request: FlashRequest): Promise<FlashResult> {
  const { firmware, line, report } = request;
  // What cannot fit, or cannot run, is refused before the board is touched.
  partsOf(firmware);
  if (request.erase && !firmware.runtime) {
    throw new UserError('--erase would remove the runtime, and there is none at hand to write', runtimeHint);
  }
  const [{ connectToBootloader }, { LineTransport }] = await Promise.all([
    import('./bootloader.js'),
    import('./line-transport.js'),
  ]);
  const transport = new LineTransport(line);
  const speeds = speedsToTry(request);
  let mustErase = request.erase;

  for (let attempt = 0; ; attempt++) {
    const [baudRate = consoleBaudRate, slower] = speeds.slice(attempt);
    try {
      const flash = await connectToBootloader({
        transport,
        port: line.name,
        board: firmware.board,
        baudRate,
        report,
      });
      if (mustErase) {
        report('Erasing the whole flash.');
        await flash.eraseAll();
        mustErase = false;
      }
      const changes = await update(flash, request);
      return {
        written: changes.map(({ part }) => part.name),
        bytesWritten: bytesToWrite(changes),
        bytesSent: transport.port.bytesSent,
      };
    } catch (error) {
      if (transport.isLost) {
        throw new UserError(
          `the connection to ${line.name} was lost`,
          `plug the board in and flash again: stc goes on from what was written; ${kept}`,
        );
      }
      if (error instanceof UserError) {
        // A board that cannot be reset from here stays at the speed that failed.
        const hints = [error.hint, `add --baud ${baudRate}, since a faster speed failed`];
        throw attempt === 0 ? error : new UserError(error.message, hints.filter(Boolean).join('; '));
      }
      if (slower === undefined) throw lastFailure(error as Error, request);
      report(`${baudRate} baud failed. Trying ${slower}.`);
    } finally {
      await transport.disconnect();
    }
  }
}
