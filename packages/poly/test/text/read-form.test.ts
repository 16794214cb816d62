import { expect, test } from 'vitest';
import { type FormInput, formatPolynomial, readForm, readForms } from '../../src/internal.js';

const QUARTIC = { arity: 3, degree: 4 };

test.each([
  ['x^4+y^4-1', 'x^4+y^4-z^4', 'z'],
  ['y^4+z^4=z', '-x^3*z+y^4+z^4', 'x'],
  ['x^4+y^4', 'x^4+y^4', null],
  ['U^4+V', 'U^4+V*W^3', 'W'],
  ['x0^4+x1^3', 'x0^4+x1^3*x2', 'x2'],
  ['p^4+q', 'p^4+q*z^3', 'z'],
])('%s is the form %s', (text, form, homogenisedWith) => {
  const reading = readForm(text, QUARTIC);
  expect([formatPolynomial(reading.polynomial), reading.homogenisedWith]).toEqual([
    form,
    homogenisedWith,
  ]);
});

test('coefficients are taken in lexicographic order, doubles at their exact value', () => {
  const { polynomial } = readForm([1, '-2/3', 0n, 0.25, 0, 0], { arity: 3, degree: 2 });
  expect(formatPolynomial(polynomial)).toBe('x^2-2/3*x*y+1/4*y^2');
});

test.each<[FormInput, string, string]>([
  ['x^3+y^3+z^3', 'wrong-degree', 'got a cubic (degree 3)'],
  ['x^4+y^4+z^3', 'not-homogeneous', 'z^3 has degree 3'],
  ['x^4+y^4+z^4+w^4', 'too-many-variables', 'x, y, z, w'],
  ['x-x', 'zero-polynomial', 'got zero'],
  [[1, 2, 3], 'wrong-length', 'expected 15 coefficients'],
])('%j is refused as %s', (input, code, message) => {
  expect(() => readForm(input, QUARTIC)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(message) }),
  );
});

test('several affine equations are homogenised with the same variable', () => {
  const readings = readForms(['x^2=1', 'y^2+z^2=4'], { arity: 4, degree: 2 });
  expect(readings.map(({ polynomial }) => formatPolynomial(polynomial))).toEqual([
    'x^2-w^2',
    'y^2+z^2-4*w^2',
  ]);
});
