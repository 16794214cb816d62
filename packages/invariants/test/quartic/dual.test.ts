import { integers } from '@hesse/arith';
import { evaluateForm, formatPolynomial, gradient, parsePolynomial } from '@hesse/poly/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dualCurve, quarticKey } from '../../src/index.js';
import { percentOfRuns, quartics, withCode } from '../arbitraries.js';

test("the dual of Fermat's quartic is the norm of u^(4/3) + v^(4/3) + w^(4/3)", () => {
  expect(formatPolynomial(dualCurve('x^4+y^4+z^4').dual)).toBe(
    formatPolynomial(parsePolynomial('(u^4+v^4+w^4)^3-27*u^4*v^4*w^4')),
  );
});

test('the tangent at a point of the curve lies on the dual', () => {
  fc.assert(
    fc.property(quartics(), (any) => {
      const point = [1n, 2n, -3n];
      const first = any.coefficients[0] - evaluateForm(integers, any, point);
      const f = { ...any, coefficients: any.coefficients.with(0, first) };
      fc.pre(quarticKey(f) !== null);
      const tangent = gradient(integers, f).map((partial) =>
        evaluateForm(integers, partial, point),
      );
      expect(evaluateForm(integers, dualCurve(f).form, tangent)).toBe(0n);
    }),
    percentOfRuns(20),
  );
});

test('a node adds its pencil of lines twice, and a repeated component is refused', () => {
  const { smooth, dual } = dualCurve('xyz^2+x^4+y^4+x^3z');
  expect(smooth).toBe(false);
  expect(Math.min(...dual.terms.map(({ exponents }) => exponents[2]))).toBe(2);
  expect(() => dualCurve('(x^2+yz)^2')).toThrow(withCode('repeated-component'));
});
