import { expect, test } from 'vitest';
import { Lanes } from '../../src/f4/lanes.js';
import { plainRowSums } from '../../src/f4/row-sums.js';
import { Accumulator } from '../../src/groebner/accumulator.js';

// Products that are odd, of one sign and as large as can be lose a bit as soon as a sum passes 2^53.
const COUNT = 5000;
const PRIMES = [2 ** 24 - 3, 2 ** 24 + 43, 2 ** 26 - 5, 2 ** 31 - 1];
const minusTwo = (p) => ({ columns: Int32Array.of(0), values: Int32Array.of(p - 2) });

test.each(PRIMES)('long sums in a lane stay exact modulo %i', (p) => {
  const lanes = new Lanes(p, plainRowSums(1));
  for (let k = 0; k < COUNT; k++) {
    lanes.multipliers.fill(p - 2);
    lanes.add(minusTwo(p));
  }
  expect([...lanes.take(7).values]).toEqual([4 * COUNT]);
});

test.each(PRIMES)('long sums in an accumulator stay exact modulo %i', (p) => {
  const accumulator = new Accumulator(p, 1);
  for (let k = 0; k < COUNT; k++) accumulator.add(p - 2, minusTwo(p));
  expect(accumulator.at(0)).toBe(4 * COUNT);
});
