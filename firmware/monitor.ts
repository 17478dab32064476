import type { Readable } from 'node:stream';
import { UserError } from '../format/index.js';
import type { Line } from './serial/line.js';
import { startProgram } from './serial/open-line.js';

/** Puts names, files and lines in place of the markers in one program's console. */
export interface ProgramNames {
  readonly imageId: number;
  readonly decoder: { write(bytes: Uint8Array): Uint8Array; end(): Uint8Array };
}

export interface MonitorRequest {
  readonly line: Line;
  readonly names?: ProgramNames;
  /** Whether to start the program from its beginning first. */
  readonly restart: boolean;
  /** Whether to show one run of the program and nothing else, and stop at its end. */
  readonly isOneRun?: boolean;
  /** What is typed for the program's Console. */
  readonly input?: Readable;
  readonly output: (bytes: Uint8Array) => void;
  readonly report: (line: string) => void;
}

// Lines that the ESP-IDF port prints.
const note = /^stc: (.*)\n/;
const startNote = /^stc: starting program ([0-9a-f]{8})\n/;
const endNote = /^stc: the program ended with status (-?\d+)\n/;
const longestHeldLine = 4096;

/**
 * Cuts what arrives after each line end, and undoes the console's turning of LF into CR LF. Text is in Latin-1
 * here, so that each byte stays as it is.
 */
function createLineCutter(): (bytes: Uint8Array) => string[] {
  let held = '';
  return (bytes) => {
    const text = (held + Buffer.from(bytes).toString('latin1')).replaceAll('\r\n', '\n');
    held = text.endsWith('\r') ? '\r' : '';
    return text.slice(0, text.length - held.length).split(/(?<=\n)/);
  };
}

/** Shows the board's console. Answers the program's exit status, and throws if the line is lost first. */
export async function monitor(request: MonitorRequest): Promise<number> {
  const { line, names, isOneRun, output, report } = request;
  const cut = createLineCutter();
  let decoder = names?.decoder;
  let starts = 0;
  let lineSoFar = '';

  function show(text: string): void {
    const bytes = Buffer.from(text, 'latin1');
    output(decoder?.write(bytes) ?? bytes);
  }

  /** Answers how a single run ended, if this line ends it. */
  function readLine(text: string): number | UserError | undefined {
    const [, imageId] = startNote.exec(text) ?? [];
    if (imageId !== undefined) {
      starts++;
      decoder = parseInt(imageId, 16) === names?.imageId ? names.decoder : undefined;
      if (names && !decoder) report('The board runs another build, so walkbacks will have no names.');
    }
    if (!isOneRun) return undefined;
    if (starts > 1) return new UserError('the board restarted before the program ended');
    const [, status] = endNote.exec(text) ?? [];
    if (status !== undefined) return Number(status);
    if (imageId !== undefined) return undefined;
    if (starts > 0) show(text);
    else if (note.test(text)) report(text.trimEnd());
    return undefined;
  }

  const ended = new Promise<number | UserError>((resolve) =>
    line.listen((bytes) => {
      for (const piece of cut(bytes)) {
        if (!isOneRun) show(piece);
        lineSoFar += piece;
        if (!piece.endsWith('\n') && lineSoFar.length < longestHeldLine) continue;
        const ending = readLine(lineSoFar);
        lineSoFar = '';
        if (ending !== undefined) return resolve(ending);
      }
    }),
  );
  if (request.restart) await startProgram(line, report);
  // A failed write has lost the line, which is reported below. Input that cannot be read has ended.
  request.input?.on('data', (bytes: Buffer) => line.write(bytes).catch(() => {})).on('error', () => {});

  const ending = await Promise.race([ended, line.lost]);
  line.listen(() => {});
  request.input?.destroy();
  if (decoder) output(decoder.end());
  if (typeof ending === 'number') return ending;
  throw ending ?? new UserError(`the connection to ${line.name} was lost`, 'plug the board in again');
}
