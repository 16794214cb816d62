import {
  applyMatrix,
  dot,
  formatRational,
  mayBeEqual,
  power,
  solveUniquely,
} from '@hesse/arith/internal';
import { makeForm } from '@hesse/poly/internal';
import { describe, expect, test } from 'vitest';
import {
  countSymmetries,
  cubicSymmetries,
  movingFrame,
  transformByFrames,
  transformCubic,
} from '../../src/index.js';
import {
  balls,
  CANONICAL,
  canonicalOf,
  disguise,
  enclose,
  expectImage,
  GENERAL,
  MIXING,
} from '../support.js';

const { add, sub, mul, div, one, zero, fromInteger } = balls;
const CUBICS = [...CANONICAL.slice(0, 8).map((f) => [f, disguise(f, MIXING)]), [GENERAL, GENERAL]];

/** The values of i₁, i₂, i₃ by their definition (19), from those on the cross-section. */
function definedInvariants([I11, I21, I12]) {
  const [t, product] = [power(balls, I11, 3), mul(I21, I12)];
  const combination = (weights, values) => dot(balls, weights.map(fromInteger), values);
  const cubes = add(power(balls, I21, 3), power(balls, I12, 3));
  const I1 = div(sub(product, one), t);
  const I2 = div(combination([-4, -36], [one, product]), t);
  const I3 = div(
    combination([1, -3, -6, 4], [one, mul(product, product), product, cubes]),
    mul(t, t),
  );
  return [
    [60, 0, 0, 10],
    [126, 6, 45, -10],
    [0, 0, 90, 20],
  ].map((weights) => combination(weights, [I1, I2, I3, one]));
}

function expectFrame(f, options) {
  const { matrix, normalised, at, invariants } = movingFrame(f, { digits: 30, ...options });
  const [I11, I21, I12] = normalised;
  const part = (value, n) => div(value, fromInteger(n));
  const section = {
    '003': one,
    111: I11,
    300: part(one, 6),
    '030': part(one, 6),
    210: part(I21, 2),
    120: part(I12, 2),
  };
  expectImage(
    makeForm(3, 3, (m) => section[m.join('')] ?? zero),
    matrix,
    enclose(f),
  );
  const image = applyMatrix(balls, matrix, [...at.map(balls.fromRational), one]);
  expect(mayBeEqual(balls, image.slice(0, 2), [zero, zero])).toBe(true);
  expect(mayBeEqual(balls, definedInvariants(normalised), invariants.map(balls.fromRational))).toBe(
    true,
  );
  return invariants.map(formatRational);
}

describe('the moving frame', () => {
  test.each(CUBICS)('of %s reaches the cross-section, and gives the closed forms', (text, f) => {
    for (const cubic of [text, f]) expectFrame(cubic);
  });

  test('has the values that PARI/GP finds', () => {
    expect(expectFrame(GENERAL, { at: [1, 2] })).toEqual([
      '-524475/32258',
      '-810148635/8193532',
      '102604185/8193532',
    ]);
  });

  test('exists at a fractional point, and where (16) would divide by zero', () => {
    expectFrame(`(${GENERAL})/7`, { at: ['1/2', '-0.3'] });
    expectFrame('x^3+2y^3+z^3+5xyz+y^2z', { at: [0, 0] });
    expectFrame('x^3+2y^3+z^3+5xyz', { at: [0, 0] });
  });

  test.each([
    ['x^3+y^3+z^3', [-1, 0], /on the cubic/],
    ['x^3+y^3+z^3', [0, 1], /on the Hessian/],
    ['y^3+z^3+xyz+x^2y', [0, 0], /third derivative/],
    ['xyz', [1, 2, 3], /2 coordinates/],
  ])('of %s at %j is refused', (f, at, reason) => {
    expect(() => movingFrame(f, { at })).toThrow(reason);
  });
});

describe.each(CUBICS)("the paper's route for %s", (_, f) => {
  test('counts the symmetries by (21)', () => {
    const { order, dimension } = cubicSymmetries(f);
    expect(countSymmetries(f)).toMatchObject({ order, dimension });
  });

  test('reaches the canonical form by (22), a symmetry away from the fast route', () => {
    const [slow, fast] = [transformByFrames(f, { digits: 30 }), transformCubic(f, { digits: 30 })];
    expectImage(canonicalOf(slow), slow.matrix, enclose(f));
    const difference = solveUniquely(balls, fast.matrix, slow.matrix);
    expectImage(enclose(f), difference, enclose(f));
    const { elements } = cubicSymmetries(f);
    const listed = elements?.filter(({ matrix }) =>
      mayBeEqual(balls, matrix.flat(), difference.flat()),
    );
    expect(listed?.length).toBe(elements ? 1 : undefined);
  });
});
