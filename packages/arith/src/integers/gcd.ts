import { divisionByZero } from '../errors.js';
import { abs, bitLength, mod, shift } from './integer.js';

const DOUBLE_LIMIT = 1n << 53n;

/** With 50 leading bits, every sum and product in {@link euclideanSteps} is exact in doubles. */
const LEADING_BITS = 50;

type Cofactors = readonly [a: bigint, b: bigint, c: bigint, d: bigint];

/**
 * The matrix of as many Euclidean steps on u ≥ v as their leading bits determine, if any
 * (Lehmer; Knuth, Algorithm 4.5.2L).
 */
function euclideanSteps(u: bigint, v: bigint, bits: number): Cofactors | undefined {
  let x = Number(shift(u, LEADING_BITS - bits));
  let y = Number(shift(v, LEADING_BITS - bits));
  let [a, b, c, d] = [1, 0, 0, 1];
  while (y + c !== 0 && y + d !== 0) {
    const quotient = Math.floor((x + a) / (y + c));
    if (quotient !== Math.floor((x + b) / (y + d))) break;
    const nextC = a - quotient * c;
    const nextD = b - quotient * d;
    const nextY = x - quotient * y;
    a = c;
    b = d;
    x = y;
    c = nextC;
    d = nextD;
    y = nextY;
  }
  return b === 0 ? undefined : [BigInt(a), BigInt(b), BigInt(c), BigInt(d)];
}

/** The bit length of u, given that it is at most `bound` and probably near it. */
function bitLengthBelow(u: bigint, bound: number): number {
  const skipped = Math.max(0, bound - 128);
  const top = shift(u, -skipped);
  return top === 0n ? bitLength(u) : skipped + bitLength(top);
}

/** The greatest common divisor, never negative, by Lehmer's algorithm. */
export function gcd(first: bigint, second: bigint): bigint {
  let u = abs(first);
  let v = abs(second);
  if (u < v) [u, v] = [v, u];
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
