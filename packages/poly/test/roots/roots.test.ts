import * as arith from '@hesse/arith/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { smallRational } from '../../../arith/test/arbitraries.js';
import { ballWithPoint, encloses, type Exact, exact } from '../../../arith/test/balls/enclosure.js';
import * as poly from '../../src/internal.js';
import { anyUnivariate, inX, nonconstant } from '../samples.js';

const { compareRationals, rational, rationals } = arith;
const { add, mul, zero } = rationals;

test('evaluation on a ball encloses the exact value', () => {
  fc.assert(
    fc.property(
      anyUnivariate,
      ballWithPoint,
      fc.constantFrom(20, 128, 1200),
      (f, { ball, point }, bits) => {
        const value = f.reduceRight<Exact>(
          (sum, c) => exact.add(exact.mul(sum, point), [rational(c), zero]),
          [zero, zero],
        );
        expect(encloses(poly.ballEvaluator(f)(arith.ballField(bits), ball), value)).toBe(true);
      },
    ),
  );
});

/** Gaussian rationals in clusters at several scales. */
const clusteredRoots = fc.array(
  fc
    .tuple(
      fc.constantFrom(0n, 1n, -3n),
      smallRational,
      fc.oneof(fc.constant(zero), smallRational),
      fc.constantFrom(0n, 9n, 40n),
    )
    .map(([centre, re, im, depth]): Exact => {
      const scale = rational(1n, 10n ** depth);
      return [add(rational(centre), mul(re, scale)), mul(im, scale)];
    }),
  { minLength: 1, maxLength: 7 },
);

function polynomialWith(roots: Exact[]) {
  const factors = roots.map(([re, im]) =>
    rationals.isZero(im)
      ? [rationals.neg(re), rationals.one]
      : [add(mul(re, re), mul(im, im)), mul(rational(-2n), re), rationals.one],
  );
  return arith.product(
    poly.integerPolynomials,
    factors.map((f) => arith.clearDenominators(f).numerators),
  );
}

test('each known root lies in exactly one ball, which is real exactly when the root is', () => {
  fc.assert(
    fc.property(clusteredRoots, (roots) => {
      const f = polynomialWith(roots);
      const found = poly.complexRoots(f);
      expect(found.reduce((total, { multiplicity }) => total + multiplicity, 0)).toBe(
        poly.degree(f),
      );
      for (const root of roots) {
        const holding = found.filter((entry) => encloses(entry.root, root));
        expect(holding.map((entry) => entry.root.real)).toEqual([rationals.isZero(root[1])]);
      }
    }),
  );
});

test('each known real root lies in its own interval, and the samples interlace', () => {
  fc.assert(
    fc.property(clusteredRoots, (roots) => {
      const real = roots
        .filter(([, im]) => rationals.isZero(im))
        .map(([re]) => re)
        .sort(compareRationals);
      const distinct = real.filter((root, k) => k === 0 || !rationals.equals(root, real[k - 1]));
      const intervals = poly.isolateRealRoots(polynomialWith(roots));
      const samples = poly.pointsBetweenRoots(intervals);
      expect(intervals).toHaveLength(distinct.length);
      intervals.forEach(({ lower, upper }, k) => {
        expect([
          compareRationals(samples[k], lower),
          compareRationals(upper, samples[k + 1]),
        ]).toEqual([-1, -1]);
        expect(
          compareRationals(lower, distinct[k]) <= 0 && compareRationals(distinct[k], upper) <= 0,
        ).toBe(true);
      });
    }),
  );
});

test("Descartes' rule and the complex search count the same real roots", () => {
  fc.assert(
    fc.property(nonconstant, nonconstant, (a, b) => {
      const f = poly.integerPolynomials.mul(a, b);
      expect(poly.complexRoots(f).filter(({ root }) => root.real)).toHaveLength(
        poly.isolateRealRoots(f).length,
      );
    }),
  );
});

test.each([
  ["Mignotte's close pair", 'x^30-2(1000x-1)^2', 30, 4],
  [
    "Wilkinson's polynomial",
    arith
      .range(30)
      .map((k) => `(x-${k + 1})`)
      .join(''),
    30,
    30,
  ],
  ['one cluster of 28', '(10^30x-10^30-1)^28-2', 28, 2],
  ['a cluster about one of its own roots', '(10^50x+10^50)^5-(10^50x+10^50)', 5, 3],
  ['a pair just off the real line', '(10^40x-10^40)^2+1', 2, 0],
  ['roots beyond the range of doubles', '(x-10^500)(10^500x-1)(x^2+x+1)', 4, 2],
])('%s', (_, text, count, real) => {
  const roots = poly.complexRoots(inX(text));
  expect([roots.length, roots.filter(({ root }) => root.real).length]).toEqual([count, real]);
  expect(poly.isolateRealRoots(inX(text))).toHaveLength(real);
});

test('the plastic number to 40 digits', () => {
  const [{ root }] = poly.complexRoots(inX('x^3-x-1'), { digits: 40 });
  expect(arith.formatBall(root, 40)).toBe('1.324717957244746025960908854478097340734');
});

test('zero is refused, and a constant has no roots', () => {
  expect(() => poly.complexRoots([])).toThrow(arith.InputError);
  expect(() => poly.isolateRealRoots([])).toThrow(arith.InputError);
  expect([poly.complexRoots([3n]), poly.isolateRealRoots([3n])]).toEqual([[], []]);
});

test('real roots in tight clusters are isolated, on and beside the points of bisection', () => {
  const tiny = 10n ** 300n;
  const clusters = fc.array(
    fc.tuple(
      fc.bigInt(-9n, 9n),
      fc.constantFrom(1n, 3n, 4n),
      fc.subarray([-2n, -1n, 0n, 1n, 5n], { minLength: 1, maxLength: 3 }),
    ),
    { minLength: 1, maxLength: 2 },
  );
  fc.assert(
    fc.property(clusters, (list) => {
      const all = list.flatMap(([a, b, offsets]) =>
        offsets.map((k) => rational(a * tiny + k * b, b * tiny)),
      );
      const roots = [...new Map(all.map((q) => [arith.formatRational(q), q])).values()].sort(
        compareRationals,
      );
      // The first cluster also gets a pair of roots just off the real line.
      const [[a, b]] = list;
      const pair = [(a * tiny) ** 2n + 1n, -2n * a * b * tiny ** 2n, (b * tiny) ** 2n];
      const f = arith.product(poly.integerPolynomials, [
        pair,
        ...roots.map((q) => [-q.numerator, q.denominator]),
      ]);
      const holds = poly
        .isolateRealRoots(f)
        .map(
          ({ lower, upper }, k) =>
            compareRationals(lower, roots[k]) <= 0 && compareRationals(roots[k], upper) <= 0,
        );
      expect(holds).toEqual(roots.map(() => true));
    }),
    { numRuns: 25 },
  );
});
