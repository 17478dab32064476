/** Brings a target to the start of a program, with as little flashing as it can. */
import { setTimeout as sleep } from 'node:timers/promises';
import { greeting, readRecord, type RecordValues, sizeOfRecord, UserError } from '../format/index.js';
import { type LinkedImage, Patcher, Unpatchable } from '../linker/index.js';
import { evaluateAtBuildTime } from '../project/index.js';
import type { Target } from './api.js';
import type { Breakpoints } from './breakpoints.js';
import { Connection, NoAnswer, Refusal, RunOver } from './link/connection.js';
import { Run, type RunListener } from './run.js';
import type { Edition } from './sources.js';
import { withinLimit } from './within-limit.js';

export interface Start {
  readonly target: Target;
  /** It is kept if the edition can be patched into it. */
  readonly image: LinkedImage;
  readonly edition: Edition;
  readonly breakpoints: Breakpoints;
  readonly listener: RunListener;
  /** What the target is doing. A program that is running and has had no session is joined as it is. */
  readonly state: 'blank' | 'unknown' | 'used';
  /** From now on, frames from the target are for this connection. */
  connect(connection: Connection): void;
}

const GREETING_MILLISECONDS = 3000;
/** After flashing, the user may have to press the reset button. */
const FIRST_GREETING_MILLISECONDS = 30_000;
const MOST_ATTEMPTS = 8;
/** Typed statements wait this long for the program to get to its first wait. */
const SETTLING_MILLISECONDS = 500;

async function greet(
  connection: Connection,
  milliseconds: number,
): Promise<RecordValues<typeof greeting> | undefined> {
  try {
    const payload = await connection.request('hello', [], milliseconds);
    return payload.length === sizeOfRecord(greeting) ? readRecord(greeting, payload, 0) : undefined;
  } catch (error) {
    if (error instanceof NoAnswer) return undefined;
    throw error;
  }
}

/** On a line with no reset wire, the link boots the image again. If its reply is lost, that looks like a reset. */
async function reset(target: Target, connection: Connection): Promise<void> {
  if (await target.reset()) return;
  await connection.request('restart').catch((error: unknown) => {
    if (!(error instanceof RunOver && error.why === 'reset')) throw error;
  });
}

/** Answers false if the program started before it could be given what has changed. */
async function begin(run: Run, { edition, breakpoints }: Start): Promise<boolean> {
  const { agent } = run;
  const isWaiting = await agent.call('attach');
  const { patcher } = run;
  const hasChanged = edition.program !== patcher.program;
  if (hasChanged && !isWaiting) return false;
  if (hasChanged) {
    patcher.update(edition.program);
    const selfClass = patcher.classId(edition.program.namespace.libraryClass('Process').instanceSide);
    await run.send({ blockWord: patcher.addBoot(edition.entry), selfClass });
  }
  await breakpoints.follow(run, true);
  await agent.call('begin:', Number(hasChanged));
  // The program may go to sleep at once, or reset the board. The session's next request finds that out.
  await withinLimit(
    settle(run).catch(() => {}),
    SETTLING_MILLISECONDS,
  );
  return true;
}

async function settle({ agent }: Run): Promise<void> {
  const deadline = performance.now() + SETTLING_MILLISECONDS;
  while (performance.now() < deadline && (await agent.call('isStarting'))) await sleep(5);
}

export async function startRun(start: Start): Promise<{ run: Run; image: LinkedImage }> {
  const { target, edition } = start;
  let { image } = start;
  let installed: LinkedImage | undefined;
  const install = async (): Promise<void> => {
    if (installed === image)
      throw new UserError(
        'the board does not answer after it was flashed',
        'press its reset button, and try again',
      );
    installed = image = image.program === edition.program ? image : edition.link();
    await target.install(image);
  };
  if (start.state === 'blank') await install();
  if (start.state === 'used') await target.reset();

  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const connection = new Connection(target);
    start.connect(connection);
    const hello = await greet(connection, installed ? FIRST_GREETING_MILLISECONDS : GREETING_MILLISECONDS);
    if (hello?.imageId !== image.debug.imageId) {
      await install();
      continue;
    }
    if (!hello.isFresh) {
      await reset(target, connection);
      continue;
    }
    const run = new Run(
      connection,
      () => new Patcher(image, { ...hello, evaluate: evaluateAtBuildTime }),
      start.listener,
    );
    try {
      if (await begin(run, start)) return { run, image };
      await reset(target, connection);
      run.close(new RunOver('closed'));
    } catch (error) {
      run.close(new RunOver('closed'));
      if (error instanceof Unpatchable) await install();
      else if (!(error instanceof RunOver || error instanceof Refusal)) throw error;
    }
  }
  throw new UserError('the program ends or resets the board before a session can begin');
}
