// Linear recurrent sequences modulo a prime below 2^23. A sequence s with monic recurrence f is the
// series Σ sᵢ/Tⁱ⁺¹ = N(T)/f(T). Polynomials are listed constant first.
import { invertModulo, reduceModulo } from '@hesse/arith/internal';
import { RUN } from './linear-map.js';

/** Σ a[k]·b[offset + k] over the first `length` places. */
function slidingDot(
  a: Float64Array,
  b: Float64Array,
  offset: number,
  length: number,
  p: number,
): number {
  let total = 0;
  for (let k = 0; k < length;) {
    const end = Math.min(length, k + RUN);
    // Two sums do not wait for each other.
    let other = 0;
    for (; k + 1 < end; k += 2) {
      total += a[k] * b[offset + k];
      other += a[k + 1] * b[offset + k + 1];
    }
    if (k < end) total += a[k] * b[offset + k++];
    total = reduceModulo(total + other, p);
  }
  return total;
}

/** The least recurrence f of a sequence, and the inverse of N modulo f (Berlekamp and Massey). */
export function leastRecurrence(
  sequence: Float64Array,
  p: number,
): { recurrence: Float64Array; inverse: Float64Array } {
  // Applied to the sequence, `inverse` gives deg f − 1 zeros and then 1.
  let [f, inverse] = [Float64Array.of(1), new Float64Array(0)];
  for (let n = 0; n < sequence.length; n++) {
    const degree = f.length - 1;
    const discrepancy = slidingDot(f, sequence, n - degree, f.length, p);
    if (discrepancy === 0) continue;
    const growth = n + 1 - 2 * degree;
    const next = growth > 0 ? new Float64Array(f.length + growth) : f;
    if (growth > 0) next.set(f, growth);
    for (let k = 0, j = Math.max(0, -growth); k < inverse.length; k++, j++) {
      next[j] = reduceModulo(next[j] - discrepancy * inverse[k], p);
    }
    if (growth > 0) {
      const scale = invertModulo(discrepancy, p);
      inverse = f;
      for (let k = 0; k < f.length; k++) inverse[k] = reduceModulo(f[k] * scale, p);
    }
    f = next;
  }
  return { recurrence: f, inverse };
}

/** The numerator N, from the first deg f terms. */
export function numeratorOf(sequence: Float64Array, f: Float64Array, p: number): Float64Array {
  const numerator = new Float64Array(f.length - 1);
  for (let j = 0; j < numerator.length; j++)
    numerator[j] = slidingDot(sequence, f, j + 1, numerator.length - j, p);
  return numerator;
}

/** The first `length` terms of the series of h·N/f, from enough terms of N/f. */
export function filtered(
  h: Float64Array,
  sequence: Float64Array,
  length: number,
  p: number,
): Float64Array {
  const terms = new Float64Array(length);
  for (let i = 0; i < length; i++) terms[i] = slidingDot(h, sequence, i, h.length, p);
  return terms;
}

/** The first 2·deg f sums of powers of the roots, which are the series of f′/f (Newton). */
export function powerSums(f: Float64Array, p: number): Float64Array {
  const degree = f.length - 1;
  const sums = new Float64Array(2 * degree);
  for (let i = 0; i < sums.length; i++) {
    const earlier =
      i < degree
        ? slidingDot(sums, f, degree - i, i, p)
        : slidingDot(f, sums, i - degree, degree, p);
    sums[i] = reduceModulo((i < degree ? (degree - i) * f[degree - i] : 0) - earlier, p);
  }
  return sums;
}
