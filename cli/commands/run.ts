import { hostOptions } from '../host-options.js';
import { buildOptions, command, pathsArgument, runOptions, textOption } from '../options.js';
import { buildOrRead } from '../program.js';
import { run } from '../run-program.js';
import { simulationOptions } from '../simulation.js';

export const runCommand = command({
  command: 'run [paths..]',
  describe: 'Run a program, or a build folder, on a simulated board',
  builder: (yargs) =>
    yargs
      .positional('paths', pathsArgument)
      .options(buildOptions)
      .options(runOptions)
      .options(hostOptions)
      .options(simulationOptions)
      .option('screenshot', textOption('Write what the display shows at the end to this PNG file'))
      .option('stats', {
        type: 'boolean',
        describe: 'Print the instruction count and the deepest C stack (rv32 and xtensa)',
      })
      .example('$0 run --for 10s', 'Run ten seconds of board time')
      .example('$0 run -- one two', 'Give the program arguments'),
  handler: (args) => run(buildOrRead(args), args),
});
