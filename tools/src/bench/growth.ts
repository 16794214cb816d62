// Hesse against itself on a tenth of the size. Ten times the digits make a multiplication 38 times as dear
// by Karatsuba's method, and 100 times by the school method that is used up to about 650 digits.
import { integralDixmierOhno } from '@hesse/invariants';
import { bitangents } from '@hesse/quartics';
import { denseQuartics } from './bitangents.js';
import { type Cost, costPerInput, type Job } from './harness.js';

function growth(name: string, size: number, cost: (size: number) => Cost): Job {
  return {
    name,
    measure: () => cost(size),
    peer: `The same with ${size / 10}`,
    compare: () => ({ milliseconds: cost(size / 10).milliseconds }),
  };
}

export default [
  growth('Bitangents, 1000-digit coefficients', 1000, (digits) =>
    costPerInput(denseQuartics(digits, 2), (f) => bitangents(f)),
  ),
  growth('Bitangents to 10000 digits', 10_000, (digits) =>
    costPerInput(denseQuartics(1, 2), (f) => bitangents(f, { digits })),
  ),
  growth('Invariants, 1000-digit coefficients', 1000, (digits) =>
    costPerInput(denseQuartics(digits, 4), (f) => integralDixmierOhno(f.coefficients)),
  ),
];
