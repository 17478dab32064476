/** `stc repl`. */
import { nearestName, UserError } from '../../format/index.js';
import { type Completion, openSession, SourceErrors } from '../../live/index.js';
import { loadProject, type Project } from '../../project/index.js';
import { ReportedFailure } from '../failure.js';
import { type TargetArguments, targetFor } from '../live-target.js';
import type { BuildArguments } from '../program.js';
import { diagnosticLines } from '../terminal.js';
import { commands } from './commands.js';
import { Conversation } from './conversation.js';
import { Screen } from './screen.js';
import { carriesOn, wantsMore } from './tokens.js';

const commandNames = commands.flatMap(({ names }) => names);

function complete(talk: Conversation, text: string): Completion {
  const [, prefix] = /^:(\w*)$/.exec(text) ?? [];
  if (prefix === undefined) return talk.session.complete(text.replace(/^:\w+/, ''), talk.frame);
  return { prefix, candidates: commandNames.filter((name) => name.startsWith(prefix)) };
}

/** One command, or statements or definitions that may take several lines. */
async function readInput(talk: Conversation): Promise<string | undefined> {
  const { screen } = talk;
  let text = await screen.readLine(talk.prompt);
  while (text !== undefined && !text.trimStart().startsWith(':')) {
    if (!wantsMore(text) && !carriesOn(screen.lineAhead ?? '')) break;
    const line = await screen.readLine(screen.colours.dim('... '));
    if (line === undefined) break;
    text = line === '\x03' ? line : `${text}\n${line}`;
  }
  return text === '\x03' ? '' : text?.replace(/^\uFEFF/, '');
}

async function obey(talk: Conversation, input: string): Promise<void> {
  const [, name, argument = ''] = /^\s*:(\S*)\s*(.*?)\s*$/s.exec(input) ?? [];
  if (name === undefined) {
    const value = await talk.evaluate(input);
    if (value) talk.screen.print(value.text);
    return;
  }
  const command = commands.find(({ names }) => names.includes(name));
  const nearest = command ? undefined : nearestName(name, commandNames);
  if (!command)
    throw new UserError(
      `there is no command :${name}`,
      nearest ? `did you mean :${nearest}?` : ':help lists them',
    );
  if (argument ? !command.argument : /^[^[]/.test(command.argument ?? ''))
    throw new UserError(`:${name} takes ${command.argument ?? 'nothing after it'}`);
  await command.run(talk, argument);
}

/** What the user can put right is shown, and the REPL goes on. */
async function reporting(talk: Conversation, action: () => Promise<unknown>): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof UserError || (error instanceof Error && 'syscall' in error))) throw error;
    const hint = error instanceof UserError ? error.hint : undefined;
    const diagnostics =
      error instanceof SourceErrors
        ? error.diagnostics
        : [{ severity: 'error', message: error.message, hint } as const];
    if (talk.exitStatus === undefined) talk.screen.report(...diagnosticLines(diagnostics, talk.root));
  }
}

async function interrupt(talk: Conversation): Promise<void> {
  if (!(await talk.session.interrupt())) talk.screen.report('Nothing is running. Ctrl-D leaves.');
}

export async function converse(args: BuildArguments & TargetArguments): Promise<void> {
  const readProject = (): Project => loadProject({ ...args, mayBeEmpty: true });
  const project = readProject();
  const target = await targetFor(args, project.board);
  let isOpen = false;
  const screen = new Screen({
    complete: (text) => (isOpen ? complete(talk, text) : { prefix: '', candidates: [] }),
    interrupt: () => (isOpen ? void reporting(talk, () => interrupt(talk)) : process.exit(130)),
  });
  const talk: Conversation = new Conversation(screen, readProject, project.root);
  try {
    const where =
      args.port === undefined ? `a simulated ${project.board.name}` : `${project.board.name} on ${args.port}`;
    if (screen.isTerminal)
      screen.report(screen.colours.dim(`Smalltalk on ${where}. :help lists the commands.`));
    talk.session = await openSession({ sources: project, target, main: args.main, onEvent: talk.hear });
    isOpen = true;
    for (let input; talk.exitStatus === undefined && (input = await readInput(talk)) !== undefined;) {
      const text = input;
      if (!text.replace(/"[^"]*"/g, '').trim()) continue;
      await reporting(talk, () => obey(talk, text));
      // A program that has ended has nothing to forget.
      await talk.session.releaseObjects().catch(() => {});
    }
    process.exitCode = talk.exitStatus;
  } catch (error) {
    if (!(error instanceof SourceErrors)) throw error;
    screen.report(...diagnosticLines(error.diagnostics, project.root));
    throw new ReportedFailure();
  } finally {
    screen.close();
    await (isOpen ? talk.session : target).close();
  }
}
