/** The words for each syntax error. */
import type { Located } from './ast.js';
import { MAX_DEPTH, MAX_NESTING } from './limits.js';
import { placeOf } from './nodes.js';
import * as T from './tokens.js';

export interface Fault extends Located {
  /** An error, unless it says otherwise. */
  readonly severity?: 'warning';
  readonly message: string;
  readonly hint: string;
}

/** Where the grammar stopped: at `found`, which follows `previous`, which follows `earlier`. */
export interface Stop {
  readonly earlier: T.Token | undefined;
  readonly previous: T.Token | undefined;
  readonly found: T.Token;
  readonly text: string;
}

const CLOSING_TEXT: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>', '`': '`' };

export function fault({ start, end }: Located, message: string, hint: string): Fault {
  return { start, end, message, hint };
}

function shown(token: T.Token): string {
  if (token.tokenType === T.End) return 'the end of the code';
  if (token.literal) return token.tokenType === T.Numeral ? 'a number' : `a ${token.literal.kind}`;
  return `'${token.image.slice(0, 40)}'`;
}

export function expected({ found }: Stop, what: string, hint: string): Fault {
  return fault(placeOf(found), `expected ${what}, but found ${shown(found)}`, hint);
}

export function missingExpression(stop: Stop): Fault {
  const { previous, found } = stop;
  const opensStatement = !previous || [T.Period, T.Bar, T.OpenBracket].includes(previous.tokenType);
  if (found.tokenType === T.Caret) {
    return fault(
      placeOf(found),
      'a return cannot be part of an expression',
      'put ^ at the start of the statement',
    );
  }
  if (found.tokenType === T.Bar && opensStatement) {
    const hint = 'declare them all in one | … | at the start of the method or block';
    return fault(placeOf(found), 'temporaries must come before the first statement', hint);
  }
  if (found.tokenType === T.Less && opensStatement) {
    return fault(
      placeOf(found),
      'a pragma must come before the first statement',
      'move it to the top of the method',
    );
  }
  if (found.tokenType === T.Minus) {
    return expected(stop, 'an expression', 'only a number can have a sign; for other values, send negated');
  }
  if (found.image === '/' && opensStatement) {
    return expected(stop, 'an expression', 'a comment goes between double quotes: "like this"');
  }
  if (opensStatement) {
    if (T.isCloser(found)) return unopened(found);
    if (found.tokenType !== T.Keyword)
      return expected(stop, 'an expression', 'a statement starts with a value');
    const hint = `name one, as in self ${found.image} …, or remove the period before it`;
    return fault(placeOf(found), `the message ${shown(found)} has no receiver`, hint);
  }
  if (previous.tokenType === T.OpenParenthesis) {
    return expected(stop, 'an expression', 'parentheses only group; a message without arguments needs none');
  }
  const needed = [T.Assign, T.Caret].includes(previous.tokenType) ? 'a value' : 'an argument';
  const message = `expected ${needed} after ${shown(previous)}, but found ${shown(found)}`;
  return fault(
    placeOf(previous),
    message,
    'add a variable, a literal, a block, or an expression in parentheses',
  );
}

/** An expression is complete, yet what follows neither continues nor ends it. */
export function unfinishedStatement(stop: Stop): Fault {
  const { earlier, previous, found, text } = stop;
  if (T.isCloser(found)) return unopened(found);
  if (found.tokenType === T.Assign) {
    if (earlier && previous && earlier.tokenType !== T.Period && onOtherLines(text, earlier, previous))
      return missingPeriod(earlier);
    return fault(
      placeOf(found),
      'only a variable can be assigned to',
      'to compare, use =; to store into an object, send a message such as at:put:',
    );
  }
  if (found.tokenType === T.Colon) {
    return expected(
      stop,
      'a message or a period',
      'leave no space before the colon of a keyword, or inside :=',
    );
  }
  if (previous && (found.tokenType === T.Caret || onOtherLines(text, previous, found)))
    return missingPeriod(previous);
  if (found.tokenType === T.OpenParenthesis && previous?.tokenType === T.Identifier) {
    return expected(stop, 'a message or a period', `an argument follows a colon: ${previous.image}: value`);
  }
  return expected(stop, 'a message or a period', 'a selector, a colon or a period may be missing before it');
}

/** Without its period, a statement takes the `self` that opens the next line for a message. */
export function suspectMessage({ earlier, previous, text }: Stop): Fault | undefined {
  if (!earlier || !previous || !onOtherLines(text, earlier, previous)) return undefined;
  return {
    ...missingPeriod(earlier),
    severity: 'warning',
    hint: `as it stands, the '${previous.image}' below is sent as a message`,
  };
}

function missingPeriod({ end }: T.Token): Fault {
  return fault(
    { start: end, end },
    'a period is missing after this statement',
    'statements are separated by periods',
  );
}

function onOtherLines(text: string, first: T.Token, second: T.Token): boolean {
  return text.slice(first.end, second.startOffset).includes('\n');
}

export function unclosed(opener: T.Token, { found }: Stop): Fault {
  const closer = CLOSING_TEXT[opener.image.slice(-1)] ?? '';
  return fault(
    placeOf(opener),
    `this '${opener.image}' is never closed`,
    `add '${closer}' before ${shown(found)}`,
  );
}

function unopened(closer: T.Token): Fault {
  return fault(
    placeOf(closer),
    `this '${closer.image}' closes nothing`,
    'remove it, or add its opening bracket',
  );
}

export function emptyCascade(semicolon: T.Token): Fault {
  const hint = 'a semicolon sends another message to the same receiver; to end a statement, use a period';
  return fault(placeOf(semicolon), "a ';' needs a message on each side", hint);
}

export function nestedTooDeeply(place: Located): Fault {
  const hint = 'move the inner part into a variable or a method';
  return fault(place, `this is nested more than ${MAX_NESTING} levels deep`, hint);
}

export function chainedTooLong(place: Located): Fault {
  const hint = 'split it into several statements';
  return fault(place, `this expression chains or nests more than ${MAX_DEPTH} messages`, hint);
}
