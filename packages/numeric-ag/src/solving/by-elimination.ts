// The last resort for roots that are too large or too close for any path.
import { decided, range, withRisingPrecision } from '@hesse/arith/internal';
import { type Solution, solveSystem } from '@hesse/elimination';
import { areApart, encloseRoot } from '../certification/krawczyk.js';
import type { ExactSystem } from '../tracking/system.js';
import { heightOf } from './scaling.js';
import type { Work } from './work.js';

/**
 * The roots of a system that has finitely many, proved distinct. Elimination gives only guesses for
 * the simple ones, which are then proved as roots of `square`: the system, or combinations of it.
 */
export function rootsByElimination(
  system: ExactSystem,
  square: ExactSystem,
  { seed, signal }: Work,
): Pick<Solution, 'point' | 'multiplicity'>[] {
  const variables = range(square.length).map((j) => `x${j}`);
  const polynomials = system.map((terms) => ({ variables, terms }));
  return withRisingPrecision(128 + 4 * heightOf(square), (field) => {
    const digits = Math.ceil((field.precision * Math.log10(2)) / 2);
    const { solutions = [] } = solveSystem(polynomials, { variables, digits, seed, signal });
    const roots = solutions.map(({ point, multiplicity }) => ({
      point: multiplicity === 1 ? encloseRoot(field, square, point) : point,
      multiplicity,
    }));
    decided(
      roots.every((a, k) => roots.slice(0, k).every((b) => areApart(field, a.point, b.point))),
      'that the roots differ',
    );
    return roots;
  });
}
