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

/** The state after the matrix `steps`, which has taken its pair to u and v, of any signs and order. */
function advanced(
  { matrix: [p, q, r, s] }: Reduction,
  [a, b, c, d]: Cofactors,
  u: bigint,
  v: bigint,
): Reduction {
  if (u < 0n) [u, a, b] = [-u, -a, -b];
  if (v < 0n) [v, c, d] = [-v, -c, -d];
  if (u < v) [u, v, a, b, c, d] = [v, u, c, d, a, b];
  return { u, v, matrix: [a * p + b * r, a * q + b * s, c * p + d * r, c * q + d * s] };
}

function transformed(state: Reduction, steps: Cofactors): Reduction {
  const { u, v } = state;
  return advanced(state, steps, steps[0] * u + steps[1] * v, steps[2] * u + steps[3] * v);
}

/** Halves the parts above the last so many bits. Only those bits are then left to transform. */
function halveLeadingParts(state: Reduction, places: number): Reduction {
  const { u, v, matrix } = halve(shift(state.u, -places), shift(state.v, -places));
  const [x, y] = [BigInt.asUintN(places, state.u), BigInt.asUintN(places, state.v)];
  const [a, b, c, d] = matrix;
  return advanced(
    state,
    matrix,
    shift(u, places) + a * x + b * y,
    shift(v, places) + c * x + d * y,
  );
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
    const steps = kept < RECURSION_BITS ? euclideanSteps(state.u, state.v, bits) : undefined;
    const next =
      kept < RECURSION_BITS
        ? steps && transformed(state, steps)
        : halveLeadingParts(state, bits - kept);
    state =
      next && next.u < state.u ? next : transformed(state, [0n, 1n, 1n, -(state.u / state.v)]);
  }
  return state;
}
