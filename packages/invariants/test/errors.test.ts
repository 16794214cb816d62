import { integers } from '@hesse/arith';
import { makeForm } from '@hesse/poly/internal';
import { expect, test } from 'vitest';
import * as invariants from '../src/index.js';

const form = (arity, degree) => makeForm(arity, degree, (_, k) => BigInt(k * k + 1));
const { binaryQuarticI, binaryQuarticJ } = invariants;

test.each([
  ['wrong-degree', () => binaryQuarticI(integers, form(3, 4))],
  ['wrong-degree', () => binaryQuarticJ(integers, form(2, 6))],
  ['wrong-degree', () => invariants.hessian(integers, form(3, 1))],
  ['wrong-degree', () => invariants.cubicInvariants(form(3, 4))],
  ['wrong-degree', () => invariants.quarticCovariants(integers, form(3, 5))],
  ['wrong-degree', () => invariants.clebschTransfer(integers, binaryQuarticI, form(4, 4))],
  [
    'wrong-degree',
    () => invariants.clebschTransferByInterpolation(integers, binaryQuarticI, form(3, 3)),
  ],
])('a mistaken call is refused as %s (%#)', (code, call) => {
  expect(call).toThrow(expect.objectContaining({ code }));
});

test('the zero cubic has zero invariants', () => {
  expect(invariants.cubicCovariants(makeForm(3, 3, () => 0n))).toMatchObject({ c4: 0n, c6: 0n });
});
