import { formatRational, power, product, type Rational, rationals } from '@hesse/arith/internal';
import type { Form, FormInput } from '@hesse/poly';
import { integralDixmierOhno } from './evaluation/generators.js';
import { readQuartic } from './read.js';
import { WEIGHTS } from './ring/grading.js';

/** The gcd of a and b as s·a + t·b. When a divides b, it is 1·a + 0·b. */
function bezout(a: number, b: number): readonly [gcd: number, s: number, t: number] {
  if (a === 0) return [b, 0, 1];
  const [divisor, s, t] = bezout(b % a, a);
  return [divisor, t - Math.floor(b / a) * s, s];
}

/**
 * The standard representative of a point of weighted projective space over the algebraic closure.
 * The weights wₖ of the non-zero coordinates have a gcd e = Σ nₖ·wₖ, so μ = Π Iₖ^nₖ has weight e,
 * and the Iₖ/μ^(wₖ/e) are rational, unchanged by scaling, and the scaled point itself.
 */
function normalise(point: readonly Rational[]): Rational[] {
  let [divisor, exponents] = [0, [] as number[]];
  point.forEach((value, k) => {
    const [next, s, t] = rationals.isZero(value) ? [divisor, 1, 0] : bezout(divisor, WEIGHTS[k]);
    [divisor, exponents] = [next, [...exponents.map((n) => n * s), t]];
  });
  const raise = (base: Rational, n: number): Rational =>
    power(rationals, n < 0 ? rationals.inverse(base) : base, Math.abs(n));
  const mu = product(
    rationals,
    point.map((value, k) => raise(value, exponents[k])),
  );
  return point.map((value, k) =>
    rationals.isZero(value) ? value : rationals.mul(value, raise(mu, -WEIGHTS[k] / divisor)),
  );
}

/** The text of the normalised point with these integral Dixmier–Ohno invariants. */
export function keyOfInvariants(integral: readonly bigint[]): string {
  return normalise(integral.map(rationals.fromInteger)).map(formatRational).join(':');
}

export function keyOfForm(f: Form<bigint>): string {
  return keyOfInvariants(integralDixmierOhno(f.coefficients));
}

/**
 * A text that two smooth quartics share exactly when they are isomorphic over the algebraic
 * closure: the integral Dixmier–Ohno invariants as a normalised point of weighted projective space.
 * It is `null` for a singular quartic, whose invariants do not determine it.
 *
 * @example
 * quarticKey('x^4+y^4+z^4') === quarticKey('x^3y+xy^3+z^4'); // true
 */
export function quarticKey(f: FormInput): string | null {
  const integral = integralDixmierOhno(readQuartic(f).form.coefficients);
  return integral[12] === 0n ? null : keyOfInvariants(integral);
}
