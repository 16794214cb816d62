import { formatPolynomial, parsePolynomial } from '@hesse/poly';
import fc from 'fast-check';

export const show = (polynomials) => polynomials.map((f) => formatPolynomial(f));
export const XYZ = ['x', 'y', 'z'];
export const expand = (text, variables = XYZ) =>
  formatPolynomial(parsePolynomial(text, { variables }));

/** The text of a short polynomial in x, y and z. */
export const smallPolynomial = fc
  .array(
    fc.tuple(
      fc.integer({ min: -9, max: 9 }),
      fc.constantFrom('1', 'x', 'y', 'z', 'x*y', 'y*z', 'x*z', 'x^2', 'y^2', 'z^2', 'x*y*z'),
    ),
    { minLength: 1, maxLength: 4 },
  )
  .map((terms) => terms.map(([c, m]) => `(${c})*${m}`).join('+'));

export const smallSystem = fc.array(smallPolynomial, { minLength: 1, maxLength: 3 });

export function cyclic(n) {
  const names = Array.from({ length: n }, (_, i) => `x${i}`);
  const run = (i, length) => Array.from({ length }, (_, j) => names[(i + j) % n]).join('*');
  return [
    ...names.slice(1).map((_, k) => names.map((_, i) => run(i, k + 1)).join('+')),
    `${run(0, n)}-1`,
  ];
}

export function failure(action) {
  try {
    action();
  } catch (error) {
    return error.code;
  }
  return 'no error';
}
