import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as arith from '../../src/internal.js';
import { integerOf, matrixOf } from '../arbitraries.js';
import { encloses } from '../balls/enclosure.js';

const { determinant, integers, mapMatrix, multiplyMatrices, rational, rationals, transpose } =
  arith;
const overQ = (matrix: arith.Matrix<bigint>) => mapMatrix(matrix, (n) => rational(n));
const squarePair = fc
  .integer({ min: 1, max: 7 })
  .chain((n) => fc.tuple(matrixOf(n, n, integerOf(1)), matrixOf(n, n, integerOf(70))));
/** A product through a narrow middle, so usually of less than full rank. */
const deficient = fc
  .tuple(...[6, 4, 6].map((max) => fc.integer({ min: 1, max })))
  .chain(([m, r, n]) => fc.tuple(matrixOf(m, r, integerOf(2)), matrixOf(r, n, integerOf(2))))
  .map(([a, b]) => multiplyMatrices(integers, a, b));

test('the Hilbert matrix of size 5 has determinant 1/266716800000', () => {
  const hilbert = arith.makeMatrix(5, 5, (i, j) => rational(1n, BigInt(i + j + 1)));
  expect(determinant(rationals, hilbert)).toEqual(rational(1n, 266716800000n));
  expect(determinant(integers, [])).toBe(1n);
});

test('the determinant is multiplicative, and all its algorithms agree', () => {
  fc.assert(
    fc.property(squarePair, ([a, b]) => {
      const value = determinant(integers, a);
      expect(determinant(integers, multiplyMatrices(integers, a, b))).toBe(
        value * determinant(integers, b),
      );
      expect(arith.determinantByMinors(integers, a)).toBe(value);
      expect(arith.characteristicPolynomial(integers, mapMatrix(a, integers.neg))[0]).toBe(value);
      expect(multiplyMatrices(integers, arith.adjugate(integers, a), a)).toEqual(
        mapMatrix(arith.identityMatrix(integers, a.length), (n) => n * value),
      );
    }),
  );
});

test('rank and nullity add up, over Z as over Q', () => {
  fc.assert(
    fc.property(deficient, (a) => {
      const rank = arith.integerRank(a);
      const kernel = arith.integerKernel(a);
      expect(arith.rank(rationals, overQ(transpose(a)))).toBe(rank);
      expect(arith.integerRank(kernel)).toBe(a[0].length - rank);
      for (const v of kernel)
        expect(arith.applyMatrix(integers, a, v).every(integers.isZero)).toBe(true);
      const overField = arith.kernel(rationals, overQ(a));
      expect(
        overField.map((v) => arith.primitiveVector(arith.clearDenominators(v).numerators)),
      ).toEqual(kernel);
    }),
  );
});

test('a system is solved exactly when its right side does not raise the rank', () => {
  fc.assert(
    fc.property(
      deficient.filter((a) => a[0].length > 1),
      (augmented) => {
        const a = augmented.map((row) => row.slice(1));
        const target = augmented.map((row) => rational(row[0]));
        const x = arith.solve(rationals, overQ(a), target);
        if (arith.integerRank(a) < arith.integerRank(augmented)) expect(x).toBeUndefined();
        else expect(x && arith.applyMatrix(rationals, overQ(a), x)).toEqual(target);
      },
    ),
  );
});

test('an inverse in balls encloses the exact inverse', () => {
  const field = arith.ballField(100);
  fc.assert(
    fc.property(squarePair, ([a]) => {
      const inBalls = () => arith.invertMatrix(field, mapMatrix(a, field.fromInteger));
      if (determinant(integers, a) === 0n) {
        expect(inBalls).toThrow(arith.Undecided);
        return;
      }
      const inverse = arith.invertMatrix(rationals, overQ(a));
      expect(multiplyMatrices(rationals, inverse, overQ(a))).toEqual(
        arith.identityMatrix(rationals, a.length),
      );
      expect(
        inBalls().every((row, i) =>
          row.every((x, j) => encloses(x, [inverse[i][j], rationals.zero])),
        ),
      ).toBe(true);
    }),
  );
});

test("weighted squares rebuild a symmetric matrix, with its inertia (Sylvester's law)", () => {
  const symmetric = matrixOf(5, 5, fc.constantFrom(0n, 0n, 0n, 1n, -1n, 2n)).map((a) =>
    arith.makeSymmetric(5, (i, j) => (i === j && i > 0 ? 0n : a[i][j])),
  );
  fc.assert(
    fc.property(symmetric, (s) => {
      const rank = arith.integerRank(s);
      const squares = arith.weightedSquares(rationals, overQ(s), rank);
      const entry = (i: number, j: number) =>
        arith.sum(
          rationals,
          squares.map(({ weight, form }) => arith.product(rationals, [weight, form[i], form[j]])),
        );
      expect(arith.makeMatrix(5, 5, entry)).toEqual(overQ(s));
      const positive = squares.filter(({ weight }) => weight.numerator > 0n).length;
      expect(arith.inertia(integers, s)).toEqual({
        positive,
        negative: rank - positive,
        zero: 5 - rank,
      });
    }),
  );
});

test('the Pfaffian of a 4×4 matrix is af − be + cd, and Pf(B·A·Bᵀ) = det B·Pf A', () => {
  const skew = (m) => m.map((row, i) => row.map((entry, j) => entry - m[j][i]));
  const upper = [
    [0n, 2n, 3n, 5n],
    [0n, 0n, 7n, 11n],
    [0n, 0n, 0n, 13n],
    [0n, 0n, 0n, 0n],
  ];
  expect(arith.pfaffian(integers, skew(upper))).toBe(2n * 13n - 3n * 11n + 5n * 7n);
  expect(
    arith.pfaffian(integers, [
      [0n, 1n],
      [-1n, 0n],
    ]),
  ).toBe(1n);
  const square = matrixOf(6, 6, integerOf(2));
  fc.assert(
    fc.property(square, square, (a, b) => {
      const moved = multiplyMatrices(
        integers,
        b,
        multiplyMatrices(integers, skew(a), transpose(b)),
      );
      expect(arith.pfaffian(integers, moved)).toBe(
        determinant(integers, b) * arith.pfaffian(integers, skew(a)),
      );
    }),
  );
});
