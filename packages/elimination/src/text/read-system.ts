import { InputError, primeField, rationals } from '@hesse/arith';
import { collectTerms, parsePolynomials, type Polynomial, totalDegree } from '@hesse/poly';
import { exponentOverflow, MAX_DEGREE } from '../monomials/table.js';
import { splitSystem } from './split-system.js';

/**
 * A list of polynomials, or a text with one a line, with commas between them as Singular, Macaulay2
 * and Sage print them, or in msolve's format.
 */
export type SystemInput = string | readonly (string | Polynomial)[];

export interface RingOptions {
  /** The variables, the greatest first. By default they are those of the input. */
  readonly variables?: readonly string[];
  /** 0 for the rationals, which is the default, or a prime below 2^31. */
  readonly characteristic?: number;
}

/** A system as it was understood. */
export interface SystemReading {
  readonly variables: readonly string[];
  readonly characteristic: number;
  readonly polynomials: readonly Polynomial[];
  /** Whether the text had decimals. They are taken exactly. */
  readonly hasDecimals: boolean;
}

/** The same polynomial in a list of variables that has all those that occur in it. */
function inVariables(f: Polynomial, variables: readonly string[]): Polynomial {
  if (f.variables.join() === variables.join()) return { variables, terms: f.terms };
  const stray = f.variables.find(
    (name, k) => !variables.includes(name) && f.terms.some(({ exponents }) => exponents[k] > 0),
  );
  if (stray !== undefined) {
    throw new InputError(
      'bad-variables',
      `${stray} is not among the variables ${variables.join(', ')}`,
    );
  }
  const places = variables.map((name) => f.variables.indexOf(name));
  const terms = f.terms.map(({ exponents, coefficient }) => ({
    exponents: places.map((k) => exponents[k] ?? 0),
    coefficient,
  }));
  return { variables, terms: collectTerms(rationals, terms) };
}

/** Reads several systems in one ring. */
export function readSystems(inputs: readonly SystemInput[], options: RingOptions): SystemReading[] {
  const texts = inputs.map((input) => (typeof input === 'string' ? splitSystem(input) : undefined));
  const lists = inputs.map((input, k) =>
    typeof input === 'string' ? (texts[k]?.items ?? []) : input,
  );
  const stated = new Set([options, ...texts].flatMap((ring) => ring?.characteristic ?? []));
  if (stated.size > 1) {
    throw new InputError(
      'bad-modulus',
      `the characteristic is given as ${[...stated].join(' and as ')}`,
    );
  }
  const [characteristic = 0] = stated;
  if (characteristic !== 0) primeField(characteristic);

  const declared = options.variables ?? texts.find((text) => text?.variables)?.variables;
  const items = lists.flat();
  const parsed = parsePolynomials(
    items.filter((item) => typeof item === 'string'),
    { variables: declared },
  );
  const given = items.filter((item) => typeof item !== 'string');
  if (given.some(({ terms }) => totalDegree(terms) > MAX_DEGREE)) throw exponentOverflow();
  const variables = declared ?? [...new Set([...given, ...parsed].flatMap((f) => f.variables))];
  const hasDecimals = parsed.some((f) => f.hasDecimals);
  let next = 0;
  return lists.map((list) => ({
    variables,
    characteristic,
    polynomials: list.map((item) =>
      inVariables(typeof item === 'string' ? parsed[next++] : item, variables),
    ),
    hasDecimals,
  }));
}

/**
 * Reads a system of polynomials in one list of variables.
 *
 * @throws InputError `syntax`, `bad-variables` or `bad-modulus`.
 * @example
 * readSystem('y,x\n7\nx^2-y,\nx*y-1').variables; // ['y', 'x']
 */
export function readSystem(input: SystemInput, options: RingOptions = {}): SystemReading {
  return readSystems([input], options)[0];
}
