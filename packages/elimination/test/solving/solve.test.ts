import { formatBall } from '@hesse/arith';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Computation } from '../../src/computation.js';
import { Staircase } from '../../src/groebner/quotient-algebra.js';
import { reducedBasis } from '../../src/groebner/reduced-basis.js';
import { generatorsOf } from '../../src/ideals/conversion.js';
import { intersectIdeals, readSystem, solveSystem } from '../../src/index.js';
import { isRepresentation } from '../../src/solving/proof.js';
import { cyclic, failure } from '../support.js';

const listed = ({ solutions }, digits = 6) =>
  solutions.map(({ point, multiplicity }) => [
    ...point.map((x) => Number(formatBall(x, digits))),
    multiplicity,
  ]);

test('chosen points with chosen multiplicities are found again, and proved', () => {
  const fatPoint = fc.tuple(
    fc.integer({ min: -2, max: 2 }),
    fc.integer({ min: -2, max: 2 }),
    fc.integer({ min: 1, max: 2 }),
    fc.integer({ min: 1, max: 2 }),
  );
  const points = fc.uniqueArray(fatPoint, {
    minLength: 1,
    maxLength: 4,
    selector: ([a, b]) => `${a},${b}`,
  });
  fc.assert(
    fc.property(points, (chosen) => {
      const ideals = chosen.map(([a, b, i, j]) => [`(x-(${a}))^${i}`, `(x+y-(${a + b}))^${j}`]);
      const result = solveSystem(
        ideals.reduce((all, next) => intersectIdeals(all, next).basis),
        { prove: true },
      );
      const expected = chosen
        .map(([a, b, i, j]) => [a, b, i * j])
        .sort((p, q) => p[0] - q[0] || p[1] - q[1]);
      expect(listed(result)).toEqual(expected);
      expect(result.rigour).toBe('certified');
    }),
  );
});

test('cyclic-5 has 70 solutions, 10 of them real (Björck and Fröberg)', () => {
  expect(solveSystem(cyclic(5))).toMatchObject({
    rigour: 'probable',
    degree: 70n,
    distinct: 70,
    real: 10,
  });
});

test('reality is decided however near the tangency', () => {
  const reals = ['-10^-60', '+10^-60', ''].map(
    (gap) => solveSystem(`x^2+y^2-1, y=1${gap.replace('10^-', '1/10^')}`).real,
  );
  expect(reals).toEqual([2, 0, 1]);
});

test('any number of digits', () => {
  const [, { point }] = solveSystem('x^2-2, x*y-1', { digits: 50 }).solutions;
  expect(formatBall(point[0], 41)).toBe('1.4142135623730950488016887242096980785697');
});

test('empty and infinite sets are answers, and a prime field is refused', () => {
  expect(solveSystem('x+y-1, x+y-2')).toMatchObject({ dimension: -1, distinct: 0, solutions: [] });
  expect(solveSystem('x*y')).toMatchObject({ dimension: 1, degree: 2n });
  expect(solveSystem('x*y').solutions).toBeUndefined();
  expect(solveSystem('0').solutions).toEqual([{ point: [], multiplicity: 1, real: true }]);
  expect(failure(() => solveSystem('x', { characteristic: 7 }))).toBe('bad-modulus');
});

test('the proof rejects wrong points, missing points and wrong multiplicities', () => {
  const [computation, generators] = [new Computation(0, {}), generatorsOf(readSystem('x^3-x^2'))];
  const basis = reducedBasis(computation, generators, [1]);
  const holds = (polynomial, denominator, numerator) =>
    isRepresentation(computation, generators, basis, new Staircase(basis, 1), {
      form: [1n],
      polynomial,
      denominator,
      numerators: [numerator],
    });
  expect(holds([0n, -1n, 1n], [-2n, 3n], [0n, 1n])).toBe(true);
  expect(holds([0n, -2n, 1n], [-4n, 3n], [0n, 2n])).toBe(false);
  expect(holds([0n, 1n], [3n], [])).toBe(false);
  expect(holds([0n, -1n, 1n], [-1n, 3n], [0n, 2n])).toBe(false);
});
