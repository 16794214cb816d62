import { determinant, formatRational, integers } from '@hesse/arith';
import {
  evaluateForm,
  integralForm,
  readForm,
  scaleForm,
  transformForm,
} from '@hesse/poly/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { aronholdInvariants, cubicCovariants, cubicInvariants } from '../../src/index.js';

const cubic = (text) => integralForm(readForm(text, { arity: 3, degree: 3 }).form).form;
const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const small = fc.bigInt(-9n, 9n);
const anyCubic = list(small, 10)
  .filter((coefficients) => coefficients.some(Boolean))
  .map((coefficients) => ({ arity: 3, degree: 3, coefficients }));

test('c4 and c6 are those of an elliptic curve, and of ellfromeqn in PARI/GP', () => {
  expect(cubicInvariants(cubic('y^2 + y = x^3 - x^2 - 10x - 20'))).toMatchObject({
    c4: 496n,
    c6: 20008n,
  });
  expect(cubicInvariants(cubic('x^3+2y^3+3z^3+xyz+x^2y'))).toMatchObject({
    c4: -1295n,
    c6: 222263n,
  });
});

test("Aronhold's S and T on the Hesse pencil", () => {
  for (const m of [-2, 0, 1, 3]) {
    const { S, T } = aronholdInvariants(cubic(`x^3+y^3+z^3+(${6 * m})xyz`));
    expect([S, T].map(formatRational)).toEqual(
      [m - m ** 4, 1 - 20 * m ** 3 - 8 * m ** 6].map(String),
    );
  }
});

test('the covariants have the weights 2, 4, 6, 6 and 9', () => {
  const matrices = list(list(small, 3), 3).filter((m) => determinant(integers, m) !== 0n);
  fc.assert(
    fc.property(anyCubic, matrices, (f, matrix) => {
      const d = determinant(integers, matrix);
      const { hessian, c4, c6, theta, jacobian } = cubicCovariants(f);
      const moved = (g, weight) =>
        scaleForm(integers, d ** weight, transformForm(integers, g, matrix));
      expect(cubicCovariants(transformForm(integers, f, matrix))).toEqual({
        hessian: moved(hessian, 2n),
        c4: d ** 4n * c4,
        c6: d ** 6n * c6,
        theta: moved(theta, 6n),
        jacobian: moved(jacobian, 9n),
      });
    }),
  );
});

test("Weil's syzygy J² = Θ³ − 27c₄ΘH⁴ − 54c₆H⁶ holds on the curve", () => {
  fc.assert(
    fc.property(anyCubic, (g) => {
      // With no term x³ the curve passes through (1 : 0 : 0).
      const f = { ...g, coefficients: g.coefficients.with(0, 0n) };
      fc.pre(f.coefficients.some(Boolean));
      const { c4, c6, hessian, theta, jacobian } = cubicCovariants(f);
      const [H, T, J] = [hessian, theta, jacobian].map((form) =>
        evaluateForm(integers, form, [1n, 0n, 0n]),
      );
      expect(J ** 2n).toBe(T ** 3n - 27n * c4 * T * H ** 4n - 54n * c6 * H ** 6n);
    }),
  );
});
