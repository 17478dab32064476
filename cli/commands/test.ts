import { checkFit, hasTests, loadProject, testMain } from '../../project/index.js';
import { flash, flashOptions, showConsole, withLine } from '../device.js';
import { hostOptions } from '../host-options.js';
import { withJunitReport } from '../junit.js';
import { buildOptions, command, pathsArgument, refuseOptions, runOptions, textOption } from '../options.js';
import { buildProject } from '../program.js';
import { boardOptionNames, run, type RunArguments } from '../run-program.js';
import { simulationOptions } from '../simulation.js';
import { printDiagnostic } from '../terminal.js';

export const testCommand = command({
  command: 'test [paths..]',
  describe: 'Run the SUnit tests',
  builder: (yargs) =>
    yargs
      .positional('paths', pathsArgument)
      .options({
        board: buildOptions.board,
        optimise: buildOptions.optimise,
        engine: runOptions.engine,
        heap: runOptions.heap,
        ...hostOptions,
        ...simulationOptions,
        port: {
          ...flashOptions.port,
          describe: 'Flash the tests to the board on this port, and run them there',
        },
        baud: flashOptions.baud,
        runtime: flashOptions.runtime,
        junit: textOption('Also write the results to this file, as JUnit XML'),
      })
      .example('$0 test', 'Run the tests on a simulated board')
      .example('$0 test --port /dev/ttyUSB0', 'Run them on a real one'),
  handler: (args) => {
    if (args.port !== undefined)
      refuseOptions<RunArguments>(
        args,
        ['heap', ...boardOptionNames],
        'is for the simulator, and cannot go with --port',
      );
    const built = buildProject(loadProject(args), args, {
      main: (namespace) => testMain(namespace, args.junit !== undefined),
    });
    if (!hasTests(built.image.program.namespace)) {
      const hint = 'a test is a method such as testAdding, in a subclass of TestCase';
      printDiagnostic({ severity: 'warning', message: 'there are no tests', hint });
    }
    return withJunitReport(args.junit, built.image, (write) => {
      if (args.port === undefined) return run(built, args, Infinity, write);
      checkFit(built.image, built.board);
      return withLine(args.port, built.board, async (line) => {
        await flash(line, built, args);
        await showConsole(line, built.image, { restart: true, isOneRun: true }, write);
      });
    });
  },
});
