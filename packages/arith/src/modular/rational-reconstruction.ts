import { euclidUntil, gcd } from '../integers/gcd.js';
import { abs, symmetricMod } from '../integers/integer.js';
import { integerRoot } from '../integers/roots.js';
import { type Rational, rational } from '../rationals/rational.js';
import type { Residues } from './chinese-remainder.js';

function balancedBound(modulus: bigint): bigint {
  return integerRoot((modulus - 1n) / 2n);
}

/**
 * The fraction n/d ≡ residue with |n| and d at most `bound`, if there is one (Wang).
 * It is unique when 2·bound² < modulus, as with the default.
 *
 * @example
 * formatRational(reconstructRational(34n, 101n)); // '1/3'
 */
export function reconstructRational(
  residue: bigint,
  modulus: bigint,
  bound: bigint = balancedBound(modulus),
): Rational | undefined {
  const { remainder, cofactor } = euclidUntil(residue, modulus, bound);
  if (abs(cofactor) > bound || gcd(remainder, cofactor) !== 1n) return undefined;
  return rational(remainder, cofactor);
}

/**
 * Fractions for a whole list, over one denominator of at most √(modulus/2). The denominator found
 * so far is tried on each value first, so most values cost one multiplication.
 */
export function reconstructRationals({
  values,
  modulus,
}: Residues): { numerators: bigint[]; denominator: bigint } | undefined {
  const bound = balancedBound(modulus);
  let numerators: bigint[] = [];
  let denominator = 1n;
  for (const value of values) {
    const scaled = symmetricMod(value * denominator, modulus);
    const next =
      abs(scaled) <= bound ? rational(scaled) : reconstructRational(scaled, modulus, bound);
    if (next === undefined) return undefined;
    if (next.denominator !== 1n) {
      denominator *= next.denominator;
      if (denominator > bound) return undefined;
      numerators = numerators.map((n) => n * next.denominator);
    }
    numerators.push(next.numerator);
  }
  return { numerators, denominator };
}
