import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linesThroughPoint } from '../../src/index.js';

test('the lines through a point of xw = yz are its two rulings', () => {
  const pair = fc.tuple(fc.integer({ min: 1, max: 50 }), fc.integer({ min: -50, max: 50 }));
  fc.assert(
    fc.property(pair, pair, ([a, b], [c, d]) => {
      const { lines, real } = linesThroughPoint('x*w - y*z', [a * c, b * c, a * d, b * d]);
      const points = lines.map(([, point]) => point.map(({ re }) => re));
      const onFirst = points.filter(
        ([x, y, z, w]) => Math.hypot(b * x - a * y, b * z - a * w) < 1e-12,
      );
      const onSecond = points.filter(
        ([x, y, z, w]) => Math.hypot(d * x - c * z, d * y - c * w) < 1e-12,
      );
      expect([real, onFirst.length, onSecond.length]).toEqual([true, 1, 1]);
    }),
  );
});

test('a sphere has two conjugate lines, and a cone has one', () => {
  const { lines, real } = linesThroughPoint('x^2+y^2+z^2-w^2', [0, 0, 1, 1]);
  const [x, y] = lines[0][1];
  expect([real, lines.length]).toEqual([false, 2]);
  expect(x.re ** 2 - x.im ** 2 + y.re ** 2 - y.im ** 2).toBeCloseTo(0, 14);
  expect(x.re * x.im + y.re * y.im).toBeCloseTo(0, 14);
  expect(linesThroughPoint('x^2+y^2-z^2+0*w^2', [3, 4, 5, 1]).lines).toHaveLength(1);
});

test.each([
  ['x*w-y*z', [1, 1, 1, 2], 'off the quadric'],
  ['x^2+y^2-z^2+0*w^2', [0, 0, 0, 1], 'singular'],
  ['(x+y)*(z+w)', [1, -1, 1, 1], 'tangent plane'],
])('%s at %j is refused', (quadric, point, message) => {
  expect(() => linesThroughPoint(quadric, point)).toThrow(message);
});
