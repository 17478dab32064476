import { existsSync } from 'node:fs';
import { UserError } from '../../format/index.js';
import { hostOptions } from '../host-options.js';
import { buildOptions, command, pathsArgument, runOptions } from '../options.js';
import { buildSources } from '../program.js';
import { run } from '../run-program.js';
import { simulationOptions } from '../simulation.js';

export const evalCommand = command({
  command: 'eval <expression> [paths..]',
  describe: "Run statements, and print the last one's value",
  builder: (yargs) =>
    yargs
      .positional('expression', { type: 'string', demandOption: true, describe: 'The statements, in quotes' })
      .positional('paths', pathsArgument)
      .options({ board: buildOptions.board, optimise: buildOptions.optimise, ...runOptions })
      .options(hostOptions)
      .options(simulationOptions)
      .example("$0 eval '100 factorial'", 'In the cmd of Windows, use double quotes'),
  handler: (args) => {
    const stray = args.paths?.find((path) => !existsSync(path));
    if (stray !== undefined)
      throw new UserError(
        `there is no file or folder ${stray}`,
        'if it is part of the expression, put all of that in quotes',
      );
    return run(buildSources({ ...args, main: args.expression }, { printsResult: true }), args);
  },
});
