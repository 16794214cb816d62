import { InputError, primeField } from '@hesse/arith';
import { type Polynomial, readPolynomials, totalDegree } from '@hesse/poly/internal';
import { exponentOverflow, MAX_DEGREE } from '../monomials/table.js';
import { splitSystem } from './split-system.js';

/**
 * A list of polynomials, or a text with one a line, with commas between them as Singular, Macaulay2
 * and Sage print them, or in msolve's format.
 */
export type SystemInput = string | readonly (string | Polynomial)[];

/** The polynomial ring in which a system is read. */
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
  const all = readPolynomials(lists.flat(), { variables: declared });
  if (all.some(({ terms }) => totalDegree(terms) > MAX_DEGREE)) throw exponentOverflow();
  const variables = declared ?? all[0]?.variables ?? [];
  const hasDecimals = all.some((f) => f.hasDecimals);
  return lists.map(({ length }) => ({
    variables,
    characteristic,
    polynomials: all.splice(0, length).map(({ terms }) => ({ variables, terms })),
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
