import { type Domain, type PrimeField, range } from '@hesse/arith/internal';
import { univariate, type Univariate } from './univariate.js';

/**
 * The polynomial of least degree with the given values at distinct nodes, by Newton's divided
 * differences. If it has coefficients in the ring, every division is exact.
 */
export function interpolate<T>(
  ring: Domain<T>,
  nodes: readonly T[],
  values: readonly T[],
): Univariate<T> {
  const c = [...values];
  const last = nodes.length - 1;
  for (let order = 1; order <= last; order++) {
    for (let k = last; k >= order; k--) {
      c[k] = ring.divideExactly(ring.sub(c[k], c[k - 1]), ring.sub(nodes[k], nodes[k - order]));
    }
  }
  // From the Newton basis to powers: Horner's rule, in place.
  for (let i = last - 1; i >= 0; i--) {
    for (let k = i; k < last; k++) c[k] = ring.sub(c[k], ring.mul(nodes[i], c[k + 1]));
  }
  return univariate(ring, c);
}

/** Interpolates modulo a prime at the nodes 0, …, count − 1, inverting each difference only once. */
export function gridInterpolator(
  field: PrimeField,
  count: number,
): (values: readonly number[]) => Univariate<number> {
  const nodes = range(count);
  const inverses = nodes.map((gap) => gap && field.inverse(gap));
  const ring = { ...field, divideExactly: (a: number, gap: number) => field.mul(a, inverses[gap]) };
  return (values) => interpolate(ring, nodes, values);
}
