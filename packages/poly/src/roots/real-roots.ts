import {
  bitLength,
  compareRationals,
  dyadic,
  InputError,
  integers,
  type Rational,
  rational,
  rationals,
  shift,
  sign,
  signChanges,
  simplestBetween,
} from '@hesse/arith/internal';
import { squarefreePart } from '../univariate/integer-gcd.js';
import { signAt } from '../univariate/integer-polynomial.js';
import {
  degree,
  derivative,
  leadingCoefficient,
  type Univariate,
} from '../univariate/univariate.js';

type Integral = Univariate<bigint>;

/**
 * The only root of a square-free polynomial in [lower, upper]. Either the ends coincide, or the
 * polynomial has opposite signs at them.
 */
export interface RealRoot {
  readonly polynomial: Integral;
  readonly lower: Rational;
  readonly upper: Rational;
}

/** f(x + 1), by additions alone. */
function shiftByOne(f: Integral): bigint[] {
  const shifted = [...f];
  for (let done = 0; done < degree(f); done++) {
    for (let k = degree(f) - 1; k >= done; k--) shifted[k] += shifted[k + 1];
  }
  return shifted;
}

/** A positive multiple of f(2^places·x), with integer coefficients. */
function stretch(f: Integral, places: number): bigint[] {
  return f.map((c, k) => shift(c, places * (places >= 0 ? k : k - degree(f))));
}

/** An e with |root| < 2^e for every root, from Fujiwara's bound. */
function rootBoundExponent(f: Integral): number {
  const leadBits = bitLength(leadingCoefficient(f));
  const exponents = f.map((c, k) =>
    c === 0n || k === degree(f) ? -Infinity : (bitLength(c) - leadBits + 1) / (degree(f) - k),
  );
  return Math.ceil(exponents.reduce((a, b) => Math.max(a, b))) + 1;
}

/** Exact roots, and open intervals with one root each, for the positive roots of f, increasing. */
function positiveRoots(f: Integral): [Rational, Rational][] {
  if (signChanges(f.map(sign)) === 0) return [];
  const found: [Rational, Rational][] = [];
  const bound = rootBoundExponent(f);
  // `local` on (0, 1) is f on (index, index + 1)·2^exponent. Vincent's theorem ends the search.
  const stack = [{ local: stretch(f, bound), index: 0n, exponent: bound }];
  for (let cell = stack.pop(); cell !== undefined; cell = stack.pop()) {
    const { local, index, exponent } = cell;
    const lower = (): Rational => dyadic(index, exponent);
    // A right half is the first cell to start at its left end.
    if (local[0] === 0n && index % 2n === 1n) found.push([lower(), lower()]);
    const changes = signChanges(shiftByOne(local.toReversed()).map(sign));
    if (changes === 1) found.push([lower(), dyadic(index + 1n, exponent)]);
    if (changes <= 1) continue;
    const left = stretch(local, -1);
    stack.push(
      { local: shiftByOne(left), index: 2n * index + 1n, exponent: exponent - 1 },
      { local: left, index: 2n * index, exponent: exponent - 1 },
    );
  }
  return found;
}

const HALF = rational(1n, 2n);

/** The same root in an interval of half the width, or exactly. */
export function bisectRoot(root: RealRoot): RealRoot {
  const { polynomial, lower, upper } = root;
  const middle = rationals.mul(rationals.add(lower, upper), HALF);
  const middleSign = signAt(polynomial, middle);
  if (middleSign === 0) return { polynomial, lower: middle, upper: middle };
  // During isolation the lower end can be the neighbouring root.
  const lowerSign = signAt(polynomial, lower) || signAt(derivative(integers, polynomial), lower);
  return middleSign === lowerSign ? { ...root, lower: middle } : { ...root, upper: middle };
}

/**
 * The distinct real roots of f in increasing order, in disjoint closed intervals with rational
 * ends. This is exact: Descartes' rule of signs with bisection (Collins and Akritas).
 *
 * @throws InputError `zero-polynomial`.
 * @example
 * isolateRealRoots([-2n, 0n, 1n]).length; // 2
 */
export function isolateRealRoots(f: Integral): RealRoot[] {
  if (f.length === 0) throw new InputError('zero-polynomial', 'every number is a root of zero');
  const polynomial = squarefreePart(f);
  const mirrored = polynomial.map((c, k) => (k % 2 === 0 ? c : -c));
  const roots = [
    ...positiveRoots(mirrored)
      .reverse()
      .map(([lower, upper]) => [rationals.neg(upper), rationals.neg(lower)]),
    ...(polynomial[0] === 0n ? [[rationals.zero, rationals.zero]] : []),
    ...positiveRoots(polynomial),
  ].map(([lower, upper]): RealRoot => ({ polynomial, lower, upper }));
  // Neighbours may share an end. They hold different roots, so halving parts them.
  for (let k = 1; k < roots.length; k++) {
    while (compareRationals(roots[k - 1].upper, roots[k].lower) >= 0) {
      [roots[k - 1], roots[k]] = [bisectRoot(roots[k - 1]), bisectRoot(roots[k])];
    }
  }
  return roots;
}

/**
 * One short rational in each interval into which the roots cut the real line, in increasing order:
 * below all, between neighbours, and above all. With no roots this is just 0.
 */
export function pointsBetweenRoots(roots: readonly RealRoot[]): Rational[] {
  if (roots.length === 0) return [rationals.zero];
  const { add, sub, mul, one } = rationals;
  const [first, last] = [roots[0].lower, roots[roots.length - 1].upper];
  const margin = add(sub(last, first), one);
  const starts = [sub(first, add(margin, margin)), ...roots.map((root) => root.upper)];
  const ends = [...roots.map((root) => root.lower), add(last, add(margin, margin))];
  return starts.map((start, k) => {
    const inset = mul(sub(ends[k], start), rational(1n, 8n));
    return simplestBetween(add(start, inset), sub(ends[k], inset));
  });
}
