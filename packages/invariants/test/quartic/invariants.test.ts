import {
  content,
  determinant,
  formatRational,
  integers,
  primeField,
  range,
  rational,
  rationals,
  seededRandom,
} from '@hesse/arith/internal';
import { mapForm, transformForm } from '@hesse/poly/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  CLASSICAL_LOCI,
  convertInvariants,
  integralDixmierOhno,
  quarticInvariants,
} from '../../src/index.js';
import { integerElsenhans } from '../../src/quartic/conversion.js';
import { elsenhansInvariantsOver } from '../../src/quartic/covariants.js';
import { dixmierOhnoInvariantsOver } from '../../src/quartic/dixmier-ohno.js';
import { WEIGHTS } from '../../src/quartic/ring/grading.js';
import { randomQuartic } from '../../src/quartic/ring/samplers.js';
import { invertibleMatrices, percentOfRuns, quartics, withCode } from '../arbitraries.js';
import cases from '../fixtures/pari-gp.json';

/** The 28 values, of weights `ALL_WEIGHTS`. */
function allValues(f, options = {}) {
  const { elsenhans, dixmierOhno, lurothInvariant, undulation } = quarticInvariants(f, options);
  return [...Object.values(elsenhans), ...Object.values(dixmierOhno), lurothInvariant, undulation];
}
const ALL_WEIGHTS = [...WEIGHTS, ...WEIGHTS, 18, 20];

test.each(cases.filter(({ elsenhans }) => elsenhans))('$id agrees with PARI/GP', (known) => {
  const asText = (_, value) => (value?.denominator ? formatRational(value) : value);
  const result = JSON.parse(JSON.stringify(quarticInvariants(known.f), asText));
  for (const key of Object.keys(known).filter(
    (key) => !['id', 'f', 'automorphisms'].includes(key),
  )) {
    expect(result[key], key).toEqual(known[key]);
  }
});

// The sizes lie on both sides of the places where one step or another leaves doubles.
test.each([2n, 10n, 100n, 10n ** 4n, 10n ** 7n, 2n ** 53n, 10n ** 30n])(
  'the generated program equals the definitions, on coefficients up to %s',
  (bound) => {
    fc.assert(
      fc.property(quartics(bound), (f) => {
        const integral = integralDixmierOhno(f.coefficients);
        expect(convertInvariants(integral, 'dixmierOhnoIntegral', 'dixmierOhno')).toEqual(
          dixmierOhnoInvariantsOver(rationals, mapForm(f, rational)),
        );
        expect(integerElsenhans(f.coefficients)).toEqual(elsenhansInvariantsOver(integers, f));
      }),
      percentOfRuns(6),
    );
  },
);

test('I(f∘M) = det(M)^(4d/3)·I(f) for every invariant', () => {
  fc.assert(
    fc.property(quartics(), invertibleMatrices(), (f, M) => {
      const factor = (k) => rational(determinant(integers, M) ** BigInt(4 * ALL_WEIGHTS[k]));
      expect(allValues(transformForm(integers, f, M))).toEqual(
        allValues(f).map((value, k) => rationals.mul(factor(k), value)),
      );
    }),
    percentOfRuns(20),
  );
});

test.each([11, 13, 17, 43, 2 ** 31 - 1])(
  'reduction modulo %i commutes with the invariants',
  (modulus) => {
    const field = primeField(modulus);
    fc.assert(
      fc.property(quartics(1000n), (integral) => {
        const f = mapForm(integral, (c) => rational(c, 6n));
        const residues = allValues(f, { modulus }).map(({ numerator }) => Number(numerator));
        expect(residues).toEqual(allValues(f).map(field.fromRational));
        expect(residues.slice(13, 26)).toEqual(
          dixmierOhnoInvariantsOver(field, mapForm(f, field.fromRational)),
        );
      }),
      percentOfRuns(5),
    );
  },
);

test.each(cases.filter(({ hyperflexes }) => hyperflexes))(
  '$id keeps its hyperflexes modulo a large prime',
  ({ f, hyperflexes }) => {
    expect(quarticInvariants(f, { modulus: 1000003 }).hyperflexes).toBe(hyperflexes);
  },
);

test('the integral invariants have coprime values', () => {
  const random = seededRandom();
  const values = range(200).map(() => integralDixmierOhno(randomQuartic(random).coefficients));
  expect(range(13).map((k) => content(values.map((row) => row[k])))).toEqual(
    range(13).map(() => 1n),
  );
});

test.each([
  ['catalecticant', 'catalecticant'],
  ['discriminant', 'discriminant'],
  ['luroth', 'lurothInvariant'],
  ['salmon', 'undulation'],
])('the %s invariant vanishes on fresh members of its locus', (name, field) => {
  const random = seededRandom(2013);
  for (let trial = 0; trial < 5; trial++) {
    expect(quarticInvariants(CLASSICAL_LOCI[name].sampler(random))[field]).toEqual(rationals.zero);
  }
});

test('conversion is invertible on any rational tuple, and matches section 8 of the paper', () => {
  fc.assert(
    fc.property(quartics(), ({ coefficients }) => {
      const tuple = coefficients.slice(0, 13).map((c) => rational(c, 7n));
      const converted = convertInvariants(tuple, 'elsenhans', 'dixmierOhno');
      expect(convertInvariants(converted, 'dixmierOhno', 'elsenhans')).toEqual(tuple);
    }),
    percentOfRuns(20),
  );
  const onlyI3 = range(13).map((k) => (k === 0 ? 1 : 0));
  const converted = convertInvariants(onlyI3, 'elsenhans', 'dixmierOhnoIntegral');
  expect(converted.slice(0, 6).map(formatRational)).toEqual([
    '1/6',
    '-37/36',
    '0',
    '1295/1944',
    '1295/5184',
    '0',
  ]);
});

test('bad input is refused by name', () => {
  const klein = 'x^3y+y^3z+z^3x';
  expect(() => quarticInvariants('x^3+y^3+z^3')).toThrow('got a cubic');
  expect(() => quarticInvariants(klein, { modulus: 7 })).toThrow(withCode('small-characteristic'));
  expect(() => quarticInvariants(klein, { modulus: 15 })).toThrow(withCode('bad-modulus'));
  expect(() => quarticInvariants(`${klein}/11`, { modulus: 11 })).toThrow(
    withCode('bad-denominator'),
  );
  expect(() => integralDixmierOhno([1n])).toThrow(withCode('wrong-length'));
  expect(() => convertInvariants([1], 'elsenhans', 'dixmierOhno')).toThrow(
    withCode('wrong-length'),
  );
  expect(() => convertInvariants(range(13), 'elsenhans', 'shioda')).toThrow(
    withCode('unknown-system'),
  );
});
