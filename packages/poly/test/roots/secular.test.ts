import { ballToDoubles, exactBall, product, range } from '@hesse/arith/internal';
import { expect, test } from 'vitest';
import { integerPolynomials, polynomialRoots } from '../../src/internal.js';
import { guessRoots } from '../../src/roots/aberth.js';
import { polishGuesses } from '../../src/roots/secular.js';

test("doubles find the roots of Wilkinson's polynomial of degree 100 from its values", () => {
  const f = product(
    integerPolynomials,
    range(100).map((k) => [-BigInt(k + 1), 1n]),
  );
  const { guesses } = polishGuesses(f, guessRoots(f.map((c) => exactBall(c))));
  const found = guesses.map((guess) => ballToDoubles(guess).re).sort((a, b) => a - b);
  found.forEach((root, k) => expect(root).toBeCloseTo(k + 1, 9));
});

test('roots too close or too large for doubles are still separated at a high degree', () => {
  expect(polynomialRoots('x^70-2*(1000x-1)^2')).toMatchObject({ distinct: 70, real: 4 });
  expect(polynomialRoots('(x^70-2)*(x-10^400)')).toMatchObject({ distinct: 71, real: 3 });
});
