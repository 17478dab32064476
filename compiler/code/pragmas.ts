/** The pragmas that mean something to stc. Any other is allowed, and ignored. */
import { nearestName, primitives } from '../../format/index.js';
import { FOREIGN_CALL, type Located, type Method, type Pragma } from '../syntax/index.js';
import { type Need, needNames } from './instructions.js';

export interface Pragmas {
  primitive: string | undefined;
  isKept: boolean;
  isExpectedFailure?: boolean;
  readonly needs: Need[];
  /** A pragma that calls a C library, as in `<cdecl: int 'abs' (int)>`. */
  foreignCall?: Pragma;
}

function callsNatively({ selector, arguments: [name] }: Pragma): boolean {
  return (
    selector.startsWith('primitive:module:') &&
    name?.kind === 'symbol' &&
    name.value === 'primitiveNativeCall'
  );
}

export function readPragmas(
  method: Method,
  error: (at: Located, message: string, hint?: string) => void,
): Pragmas {
  const pragmas: Pragmas = { primitive: undefined, isKept: false, needs: [] };
  for (const pragma of method.pragmas) {
    const [argument] = pragma.arguments;
    const name = argument?.kind === 'symbol' ? argument.value : undefined;
    if (pragma.selector === 'keep') {
      pragmas.isKept = true;
    } else if (pragma.selector === 'expectedFailure') {
      pragmas.isExpectedFailure = true;
    } else if (FOREIGN_CALL.test(pragma.selector) || callsNatively(pragma)) {
      pragmas.foreignCall = pragma;
    } else if (pragma.selector === 'needs:') {
      pragmas.needs.push(...needNames.filter((need) => need === name));
    } else if (pragma.selector === 'primitive:' && name) {
      // Another Smalltalk's numbered or quoted primitive counts as failing, so its fallback code runs.
      const primitive = primitives.find((each) => each.name === name);
      if (!primitive) {
        const nearest = nearestName(
          name,
          primitives.map((each) => each.name),
        );
        error(pragma, `there is no primitive #${name}`, nearest && `did you mean #${nearest}?`);
      } else if (primitive.arguments !== 'any' && primitive.arguments !== method.parameters.length) {
        error(pragma, `the primitive #${name} needs a method with ${primitive.arguments} arguments`);
      } else {
        pragmas.primitive = name;
      }
    }
  }
  return pragmas;
}
