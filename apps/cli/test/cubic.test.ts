import { expect, test } from 'vitest';
import { hesse, resultOf } from './hesse.js';

test('cubic classify reads an affine equation, and names the class in words', () => {
  expect(resultOf(['cubic', 'classify', 'y^2 = x^3 - x'])).toMatchObject({
    class: 2,
    canonicalForm: 'x^3+x*z^2-y^2*z',
    j: '1728',
    aCubed: null,
    realType: 'two-components',
    symmetryOrder: 108,
    input: { homogenisedWith: 'z' },
  });
  const { stdout } = hesse(['cubic', 'classify', 'u^3 + v^3 = 3uv']);
  expect(stdout).toMatch(/^Class 5 of 11: an irreducible cubic with a node\./);
  expect(stdout).toContain('1 singular point, 1 real:\n  (0 : 0 : 1)');
});

test.each([
  ['classify', '0', 'zero-polynomial'],
  ['transform', 'x^4 + y^4 = 1', 'wrong-degree: expected a cubic (degree 3), got a quartic'],
  ['signature', 'x^2y', 'vanishing-hessian'],
])('cubic %s refuses %s by name', (verb, f, message) => {
  const { status, stderr } = hesse(['cubic', verb, f]);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});

test('cubic transform names its radicals, and holds a long answer back until asked', () => {
  expect(resultOf(['cubic', 'transform', '2x^3 = y^2']).exact).toMatchObject({
    radicals: [{ name: 'r1', order: 3, radicand: '4' }],
    diagonal: ['1', '1', '1'],
    divisor: 'r1',
  });
  const args = ['cubic', 'transform', 'x^3+2y^3+3z^3+xyz+x^2y'];
  expect(hesse(args).stdout).toContain('--exact shows it');
  expect(hesse([...args, '--exact']).stdout).toContain('t^9');
});

test('cubic equivalence tells the complex answer from the real one', () => {
  const { stdout } = hesse(['cubic', 'equivalence', 'xyz', 'z(x^2+y^2)']);
  expect(stdout).toMatch(/^Equivalent over the complex numbers, but not over the reals/);
  expect(resultOf(['cubic', 'equivalence', 'xyz', 'x^3'])).toMatchObject({
    equivalent: false,
    classes: [8, 11],
    matrix: null,
  });
});

test("cubic signature follows the paper's route on request", () => {
  expect(
    resultOf(['cubic', 'signature', 'xyz', '--at', '1/2,3', '--count', '--match']),
  ).toMatchObject({
    ideal: ['i3-180', 'i2-270', 'i1-90'],
    frame: { at: ['1/2', '3'], invariants: ['90', '270', '180'] },
    symmetries: { dimension: 2, order: null },
    transformation: { canonicalForm: 'x*y*z' },
  });
});

test('cubic symmetries lists a finite group, and gives the Lie algebra of another', () => {
  expect(resultOf(['cubic', 'symmetries', 'x^3+y^3+z^3']).elements).toHaveLength(162);
  expect(resultOf(['cubic', 'symmetries', 'y^2 = x^3'])).toMatchObject({
    elements: null,
    lieAlgebra: [
      [
        ['0', '0', '0'],
        ['0', '1', '0'],
        ['0', '0', '-2'],
      ],
    ],
  });
});
