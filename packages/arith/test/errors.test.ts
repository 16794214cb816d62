import { expect, test } from 'vitest';
import * as arith from '../src/internal.js';

const field = arith.primeField(7);
const balls = arith.ballField(64);

test.each([
  ['wrong-length', () => arith.determinant(field, [[1, 2]])],
  ['wrong-length', () => arith.rank(field, [[0], [0, 1]])],
  ['wrong-length', () => arith.kernel(field, [])],
  ['wrong-length', () => arith.solve(field, [[1]], [1, 2])],
  ['wrong-length', () => arith.reduceLattice([[1n], [0n, 1n]])],
  [
    'wrong-length',
    () => arith.chineseRemainder({ values: [], modulus: 2n }, { values: [1n], modulus: 3n }),
  ],
  ['input-limit', () => arith.isPrime(2 ** 32 + 15)],
  ['bad-order', () => arith.integerRoot(8n, 0)],
  ['bad-order', () => arith.ballRoot(balls, balls.one, 1.5)],
  ['bad-precision', () => arith.withRisingPrecision(0, () => arith.decided(false, 'anything'))],
  ['bad-digits', () => arith.formatBall(balls.one, 0)],
  ['bad-digits', () => arith.toDecimalBall(balls.one, NaN)],
])('a mistaken call is refused as %s (%#)', (code, call) => {
  expect(call).toThrow(expect.objectContaining({ code }));
});
