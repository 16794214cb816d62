import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  groebnerBasis,
  intersectIdeals,
  reorderChain,
  saturate,
  triangularDecomposition,
} from '../../src/index.js';
import { failure, show, smallSystem, XYZ } from '../support.js';

test('the chains are regular, and their closures make up the zero set', () => {
  const options = { variables: XYZ, characteristic: 32003, order: 'lex' };
  const saturated = (chain, initials) =>
    initials.reduce(
      (ideal, c) => saturate(ideal, [c], options).basis,
      groebnerBasis(chain, options).basis,
    );
  fc.assert(
    fc.property(smallSystem, (system) => {
      const { chains } = triangularDecomposition(system, options);
      for (const { polynomials, initials, ideal } of chains) {
        expect(saturated(polynomials, initials)).toEqual(ideal);
        expect(groebnerBasis([...ideal, ...system], options).basis).toEqual(ideal);
        initials.forEach((c, k) => {
          const below = saturated(polynomials.slice(0, k), initials.slice(0, k));
          expect(saturate(below, [c], options).basis).toEqual(below);
        });
      }
      const union = chains.reduce(
        (all, { ideal }) => intersectIdeals(all, ideal, options).basis,
        ['1'],
      );
      expect(show(saturate(system, union, options).basis)).toEqual(['1']);
    }),
  );
});

test('a plane and a line, the empty set and the whole space', () => {
  const chainsOf = (text) =>
    triangularDecomposition(text).chains.map(({ polynomials }) => show(polynomials));
  expect(chainsOf('x*z, y*z')).toEqual([['z'], ['y', 'x']]);
  expect(chainsOf('x, x-1')).toEqual([]);
  expect(chainsOf('0')).toEqual([[]]);
});

test('a change of order turns a parametrisation into an equation and an inverse map', () => {
  const { polynomials } = reorderChain('x-t^2, y-t^3', ['t', 'x', 'y'], {
    variables: ['x', 'y', 't'],
  });
  expect(show(polynomials)).toEqual(['x^3-y^2', 't*y-x^2']);
  expect(failure(() => reorderChain('x-y, x-1', ['y', 'x']))).toBe('not-triangular');
  expect(failure(() => reorderChain('y^2-y, x^2-x*y', ['y', 'x']))).toBe('not-prime');
});
