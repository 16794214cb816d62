import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  applyMatrix,
  makeMatrix,
  ModularRowSpace,
  primeField,
  primesBelow,
  range,
  rowReduce,
  seededRandom,
} from '../../src/internal.js';

const WIDTH = 14;
const [largest] = primesBelow(ModularRowSpace.primeBound(WIDTH));

test.each([2, 3, largest])(
  'modulo %i, pivots and kernel agree with Gauss–Jordan elimination',
  (p) => {
    const field = primeField(p);
    fc.assert(
      fc.property(fc.nat(), fc.integer({ min: 1, max: 18 }), (seed, height) => {
        const random = seededRandom(seed);
        const matrix = makeMatrix(
          height,
          WIDTH,
          () => random.integer(0, 1) * (p - random.integer(1, 2)),
        );
        const span = new ModularRowSpace(WIDTH, p);
        for (const row of matrix) span.add(row);
        expect(span.pivots.toSorted((a, b) => a - b)).toEqual(rowReduce(field, matrix).pivots);
        for (const free of range(WIDTH).filter((j) => !span.pivots.includes(j))) {
          const vector = span.kernelVector(free);
          expect(vector[free]).toBe(1);
          expect(applyMatrix(field, matrix, vector).every(field.isZero)).toBe(true);
        }
      }),
    );
  },
);

test('a prime too large for exact sums is refused', () => {
  expect(() => new ModularRowSpace(WIDTH, 2 ** 31 - 1)).toThrow('stay exact');
});
