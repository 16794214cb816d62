import { congruence, determinant, integers, makeMatrix, seededRandom } from '@hesse/arith/internal';
import { integralPencil, readPencil } from '../src/input/read-quadrics.js';
import { memberOf } from '../src/type/determinantal.js';
import { TYPES } from '../src/type/table.js';

export const NORMAL_FORMS = Object.entries(TYPES).flatMap(([segre, { normalForms }]) =>
  Object.entries(normalForms).map(([realType, forms]) => ({ segre, realType, forms })),
);

/** The pencil after a random congruence and change of basis, with entries up to `size`. */
export function disguise([s, t], seed, size = 9n) {
  const random = seededRandom(seed);
  const invertible = (n) => {
    const matrix = makeMatrix(n, n, () => random.bigInteger(-size, size));
    return determinant(integers, matrix) === 0n ? invertible(n) : matrix;
  };
  const change = invertible(4);
  const pencil = integralPencil(readPencil(s, t)).map((q) => congruence(integers, q, change));
  return invertible(2).map(([λ, μ]) => memberOf(integers, pencil, λ, μ));
}

/** Rows of the classification that a normal form does not reach, and irrational relatives. */
export const VARIANTS = [
  ['[11(11)]', 'empty', 'z^2-w^2', 'x^2+y^2+w^2'],
  ['[11(11)]', 'two-non-secant-conics', 'z^2-2w^2', 'x^2+3y^2-5w^2'],
  ['[11]', 'quadruple-line', 'xy', 'x^2-y^2'],
  ['[(11)(11)]', 'four-skew-lines', 'x^2+2y^2-3z^2-6w^2', 'xy-3zw'],
  ['[111]', 'four-concurrent-lines', 'x^2-yz', 'y^2-4yz+xz+z^2'],
  ['[111]', 'two-concurrent-lines', 'x^2-yz', 'y^2-xz-z^2'],
].map(([segre, realType, ...forms]) => ({ segre, realType, forms }));
