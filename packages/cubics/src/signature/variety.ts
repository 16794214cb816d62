// The signature variety: the closure of the image of (i₁, i₂, i₃). All three are polynomials in
// u = F/H and w = Θ/H², so the elimination splits in two small ones.
import { integers } from '@hesse/arith';
import { eliminate } from '@hesse/elimination';
import { multiplyForms, type Polynomial } from '@hesse/poly/internal';
import { bracketed, CHART, chartQuotient } from './chart.js';
import type { SignedCubic } from './invariants.js';

export const INVARIANTS = ['i1', 'i2', 'i3'];

/** The ideal of the relations between u and w, by eliminating p and q. */
export function ratioRelations({ form, hessian, theta }: SignedCubic): readonly Polynomial[] {
  const [u, w] = [
    chartQuotient(form, hessian),
    chartQuotient(theta, multiplyForms(integers, hessian, hessian)),
  ];
  const [uBelow, wBelow] = [u, w].map(({ denominator }) => bracketed(denominator));
  const graph = [
    `u*${uBelow} - ${bracketed(u.numerator)}`,
    `w*${wBelow} - ${bracketed(w.numerator)}`,
    `s*${uBelow} - 1`,
    `r*${wBelow} - 1`,
  ];
  const hidden = ['r', 's', ...CHART];
  return eliminate(graph, hidden, { variables: [...hidden, 'u', 'w'], prove: true }).basis;
}

/** The ideal of the image of the variety of these relations, by eliminating u and w. */
export function imageOfRatios(
  { c4, c6 }: SignedCubic,
  relations: readonly Polynomial[],
): readonly Polynomial[] {
  const graph = [
    `i1 - 90*(${c4})*u^2`,
    `i2 - 270*(${c6})*u^3`,
    `i3 - 30*u*(w - 6*(${c4})*u + 18*(${c6})*u^2)`,
  ];
  return eliminate([...relations, ...graph], ['u', 'w'], {
    variables: ['u', 'w', ...INVARIANTS],
    prove: true,
  }).basis;
}

/** The reduced basis of the ideal of the signature. By Jacobi, u and w are independent if J ≠ 0. */
export function signatureIdeal(cubic: SignedCubic): readonly Polynomial[] {
  const areIndependent = cubic.jacobian.coefficients.some((c) => c !== 0n);
  return imageOfRatios(cubic, areIndependent ? [] : ratioRelations(cubic));
}
