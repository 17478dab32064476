/** Keeps a patch from making again, or sending again, what was made at build time and has not changed. */
import { type Code, type Constant, type MethodModel, nameOfMethod } from '../../compiler/index.js';
import { partsOf } from '../image/object-pool.js';
import type { Linker } from '../link.js';

function textOfMethod({ source }: MethodModel): string {
  return source?.file.text.slice(source.start, source.end) ?? '';
}

function describeCode(code: Code): string {
  const { method } = code;
  return `${nameOfMethod(method)} ${textOfMethod(method)} ${method.compiled().blocks.indexOf(code)}`;
}

function describeAlone(value: Constant): string {
  switch (value.kind) {
    case 'object': {
      const raw = Array.isArray(value.contents) ? '' : value.contents.join();
      const { name, instanceSide } = value.class;
      return `${name} ${instanceSide.variables.join()} ${value.hash} ${raw} ${value.code ? describeCode(value.code) : ''}`;
    }
    case 'cleanBlock':
      return describeCode(value.code);
    case 'class':
      return value.behavior.name;
    case 'character':
      return String(value.codePoint);
    case 'float':
      return Object.is(value.value, -0) ? '-0' : String(value.value);
    default:
      return 'value' in value ? String(value.value) : '';
  }
}

/** The same for two graphs of objects that are alike. */
function fingerprintOf(root: Constant): string {
  const numbers = new Map([[root, 0]]);
  const rows: unknown[] = [];
  for (const value of numbers.keys()) {
    const parts = partsOf(value).map((part) => numbers.get(part) ?? numbers.set(part, numbers.size).size - 1);
    rows.push([value.kind, describeAlone(value), parts]);
  }
  return JSON.stringify(rows);
}

export class FrozenValues {
  private readonly byFingerprint = new Map<string, Constant>();
  private readonly byRecipe = new Map<string, Constant | undefined>();

  /** The first value that was like this one. The image knows objects and blocks by their identity. */
  original(value: Constant): Constant {
    if (value.kind !== 'object' && value.kind !== 'array' && value.kind !== 'cleanBlock') return value;
    const fingerprint = fingerprintOf(value);
    if (!this.byFingerprint.has(fingerprint)) this.byFingerprint.set(fingerprint, value);
    return this.byFingerprint.get(fingerprint) ?? value;
  }

  /** A `##( )` is evaluated again if any of the program's code that it can reach has changed. */
  valueOf(method: MethodModel, linker: Linker): Constant | undefined {
    const reach = linker.shake({ methods: [method], then: 'quitWith:' }, true);
    const recipe = JSON.stringify([
      [method, ...reach.methods.keys()]
        .filter((each) => each === method || !each.origin.isLibrary)
        .map((each) => [nameOfMethod(each), textOfMethod(each)]),
      [...reach.classes].map(({ name, instanceSide }) => [name, instanceSide.variables]),
    ]);
    if (this.byRecipe.has(recipe)) return this.byRecipe.get(recipe);
    const faults = linker.diagnostics.size;
    const made = linker.valueAtBuildTime(method);
    const value = made && this.original(made);
    if (linker.diagnostics.size === faults) this.byRecipe.set(recipe, value);
    return value;
  }
}
