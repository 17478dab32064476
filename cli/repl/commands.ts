/** The lines that start with a colon. */
import { hasErrors } from '../../compiler/index.js';
import { UserError } from '../../format/index.js';
import type { BreakpointPlace, MethodSummary, StepKind } from '../../live/index.js';
import { findSourcePaths, readSourceFile } from '../../project/index.js';
import { diagnosticLines, tableLines } from '../terminal.js';
import type { Conversation } from './conversation.js';
import * as views from './views.js';

export interface Command {
  /** The first is the one that the help leads with. */
  readonly names: readonly string[];
  /** In brackets if it may be left out. */
  readonly argument?: string;
  readonly meaning: string;
  run(talk: Conversation, argument: string): Promise<void> | void;
}

const METHOD_NAME = /^(\w+(?:\s+class)?)\s*>>\s*#?(\S+)$/;

function numberIn(argument: string, count: number, what: string): number {
  if (/^\d+$/.test(argument) && Number(argument) >= 1 && Number(argument) <= count) return Number(argument);
  throw new UserError(`there is no ${what} ${argument}`);
}

function listMethods({ screen }: Conversation, methods: readonly MethodSummary[]): void {
  const lines = methods.map(
    ({ className, selector, range }) => `${className}>>${selector} (${views.placeOf(range)})`,
  );
  if (lines.length === 0) screen.report('There are none.');
  screen.print(...lines);
}

function showFrame(talk: Conversation, choose: (index: number, count: number) => number): void {
  const { stop, frame } = talk.place();
  const index = choose(
    stop.frames.findIndex(({ depth }) => depth === frame.depth),
    stop.frames.length,
  );
  const chosen = stop.frames[index];
  if (!chosen) throw new UserError(`this is the ${index < 0 ? 'innermost' : 'outermost'} frame`);
  talk.open(stop, chosen);
  talk.screen.print(views.frameLine(chosen), ...talk.frameLines(chosen));
}

function stepping(kind: StepKind, alias: string, meaning: string): Command {
  const run = (talk: Conversation): Promise<void> => {
    const { process, depth } = talk.place().frame;
    return talk.following(process, () => talk.session.step(process, kind, depth));
  };
  return { names: [kind, alias], meaning, run };
}

function breakpointPlace({ session }: Conversation, argument: string): BreakpointPlace {
  const [, className, selector] = METHOD_NAME.exec(argument) ?? [];
  if (className && selector) return { className, selector };
  const [, name, line] = /^(.+):(\d+)$/.exec(argument) ?? [];
  if (!name) throw new UserError('a breakpoint is given as Pile>>peek, or as main.st:12');
  const paths = session.image.program.methods.flatMap(({ source }) => source?.file.path ?? []);
  const isMeant = (path: string): boolean => `/${path}`.endsWith(`/${name}`) || name.endsWith(`/${path}`);
  return {
    path: session.fileText(name) === undefined ? (paths.find(isMeant) ?? name) : name,
    line: Number(line),
  };
}

