import {
  type Ball,
  ballToDoubles,
  conjugate,
  integerInBall,
  integers,
  requireAccuracy,
  withRisingPrecision,
} from '@hesse/arith/internal';
import { ballEvaluator, derivative, integerPolynomials, rootFinder } from '@hesse/poly/internal';
import { type Computation } from '../computation.js';
import { type UnivariateRepresentation } from './representation.js';

/** One isolated solution of a system. */
export interface Solution {
  /** A ball for each variable. */
  readonly point: readonly Ball[];
  readonly multiplicity: number;
  readonly real: boolean;
}

/** Real points first, and then roughly by their coordinates. */
export function sortSolutions<T extends Pick<Solution, 'point' | 'real'>>(
  solutions: readonly T[],
): T[] {
  const keyed = solutions.map((solution) => {
    const parts = solution.point.map(ballToDoubles).flatMap(({ re, im }) => [re, im]);
    const size = Math.max(...parts.map(Math.abs));
    const rounded = parts.map((x) => (Math.abs(x) < 1e-9 * size ? 0 : Math.fround(x)));
    return { solution, key: [Number(!solution.real), ...rounded] };
  });
  keyed.sort((a, b) => {
    const k = a.key.findIndex((x, j) => x !== b.key[j]);
    return k < 0 ? 0 : a.key[k] - b.key[k];
  });
  return keyed.map(({ solution }) => solution);
}

/** The points of a representation, each to a relative accuracy of `bits`. */
export function enclosePoints(
  computation: Computation,
  { polynomial, denominator, numerators }: UnivariateRepresentation,
  bits: number,
): Solution[] {
  const slope = derivative(integers, polynomial);
  const isRadical = integerPolynomials.equals(slope, denominator);
  const [slopeAt, denominatorAt, ...numeratorsAt] = [slope, denominator, ...numerators].map(
    ballEvaluator,
  );
  const find = rootFinder(polynomial);
  const found = new Map<number, Solution>();
  withRisingPrecision(bits + 64, (field) => {
    computation.checkpoint({ stage: 'roots', bits: field.precision });
    const { roots, conjugates } = find(field);
    for (const [i, root] of roots.entries()) {
      if (found.has(i)) continue;
      computation.checkpoint();
      const below = denominatorAt(field, root);
      const point = numeratorsAt.map((above) => field.div(above(field, root), below));
      requireAccuracy(point, bits);
      const multiplicity = isRadical
        ? 1
        : Number(integerInBall(field.div(below, slopeAt(field, root))));
      // The form has rational coefficients, so a point is real exactly when its root is.
      const real = conjugates[i] === i;
      found.set(i, { point, multiplicity, real });
      if (!real) found.set(conjugates[i], { point: point.map(conjugate), multiplicity, real });
    }
  });
  return sortSolutions([...found.values()]);
}
