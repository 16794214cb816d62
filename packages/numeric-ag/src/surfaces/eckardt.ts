import { determinantByMinors, integers, range, submatrix, subsets } from '@hesse/arith/internal';
import { solveSystem } from '@hesse/elimination';
import { type Form, formRing, formToPolynomial, gradient } from '@hesse/poly/internal';

const VARIABLES = ['x', 'y', 'z', 'w'];

/**
 * The number of Eckardt points of a smooth cubic surface, proved. They are the points of the surface
 * whose polar quadric is a pair of planes, that is, at which the Hessian matrix has rank at most 2.
 */
export function countEckardtPoints(cubic: Form<bigint>, seed?: number): number {
  const hessian = gradient(integers, cubic).map((partial) => gradient(integers, partial));
  const triples = [...subsets(range(4), 3)];
  const minors = triples.flatMap((rows, k) =>
    triples
      .slice(k)
      .map((columns) =>
        determinantByMinors(formRing(integers, 4), submatrix(hessian, rows, columns)),
      ),
  );
  const equations = [cubic, ...minors].map((form) => formToPolynomial(form, VARIABLES));
  // Each point has one first non-zero coordinate, which is scaled to 1.
  return VARIABLES.reduce((count, name, k) => {
    const cell = [...VARIABLES.slice(0, k), `${name}-1`];
    const options = { variables: VARIABLES, digits: 1, prove: true, seed };
    return count + (solveSystem([...equations, ...cell], options).distinct ?? 0);
  }, 0);
}
