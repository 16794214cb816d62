import { divisionByZero } from '../errors.js';
import { bitLengthBelow, euclideanSteps, halve, LEADING_BITS } from './euclidean-steps.js';
import { abs, bitLength, mod } from './integer.js';

const DOUBLE_LIMIT = 1n << 53n;

/** From here on, halving beats Lehmer's quadratic algorithm. */
const HALVING_LIMIT = 1n << 12000n;

/**
 * The greatest common divisor, never negative.
 *
 * @example
 * gcd(-12n, 18n); // 6n
 */
export function gcd(first: bigint, second: bigint): bigint {
  let u = abs(first);
  let v = abs(second);
  // The denominators of dyadic numbers are powers of two, for which the lowest bit that is set decides.
  if (v !== 0n && (v & -v) === v) return (u | v) & -(u | v);
  if (u < v) [u, v] = [v, u];
  while (v >= HALVING_LIMIT) {
    [u, v] = [v, u % v];
    if (v >= HALVING_LIMIT) ({ u, v } = halve(u, v));
  }
  for (let bits = 0; v >= DOUBLE_LIMIT;) {
    bits = bitLengthBelow(u, bits);
    const steps = euclideanSteps(u, v, bits);
    const next = steps ? steps[2] * u + steps[3] * v : u % v;
    u = steps ? steps[0] * u + steps[1] * v : v;
    v = next;
  }
  if (v <= 1n) return v === 0n ? u : 1n;
  let x = Number(v);
  for (let y = Number(u % v); y !== 0;) {
    const remainder = x % y;
    x = y;
    y = remainder;
  }
  return BigInt(x);
}

/** The least common multiple, never negative. */
export function lcm(a: bigint, b: bigint): bigint {
  return a === 0n || b === 0n ? 0n : abs((a / gcd(a, b)) * b);
}

/** The gcd of a list: never negative, and zero only if every entry is. */
export function content(values: readonly bigint[]): bigint {
  let divisor = 0n;
  for (let i = 0; i < values.length && divisor !== 1n; i++) divisor = gcd(divisor, values[i]);
  return divisor;
}

/** The list divided by its content. Signs are kept. */
export function removeContent(values: readonly bigint[]): bigint[] {
  const divisor = content(values);
  return divisor <= 1n ? [...values] : values.map((n) => n / divisor);
}

/** The standard name of a projective point: coprime integers, the first non-zero one positive. */
export function primitiveVector(values: readonly bigint[]): bigint[] {
  const coprime = removeContent(values);
  return (coprime.find((n) => n !== 0n) ?? 0n) < 0n ? coprime.map((n) => -n) : coprime;
}

/**
 * Runs Euclid's algorithm on (modulus, a) to the first remainder that is at most `bound`.
 * Then remainder ≡ cofactor·a (mod modulus).
 */
export function euclidUntil(
  a: bigint,
  modulus: bigint,
  bound: bigint,
): { remainder: bigint; cofactor: bigint } {
  let [u, v, s, t] = [modulus, mod(a, modulus), 0n, 1n];
  // One matrix removes fewer than LEADING_BITS bits from u, so above this it cannot overshoot.
  const safeBits = bitLength(bound) + LEADING_BITS + 2;
  for (let bits = 0; v > bound;) {
    bits = bitLengthBelow(u, bits);
    const steps = bits > safeBits ? euclideanSteps(u, v, bits) : undefined;
    if (steps) {
      [u, v] = [steps[0] * u + steps[1] * v, steps[2] * u + steps[3] * v];
      [s, t] = [steps[0] * s + steps[1] * t, steps[2] * s + steps[3] * t];
    } else {
      const quotient = u / v;
      [u, v, s, t] = [v, u - quotient * v, t, s - quotient * t];
    }
  }
  return { remainder: v, cofactor: t };
}

/**
 * The inverse of a modulo m > 1, in [0, m).
 *
 * @throws InputError `division-by-zero` unless a and m are coprime.
 */
export function modularInverse(a: bigint, m: bigint): bigint {
  const { remainder, cofactor } = euclidUntil(a, m, 1n);
  if (remainder === 0n) throw divisionByZero();
  return mod(cofactor, m);
}
