// Polynomials modulo a prime p < 2^20, of degree below 2^12. Sums of that many products are exact
// in doubles, so each coefficient is reduced once. The generic functions are the test oracle.
import { invertModulo, reduceModulo } from '@hesse/arith/internal';
import type { Univariate } from '../univariate/univariate.js';

export type Residue = Univariate<number>;

export const MAX_FACTORING_DEGREE = 4000;

/** Cuts `sums` in place to the polynomial of its first `length` coefficients modulo p. */
function reduced(sums: number[], length: number, p: number): number[] {
  while (sums.length > length) sums.pop();
  for (let k = 0; k < sums.length; k++) sums[k] = reduceModulo(sums[k], p);
  while (sums.length > 0 && sums[sums.length - 1] === 0) sums.pop();
  return sums;
}

/** Reduces `sums` by g in place, and leaves the quotient in the places from deg g up. */
function divideInPlace(sums: number[], g: Residue, p: number): void {
  const top = g.length - 1;
  const inverse = invertModulo(g[top], p);
  for (let k = sums.length - 1 - top; k >= 0; k--) {
    const c = reduceModulo(reduceModulo(sums[k + top], p) * inverse, p);
    sums[k + top] = c;
    for (let j = 0; j < top; j++) sums[k + j] -= c * g[j];
  }
}

/** −0 makes the engine store doubles from the start. */
function makeZeros(length: number): number[] {
  const list: number[] = [];
  for (let k = 0; k < length; k++) list.push(-0);
  return list;
}

const ZEROS = makeZeros(128);

/** Copying is the fastest way to a short list. */
function zeros(length: number): number[] {
  return length >= 0 && length <= ZEROS.length ? ZEROS.slice(0, length) : makeZeros(length);
}

function copy(f: Residue): number[] {
  const sums = zeros(f.length);
  for (let k = 0; k < f.length; k++) sums[k] = f[k];
  return sums;
}

export function remainderModulo(f: Residue, g: Residue, p: number): Residue {
  const sums = copy(f);
  divideInPlace(sums, g, p);
  return reduced(sums, g.length - 1, p);
}

export function quotientModulo(f: Residue, g: Residue, p: number): Residue {
  const sums = copy(f);
  divideInPlace(sums, g, p);
  return sums.slice(g.length - 1);
}

/** f·g modulo the polynomial `modulus` and p. */
export function productModulo(f: Residue, g: Residue, modulus: Residue, p: number): Residue {
  const sums = zeros(f.length + g.length - 1);
  for (let i = 0; i < f.length; i++) {
    const c = f[i];
    for (let j = 0; j < g.length; j++) sums[i + j] += c * g[j];
  }
  divideInPlace(sums, modulus, p);
  return reduced(sums, modulus.length - 1, p);
}

/** Σ weights[k]·rows[k], for rows of at most `length` coefficients. */
export function combinationModulo(
  weights: Residue,
  rows: readonly Residue[],
  length: number,
  p: number,
): Residue {
  const sums = zeros(length);
  for (let k = 0; k < weights.length; k++) {
    const c = weights[k];
    const row = rows[k];
    for (let j = 0; j < row.length; j++) sums[j] += c * row[j];
  }
  return reduced(sums, length, p);
}

/** The powers 1, g, g², … below the degree of a monic f, modulo f. The matrix of g serves them all. */
export function powersModulo(g: Residue, f: Residue, p: number): Residue[] {
  const size = f.length - 1;
  const multiples = [g];
  for (let k = 1; k < size; k++) {
    const previous = multiples[k - 1];
    const overflow = previous.length === size ? previous[size - 1] : 0;
    const sums = zeros(size);
    for (let j = 0; j < size; j++)
      sums[j] = (j > 0 && j <= previous.length ? previous[j - 1] : 0) - overflow * f[j];
    multiples.push(reduced(sums, size, p));
  }
  const powers: Residue[] = [[1]];
  for (let k = 1; k < size; k++) powers.push(combinationModulo(powers[k - 1], multiples, size, p));
  return powers;
}

/** The monic gcd of f ≠ 0 and g. */
export function gcdModulo(f: Residue, g: Residue, p: number): Residue {
  let u = copy(f);
  let v = copy(g);
  while (v.length > 0) {
    divideInPlace(u, v, p);
    const remainder = reduced(u, v.length - 1, p);
    u = v;
    v = remainder;
  }
  return combinationModulo([invertModulo(u[u.length - 1], p)], [u], u.length, p);
}
