import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';
import packageJson from '../package.json';
import { boardsCommand } from './commands/boards.js';
import { buildCommand } from './commands/build.js';
import { checkCommand } from './commands/check.js';
import { devCommand } from './commands/dev.js';
import { disasmCommand } from './commands/disasm.js';
import { doctorCommand } from './commands/doctor.js';
import { evalCommand } from './commands/eval.js';
import { flashCommand } from './commands/flash.js';
import { monitorCommand } from './commands/monitor.js';
import { newCommand } from './commands/new.js';
import { replCommand } from './commands/repl.js';
import { runCommand } from './commands/run.js';
import { sizeCommand } from './commands/size.js';
import { testCommand } from './commands/test.js';
import { exitStatusFor, UsageError } from './failure.js';

// A reader such as `head` may go away before the output ends.
process.stdout.on('error', () => process.exit());

/** No option starts with a digit, so such a word is an expression. A space in front tells the parser so. */
function withNegativeNumbers(words: readonly string[]): string[] {
  const end = words.includes('--') ? words.indexOf('--') : words.length;
  return words.map((word, index) => (index < end && /^-\d/.test(word) ? ` ${word}` : word));
}

const parser = yargs(withNegativeNumbers(hideBin(process.argv)))
  .scriptName('stc')
  .usage('Compiles Smalltalk for ESP32 boards.\n\nUsage: $0 <command> [options]')
  .parserConfiguration({ 'populate--': true, 'parse-positional-numbers': false, 'parse-numbers': false })
  .command(newCommand)
  .command(checkCommand)
  .command(buildCommand)
  .command(runCommand)
  .command(evalCommand)
  .command(replCommand)
  .command(devCommand)
  .command(testCommand)
  .command(sizeCommand)
  .command(disasmCommand)
  .command(flashCommand)
  .command(monitorCommand)
  .command(boardsCommand)
  .command(doctorCommand)
  .completion('completion', 'Print a completion script for bash or zsh')
  .example('$0 new hello', 'Start a project')
  .example('$0 run hello', 'Run it on a simulated board')
  .demandCommand(1, 'name a command')
  .recommendCommands()
  .strict()
  .detectLocale(false)
  .version(packageJson.version)
  .alias('help', 'h')
  .wrap(Math.min(110, process.stdout.columns ?? 110))
  .fail((message: string | null, error: Error) => {
    throw message === null ? error : new UsageError(message);
  });

interface YargsInternals {
  getInternalMethods(): { getUsageInstance(): { cacheHelpMessage(): void } };
}

// yargs lays out the help for every command that it runs, in case the handler shows it. None does.
(parser as unknown as YargsInternals).getInternalMethods().getUsageInstance().cacheHelpMessage = () => {};

async function main(): Promise<void> {
  try {
    await parser.parseAsync();
  } catch (error) {
    process.exitCode = exitStatusFor(error);
  }
}

void main();
