import { integers } from '@hesse/arith';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { integerOf } from '../../../arith/test/arbitraries.js';
import { describeDomain } from '../../../arith/test/conformance.js';
import { collectTerms, evaluateSparse, type Sparse, sparseRing } from '../../src/internal.js';

const ring = sparseRing(integers, 3);
const anySparse = fc
  .array(
    fc.record({ exponents: fc.tuple(fc.nat(3), fc.nat(3), fc.nat(3)), coefficient: integerOf(3) }),
    { maxLength: 6 },
  )
  .map((terms) => collectTerms(integers, terms));

describeDomain('Z[x, y, z]', ring, anySparse);

test("evaluation is a homomorphism, and derivatives obey Leibniz's rule", () => {
  const at = (f: Sparse<bigint>) => evaluateSparse(integers, f, [2n, -3n, 7n], (c) => c);
  const slope = (f: Sparse<bigint>) => ring.derivative(f, 1);
  fc.assert(
    fc.property(anySparse, anySparse, (f, g) => {
      expect(at(ring.mul(f, g))).toBe(at(f) * at(g));
      expect(slope(ring.mul(f, g))).toEqual(ring.add(ring.mul(slope(f), g), ring.mul(f, slope(g))));
    }),
  );
  expect(slope(ring.variable(1))).toEqual(ring.one);
});
