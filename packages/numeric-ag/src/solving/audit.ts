// Checks of a homotopy's count by exact arithmetic, for systems so small that they are cheap. They
// catch large roots that were taken for infinite, and close roots that were taken for one.
import { InternalError, primesAbove, range } from '@hesse/arith/internal';
import { dimensionAndDegree, solveSystem } from '@hesse/elimination';
import type { ExactSystem } from '../tracking/system.js';
import type { Work } from './work.js';

/** The limits for a Gröbner basis modulo a prime, and for solving over the rationals. */
const MAX_BEZOUT = 1000;
const MAX_SOLVED_DEGREE = 64;

export interface Auditor {
  /** The number of roots with multiplicity modulo a random prime, if it is finite and cheap. */
  degree(bezout: number): number | undefined;
  /** Whether roots of these multiplicities fit that number, and are as many as the distinct roots. */
  confirms(multiplicities: readonly number[], degree: number): boolean;
}

export function auditor(
  system: ExactSystem,
  arity: number,
  { random, seed, signal }: Work,
): Auditor {
  const variables = range(arity).map((j) => `x${j}`);
  const polynomials = system.map((terms) => ({ variables, terms }));
  let modular: ReturnType<typeof dimensionAndDegree> | undefined;
  let distinct: number | undefined;

  function goodPrime(): number {
    const parts = system.flat().flatMap(({ coefficient: c }) => [c.numerator, c.denominator]);
    const primes = primesAbove(random.integer(2 ** 24, 2 ** 25));
    // Only finitely many primes divide a coefficient.
    for (const p of primes) if (parts.every((n) => n % BigInt(p) !== 0n)) return p;
    throw new InternalError('every prime divides a coefficient');
  }

  return {
    degree(bezout) {
      if (bezout > MAX_BEZOUT) return undefined;
      modular ??= dimensionAndDegree(polynomials, {
        variables,
        characteristic: goodPrime(),
        signal,
      });
      return modular.dimension > 0 ? undefined : Number(modular.degree);
    },
    confirms(multiplicities, degree) {
      if (multiplicities.reduce((total, m) => total + m, 0) !== degree) return false;
      if (multiplicities.length === degree || degree > MAX_SOLVED_DEGREE) return true;
      distinct ??= solveSystem(polynomials, { variables, digits: 1, seed, signal }).distinct;
      return multiplicities.length === distinct;
    },
  };
}
