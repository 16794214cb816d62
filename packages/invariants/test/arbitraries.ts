import { determinant, integers } from '@hesse/arith';
import fc from 'fast-check';
import { expect } from 'vitest';
import { readQuartic } from '../src/quartic/read.js';

export const formOf = (text: string) => readQuartic(text).form;

const entries = (length: number, bound: bigint) =>
  fc.array(fc.bigInt(-bound, bound), { minLength: length, maxLength: length });

export const quartics = (bound = 9n) =>
  entries(15, bound)
    .filter((coefficients) => coefficients.some((c) => c !== 0n))
    .map((coefficients) => ({ arity: 3, degree: 4, coefficients }));

export const invertibleMatrices = (bound = 3n) =>
  fc
    .array(entries(3, bound), { minLength: 3, maxLength: 3 })
    .filter((matrix) => determinant(integers, matrix) !== 0n);

/** For slow properties: a fraction of the usual number of cases. */
export const percentOfRuns = (percent: number) => ({
  numRuns: Math.ceil(((fc.readConfigureGlobal().numRuns ?? 100) * percent) / 100),
});

export const withCode = (code: string) => expect.objectContaining({ code });
