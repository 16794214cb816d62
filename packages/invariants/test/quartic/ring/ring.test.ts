import { range, rationals, seededRandom } from '@hesse/arith/internal';
import { evaluateSparse, formatPolynomial } from '@hesse/poly/internal';
import { expect, test } from 'vitest';
import {
  checkCompleteness,
  CLASSICAL_LOCI,
  deriveInvariant,
  invariantBasis,
  invariantDimension,
  quarticInvariants,
} from '../../../src/index.js';
import { randomQuartic, sumOfPowers } from '../../../src/quartic/ring/samplers.js';
import { withCode } from '../../arbitraries.js';

test("the Poincaré series gives Shioda's dimensions", () => {
  // prettier-ignore
  expect(range(34).map((k) => invariantDimension(3 * k))).toEqual([
    1, 1, 2, 4, 7, 11, 19, 29, 44, 67, 98, 139, 199, 275, 375, 509, 678, 890, 1165, 1501, 1916,
    2431, 3054, 3802, 4713, 5791, 7068, 8587, 10364, 12434, 14861, 17660, 20886, 24611,
  ]);
  expect(invariantDimension(10)).toBe(0);
});

test('the 13 invariants generate the ring', () => {
  const { proved, degrees } = checkCompleteness();
  expect(proved).toBe(true);
  expect(degrees.at(-1)).toEqual({
    degree: 81,
    dimension: 8587,
    needed: 441,
    monomials: 1030,
    rank: 441,
  });
});

test('a prime that loses rank proves nothing', () => {
  expect(checkCompleteness({ to: 21, modulus: 13 }).proved).toBe(false);
});

test.each([0, 4, 12, 30, 36])('the basis in degree %i is as long as the dimension', (degree) => {
  expect(invariantBasis(degree).monomials).toHaveLength(invariantDimension(degree));
});

test('the catalecticant is 3·I6 − 74·I3²', () => {
  expect(formatPolynomial(deriveInvariant(CLASSICAL_LOCI.catalecticant).invariant)).toBe(
    '-74*I3^2+3*I6',
  );
});

// The last two take a while, so they run with HESSE_TEST_RUNS above 1.
const derivations = [
  ['discriminant', 'discriminant'],
  ['luroth', 'lurothInvariant'],
  ['salmon', 'undulation'],
];
test.each(derivations.slice(0, Number(process.env.HESSE_TEST_RUNS) > 1 ? 3 : 1))(
  'the derived %s invariant is a constant multiple of the shipped one',
  (name, field) => {
    const { terms } = deriveInvariant(CLASSICAL_LOCI[name]).invariant;
    const random = seededRandom(1968);
    const [first, ...others] = range(4).map(() => {
      const values = quarticInvariants(randomQuartic(random));
      const derived = evaluateSparse(rationals, terms, Object.values(values.elsenhans), (c) => c);
      return rationals.div(derived, values[field]);
    });
    expect(first).not.toEqual(rationals.zero);
    expect(others).toEqual([first, first, first]);
  },
);

test('a sampler must single out one invariant', () => {
  expect(() => deriveInvariant({ degree: 12, sampler: randomQuartic })).toThrow(
    withCode('no-invariant'),
  );
  expect(() => deriveInvariant({ degree: 7, sampler: randomQuartic })).toThrow(
    withCode('no-invariant'),
  );
  expect(() => deriveInvariant({ degree: 9, sampler: (random) => sumOfPowers(random, 4) })).toThrow(
    withCode('many-invariants'),
  );
});

test('degrees and primes out of range are refused', () => {
  expect(() => invariantBasis(-3)).toThrow(withCode('bad-degree'));
  expect(() => invariantBasis(300)).toThrow(withCode('degree-limit'));
  expect(() => checkCompleteness({ modulus: 2 ** 31 - 1 })).toThrow(withCode('bad-modulus'));
});