const workspaceCommands: readonly Command[] = [
  {
    names: ['load'],
    argument: 'PATH',
    meaning: 'Add the code of a file or a folder, and run it',
    async run(talk, path) {
      for (const each of findSourcePaths([path.replace(/^(['"])(.*)\1$/, '$2')])) {
        const { file, diagnostics } = readSourceFile(each, talk.root);
        talk.screen.report(...diagnosticLines(diagnostics, talk.root));
        if (!hasErrors(diagnostics)) talk.show(await talk.session.load(file));
      }
    },
  },
  {
    names: ['reload'],
    meaning: "Patch the program with the project's files",
    run: async (talk) => talk.show(await talk.session.update(talk.readProject())),
  },
  { names: ['restart'], meaning: 'Start the program again', run: ({ session }) => session.restart() },
  {
    names: ['inspect', 'i'],
    argument: 'EXPRESSION',
    meaning: "Show an object's variables and elements",
    async run(talk, text) {
      const value = await talk.evaluate(text);
      if (value)
        talk.screen.print(
          ...views.inspectionLines(await talk.session.inspect(value.id), talk.screen.colours),
        );
    },
  },
  {
    names: ['show'],
    argument: 'CLASS[>>SELECTOR]',
    meaning: "List a class's methods, or show one",
    run(talk, name) {
      const [, className = name, selector] = METHOD_NAME.exec(name) ?? [];
      const methods = talk.session.methodsOf(className);
      if (!selector) return listMethods(talk, methods);
      const method = methods.find((each) => each.selector === selector);
      if (!method)
        throw new UserError(
          `${className} has no method #${selector} of its own`,
          `try :implementors ${selector}`,
        );
      talk.screen.print(views.placeOf(method.range), ...views.sourceLines(method, talk.screen.colours));
    },
  },
  {
    names: ['implementors'],
    argument: 'SELECTOR',
    meaning: 'List the methods with that selector',
    run: (talk, selector) => listMethods(talk, talk.session.implementorsOf(selector.replace(/^#/, ''))),
  },
  {
    names: ['senders'],
    argument: 'SELECTOR',
    meaning: 'List the methods that send it',
    run: (talk, selector) => listMethods(talk, talk.session.sendersOf(selector.replace(/^#/, ''))),
  },
  {
    names: ['memory'],
    meaning: 'Show what fills the heap',
    run: async ({ screen, session }) => screen.print(...views.memoryLines(await session.memory())),
  },
  {
    names: ['type'],
    argument: '[TEXT]',
    meaning: "Send a line to the program's Console",
    run: ({ session }, text) => session.type(`${text}\n`),
  },
  { names: ['help', 'h', '?'], meaning: 'Show this', run: ({ screen }) => screen.print(...helpLines()) },
  { names: ['quit', 'q'], meaning: 'Leave, as Ctrl-D does', run: (talk) => void (talk.exitStatus = 0) },
];

const debuggerCommands: readonly Command[] = [
  {
    names: ['break', 'b'],
    argument: '[PLACE]',
    meaning: 'Stop at Pile>>peek or main.st:12; list breakpoints',
    async run(talk, place) {
      const { session, screen } = talk;
      const breakpoints = place
        ? [await session.setBreakpoint(breakpointPlace(talk, place))]
        : session.breakpoints;
      if (breakpoints.length === 0) screen.report('There are no breakpoints.');
      screen.print(...breakpoints.map(views.breakpointLine));
    },
  },
  {
    names: ['clear'],
    argument: '[NUMBER]',
    meaning: 'Remove a breakpoint, or all of them',
    async run({ session }, number) {
      const ids = number
        ? [numberIn(number, Infinity, 'breakpoint')]
        : session.breakpoints.map(({ id }) => id);
      for (const id of ids) await session.clearBreakpoint(id);
    },
  },
  {
    names: ['stops'],
    meaning: 'List the stopped processes',
    run({ session, screen }) {
      if (session.stops.length === 0) screen.report('No process is stopped.');
      screen.print(
        ...session.stops.map(
          ({ description, frames }, index) => `${index + 1}  ${description}, in ${frames[0]?.name}`,
        ),
      );
    },
  },
  {
    names: ['debug'],
    argument: '[NUMBER]',
    meaning: 'Open one of those; by default the last',
    run(talk, number) {
      const { stops } = talk.session;
      const stop = stops.at(number ? numberIn(number, stops.length, 'stopped process') - 1 : -1);
      if (stop) talk.open(stop);
      showFrame(talk, (index) => index);
    },
  },
  {
    names: ['where', 'bt'],
    meaning: 'List its frames',
    run(talk) {
      const { stop, frame } = talk.place();
      talk.screen.print(...views.stackLines(stop.frames, frame));
    },
  },
  {
    names: ['frame', 'f'],
    argument: '[NUMBER]',
    meaning: 'Open a frame, to see it and evaluate in it',
    run: (talk, number) =>
      showFrame(talk, (index, count) => (number ? numberIn(number, count, 'frame') - 1 : index)),
  },
  {
    names: ['up'],
    meaning: 'Open the frame that called this one',
    run: (talk) => showFrame(talk, (index) => index + 1),
  },
  {
    names: ['down'],
    meaning: 'Open the frame that this one called',
    run: (talk) => showFrame(talk, (index) => index - 1),
  },
  {
    names: ['vars', 'v'],
    meaning: "Show the frame's variables, and its receiver's",
    async run(talk) {
      const { session, screen } = talk;
      const variables = await session.variablesOf(talk.place().frame);
      screen.print(...views.variableLines(variables, screen.colours));
    },
  },
  stepping('into', 'step', 'Go on to the next statement, wherever it is'),
  stepping('over', 'next', 'Go on to the next statement of this frame'),
  stepping('out', 'finish', 'Go on until this frame has returned'),
  {
    names: ['retry'],
    meaning: 'Restart the frame, with its method as it is now',
    run(talk) {
      const { frame } = talk.place();
      return talk.following(frame.process, () => talk.session.restartFrame(frame));
    },
  },
  {
    names: ['proceed', 'continue', 'c'],
    meaning: 'Let the process go on',
    run(talk) {
      const { session } = talk;
      const { process, frames } = talk.place().stop;
      const isTyped = frames.at(-1)?.at?.path.startsWith('<input') && !frames.at(-1)?.name.startsWith('[]');
      return talk.following(process, async () => {
        await session.proceed(process);
        return isTyped ? session.follow(process) : undefined;
      });
    },
  },
  {
    names: ['abort'],
    meaning: 'End the process',
    run: (talk) => talk.session.terminate(talk.place().stop.process),
  },
];

export const commands: readonly Command[] = [...workspaceCommands, ...debuggerCommands];

function helpLines(): string[] {
  const rowsOf = (list: readonly Command[]): string[][] =>
    list.map(({ names, argument = '', meaning }) => [
      `${names.map((name) => `:${name}`).join(', ')} ${argument}`,
      meaning,
    ]);
  return [
    'Type statements to run them. A variable that you assign lasts.',
    "Class { #name : #Pile, #instVars : [ 'items' ] } defines a class,",
    'and Pile >> peek [ ^ items last ] a method.',
    'Tab completes, and Ctrl-C stops what is running.',
    '',
    ...tableLines([...rowsOf(workspaceCommands), ['', ''], ...rowsOf(debuggerCommands)]),
  ];
}
