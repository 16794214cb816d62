import * as arith from '@hesse/arith/internal';
import * as poly from '@hesse/poly/internal';
import { expect, test } from 'vitest';
import { gramMonomialsAt } from '../../src/squares/gram-matrix.js';
import { bitangents, solveQuartic, sumsOfSquares } from '../../src/index.js';
import {
  balls,
  EXAMPLE_VERTICES,
  formOf,
  gramOfSquares,
  inBalls,
  KNOWN,
  known,
  overlap,
  quarticOfGram,
} from '../curves.js';

const { mapMatrix, rational } = arith;

const rationalGrams = (f: string) =>
  sumsOfSquares(f).representations.flatMap(({ exact }) =>
    exact ? [mapMatrix(exact.gram, poly.rationalValue)] : [],
  );

test.each(KNOWN.filter(({ smooth }) => smooth))(
  'the Gram matrices of $id',
  ({ f, realGram, psdGram, rationalGram }) => {
    const result = sumsOfSquares(f);
    expect(result).toMatchObject({ realGram, psdGram, rationalGram });
    for (const { gram, squares, psd, rational: isRational, exact } of result.representations.filter(
      ({ real }, k) => real || k % 9 === 0,
    )) {
      const product = arith.multiplyMatrices(balls, arith.transpose(squares), squares);
      expect(
        overlap(product.flat(), gram.flat()) &&
          overlap(quarticOfGram(balls, product).coefficients, inBalls(f).coefficients),
      ).toBe(true);
      expect([squares.flat().every(({ real }) => real), exact !== null]).toEqual([psd, isRational]);
    }
  },
);

test("(1.6) is one of the Gram matrices of Edge's quartic", () => {
  const doubled = [
    [50, -55, -55, 0, 0, 42],
    [-55, 50, 50, 0, 0, 0],
    [-55, 50, 50, 0, 0, 0],
    [0, 0, 0, 42, -42, 0],
    [0, 0, 0, -42, 42, 0],
    [42, 0, 0, 0, 0, -168],
  ];
  expect(rationalGrams(known('edge').f)).toContainEqual(
    mapMatrix(doubled, (n) => rational(BigInt(n), 2n)),
  );
});

test('Example 5.12: both printed Gram matrices are found without the splitting field', () => {
  const found = rationalGrams(known('example-5.12').f);
  for (const vertex of EXAMPLE_VERTICES)
    expect(found).toContainEqual(mapMatrix(vertex, (n) => rational(288n * n)));
});

test.each(['example-5.12', 'klein', 'fermat-real'])(
  'over the splitting field of %s the identities are exact',
  (id) => {
    const { f } = known(id);
    const {
      exactField: { field },
      representations,
    } = sumsOfSquares(f, { exact: true });
    const quartic = poly.mapForm(formOf(f), field.fromRational);
    for (const { exact } of representations) {
      expect(gramOfSquares(field, exact.squares)).toEqual(exact.gram);
      expect(quarticOfGram(field, exact.gram)).toEqual(quartic);
    }
  },
);

test('each of the 315 conics passes through its eight points, and each system gives the quartic', () => {
  const { f } = known('hyperflex-at-infinity');
  const curve = solveQuartic(f);
  const lines = bitangents(curve).bitangents;
  const { conics, representations } = sumsOfSquares(curve);
  const at = (conic: readonly arith.Ball[], point: readonly arith.Ball[]) =>
    arith.dot(balls, conic, gramMonomialsAt(balls, point));
  expect(conics).toHaveLength(315);
  for (const { conic, lines: four } of conics) {
    expect(
      four
        .flatMap((k) => lines[k].contactPoints)
        .some((point) => arith.excludesZero(at(conic, point))),
    ).toBe(false);
  }
  const point = [2, -3, 5].map(balls.fromInteger);
  for (const {
    contactConics: { scale, conics: system },
    conics: own,
    pairs,
  } of representations) {
    const [q0, q1, q2] = system.map((conic) => at(conic, point));
    expect(
      overlap(
        [balls.mul(scale, balls.sub(balls.mul(q0, q2), balls.mul(q1, q1)))],
        [poly.evaluateForm(balls, inBalls(f), point)],
      ),
    ).toBe(true);
    expect(new Set(own.flatMap((k) => conics[k].lines))).toEqual(new Set(pairs.flat()));
  }
});
