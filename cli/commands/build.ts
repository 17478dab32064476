import { join, relative } from 'node:path';
import { vmWasm } from '../../engines/index.js';
import { writeBuildFolder } from '../../firmware/index.js';
import { checkFit } from '../../project/index.js';
import { buildOptions, command, pathsArgument, textOption } from '../options.js';
import { buildSources } from '../program.js';
import { report } from '../terminal.js';

export const buildCommand = command({
  command: 'build [paths..]',
  describe: 'Write the object files and the firmware',
  builder: (yargs) =>
    yargs
      .positional('paths', pathsArgument)
      .options(buildOptions)
      .option('out', textOption("The build folder; by default the project's build/"))
      .option('objects-only', { type: 'boolean', describe: 'Leave out the runtime, and so need no ESP-IDF' })
      .option('runtime', textOption('A build folder to take the runtime from, in place of ESP-IDF'))
      .example('$0 build --board m5stickc', 'Build the firmware for another board')
      .example('$0 build --objects-only', 'Build a folder for `stc run`, with no ESP-IDF'),
  handler: async (args) => {
    const { image, board, project } = buildSources(args);
    checkFit(image, board);
    const folder = args.out ?? (relative('', join(project.root, 'build')) || '.');
    await writeBuildFolder({
      ...image,
      folder,
      board,
      debugJson: JSON.stringify(image.debug),
      vmWasm: vmWasm(),
      objectsOnly: args.objectsOnly ?? false,
      runtimeFolder: args.runtime,
      report,
    });
    report(
      `Built ${folder} for ${board.name}: ${image.objectTable.length + image.objectData.length} bytes of objects.`,
    );
  },
});
