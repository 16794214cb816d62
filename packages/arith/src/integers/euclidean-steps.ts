// Many steps of Euclid's algorithm at once, found from the leading bits.
import { safeIntegerToBigInt } from '../doubles.js';
import { bitLength, shift } from './integer.js';

/** With 50 leading bits, every sum and product in {@link euclideanSteps} is exact in doubles. */
export const LEADING_BITS = 50;

type Cofactors = readonly [a: bigint, b: bigint, c: bigint, d: bigint];

/**
 * The matrix of as many Euclidean steps on u ≥ v as their leading bits determine, if any
 * (Lehmer; Knuth, Algorithm 4.5.2L).
 */
export function euclideanSteps(u: bigint, v: bigint, bits: number): Cofactors | undefined {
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
  const whole = safeIntegerToBigInt;
  return b === 0 ? undefined : [whole(a), whole(b), whole(c), whole(d)];
}

/** The bit length of u, given that it is at most `bound` and probably near it. */
export function bitLengthBelow(u: bigint, bound: number): number {
  const skipped = Math.max(0, bound - 128);
  const top = shift(u, -skipped);
  return top === 0n ? bitLength(u) : skipped + bitLength(top);
}

/** A pair u ≥ v ≥ 0, and the matrix of determinant ±1 that led to it. So it has kept its gcd. */
interface Reduction {
  readonly u: bigint;
  readonly v: bigint;
  readonly matrix: Cofactors;
}

const IDENTITY: Cofactors = [1n, 0n, 0n, 1n];

function transformed(
  { u, v, matrix: [p, q, r, s] }: Reduction,
  [a, b, c, d]: Cofactors,
): Reduction {
  const [first, second] = [
    [a * u + b * v, a * p + b * r, a * q + b * s],
    [c * u + d * v, c * p + d * r, c * q + d * s],
  ].map((row) => (row[0] < 0n ? row.map((n) => -n) : row));
  const [upper, lower] = first[0] >= second[0] ? [first, second] : [second, first];
  return { u: upper[0], v: lower[0], matrix: [upper[1], upper[2], lower[1], lower[2]] };
}

/** Stopping this many bits early leaves steps that also serve any numbers with these leading bits. */
const MARGIN = 64;

/** Below this length, the leading part is reduced by Lehmer's steps alone. */
const RECURSION_BITS = 600;

/**
 * Brings v down to about half the length of u, in the time of a few multiplications at each level of
 * recursion (Knuth and Schönhage). Steps that do not shorten the pair give way to a division.
 */
export function halve(u: bigint, v: bigint): Reduction {
  const length = bitLength(u);
  const goal = (length >> 1) + MARGIN;
  const limit = shift(1n, goal);
  let state: Reduction = { u, v, matrix: IDENTITY };
  for (let bits = length; state.v >= limit; bits = bitLengthBelow(state.u, bits)) {
    const kept = Math.min(2 * (bits - goal), goal);
    const steps =
      kept < RECURSION_BITS
        ? euclideanSteps(state.u, state.v, bits)
        : halve(shift(state.u, kept - bits), shift(state.v, kept - bits)).matrix;
    const next = steps && transformed(state, steps);
    state =
      next && next.u < state.u ? next : transformed(state, [0n, 1n, 1n, -(state.u / state.v)]);
  }
  return state;
}
