import { type OrderedRing, sign } from '@hesse/arith/internal';
import { integerPolynomials, leadingCoefficient, type Univariate } from '@hesse/poly/internal';
import { determinantalForm, quarticInvariants } from '../type/determinantal.js';
import { analyseSingular } from '../type/singular.js';
import type { MovingPencil } from './instant.js';

type Integral = Univariate<bigint>;

/**
 * Polynomials in t whose roots include every time at which the type changes. The real type cannot
 * change while the Segre symbol stays, and the symbol is decided by tests for zero. So the
 * classification runs once over Z[t], ordered as at t = +∞, and notes what those tests meet.
 */
export function candidatePolynomials(moving: MovingPencil): Integral[] {
  const form = determinantalForm(integerPolynomials, moving);
  const { discriminant } = quarticInvariants(integerPolynomials, form);
  if (discriminant.length > 0) return [discriminant];
  const met: Integral[] = [];
  const isZero = (f: Integral): boolean => {
    if (f.length > 1) met.push(f);
    return f.length === 0;
  };
  const ring: OrderedRing<Integral> = {
    ...integerPolynomials,
    isZero,
    equals: (f, g) => isZero(integerPolynomials.sub(f, g)),
    sign: (f) => (f.length === 0 ? 0 : sign(leadingCoefficient(f))),
  };
  analyseSingular(ring, moving, form);
  return met;
}
