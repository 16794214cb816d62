import { formatPolynomial } from '@hesse/poly';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  eliminate,
  groebnerBasis,
  idealMembership,
  idealQuotient,
  implicitise,
  intersectIdeals,
  minimalGenerators,
  normalForm,
  saturate,
} from '../../src/index.js';
import { expand, failure, show, smallPolynomial, smallSystem, XYZ } from '../support.js';

const characteristics = fc.constantFrom(0, 5);

test('elimination projects, in any position and down to no variables', () => {
  expect(show(eliminate('x-t^2, y-t^3', ['t']).basis)).toEqual(['x^3-y^2']);
  expect(show(eliminate('x^2+y^2-1, x-y', ['y']).basis)).toEqual(['x^2-1/2']);
  expect(eliminate('x^2-1', ['x']).basis).toEqual([]);
  expect(show(eliminate('x*y-1', []).basis)).toEqual(['x*y-1']);
  expect(failure(() => eliminate('x', ['t']))).toBe('bad-variables');
});

test('the folium of Descartes, the circle and the Whitney umbrella from their parametrisations', () => {
  expect(show(implicitise({ x: '3t', y: '3t^2' }, { denominator: '1+t^3' }).basis)).toEqual([
    'x^3+y^3-3*x*y',
  ]);
  expect(show(implicitise({ x: '(1-t^2)/2', y: 't' }, { denominator: '(1+t^2)/2' }).basis)).toEqual(
    ['x^2+y^2-1'],
  );
  expect(show(implicitise({ x: 'u*v', y: 'u', z: 'v^2' }).basis)).toEqual(['y^2*z-x^2']);
});

test('intersection, quotient and saturation of a line with an embedded point', () => {
  expect(show(intersectIdeals('x', 'x^2, y').basis)).toEqual(['x*y', 'x^2']);
  expect(show(idealQuotient('x^2, x*y', 'x').basis)).toEqual(['y', 'x']);
  expect(show(saturate('x^2, x*y', 'x, y').basis)).toEqual(['x']);
  expect(show(saturate('x^2, x*y', '0').basis)).toEqual(['1']);
  expect(intersectIdeals('x', '0').basis).toEqual([]);
});

test('(g·I) : g = I', () => {
  fc.assert(
    fc.property(smallSystem, smallPolynomial, characteristics, (system, g, characteristic) => {
      const options = { variables: XYZ, characteristic };
      fc.pre(groebnerBasis([g], options).basis.length > 0);
      const multiples = system.map((f) => `(${f})*(${g})`);
      expect(idealQuotient(multiples, [g], options).basis).toEqual(
        groebnerBasis(system, options).basis,
      );
    }),
  );
});

test('a combination of the generators is a member, and its cofactors expand to it', () => {
  fc.assert(
    fc.property(smallSystem, smallPolynomial, characteristics, (integral, c, characteristic) => {
      const system = integral.map((f, k) => `(${f})/${k + 2}`);
      const f = system.map((g, k) => `(${g})*(${c})^${k}`).join('+');
      const { cofactors, rigour } = idealMembership(system, f, { variables: XYZ, characteristic });
      const defect = expand(
        `${show(cofactors)
          .map((q, k) => `(${q})*(${system[k]})`)
          .join('+')}-(${f})`,
      );
      expect(groebnerBasis([defect], { characteristic }).basis).toEqual([]);
      expect(rigour).toBe('exact');
    }),
  );
});

test('a non-member has its normal form', () => {
  expect(idealMembership('x^2', 'x')).toMatchObject({ member: false, cofactors: undefined });
  expect(formatPolynomial(normalForm('3x^2-2', 'x^5/7+1').normalForm)).toBe('4/63*x+1');
  expect(formatPolynomial(normalForm('x-y^2', 'x^2', { order: 'lex' }).normalForm)).toBe('y^4');
});

test('minimal generators drop what the others generate', () => {
  expect(minimalGenerators('x^3, x^2, 0, x*y, x^2+x*y, y^3').degrees).toEqual([2, 2, 3]);
  expect(minimalGenerators('x+y, x-y', { characteristic: 2 }).degrees).toEqual([1]);
  expect(minimalGenerators('x+y, x-y').degrees).toEqual([1, 1]);
});
