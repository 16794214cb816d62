import { integers, type Matrix } from '@hesse/arith';
import { isolateRealRoots, pointsBetweenRoots, univariate } from '@hesse/poly/internal';
import type { Pencil } from '../input/read-quadrics.js';
import { someDefinite } from './analysis.js';
import { memberOf } from './determinantal.js';
import { type PencilType, typeOf } from './table.js';

/** A member in each arc between the real roots of the determinantal form. */
export function membersBetweenRoots(pencil: Pencil, form: readonly bigint[]): Matrix<bigint>[] {
  return pointsBetweenRoots(isolateRealRoots(univariate(integers, form))).map((τ) =>
    memberOf(integers, pencil, τ.denominator, τ.numerator),
  );
}

/** The real type of a smooth quartic, from the determinantal form and its non-zero discriminant. */
export function smoothType(
  pencil: Pencil,
  form: readonly bigint[],
  discriminant: bigint,
): PencilType {
  if (discriminant < 0n) return typeOf('[1111]', 'smooth-quartic-one-component');
  const [a, b, c, d, e] = form;
  // Rees's criterion for four real roots.
  const p = 8n * a * c - 3n * b * b;
  if (p >= 0n || 16n * a * a * (12n * a * e - 3n * b * d + c * c) >= p * p) {
    return typeOf('[1111]', 'smooth-quartic-two-infinite-components');
  }
  // Finsler's theorem: the quadrics have no real point in common iff some member is definite.
  const isEmpty = someDefinite(integers, 4, membersBetweenRoots(pencil, form));
  return typeOf('[1111]', isEmpty ? 'empty' : 'smooth-quartic-two-finite-components');
}
