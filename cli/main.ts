import yargs, { type Argv, type FallbackCompletionFunction } from 'yargs';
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
import { completionsFor } from './completion.js';
import { exitStatusFor } from './failure.js';
import { NO_COMMAND, refuseEmptyValues, usageErrorFor, wordsForParser } from './usage.js';

// A reader such as `head` may go away before the output ends.
process.stdout.on('error', () => process.exit());

const words = wordsForParser(hideBin(process.argv));

const complete: FallbackCompletionFunction = (_word, _args, withDefaults, done) =>
  withDefaults((_error, offered = []) => done(completionsFor(words, offered)));

const parser: Argv = yargs(words)
  .scriptName('stc')
  .usage('Compiles Smalltalk for ESP32 boards.\n\nUsage: $0 <command> [options]')
  .parserConfiguration({
    'populate--': true,
    'parse-positional-numbers': false,
    'parse-numbers': false,
    'dot-notation': false,
  })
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
  .completion('completion', 'Print a completion script for bash or zsh', complete)
  .example('$0 new hello', 'Start a project')
  .example('$0 run hello', 'Run it on a simulated board')
  .demandCommand(1, NO_COMMAND)
  .recommendCommands()
  .strict()
  .middleware((args) => refuseEmptyValues(args, words))
  .detectLocale(false)
  .version(packageJson.version)
  .alias('help', 'h')
  .wrap(Math.min(110, process.stdout.columns ?? 110))
  .fail((message: string | null, error: Error) => {
    // The types of yargs leave this method out.
    const { key } = (parser as Argv & { getOptions(): { key: object } }).getOptions();
    throw message === null ? error : usageErrorFor(message, words, Object.keys(key));
  });

interface YargsInternals {
  getInternalMethods(): { getUsageInstance(): { cacheHelpMessage(): void } };
}

// yargs lays out the help for every command that it runs, in case the handler shows it. None does.
(parser as unknown as YargsInternals).getInternalMethods().getUsageInstance().cacheHelpMessage = () => {};

export async function main(): Promise<void> {
  try {
    await parser.parseAsync();
  } catch (error) {
    process.exitCode = exitStatusFor(error, words[0]);
  }
}
