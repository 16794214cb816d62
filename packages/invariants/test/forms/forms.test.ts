import { adjugate, determinant, integers, transpose } from '@hesse/arith/internal';
import { linearForm, polynomialDiscriminant, scaleForm, transformForm } from '@hesse/poly/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  act,
  apolarPairing,
  binaryQuarticI,
  binaryQuarticJ,
  clebschTransfer,
  clebschTransferByInterpolation,
  clebschTransferByOperators,
  hessian,
  quarticCovariants,
} from '../../src/index.js';
import { formOf, invertibleMatrices, percentOfRuns, quartics } from '../arbitraries.js';

test('the action differentiates, with no division by factorials', () => {
  const f = formOf('x^4+x^2yz');
  expect(apolarPairing(integers, f, f)).toBe(24n + 2n);
  expect(act(integers, linearForm([0n, 5n, 0n]), f).coefficients).toEqual([
    0n,
    0n,
    5n,
    0n,
    0n,
    0n,
    0n,
    0n,
    0n,
    0n,
  ]);
});

test("the Hessian of Fermat's quartic is 12³·x²y²z²", () => {
  const { coefficients } = hessian(integers, formOf('x^4+y^4+z^4'));
  expect(coefficients).toEqual(coefficients.map((_, k) => (k === 12 ? 1728n : 0n)));
});

test('4I³ − J² is 27 times the discriminant of a binary quartic', () => {
  fc.assert(
    fc.property(quartics(), (ternary) => {
      const f = { arity: 2, degree: 4, coefficients: [7n, ...ternary.coefficients.slice(0, 4)] };
      expect(4n * binaryQuarticI(integers, f) ** 3n - binaryQuarticJ(integers, f) ** 2n).toBe(
        27n * polynomialDiscriminant(integers, f.coefficients.toReversed()),
      );
    }),
  );
});

// prettier-ignore
test.each([
  ['I', binaryQuarticI, 96n, [[1, 2], [1, 2], [1, 2], [1, 2]]],
  ['J', binaryQuarticJ, 192n, [[1, 2], [1, 2], [1, 3], [1, 3], [2, 3], [2, 3]]],
] as const)('the three methods give one Clebsch transfer of %s', (_, invariant, factor, brackets) => {
  fc.assert(
    fc.property(quartics(), (f) => {
      const transfer = clebschTransfer(integers, invariant, f);
      expect(clebschTransferByInterpolation(integers, invariant, f)).toEqual(transfer);
      expect(clebschTransferByOperators(integers, brackets, f)).toEqual(scaleForm(integers, factor, transfer));
    }),
    percentOfRuns(5),
  );
});

test('covariants move with M, and contravariants with its inverse transpose', () => {
  fc.assert(
    fc.property(quartics(), invertibleMatrices(), (f, M) => {
      const moved = quarticCovariants(integers, transformForm(integers, f, M));
      for (const [name, form] of Object.entries(quarticCovariants(integers, f))) {
        const [degree, order] = name.slice(1).split('_').map(Number);
        const [matrix, weight] =
          name[0] === 'c'
            ? [M, (4 * degree - order) / 3]
            : [transpose(adjugate(integers, M)), (4 * degree - 2 * order) / 3];
        const factor = determinant(integers, M) ** BigInt(weight);
        expect(form.degree).toBe(order);
        expect(moved[name]).toEqual(
          scaleForm(integers, factor, transformForm(integers, form, matrix)),
        );
      }
    }),
    percentOfRuns(10),
  );
});
