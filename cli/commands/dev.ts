import { liveOptions } from '../live-options.js';
import { command, lastOf, pathsArgument, textOption } from '../options.js';

export const devCommand = command({
  command: 'dev [paths..]',
  describe: 'Serve a page for the running program, and patch it whenever a file is saved',
  builder: (yargs) =>
    yargs
      .positional('paths', pathsArgument)
      .options(liveOptions)
      .option('listen', {
        ...textOption("The page's TCP port; by default 8780, or any that is free"),
        coerce: (value: string | string[]): number => {
          if (/^\d+$/.test(lastOf(value)) && Number(lastOf(value)) < 65536) return Number(lastOf(value));
          throw new Error(`--listen takes a number from 0 to 65535, not ${JSON.stringify(lastOf(value))}`);
        },
      })
      .example('$0 dev', 'Work on the project in a browser'),
  // The server and its packages are loaded only for this command.
  handler: async (args) => (await import('../dev.js')).develop(args),
});
