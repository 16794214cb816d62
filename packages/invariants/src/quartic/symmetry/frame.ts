import {
  adjugate,
  applyMatrix,
  determinant,
  integers,
  type Matrix,
  multiplyMatrices,
  removeContent,
  transpose,
} from '@hesse/arith/internal';
import { doubledMatrix, type Form } from '@hesse/poly/internal';
import { act } from '../../forms/action.js';
import { binaryQuarticI, binaryQuarticJ } from '../../forms/binary-quartic.js';
import { clebschTransfer } from '../../forms/clebsch-transfer.js';
import { hessian } from '../../forms/hessian.js';

const times = (...factors: Matrix<bigint>[]): Matrix<bigint> =>
  factors.reduce((a, b) => multiplyMatrices(integers, a, b));

/**
 * A matrix F(f) that takes the standard projective frame to four covariant points of f, if these
 * are in general position. Every automorphism fixes them, so the group is then trivial, and
 * F(f)·F(g)⁻¹ is the only possible isomorphism from g. A missing frame proves nothing.
 */
export function covariantFrame(f: Form<bigint>): Matrix<bigint> | undefined {
  // Only the curves matter here, so constant factors are dropped.
  const on = (a: Form<bigint>, b: Form<bigint>): Form<bigint> => {
    const form = act(integers, a, b);
    return { ...form, coefficients: removeContent(form.coefficients) };
  };
  const sigma = clebschTransfer(integers, binaryQuarticI, f);
  const rho = on(f, clebschTransfer(integers, binaryQuarticJ, f));
  const [tau, xi] = [on(rho, f), on(sigma, hessian(integers, f))];
  const [T, X, R, ...others] = [tau, xi, rho, on(xi, sigma), on(tau, sigma)].map((conic) =>
    doubledMatrix(integers, conic),
  );
  // For a contravariant conic C, the skew part of τ·C·ξ is a covariant point.
  const points = [R, ...others].map((conic) => {
    const S = times(T, conic, X);
    return removeContent([S[1][2] - S[2][1], S[2][0] - S[0][2], S[0][1] - S[1][0]]);
  });
  const triangle = transpose(points);
  if (determinant(integers, triangle) === 0n) return undefined;
  const inverse = adjugate(integers, triangle);
  const unit = [times(inverse, R, T), times(inverse, R, X)]
    .flatMap((map) => points.map((point) => applyMatrix(integers, map, point)))
    .find((coordinates) => !coordinates.includes(0n));
  return unit && triangle.map((row) => row.map((entry, j) => entry * unit[j]));
}
