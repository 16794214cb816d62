import {
  findInteriorPoint,
  InputError,
  integers,
  LimitError,
  type MatrixPencil,
  maxBitLength,
  type Rational,
  rational,
  rationals,
  type Vector,
} from '@hesse/arith/internal';
import {
  evaluateForm,
  type FormInput,
  type FormReading,
  integralForm,
  readForm,
} from '@hesse/poly/internal';
import { hasRealZero, negativePoint } from '../real/real-zeros.js';
import { gramPencil } from '../squares/gram-matrix.js';

/** A point at which a quartic is negative, with its value there. */
export interface NegativeValue {
  readonly point: Vector<bigint>;
  readonly value: Rational;
}

/** The sign of any quartic, smooth or not, with its proof. */
export type Positivity = {
  readonly input: FormReading;
  readonly pencil: MatrixPencil<Rational>;
} & (
  | { readonly kind: 'positive'; readonly interior: Vector<Rational> }
  | { readonly kind: 'has-zeros' }
  | { readonly kind: 'negative-somewhere'; readonly witness: NegativeValue }
);

/** Most positive quartics show a definite Gram matrix within this many bits, with no decomposition of the plane. */
const QUICK_SEARCH_BITS = 27;

/**
 * A positive quartic has a definite Gram matrix, whose least eigenvalue is an algebraic number of bounded
 * degree: so many bits of search for each bit of the coefficients are far more than it can need.
 */
export const SEARCH_BITS_PER_BIT = 400;

export function positivity(f: FormInput): Positivity {
  const input = readForm(f, { arity: 3, degree: 4 });
  const pencil = gramPencil(input.form);
  const quick = findInteriorPoint(pencil, QUICK_SEARCH_BITS).point;
  if (quick) return { input, pencil, kind: 'positive', interior: quick };

  const { form, scale } = integralForm(input.form);
  const point = negativePoint(form);
  if (point) {
    const value = rationals.mul(scale, rational(evaluateForm(integers, form, point)));
    return { input, pencil, kind: 'negative-somewhere', witness: { point, value } };
  }
  if (hasRealZero(form)) return { input, pencil, kind: 'has-zeros' };
  const interior = findInteriorPoint(
    pencil,
    SEARCH_BITS_PER_BIT * (maxBitLength(form.coefficients) + 8),
  ).point;
  if (interior === undefined)
    throw new LimitError(
      'no-convergence',
      'the quartic is positive, but no definite Gram matrix was found',
    );
  return { input, pencil, kind: 'positive', interior };
}

/** @throws InputError `not-nonnegative`, with a negative point, or `no-interior`. */
export function requirePositive(f: FormInput): Extract<Positivity, { kind: 'positive' }> {
  const verdict = positivity(f);
  if (verdict.kind === 'positive') return verdict;
  if (verdict.kind === 'has-zeros') {
    throw new InputError(
      'no-interior',
      'the quartic is non-negative but has a real zero, so no Gram matrix is definite; only strictly positive quartics are handled',
    );
  }
  const { point } = verdict.witness;
  throw new InputError(
    'not-nonnegative',
    `the quartic is negative at (${point.join(' : ')}), so it has no semidefinite Gram matrix`,
    { point: point.map(String) },
  );
}
