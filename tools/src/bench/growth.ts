// Hesse against itself on a tenth of the size. Karatsuba's multiplication would cost 38 times as much.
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
    target: 38,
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
