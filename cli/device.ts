/** From a command's arguments to a board on a serial port. */
import type { Options } from 'yargs';
import { type Board, findBoard } from '../boards/index.js';
import {
  availableRuntime,
  flashBoard,
  type Line,
  looksLikePort,
  monitor,
  type MonitorRequest,
  openLine,
  readBuildFolder,
} from '../firmware/index.js';
import { createConsoleDecoder, type Image } from '../linker/index.js';
import { checkFit, findProjectFolder } from '../project/index.js';
import { UsageError } from './failure.js';
import { lastOf, textOption } from './options.js';
import { type BuildArguments, buildFolderIn, buildOrRead, buildSources, type Built } from './program.js';
import { report, writeProgramOutput } from './terminal.js';

export const portOption = textOption(
  "A serial device or socket://HOST:PORT; by default found by the board's USB id",
);

export const flashOptions = {
  port: portOption,
  baud: {
    ...textOption("The speed to try first; by default the board's fastest"),
    coerce: (value: string | string[]): number => {
      const baudRate = Number(lastOf(value));
      if (Number.isInteger(baudRate) && baudRate >= 115200 && baudRate <= 5e6) return baudRate;
      throw new Error(`--baud takes a number from 115200 to 5000000, not ${JSON.stringify(lastOf(value))}`);
    },
  },
  runtime: textOption('A build folder to take the runtime from, in place of ESP-IDF'),
} as const satisfies Record<string, Options>;

export interface FlashArguments {
  readonly baud?: number;
  readonly erase?: boolean;
  readonly runtime?: string;
}

export interface Flashable extends Built {
  /** A build folder that brings its own runtime. */
  readonly runtimeFolder?: string;
}

/** Taken for a source file, a port would be read without end. */
function refusePortAsPath({ paths = [] }: BuildArguments): void {
  const port = paths.find(looksLikePort);
  if (port) throw new UsageError(`${port} is a port, not a source file`, `write --port ${port}`);
}

export function buildToFlash(args: BuildArguments): Flashable {
  refusePortAsPath(args);
  const folder = buildFolderIn(args);
  if (folder === undefined) {
    const built = buildSources(args);
    checkFit(built.image, built.board);
    return built;
  }
  const { board, runtime } = readBuildFolder(folder);
  if (args.board !== undefined && args.board !== board.name)
    throw new UsageError(`${folder} was built for ${board.name}; build it again for ${args.board}`);
  return { ...buildOrRead({ ...args, board: undefined }), runtimeFolder: runtime && folder };
}

/** The console is worth seeing even where there is no project to take names from. */
export function buildToMonitor(args: BuildArguments): { image?: Image; board?: Board } {
  refusePortAsPath(args);
  if (args.paths?.length || args.main !== undefined || findProjectFolder(process.cwd()))
    return buildOrRead(args);
  return { board: args.board === undefined ? undefined : findBoard(args.board) };
}

export async function withLine(
  port: string | undefined,
  board: Board | undefined,
  use: (line: Line) => Promise<void>,
): Promise<void> {
  const line = await openLine(port, board);
  try {
    await use(line);
  } finally {
    await line.close();
  }
}

export async function flash(line: Line, built: Flashable, args: FlashArguments): Promise<void> {
  const { image, board } = built;
  const runtime = await availableRuntime({
    board,
    objectTable: image.objectTable,
    runtimeFolder: args.runtime ?? built.runtimeFolder,
    report,
  });
  report(`Flashing ${board.name} on ${line.name}.`);
  const { written, bytesWritten, bytesSent } = await flashBoard({
    firmware: { ...image, board, runtime },
    line,
    erase: args.erase,
    baudRate: args.baud,
    report,
  });
  report(
    written.length === 0
      ? 'The board has this program already.'
      : `Wrote and verified ${written.join(', ')}: ${bytesWritten} bytes, with ${bytesSent} sent.`,
  );
}

export async function showConsole(
  line: Line,
  image: Image | undefined,
  options: Pick<MonitorRequest, 'restart' | 'isOneRun'>,
  write = writeProgramOutput,
): Promise<void> {
  if (!options.isOneRun) report(`Showing the console of ${line.name}. Ctrl-C stops.`);
  process.exitCode = await monitor({
    ...options,
    line,
    names: image && { imageId: image.debug.imageId, decoder: createConsoleDecoder(image.debug) },
    input: options.isOneRun ? undefined : process.stdin,
    output: (bytes) => write('console', bytes),
    report,
  });
}
