import { InputError, rationals } from '@hesse/arith';
import type { Polynomial } from '../sparse/polynomial.js';
import { collectTerms } from '../sparse/sparse.js';
import { type ParsedPolynomial, type ParseOptions, parsePolynomials } from '../text/parse.js';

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

/**
 * Texts and polynomials in one list of variables, which are matched by name.
 *
 * @throws InputError `syntax` or `bad-variables`.
 */
export function readPolynomials(
  inputs: readonly (string | Polynomial)[],
  options: ParseOptions = {},
): ParsedPolynomial[] {
  const parsed = parsePolynomials(
    inputs.filter((f) => typeof f === 'string'),
    options,
  );
  const given = inputs.filter((f) => typeof f !== 'string');
  const variables = options.variables ?? [
    ...new Set([...given, ...parsed].flatMap((f) => f.variables)),
  ];
  let next = 0;
  return inputs.map((input) => {
    const f = typeof input === 'string' ? parsed[next++] : { ...input, hasDecimals: false };
    return { ...inVariables(f, variables), hasDecimals: f.hasDecimals };
  });
}
