/** Number literals: `42`, `16rFF`, `1.5e-3`, `2r1.1e4`, `1.50s2`. */
import type { Diagnostic } from '../source/index.js';
import type { Literal } from './ast.js';
import { matchAt } from './lexemes.js';
import { MAX_DIGITS, MAX_EXPONENT } from './limits.js';

export interface ScannedNumber {
  readonly end: number;
  readonly literal: Literal;
  readonly fault?: Diagnostic & { readonly hint: string };
}

const SUFFIXES = String.raw`(?:[edq](-?\d+))?(s(?:\d+|(?![A-Za-z_])))?`;
const DECIMAL = new RegExp(String.raw`(\d+(?:_\d+)*)(?:\.(\d+(?:_\d+)*))?${SUFFIXES}`, 'y');
/** Most numbers are such, and need no arithmetic. */
const PLAIN_INTEGER = /\d{1,20}(?!\w|\.\d)/y;
const RADIX_PREFIX = /(\d+)r(-?)(?=[0-9A-Za-z])/y;
const ZERO: Literal = { kind: 'integer', value: 0n };
const COMPUTE_IT = 'compute it instead, with raisedTo: for example';
const OVERFLOW = {
  severity: 'warning',
  message: 'this number is too large for a Float, and is read as infinity',
  hint: 'the largest Float is about 1.8e308',
} as const;

const patternsByRadix = new Map<number, RegExp>();

/** `start` is at a digit. */
export function scanNumber(text: string, start: number): ScannedNumber {
  const digits = matchAt(PLAIN_INTEGER, text, start);
  if (digits) return { end: start + digits.length, literal: { kind: 'integer', value: BigInt(digits) } };
  RADIX_PREFIX.lastIndex = start;
  const prefix = RADIX_PREFIX.exec(text);
  if (!prefix) return scanDigits(text, start, 10, DECIMAL);

  const radix = Number(prefix[1]);
  const digitsStart = start + prefix[0].length;
  const word = /\w*/y;
  word.lastIndex = digitsStart;
  word.test(text);
  if (radix < 2 || radix > 36) {
    return faulty(word.lastIndex, `${prefix[1]} cannot be a radix`, 'a radix is from 2 to 36, as in 16rFF');
  }
  const number = scanDigits(text, digitsStart, radix, patternFor(radix));
  if (number.end < word.lastIndex) {
    const hint = `its digits go from 0 to ${(radix - 1).toString(radix).toUpperCase()}`;
    return faulty(word.lastIndex, `'${text[number.end]}' is not a digit in radix ${radix}`, hint);
  }
  return prefix[2] ? { ...number, literal: negated(number.literal) } : number;
}

export function negated(number: Literal): Literal {
  if (number.kind === 'integer') return { kind: 'integer', value: -number.value };
  if (number.kind === 'float') return { kind: 'float', value: -number.value };
  return number.kind === 'scaled' ? { ...number, numerator: -number.numerator } : number;
}

/** After the point only capitals are digits, so that `16rFF.each foo` stays two statements. */
function patternFor(radix: number): RegExp {
  let pattern = patternsByRadix.get(radix);
  if (!pattern) {
    const upper = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ'.slice(0, radix);
    const any = `[${upper}${upper.toLowerCase()}]`;
    pattern = new RegExp(String.raw`(${any}+(?:_${any}+)*)(?:\.([${upper}]+))?${SUFFIXES}`, 'y');
    patternsByRadix.set(radix, pattern);
  }
  return pattern;
}

function scanDigits(text: string, start: number, radix: number, pattern: RegExp): ScannedNumber {
  pattern.lastIndex = start;
  const match = pattern.exec(text);
  if (!match) return { end: start, literal: ZERO };
  const end = pattern.lastIndex;
  const fraction = (match[2] ?? '').replaceAll('_', '');
  const digits = (match[1] ?? '').replaceAll('_', '') + fraction;
  const exponent = Number(match[3] ?? 0);
  const scaleSuffix = match[4];
  const scale = scaleSuffix && scaleSuffix.length > 1 ? Number(scaleSuffix.slice(1)) : fraction.length;
  if (digits.length > MAX_DIGITS)
    return faulty(end, `this number has more than ${MAX_DIGITS} digits`, COMPUTE_IT);
  if (Math.max(Math.abs(exponent), scale) > MAX_EXPONENT) {
    return faulty(end, `this number has an exponent or a scale past ${MAX_EXPONENT}`, COMPUTE_IT);
  }

  const shift = exponent - fraction.length;
  const power = BigInt(radix) ** BigInt(Math.abs(shift));
  const numerator = integerOf(digits, radix) * (shift > 0 ? power : 1n);
  const denominator = shift < 0 ? power : 1n;
  if (scaleSuffix) {
    const divisor = gcd(numerator, denominator);
    const lowestTerms = { numerator: numerator / divisor, denominator: denominator / divisor };
    return { end, literal: { kind: 'scaled', ...lowestTerms, scale } };
  }
  if (fraction === '' && shift >= 0) return { end, literal: { kind: 'integer', value: numerator } };
  const value = nearestFloat(numerator, denominator);
  return { end, literal: { kind: 'float', value }, fault: value === Infinity ? OVERFLOW : undefined };
}

function faulty(end: number, message: string, hint: string): ScannedNumber {
  return { end, literal: ZERO, fault: { severity: 'error', message, hint } };
}

function integerOf(digits: string, radix: number): bigint {
  if (radix === 10) return BigInt(digits);
  return [...digits].reduce((value, digit) => value * BigInt(radix) + BigInt(parseInt(digit, radix)), 0n);
}

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** Rounds once, to even, in any radix and among the subnormals too. */
function nearestFloat(numerator: bigint, denominator: bigint): number {
  const scaled = (exponent: number): [bigint, bigint] =>
    exponent < 0
      ? [numerator << BigInt(-exponent), denominator]
      : [numerator, denominator << BigInt(exponent)];
  let exponent = numerator.toString(2).length - denominator.toString(2).length;
  const [top, bottom] = scaled(exponent);
  if (top < bottom) exponent--;

  const lastBit = Math.max(exponent - 52, -1074);
  const [dividend, divisor] = scaled(lastBit);
  const quotient = dividend / divisor;
  const excess = 2n * (dividend % divisor) - divisor;
  const roundsUp = excess > 0n || (excess === 0n && quotient % 2n === 1n);
  return Number(roundsUp ? quotient + 1n : quotient) * 2 ** lastBit;
}
