import { integerRowReduce, mapMatrix, primeField, rowReduce } from '@hesse/arith/internal';
import { type Polynomial, totalDegree } from '@hesse/poly/internal';
import { Computation } from '../computation.js';
import type { Terms } from '../f4/packed.js';
import { normalForms } from '../groebner/division.js';
import { reducedBasis } from '../groebner/reduced-basis.js';
import { readSystem, type SystemInput } from '../text/read-system.js';
import { generatorsOf } from './conversion.js';
import type { IdealAnswer, IdealOptions } from './groebner-basis.js';
import { requireHomogeneous } from './hilbert.js';

/** As few generators as a homogeneous ideal can have. */
export interface MinimalGenerators extends IdealAnswer {
  /** Some of the given generators, by increasing degree. */
  readonly generators: readonly Polynomial[];
  readonly degrees: readonly number[];
}

/** The places of the polynomials that are linearly independent of the earlier ones. */
function independent(polynomials: readonly Terms[], characteristic: number): readonly number[] {
  const rows = new Map<string, bigint[]>();
  polynomials.forEach((f, k) => {
    for (const { exponents, coefficient } of f) {
      const row = rows.get(exponents.join()) ?? polynomials.map(() => 0n);
      rows.set(exponents.join(), row);
      row[k] = coefficient;
    }
  });
  const matrix = [...rows.values()];
  if (matrix.length === 0) return [];
  if (characteristic === 0) return integerRowReduce(matrix).pivots;
  return rowReduce(primeField(characteristic), mapMatrix(matrix, Number)).pivots;
}

/**
 * A minimal set of generators of a homogeneous ideal: in each degree, those that are independent
 * modulo the ideal of the lower degrees.
 *
 * @throws InputError `not-homogeneous`.
 * @example
 * minimalGenerators('x^2, x*y, x^2+x*y, x^3, y^3').degrees; // [2, 2, 3]
 */
export function minimalGenerators(
  system: SystemInput,
  options: IdealOptions = {},
): MinimalGenerators {
  const input = readSystem(system, options);
  const all = generatorsOf(input);
  requireHomogeneous(all);
  const computation = new Computation(input.characteristic, options);
  const blocks = [input.variables.length];
  const degrees = all.map(totalDegree);
  const kept: number[] = [];
  for (const degree of new Set(degrees.toSorted((a, b) => a - b))) {
    const places = degrees.flatMap((d, k) => (d === degree ? [k] : []));
    const lower =
      kept.length === 0
        ? []
        : reducedBasis(
            computation,
            kept.map((k) => all[k]),
            blocks,
          );
    const remainders = normalForms(
      computation,
      lower,
      blocks,
      places.map((k) => all[k]),
    );
    for (const k of independent(
      remainders.map(({ terms }) => terms),
      input.characteristic,
    ))
      kept.push(places[k]);
  }
  return {
    rigour: computation.rigour,
    input,
    generators: kept.map((k) => input.polynomials[k]),
    degrees: kept.map((k) => degrees[k]),
  };
}
