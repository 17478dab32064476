/** Where reaching starts: what the VM itself makes and sends, the program's entry, and what the user keeps. */
import { type MethodModel, nameOfMethod, type Program } from '../../compiler/index.js';
import { nearestName, trapSelectors, UserError } from '../../format/index.js';
import { type Reach, sidesOf } from './reach.js';
import { Shaker, type ShakerOptions } from './shaker.js';

/** What the first process does, after the class initialisers. */
export interface Entry {
  /** Each is run with nil, or its class, as self. */
  readonly methods: readonly MethodModel[];
  /** A message to VirtualMachine that is given the last method's answer. */
  readonly then?: string;
}

/** The VM makes these whatever the program says. */
const ALWAYS_LIVE = [
  ...['UndefinedObject', 'True', 'False', 'SmallInteger', 'Character', 'BlockClosure', 'Metaclass'],
  ...['Array', 'String', 'Symbol', 'Message', 'Process'],
];

export function shake(entry: Entry, keep: readonly string[], options: ShakerOptions): Reach {
  const { program } = options;
  const { namespace } = program;
  const shaker = new Shaker(options);
  const start = { why: 'the program starts here' };
  for (const method of entry.methods) {
    shaker.addClass(method.behavior.owner, start);
    shaker.reach(method, method.behavior, start, !entry.then);
  }

  const byTheVm = { why: 'the VM sends it' };
  const machine = namespace.libraryClass('VirtualMachine');
  shaker.addClass(machine, byTheVm);
  for (const name of ALWAYS_LIVE) shaker.addLive(namespace.libraryClass(name).instanceSide, byTheVm);
  for (const selector of [...Object.values(trapSelectors), ...(entry.then ? [entry.then] : [])]) {
    shaker.sendTo(machine.classSide, selector, byTheVm);
  }
  shaker.sendTo(namespace.libraryClass('Process').instanceSide, 'runFromStart', byTheVm);
  shaker.sendToAll('doesNotUnderstand:', byTheVm);

  if (!options.isForEvaluation) {
    const keepMethod = (method: MethodModel, why: string): void => {
      shaker.addLive(method.behavior, { why });
      shaker.pin(method.selector, { why });
    };
    for (const method of program.methods) if (method.compiled().isKept) keepMethod(method, 'it says <keep>');
    for (const pattern of keep) {
      const { methods, selector } = matchKeep(pattern, program);
      const why = `"keep" has ${pattern}`;
      for (const method of methods) keepMethod(method, why);
      if (selector) shaker.pin(selector, { why });
    }
  }
  shaker.finish();
  return shaker;
}

/** A pattern is `Class`, `Class>>selector`, `Class class>>selector` or `#selector`. */
function matchKeep(pattern: string, { namespace }: Program): { methods: MethodModel[]; selector?: string } {
  const [, className = '', classSide, selector] =
    /^\s*(\S+?)(\s+class)?\s*(?:>>\s*#?(\S+))?\s*$/.exec(pattern) ?? [];
  const model = namespace.find(className, { isLibrary: false, dialect: 'standard' });
  if (model) {
    const method = selector && (classSide ? model.classSide : model.instanceSide).lookup(selector);
    if (method) return { methods: [method] };
    if (!selector)
      return {
        methods: sidesOf(model).flatMap(({ methods }) =>
          [...methods.values()].filter(({ source }) => source),
        ),
      };
  } else if (!selector && namespace.allSelectors().has(className.replace(/^#/, ''))) {
    return { methods: [], selector: className.replace(/^#/, '') };
  }
  const names = namespace.classes
    .flatMap(sidesOf)
    .flatMap(({ name, methods }) => [name, ...[...methods.values()].map(nameOfMethod)]);
  const nearest = nearestName(pattern, names);
  throw new UserError(
    `"keep" has ${JSON.stringify(pattern)}, which names no class, method or selector`,
    nearest ? `did you mean ${nearest}?` : 'write Class, Class>>selector, Class class>>selector or #selector',
  );
}
