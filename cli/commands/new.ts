import { defaultBoardName, findBoard } from '../../boards/index.js';
import { createProject } from '../../project/index.js';
import { UsageError } from '../failure.js';
import { boardOption, command } from '../options.js';
import { report } from '../terminal.js';

export const newCommand = command({
  command: 'new <folder>',
  describe: 'Start a project that runs as it is',
  builder: (yargs) =>
    yargs
      .positional('folder', {
        type: 'string',
        demandOption: true,
        describe: 'Where to put it; . is the current folder',
      })
      .option('board', boardOption)
      .example('$0 new clock --board m5stickc', 'Make the folder clock, for an M5StickC'),
  handler: ({ folder, board }) => {
    if (folder === '') throw new UsageError('name a folder for the project');
    createProject(folder, findBoard(board ?? defaultBoardName));
    report(`Created ${folder}. In it, try \`stc run\`, \`stc test\` and \`stc flash\`.`);
  },
});
