/** `stc dev`. The terminal shows what the page's transcript does. */
import { execFile } from 'node:child_process';
import { resolve } from 'node:path';
import { UserError } from '../format/index.js';
import type { SizeReport } from '../linker/index.js';
import { loadServer } from '../live/index.js';
import { loadProject } from '../project/index.js';
import { type TargetArguments, targetFor } from './live-target.js';
import type { BuildArguments } from './program.js';
import { printDiagnostics, report } from './terminal.js';

/** Runs `stc size` in a process of its own. */
function measureRelease({ paths = [], board, main }: BuildArguments): Promise<SizeReport> {
  const options = Object.entries({ board, main }).flatMap(([name, value]) =>
    value === undefined ? [] : `--${name}=${value}`,
  );
  const words = [process.argv[1] ?? '', 'size', ...paths.map((path) => resolve(path)), '--json', ...options];
  return new Promise((succeed, fail) => {
    execFile(
      process.execPath,
      words,
      { env: { ...process.env, NO_COLOR: '1' } },
      (error, json, complaints) => {
        if (!error) return succeed(JSON.parse(json) as SizeReport);
        const [, reason = error.message] = /\berror: (.*)/.exec(complaints) ?? [];
        fail(new UserError(`there is no release image: ${reason}`));
      },
    );
  });
}

export async function develop(args: BuildArguments & TargetArguments & { listen?: number }): Promise<void> {
  const load = (): ReturnType<typeof loadProject> =>
    loadProject({ ...args, mayBeEmpty: args.main !== undefined });
  const { root } = load();
  const { serve } = await loadServer();
  const server = await serve({
    ...args,
    load,
    measureRelease: () => measureRelease(args),
    targetFor: (board, probes) => targetFor(args, board, probes),
    onOutput: (stream, text) => (stream === 'console' ? process.stdout : process.stderr).write(text),
    onNotice: (notice, diagnostics) => {
      printDiagnostics(diagnostics, root);
      report(`${notice.text}.`);
    },
  });
  report(`The page is at ${server.url} (Ctrl-C stops)`);
  await new Promise((stop) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);
  });
  await server.close();
}
