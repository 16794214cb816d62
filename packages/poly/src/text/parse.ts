import {
  InputError,
  type Rational,
  rationalFromNumber,
  rational,
  rationals,
} from '@hesse/arith/internal';
import type { Polynomial } from '../sparse/polynomial.js';
import { expandTokens } from './grammar.js';
import { labelLength } from './label.js';
import { type RawToken, scan } from './scanner.js';
import { readSource, type Source, syntaxError } from './source.js';
import { checkVariables, sortVariables } from './variables.js';
import { usesShortPowers, WordReader } from './words.js';

/** The options of {@link parsePolynomial}. */
export interface ParseOptions {
  /** The variables, in order. By default they are those in the text: x, y, z, w first. */
  readonly variables?: readonly string[];
}

/** A polynomial, with what was noticed in its text. */
export interface ParsedPolynomial extends Polynomial {
  /** Whether the text had decimals. They are taken exactly: 0.333 is 333/1000, not 1/3. */
  readonly hasDecimals: boolean;
}

/** `2e-3` is 0.002, unless e is a variable, or digits after letters are exponents. */
function refuseAmbiguousNumbers(
  source: Source,
  tokens: readonly RawToken[],
  variables: readonly string[],
  shortPowers: boolean,
): void {
  for (const { kind, text, offset } of tokens) {
    const match = kind === 'number' ? /^([\d.]{1,40}) ?([eE])([-+]?\d+)$/.exec(text) : null;
    if (match === null) continue;
    const [, mantissa, letter, exponent] = match;
    if (!variables.includes(letter) && !(shortPowers && /^\d+e\d/.test(text))) continue;
    const product = `${mantissa}*${letter}${/^\d/.test(exponent) ? '^' : ''}${exponent}`;
    const number = `${mantissa}${exponent.startsWith('-') ? '/' : '*'}10^${exponent.replace(/[-+]/, '')}`;
    throw syntaxError(source, offset, `ambiguous: write ${product} or ${number}`);
  }
}

/** Reads several polynomials in one common list of variables; see {@link parsePolynomial}. */
export function parsePolynomials(
  texts: readonly string[],
  { variables: declared }: ParseOptions = {},
): ParsedPolynomial[] {
  if (declared) checkVariables(declared);
  const sources = texts.map((text) => {
    if (typeof text !== 'string')
      throw new InputError('syntax', `expected text, got ${typeof text}`);
    return readSource(text);
  });
  const scanned = sources.map((source) => scan(source, labelLength(source.text, declared)));
  const shortPowers = usesShortPowers(scanned.flat(), declared !== undefined);
  const reader = new WordReader(declared, shortPowers);
  const resolved = scanned.map((tokens, k) => reader.readAll(sources[k], tokens));
  const variables = declared ?? sortVariables([...reader.names.values()]);
  const indices = new Map(variables.map((name, index) => [name, index]));
  return sources.map((source, k) => {
    refuseAmbiguousNumbers(source, scanned[k], variables, shortPowers);
    const hasDecimals = scanned[k].some(
      (token) => token.kind === 'number' && token.value.denominator !== 1n,
    );
    return { variables, terms: expandTokens(source, resolved[k], indices), hasDecimals };
  });
}

/**
 * Reads and expands a polynomial as people type it or other systems print it. An equation gives the
 * difference of its sides. The whole text is understood or refused; nothing is guessed.
 *
 * @throws InputError `syntax`, with line, column and a caret; LimitError `input-limit`.
 * @example
 * formatPolynomial(parsePolynomial('(x+y)² = 2xy')); // 'x^2+y^2'
 */
export function parsePolynomial(text: string, options: ParseOptions = {}): ParsedPolynomial {
  return parsePolynomials([text], options)[0];
}

/** A rational number as text, an integer, a fraction, or a double taken at its exact value. */
export type RationalInput = string | bigint | number | Rational;

/**
 * Reads one rational number, such as `'-3/7'` or `'1e-3'`.
 *
 * @throws InputError `syntax` or `not-finite`.
 */
export function readRational(input: RationalInput): Rational {
  if (typeof input === 'bigint') return rational(input);
  if (typeof input === 'number') return rationalFromNumber(input);
  if (typeof input !== 'string') return rational(input.numerator, input.denominator);
  // Tables are mostly short integers.
  if (/^-?\d{1,100}$/.test(input)) return rational(BigInt(input));
  const { variables, terms } = parsePolynomial(input);
  if (variables.length > 0) {
    throw new InputError('syntax', `expected a number, but found the variable ${variables[0]}`);
  }
  return terms[0]?.coefficient ?? rationals.zero;
}
