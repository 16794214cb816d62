import { readFileSync } from 'node:fs';
import * as arith from '@hesse/arith/internal';
import { formsThrough } from '../../src/points/configuration.js';
import { numberField, evaluateForm } from '@hesse/poly';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as octads from '../../src/internal.js';
import { EDGE_OCTAD } from '../examples.js';

const { integers, mapMatrix, primitiveVector, range } = arith;

/** Values that PARI/GP computed and Singular confirmed. */
const KNOWN = readFileSync(new URL('../fixtures/octads.jsonl', import.meta.url), 'utf8')
  .trimEnd()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(KNOWN.filter(({ kind }) => kind === 'complete'))('$id', ({ points, expected }) => {
  if (expected.error) expect(() => octads.completeOctad(points)).toThrow(arith.InputError);
  else expect(octads.completeOctad(points).eighth.map(String)).toEqual(expected.eighth);
});

test.each(KNOWN.filter(({ kind }) => kind === 'check'))('$id', ({ points, expected }) => {
  expect(octads.checkOctad(points)).toMatchObject(expected);
});

test('any seven points of an octad give the eighth, by the formula and by linear algebra', () => {
  fc.assert(
    fc.property(fc.nat(), fc.nat(7), (seed, missing) => {
      const octad = octads.randomOctad({ seed });
      const seven = octad.toSpliced(missing, 1);
      expect(octads.completeOctad(seven).eighth).toEqual(octad[missing]);
      expect(primitiveVector(octads.eighthPointOver(integers, seven))).toEqual(octad[missing]);
    }),
    { numRuns: 10 },
  );
});

test('the eighth point over Q(i) is that of Example 5.12, and over GF(2) it completes the cube', () => {
  const field = numberField([1n, 0n, 1n]);
  const upper = [
    [0, 1, 1, 1, 0, 0, 0, 0],
    [0, 0, 0, 0, 0, 1, 1, 1],
    [-6, 4, -4, 4, -3, 2, 1, -1],
    [117, 78, 273, -39, -86, -12, 4, -20],
  ];
  const octad = upper.flatMap((parts) =>
    [1, -1].map((sign) =>
      range(4).map((k) =>
        field.fromCoordinates(
          [parts[2 * k], sign * parts[2 * k + 1]].map(arith.rationalFromNumber),
        ),
      ),
    ),
  );
  const eighth = octads.eighthPointOver(field, octad.slice(0, 7));
  expect(arith.normalizeProjective(field, eighth)).toEqual(
    arith.normalizeProjective(field, octad[7]),
  );

  const two = arith.primeField(2);
  const cube = range(8).map((n) => [n & 1, (n >> 1) & 1, n >> 2, 1]);
  expect(octads.eighthPointOver(two, cube.slice(0, 7))).toEqual(cube[7]);
  expect(formsThrough(two, cube.slice(0, 7), 2).map((q) => evaluateForm(two, q, cube[7]))).toEqual([
    0, 0, 0,
  ]);
});

test('seven points with no eighth are told why', () => {
  const cubic = range(7).map((t) => [1, t, t ** 2, t ** 3]);
  expect(() => octads.completeOctad(cubic)).toThrow(/twisted cubic/);
  expect(() => octads.completeOctad(cubic.with(6, [2, 2, 2, 2]))).toThrow(/points 2, 7 coincide/);
  expect(() => octads.completeOctad(cubic.with(6, [2, 1, 1, 1]))).toThrow(
    /points 1, 2, 7 lie on a line/,
  );
  expect(() => octads.completeOctad(cubic.slice(1))).toThrow(/expected 7 points, got 6/);
});

test('an octad is its own Gale dual (Coble), and a moved one is not', () => {
  const dual = octads.galeDual(integers, EDGE_OCTAD);
  expect(arith.multiplyMatrices(integers, arith.transpose(EDGE_OCTAD), dual).flat()).toEqual(
    Array(16).fill(0n),
  );
  expect(octads.checkOctad(dual)).toMatchObject({
    isOctad: true,
    selfAssociated: true,
    equationsHold: true,
  });
  const moved = EDGE_OCTAD.with(7, [7n, 1n, -2n, 19n]);
  expect(octads.isSelfAssociated(integers, moved)).toBe(false);
  expect(octads.octadEquations(integers, moved).filter((value) => value !== 0n)).toHaveLength(21);
});

test('the Cremona transformation is an involution on octads', () => {
  const image = octads.cremona(integers, EDGE_OCTAD, [0, 1, 2, 3]);
  expect(octads.checkOctad(image).isOctad).toBe(true);
  expect(octads.cremona(integers, image, [0, 1, 2, 3]).map(primitiveVector)).toEqual(
    mapMatrix(EDGE_OCTAD, BigInt).map(primitiveVector),
  );
});

test('six points of a conic and two others satisfy a relation, but are not self-associated', () => {
  const conic = range(6)
    .map(BigInt)
    .map((t) => [1n, t, t * t, 0n]);
  expect(octads.isSelfAssociated(integers, [...conic, [0n, 0n, 0n, 1n], [1n, 2n, 7n, 1n]])).toBe(
    false,
  );
});

test('seven points that lie on the first 21 planes of the search for a chart have an eighth', () => {
  const triples = [
    [0n, 7n, 20n],
    [1n, 12n, 15n],
    [2n, 9n, 14n],
    [3n, 13n, 17n],
    [4n, 8n, 18n],
    [5n, 11n, 19n],
    [6n, 10n, 16n],
  ];
  const points = triples.map(([a, b, c]) => [1n, -(a + b + c), a * b + b * c + c * a, -a * b * c]);
  expect(octads.checkOctad([...points, octads.completeOctad(points).eighth]).isOctad).toBe(true);
});
