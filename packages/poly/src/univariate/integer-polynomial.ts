import {
  integers,
  type PrimeField,
  type Rational,
  removeContent,
  type Sign,
  sign,
} from '@hesse/arith/internal';
import { leadingCoefficient, longDivision, univariate, type Univariate } from './univariate.js';

/** The multiple with coprime coefficients and a positive leading coefficient. */
export function primitivePart(f: Univariate<bigint>): Univariate<bigint> {
  const coprime = removeContent(f);
  return leadingCoefficient(f) < 0n ? coprime.map((c) => -c) : coprime;
}

/** The quotient f/g in Z[x], for g ≠ 0, or `undefined` if g does not divide f there. */
export function tryDivide(
  f: Univariate<bigint>,
  g: Univariate<bigint>,
): Univariate<bigint> | undefined {
  const lead = leadingCoefficient(g);
  const division = longDivision(integers, f, g, (c) => (c % lead === 0n ? c / lead : undefined));
  return division?.remainder.length === 0 ? division.quotient : undefined;
}

/** The image modulo a prime. */
export function reducePolynomial(field: PrimeField, f: Univariate<bigint>): Univariate<number> {
  return univariate(
    field,
    f.map((c) => field.fromInteger(c)),
  );
}

/** The integer dⁿ·f(a/d), for a list of n + 1 coefficients. */
export function evaluateHomogenised(f: readonly bigint[], at: Rational): bigint {
  let value = 0n;
  let scale = 1n;
  for (let k = f.length - 1; k >= 0; k--) {
    value = value * at.numerator + f[k] * scale;
    scale *= at.denominator;
  }
  return value;
}

/** The sign of f at a rational point. */
export function signAt(f: Univariate<bigint>, at: Rational): Sign {
  return sign(evaluateHomogenised(f, at));
}
