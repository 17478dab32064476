/** What the page may ask for. It takes its types from here. */
import * as z from 'zod/mini';
import { UserError } from '../../format/index.js';
import { type SizeReport, sizeReportOf } from '../../linker/index.js';
import type { BoardView } from './board-view.js';
import { problemOf, type Workbench } from './workbench.js';

export interface CallContext {
  readonly bench: Workbench;
  readonly view: BoardView;
  /** Builds a release image of the project's files, without holding up the simulator. */
  measureRelease(): Promise<SizeReport>;
}

interface Call<Input, Answer> {
  readonly schema: z.ZodMiniType<Input>;
  run(input: Input, context: CallContext): Answer;
}

function call<Shape extends z.core.$ZodLooseShape, Answer>(
  shape: Shape,
  run: (input: z.output<z.ZodMiniObject<Shape>>, context: CallContext) => Answer,
): Call<z.output<z.ZodMiniObject<Shape>>, Answer> {
  return { schema: z.object(shape), run };
}

const [text, whole] = [z.string(), z.int().check(z.gte(0))];
const frame = z.object({ process: whole, depth: whole });

const calls = {
  evaluate: call(
    { text, frame: z.optional(frame), receiver: z.optional(whole) },
    async ({ text, ...options }, { bench }) => {
      // Nothing on the page names the old objects once the workspace has a new answer.
      const isWorkspace = !options.frame && options.receiver === undefined;
      if (isWorkspace && bench.live.stops.length === 0) await bench.live.releaseObjects();
      const result = await bench.live.evaluate(text, options);
      if (result.kind === 'patched' || result.kind === 'restarted') bench.noteUpdate(result);
      const value = result.kind === 'value' ? result.value : undefined;
      return { kind: result.kind, value, problems: result.diagnostics.map(problemOf) };
    },
  ),
  inspect: call({ id: whole, first: z.optional(whole) }, ({ id, first }, { bench }) =>
    bench.live.inspect(id, first),
  ),
  complete: call({ text, frame: z.optional(frame) }, ({ text, frame }, { bench }) =>
    bench.session?.complete(text, frame),
  ),

  classes: call({}, (_, { bench }) => bench.session?.classes() ?? []),
  methods: call({ className: text }, ({ className }, { bench }) => bench.live.methodsOf(className)),
  senders: call({ selector: text }, ({ selector }, { bench }) => bench.live.sendersOf(selector)),
  implementors: call({ selector: text }, ({ selector }, { bench }) => bench.live.implementorsOf(selector)),
  /** `saved` is absent for a file that is not the project's, and `running` for one that the program lacks. */
  file: call({ path: text }, ({ path }, { bench }) => ({
    saved: bench.project.files.find((file) => file.path === path)?.text,
    running: bench.session?.fileText(path),
  })),
  save: call({ path: text, base: z.optional(text), text }, (edit, { bench }) => bench.save(edit)),
  restart: call({}, (_, { bench }) => bench.restart()),

  interrupt: call({}, (_, { bench }) => bench.live.interrupt()),
  variables: call({ frame }, ({ frame }, { bench }) => bench.live.variablesOf(frame)),
  step: call({ frame, kind: z.enum(['into', 'over', 'out']) }, ({ frame, kind }, { bench }) =>
    bench.live.step(frame.process, kind, frame.depth),
  ),
  restartFrame: call({ frame }, ({ frame }, { bench }) => bench.live.restartFrame(frame)),
  proceed: call({ process: whole }, ({ process }, { bench }) => bench.live.proceed(process)),
  terminate: call({ process: whole }, ({ process }, { bench }) => bench.live.terminate(process)),
  setBreakpoint: call({ path: text, line: whole }, (place, { bench }) => bench.live.setBreakpoint(place)),
  clearBreakpoint: call({ id: whole }, ({ id }, { bench }) => bench.live.clearBreakpoint(id)),

  button: call({ name: text, isDown: z.boolean() }, ({ name, isDown }, { view }) =>
    view.setButton(name, isDown),
  ),
  ram: call({}, (_, { bench }) => bench.live.memory()),
  flash: call({ isRelease: z.boolean() }, ({ isRelease }, { bench, measureRelease }) =>
    isRelease ? measureRelease() : sizeReportOf(bench.live.image),
  ),
};

export type CallName = keyof typeof calls;
export type InputOf<Name extends CallName> = Parameters<(typeof calls)[Name]['run']>[0];
export type AnswerOf<Name extends CallName> = Awaited<ReturnType<(typeof calls)[Name]['run']>>;

export async function answer(name: string, input: unknown, context: CallContext): Promise<unknown> {
  if (!Object.hasOwn(calls, name)) throw new UserError(`there is no call ${name}`);
  const wanted: Call<unknown, unknown> = calls[name as CallName];
  const parsed = wanted.schema.safeParse(input);
  if (!parsed.success)
    throw new UserError(`${name} has a wrong ${parsed.error.issues[0]?.path[0]?.toString() ?? 'input'}`);
  return wanted.run(parsed.data, context);
}
