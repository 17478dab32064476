import { liveOptions } from '../live-options.js';
import { command, pathsArgument } from '../options.js';

export const replCommand = command({
  command: 'repl [paths..]',
  describe: 'Talk to the running program: evaluate, change and debug it',
  builder: (yargs) =>
    yargs
      .positional('paths', pathsArgument)
      .options(liveOptions)
      .example('$0 repl', "Try statements with the project's classes"),
  handler: async (args) => (await import('../repl/index.js')).converse(args),
});
