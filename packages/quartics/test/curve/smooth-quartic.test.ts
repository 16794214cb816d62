import { expect, test } from 'vitest';
import { bitangents, isSmooth } from '../../src/index.js';
import { KNOWN } from '../curves.js';

function refusal(f: string) {
  try {
    return bitangents(f);
  } catch (error) {
    return error;
  }
}

test('smoothness is decided exactly', () => {
  expect(KNOWN.map(({ f }) => isSmooth(f))).toEqual(KNOWN.map(({ smooth }) => smooth));
});

test.each([
  ['x^2y^2+y^2z^2+z^2x^2', null, ['0,0,1', '0,1,0', '1,0,0']],
  ['(3x-2z)^2z^2-(5y+z)^3z+(3x-2z)^4', null, ['10,-3,15']],
  ['xyz(x+y+z)', null, ['0,0,1', '0,1,-1', '0,1,0', '1,-1,0', '1,0,-1', '1,0,0']],
  ['(x^2+y^2-3z^2)(x^2-y^2-z^2/3)', null, []],
  ['(x^2+y^2-z^2)^2', 'x^2+y^2-z^2', []],
  ['(2x-y)^2(x-z)(y+z)', '2*x-y', ['1,-1,1']],
  ['(y+3z)^3x', 'y+3*z', []],
  ['z^4', 'z', []],
])(
  '%s is refused with its repeated factor and rational singular points',
  (f, repeatedFactor, points) => {
    const { code, details } = refusal(f);
    expect([code, details.repeatedFactor]).toEqual(['singular-quartic', repeatedFactor]);
    expect(details.singularPoints.map(String).sort()).toEqual(points);
  },
);
