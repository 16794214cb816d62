import {
  congruence,
  content,
  ensure,
  integerRowReduce,
  integers,
  mapMatrix,
  type Matrix,
  range,
  removeContent,
  submatrix,
  transpose,
} from '@hesse/arith/internal';
import { doubledMatrix, type Form, monomialForms, quadraticForm } from '@hesse/poly/internal';
import { baseFunctionals, valuesOnMultiples } from './base-locus.js';
import { conicResultant } from './conic-invariants.js';
import { type Net } from './net.js';

/** The coordinate ring of a finite base locus, in an affine chart that holds all of it. */
export interface BaseAlgebra {
  /** The chart's point c is c·basis in the user's coordinates. The determinant is 1. */
  readonly basis: Matrix<bigint>;
  /** The net in the chart. */
  readonly net: Net<bigint>;
  /** The resultant of the three conics at infinity, which is not zero. */
  readonly resultant: bigint;
  /**
   * Four commuting 8×8 matrices. Their joint eigenvalues are the base points, with multiplicity,
   * and the last is a scalar.
   */
  readonly coordinates: readonly Matrix<bigint>[];
}

/** Each of eight points lies on at most three of the planes t³x + t²y + tz + w = 0. */
const PLANES = 25;

/** A chart whose plane at infinity misses the base locus. A curve meets every plane. */
function affineChart(given: Net<bigint>): Omit<BaseAlgebra, 'coordinates'> | undefined {
  for (const t of range(PLANES).map(BigInt)) {
    const basis = [
      [1n, 0n, 0n, -(t ** 3n)],
      [0n, 1n, 0n, -(t ** 2n)],
      [0n, 0n, 1n, -t],
      [0n, 0n, 0n, 1n],
    ];
    const net = given.map((matrix) => congruence(integers, matrix, basis));
    const resultant = conicResultant(
      net.map((matrix) => quadraticForm(integers, submatrix(matrix, range(3)))),
    );
    if (resultant !== 0n) return { basis, net, resultant };
  }
  return undefined;
}

/** Whether the quadrics are three that meet in finitely many points. */
export function isRegularNet(quadrics: readonly Form<bigint>[]): boolean {
  const net = quadrics.map((q) => doubledMatrix(integers, q));
  return net.length === 3 && affineChart(net) !== undefined;
}

/** The algebra of the base locus of an integer net, or `undefined` if that locus is infinite. */
export function baseAlgebra(given: Net<bigint>): BaseAlgebra | undefined {
  const chart = affineChart(given);
  return chart && { ...chart, coordinates: coordinateMatrices(chart.net) };
}

/** If N_v holds the functionals' values on v times each cubic, then N_w·X_v = N_v defines X_v = v/w. */
function coordinateMatrices(net: Net<bigint>): bigint[][][] {
  const functionals = baseFunctionals(
    integers,
    net.map((matrix) => quadraticForm(integers, matrix)),
  ).map(removeContent);
  const system = monomialForms(integers, 4, 3).map((cubic) => {
    const [x, y, z, w] = valuesOnMultiples(integers, functionals, cubic);
    return removeContent([...w, ...x, ...y, ...z]);
  });
  const { rows, pivots } = integerRowReduce(system);
  ensure(pivots.join() === range(8).join(), 'a finite base locus has length 8');
  const divisor = content(rows.flat());
  const columns = transpose(mapMatrix(rows, (entry) => entry / divisor));
  return [1, 2, 3, 0].map((block) => transpose(columns.slice(8 * block, 8 * block + 8)));
}
