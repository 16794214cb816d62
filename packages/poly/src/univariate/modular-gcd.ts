// The twin of `gcdOverField` for a prime below 2^26, where a product of two residues is exact in a double.
import { invertModulo, reduceModulo } from '@hesse/arith/internal';
import type { Univariate } from './univariate.js';

/** Making a typed array costs as much as a gcd of short polynomials. */
const SHORT = 256;
const SCRATCH = [new Int32Array(SHORT), new Int32Array(SHORT)];

/** Reduces u by v in place, and returns the degree of the remainder. Entries beyond a degree are ignored. */
function reduceBy(
  u: Int32Array,
  uDegree: number,
  v: Int32Array,
  vDegree: number,
  p: number,
): number {
  const inverse = invertModulo(v[vDegree], p);
  for (let k = uDegree - vDegree; k >= 0; k--) {
    const c = reduceModulo(u[k + vDegree] * inverse, p);
    for (let j = 0; j < vDegree; j++) u[k + j] = reduceModulo(u[k + j] - c * v[j], p);
  }
  let rest = Math.min(uDegree, vDegree - 1);
  while (rest >= 0 && u[rest] === 0) rest--;
  return rest;
}

/** The monic gcd of f ≠ 0 and g modulo a prime p < 2^26. */
export function gcdModulo(
  f: Univariate<number>,
  g: Univariate<number>,
  p: number,
): Univariate<number> {
  const length = Math.max(f.length, g.length);
  let [u, v] = length <= SHORT ? SCRATCH : [new Int32Array(length), new Int32Array(length)];
  for (let k = 0; k < f.length; k++) u[k] = f[k];
  for (let k = 0; k < g.length; k++) v[k] = g[k];
  let [uDegree, vDegree] = [f.length - 1, g.length - 1];
  while (vDegree >= 0) {
    const remainderDegree = reduceBy(u, uDegree, v, vDegree, p);
    const remainder = u;
    u = v;
    uDegree = vDegree;
    v = remainder;
    vDegree = remainderDegree;
  }
  const inverse = invertModulo(u[uDegree], p);
  const gcd: number[] = [];
  for (let k = 0; k <= uDegree; k++) gcd.push(reduceModulo(u[k] * inverse, p));
  return gcd;
}
