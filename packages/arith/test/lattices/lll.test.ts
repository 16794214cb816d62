import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  abs,
  determinant,
  dot,
  integers,
  reduceLattice,
  shortVectorLattice,
} from '../../src/internal.js';

const square = fc.array(
  fc.array(fc.bigInt(-(10n ** 9n), 10n ** 9n), { minLength: 4, maxLength: 4 }),
  { minLength: 4, maxLength: 4 },
);

test('reduction keeps the volume and meets the bound of Lenstra, Lenstra and Lovász', () => {
  fc.assert(
    fc.property(square, (rows) => {
      const volume = abs(determinant(integers, rows));
      fc.pre(volume !== 0n);
      const { basis, gramDeterminants } = reduceLattice(rows);
      expect(abs(determinant(integers, basis))).toBe(volume);
      expect(gramDeterminants[4]).toBe(volume ** 2n);
      const lengths = basis.reduce((all, row) => all * dot(integers, row, row), 1n);
      expect(lengths <= 2n ** 6n * volume ** 2n).toBe(true);
    }),
  );
});

test('dependent rows are refused', () => {
  expect(() =>
    reduceLattice([
      [1n, 2n],
      [2n, 4n],
    ]),
  ).toThrow('not independent');
});

test('the only short relation among 1, φ and φ² is the minimal polynomial of the golden ratio', () => {
  const rows = [
    [1, 0, 0, 1e9],
    [0, 1, 0, 1618033989],
    [0, 0, 1, 2618033989],
  ];
  const kept = shortVectorLattice(rows, 100);
  expect(kept.map((row) => row.map((entry) => entry * row[0] + 0))).toEqual([[1, 1, -1, 0]]);
});

test('a vector exactly as long as the bound is kept', () => {
  expect(
    shortVectorLattice(
      [
        [3, 4],
        [400, -300],
      ],
      25,
    ),
  ).toEqual([[3, 4]]);
  expect(
    shortVectorLattice(
      [
        [3, 4],
        [400, -300],
      ],
      24,
    ),
  ).toEqual([]);
});
