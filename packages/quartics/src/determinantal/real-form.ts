import {
  type Ball,
  congruence,
  determinantByMinors,
  mapMatrix,
  range,
  type Enclosures,
} from '@hesse/arith/internal';
import type { Net } from '@hesse/octads';
import type { Table } from './table.js';
import { scaleFirstIndex, type ZeroDiagonal } from './zero-diagonal.js';

/** Real matrices with f = sign·det(xA + yB + zC). The sign is that of f on the real bitangents. */
export interface RealForm<T = Ball> {
  readonly sign: 1 | -1;
  readonly matrices: Net<T>;
}

/**
 * The real matrices of a class, if it has any.
 *
 * Let conjugation permute the frame by π. Then conj(M_ab) = d_a·d_b·M_{πa,πb} for some d, so the
 * antilinear map σ(e_a) = d_a·e_{πa} conjugates the values of M. Its square is ±1. For +1 its fixed
 * vectors are a basis in which M is real; for −1 the class is quaternionic and has no real matrix.
 */
export function realForm<T>(
  field: Enclosures<T>,
  { conjugation, frame }: Table,
  { scale, matrices, factors }: ZeroDiagonal<T>,
): RealForm<T> | null {
  const { conjugate, realPart, squareRoot, timesI } = field;
  if (conjugation === undefined) return null;
  const pi = frame.map((point) => frame.indexOf(conjugation[point]));
  const ratio = (a: number, b: number): T =>
    field.div(conjugate(factors[a][b]), factors[pi[a]][pi[b]]);
  const d0 = squareRoot(field.div(field.mul(ratio(0, 1), ratio(0, 2)), ratio(1, 2)));
  const d = range(4).map((a) => (a === 0 ? d0 : field.div(ratio(0, a), d0)));
  if (field.sign(field.mul(conjugate(d[0]), d[pi[0]])) < 0) return null;

  const basis = range(4).map((a) => {
    const vector = range(4).map(() => field.zero);
    const [first, second] = [Math.min(a, pi[a]), Math.max(a, pi[a])];
    if (first === second) return vector.with(a, squareRoot(d[a]));
    // The fixed vectors e + σe and i·(e − σe).
    return a === first
      ? vector.with(first, field.one).with(second, d[first])
      : vector.with(first, timesI(field.one)).with(second, field.neg(timesI(d[first])));
  });
  const volume = determinantByMinors(field, basis);
  const realScale = realPart(field.div(scale, field.mul(volume, volume)));
  const sign = field.sign(realScale) > 0 ? 1 : -1;
  const real = matrices.map((matrix) => mapMatrix(congruence(field, matrix, basis), realPart));
  return {
    sign,
    matrices: scaleFirstIndex(field, real, squareRoot(sign > 0 ? realScale : field.neg(realScale))),
  };
}
