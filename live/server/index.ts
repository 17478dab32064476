/** The server of `stc dev`. */
import type { Board } from '../../boards/index.js';
import type { Stop, Target } from '../api.js';
import { mirror, type Watched } from '../mirror/remote.js';
import { type Probes, probesFor } from '../mirror/simulated.js';
import { BoardView } from './board-view.js';
import type { CallContext } from './calls.js';
import { openGate } from './gate.js';
import { Pages } from './pages.js';
import { Watcher } from './watch.js';
import { Workbench, type WorkbenchOptions } from './workbench.js';

export interface ServerOptions
  extends Pick<WorkbenchOptions, 'load' | 'port' | 'main' | 'onNotice'>, Pick<CallContext, 'measureRelease'> {
  /** The TCP port. */
  readonly listen?: number;
  /** A simulator takes the probes, by which the page sees its board. */
  targetFor(board: Board, probes: Probes): Target | Promise<Target>;
  onOutput(stream: 'console' | 'errors', text: string): void;
}

export interface DevServer {
  readonly url: string;
  close(): Promise<void>;
}

function describeStop({ description, frames }: Stop): string {
  const frame = frames.find(({ isLibrary }) => !isLibrary) ?? frames[0];
  return frame?.at ? `${description}, in ${frame.name} (${frame.at.path}:${frame.at.line})` : description;
}

export async function serve(options: ServerOptions): Promise<DevServer> {
  const complain = (error: unknown): void =>
    options.onOutput('errors', `Some files cannot be watched: ${String(error)}\n`);
  const view = new BoardView();
  const bench = new Workbench({
    ...options,
    targetFor: (board) => options.targetFor(board, probesFor(view)),
    onStatus: () => pages.tellStatus(),
    onNotice: (notice, diagnostics) => {
      pages.write({ stream: 'notice', text: notice.text });
      options.onNotice(notice, diagnostics);
    },
    onEvent: (event) => {
      if (event.kind === 'answered') pages.tell(event);
      if (event.kind === 'stopped' && ['error', 'halt'].includes(event.stop.reason))
        options.onOutput('errors', `${describeStop(event.stop)}. The page has it in the debugger.\n`);
      if (event.kind !== 'output') return;
      pages.write(event);
      options.onOutput(event.stream, event.text);
    },
  });
  const pages: Pages = new Pages({ bench, view, measureRelease: options.measureRelease });
  const gate = await openGate(options.listen, (socket) => pages.admit(socket));
  const watcher: Watcher = new Watcher(
    (hasNewImage) =>
      void bench
        .reload({ isForced: hasNewImage })
        .then(() => watcher.add(bench.project.places))
        .catch(complain),
    complain,
  );
  await watcher.add(bench.project.places);
  const watched = (): Watched | undefined =>
    bench.session && pages.isAnyOpen ? { session: bench.session, board: bench.project.board } : undefined;
  const stopMirroring = options.port === undefined ? undefined : mirror(watched, view);
  const close = async (): Promise<void> => {
    stopMirroring?.();
    pages.close();
    gate.close();
    await Promise.all([watcher.close(), bench.close()]);
  };
  await bench.start().catch(async (error: unknown) => {
    await close();
    throw error;
  });
  return { url: gate.url, close };
}
