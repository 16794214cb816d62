import { integers } from '@hesse/arith';
import { expect, test } from 'vitest';
import * as poly from '../src/internal.js';

const line = poly.linearForm([1n, 2n, 3n]);

test.each([
  ['wrong-length', () => poly.evaluateForm(integers, line, [1n, 1n, 1n, 1n])],
  ['wrong-length', () => poly.transformForm(integers, line, [[1n], [1n]])],
  ['wrong-degree', () => poly.formToPolynomial(line, ['x', 'y'])],
  ['wrong-degree', () => poly.numberField([1n, 0n])],
  ['zero-polynomial', () => poly.isolateRealRoots([0n])],
])('a mistaken call is refused as %s (%#)', (code, call) => {
  expect(call).toThrow(expect.objectContaining({ code }));
});

test('a list of coefficients may end in zeros', () => {
  const f = [-2n, 0n, 1n];
  const padded = [...f, 0n, 0n];
  for (const ask of [poly.factorUnivariate, poly.isolateRealRoots, poly.complexRoots]) {
    expect(ask(padded)).toEqual(ask(f));
  }
  expect(poly.splittingField(padded).field.degree).toBe(2);
  expect(poly.resultant(integers, padded, [1n, 1n, 0n])).toBe(-1n);
});
