import {
  identityMatrix,
  integerKernel,
  integers,
  type Matrix,
  range,
  transpose,
} from '@hesse/arith/internal';
import { type Form, gradient, linearForm, multiplyForms } from '@hesse/poly/internal';

/** A basis of the matrices X with ∇f(v)·X·v = 0, which are those for which exp(t·X) fixes f. */
export function lieAlgebra(f: Form<bigint>): Matrix<bigint>[] {
  const variables = identityMatrix(integers, 3).map(linearForm);
  const images = gradient(integers, f).flatMap((partial) =>
    variables.map((variable) => multiplyForms(integers, partial, variable).coefficients),
  );
  return integerKernel(transpose(images)).map((entries) =>
    range(3).map((i) => entries.slice(3 * i, 3 * i + 3)),
  );
}

/** The dimension of the part of a group inside SL(3), from a basis of its Lie algebra. */
export function unimodularDimension(basis: readonly Matrix<bigint>[]): number {
  return basis.length - Number(basis.some((x) => x[0][0] + x[1][1] + x[2][2] !== 0n));
}
