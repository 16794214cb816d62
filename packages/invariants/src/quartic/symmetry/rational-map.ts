import { type Ball, integers, type Matrix, primitiveVector, range } from '@hesse/arith/internal';
import { type Form, transformForm } from '@hesse/poly';
import { guessIntegers } from './guess.js';

/** The primitive 3×3 matrix proportional to nine entries, if f(M·v) is a non-zero multiple of g(v). */
export function verifiedIsomorphism(
  f: Form<bigint>,
  g: Form<bigint>,
  entries: readonly bigint[],
): Matrix<bigint> | undefined {
  const primitive = primitiveVector(entries);
  const matrix = range(3).map((i) => primitive.slice(3 * i, 3 * i + 3));
  const [image, wanted] = [transformForm(integers, f, matrix), g].map((form) =>
    primitiveVector(form.coefficients),
  );
  return image.every((c, k) => c === wanted[k]) ? matrix : undefined;
}

/** An exact isomorphism that the balls suggest. Finding none does not show that none is rational. */
export function rationalIsomorphism(
  f: Form<bigint>,
  g: Form<bigint>,
  candidates: readonly Matrix<Ball>[],
): Matrix<bigint> | undefined {
  for (const candidate of candidates) {
    const entries = guessIntegers(candidate.flat());
    const matrix = entries && verifiedIsomorphism(f, g, entries);
    if (matrix) return matrix;
  }
  return undefined;
}
