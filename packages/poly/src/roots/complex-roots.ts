import {
  type Ball,
  bitsForDigits,
  compareRationals,
  decided,
  type DigitsOption,
  dyadic,
  InputError,
  integers,
  requireAccuracy,
  withRisingPrecision,
} from '@hesse/arith/internal';
import { squarefreeDecomposition } from '../univariate/integer-gcd.js';
import { type Univariate, univariate } from '../univariate/univariate.js';
import { overlappingGroups } from './clusters.js';
import { rootFinder } from './root-finder.js';
import { site } from './sites.js';

/** A root of a polynomial. Its ball is real exactly when the root is. */
export interface ComplexRoot {
  readonly root: Ball;
  readonly multiplicity: number;
}

/** Real numbers first, then by the centres' real and imaginary parts. */
function compareBalls(a: Ball, b: Ball): number {
  const byPart = (part: 're' | 'im'): number =>
    compareRationals(dyadic(a[part], a.exponent), dyadic(b[part], b.exponent));
  return Number(b.real) - Number(a.real) || byPart('re') || byPart('im');
}

/**
 * All distinct complex roots of an integer polynomial, certified, in disjoint balls, real roots
 * first. Roots are told apart however close they are.
 *
 * @throws InputError `zero-polynomial`.
 * @example
 * complexRoots([-2n, 0n, 1n]).map(({ root }) => formatBall(root, 5)); // ['-1.4142', '1.4142']
 */
export function complexRoots(
  coefficients: Univariate<bigint>,
  options: DigitsOption = {},
): ComplexRoot[] {
  const f = univariate(integers, coefficients);
  if (f.length === 0) throw new InputError('zero-polynomial', 'every number is a root of zero');
  const bits = bitsForDigits(options.digits);
  const parts = squarefreeDecomposition(f).map(({ factor, multiplicity }) => ({
    find: rootFinder(factor),
    multiplicity,
  }));
  return withRisingPrecision(bits + 64, (field) => {
    const found = parts.flatMap(({ find, multiplicity }) =>
      find(field).roots.map((root) => ({ root, multiplicity })),
    );
    for (const { root } of found) requireAccuracy([root], bits);
    const sites = found.map(({ root }) => site(root));
    decided(overlappingGroups(field, sites).length === 0, 'how to tell the roots apart');
    return found.sort((a, b) => compareBalls(a.root, b.root));
  });
}
