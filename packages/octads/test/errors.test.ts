import { integers, makeMatrix, rational } from '@hesse/arith/internal';
import { expect, test } from 'vitest';
import * as octads from '../src/index.js';

const octad = octads.randomOctad();
const lopsided = makeMatrix(4, 4, (i) => rational(BigInt(i)));

test.each([
  ['bad-labels', () => octads.labelOf(3, 3)],
  ['bad-labels', () => octads.labelName(28)],
  ['bad-labels', () => octads.bifidSubstitution([1, 2, 3, 8])],
  ['bad-labels', () => octads.cremona(integers, octad, [0, 1, 2])],
  ['wrong-length', () => octads.galeDual(integers, [])],
  ['wrong-length', () => octads.octadEquations(integers, octad.slice(1))],
  ['wrong-length', () => octads.eighthPointOver(integers, octad)],
  ['wrong-length', () => octads.netQuartic(integers, [[[1n]], [[1n]]])],
  ['not-symmetric', () => octads.netOctad([lopsided, lopsided, lopsided])],
])('a mistaken call is refused as %s (%#)', (code, call) => {
  expect(call).toThrow(expect.objectContaining({ code }));
});
