import * as arith from '@hesse/arith/internal';
import { quarticDiscriminant } from '@hesse/invariants';
import * as poly from '@hesse/poly/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formOf } from '../../../poly/test/samples.js';
import * as octads from '../../src/internal.js';
import { EDGE_NET, EDGE_OCTAD } from '../examples.js';

const { integers, mapMatrix, primitiveVector, range, rational, rationals } = arith;
const show = (f: poly.Form<bigint>) =>
  poly.formatPolynomial(poly.formToPolynomial(f, ['x', 'y', 'z']));
const EDGE = '25*x^4-34*x^2*y^2-34*x^2*z^2+25*y^4-34*y^2*z^2+25*z^4';
const edgeOverQ = EDGE_NET.map((matrix) => mapMatrix(matrix, (n) => rational(n)));
const delta = (f: poly.FormInput) => rationals.neg(quarticDiscriminant(f));

test('Example 3.6: the octad and the bitangent matrix of (1.5)', () => {
  expect(show(octads.netQuartic(integers, EDGE_NET))).toBe(EDGE);
  const found = octads.netOctad(edgeOverQ).map(({ exact }) => String(exact));
  expect(found.sort()).toEqual(EDGE_OCTAD.map(primitiveVector).map(String).sort());
  const matrix = octads.bitangentMatrix(integers, EDGE_NET, EDGE_OCTAD);
  expect(matrix[0].map(show)).toEqual([
    '0',
    'x+2*y',
    '2*x+z',
    'y-2*z',
    '5*x+5*y+3*z',
    '5*x-3*y+5*z',
    '3*x+5*y-5*z',
    '-x+y+z',
  ]);
  expect(matrix[4].slice(4).map(show)).toEqual(['0', '24*y+12*z', '-12*x+24*z', '24*x+12*y']);
  // (3.7): every principal 4×4 minor is a square times the quartic.
  const factors = [...arith.subsets(range(8), 4)].map((frame) => {
    const minor = arith.determinantByMinors(
      poly.formRing(integers, 3),
      arith.submatrix(matrix, frame),
    );
    const factor = minor.coefficients[0] / 25n;
    expect(show(poly.mapForm(minor, (c) => c / factor))).toBe(EDGE);
    return factor;
  });
  expect(new Set(factors)).toEqual(new Set([1n, 4n, 9n, 16n, 100n, 144n, 1296n, 20736n]));
});

test('an octad gives back its net', () => {
  const { net, smooth } = octads.octadQuartic(EDGE_OCTAD.slice(0, 7));
  expect(smooth).toBe(true);
  expect(arith.integerRank([...net, ...EDGE_NET].map((matrix) => matrix.flat()))).toBe(3);
  expect(() => octads.octadQuartic(EDGE_OCTAD.with(7, [1n, 2n, 3n, 7n]))).toThrow(
    /not a Cayley octad/,
  );
});

test('irrational base points lie on all three quadrics', () => {
  const { net } = octads.readNet(['x^2+y^2-z^2-w^2+xz', 'xy-2zw+3y^2', 'x^2-5z^2+yw+xw']);
  const field = arith.ballField(200);
  const points = octads.netOctad(net, { digits: 40 });
  const values = points.flatMap(({ point }) =>
    net.map((matrix) => arith.bilinear(field, mapMatrix(matrix, field.fromRational), point)),
  );
  expect([points.length, values.some(arith.excludesZero)]).toEqual([8, false]);
  expect(() => octads.netOctad(octads.readNet(['x^2', 'y^2-w^2', 'z^2-w^2']).net)).toThrow(
    /coincide/,
  );
  expect(() => octads.netOctad(octads.readNet(['xz-y^2', 'yw-z^2', 'xw-yz']).net)).toThrow(
    /share a curve/,
  );
});

test("the invariants of Edge's net", () => {
  expect(
    octads.netInvariants(EDGE_NET.map((matrix) => poly.quadraticForm(integers, matrix))),
  ).toMatchObject({
    M: rational(2n ** 32n * 3n ** 6n * 7n ** 14n),
    P: rational(-859963392000n),
    toeplitz: rational(-176n),
    delta: rational(2n ** 72n * 3n ** 22n * 5n ** 6n * 7n ** 14n),
  });
});

test('Theorem 7.5: Δ(det(xA + yB + zC)) = M·P²', () => {
  fc.assert(
    fc.property(fc.tuple(formOf(4, 2), formOf(4, 2), formOf(4, 2)), (quadrics) => {
      const quartic = octads.netQuartic(rationals, octads.readNet(quadrics).net);
      fc.pre(!quartic.coefficients.every(rationals.isZero));
      expect(octads.netInvariants(quadrics).delta).toEqual(delta(quartic));
    }),
    { numRuns: 15 },
  );
});

test('Theorem 7.5: Δ(q₁² + q₂² + q₃²) = 2²²·Q·R²', () => {
  expect(octads.conicInvariants(['x^2+yz', 'y^2-xz+z^2', 'x^2+xy+2z^2'])).toMatchObject({
    Q: rational(5807015875n),
    R: rational(23n),
  });
  const ring = poly.formRing(integers, 3);
  const sparse = formOf(3, 2).map((q) => poly.mapForm(q, (c) => (c % 2n === 0n ? 0n : c)));
  fc.assert(
    fc.property(fc.tuple(sparse, sparse, formOf(3, 2)), (conics) => {
      const quartic = arith.dot(ring, conics, conics);
      fc.pre(!quartic.coefficients.every(integers.isZero));
      expect(octads.conicInvariants(conics).delta).toEqual(delta(quartic));
    }),
  );
});

test('the Toeplitz invariant vanishes on nets of five squares', () => {
  const squares = ['x', 'y', 'z', 'w', '(x+2y-z+3w)'];
  const quadrics = [1, 2, 3].map((n) =>
    squares.map((l, k) => `${(k + 1) ** n - 3}*${l}^2`).join('+'),
  );
  expect(octads.netInvariants(quadrics).toeplitz).toEqual(rationals.zero);
});

test('M, P and the Toeplitz invariant have degrees 48, 30 and 6', () => {
  const quadrics = edgeOverQ.map((matrix) => poly.quadraticForm(rationals, matrix));
  const third = rational(1n, 3n);
  const whole = octads.netInvariants(quadrics);
  const scaled = octads.netInvariants(quadrics.map((q) => poly.scaleForm(rationals, third, q)));
  for (const [name, degree] of [
    ['M', 48],
    ['P', 30],
    ['toeplitz', 6],
  ]) {
    expect(scaled[name]).toEqual(rationals.mul(whole[name], arith.power(rationals, third, degree)));
  }
});
