import {
  cross,
  decided,
  type DigitsOption,
  dot,
  excludesZero,
  type Matrix,
  range,
  type Rational,
  subsets,
  withRisingPrecision,
  type BallField,
  ballField,
} from '@hesse/arith/internal';
import { type GroupName, quarticAutomorphisms } from '@hesse/invariants';
import type { FormInput, FormReading } from '@hesse/poly';
import { FIRST_PRECISION } from '../bitangents/line-solver.js';
import { type SolvedQuartic, solveQuartic } from '../curve/solved-quartic.js';
import {
  type EightPointConic,
  type SumOfSquares,
  sumsOfSquares,
} from '../squares/sums-of-squares.js';
import { requirePositive } from './positivity.js';

/** A segment between two vertices that lies in the boundary. */
export interface SteinerEdge {
  /** The places of its ends among the vertices. */
  readonly ends: readonly number[];
  /** The rank of the matrices inside the edge. */
  readonly rank: 4 | 5;
}

/** The Gram matrices of a positive quartic, with their vertices and edges. */
export interface GramSpectrahedron {
  readonly rigour: 'certified';
  readonly input: FormReading;
  /** The Gram matrices are base + Σ λₖ·directions[k]. */
  readonly base: Matrix<Rational>;
  readonly directions: readonly Matrix<Rational>[];
  /** The eight semidefinite Gram matrices of rank 3: the sums of three real squares. */
  readonly vertices: readonly SumOfSquares[];
  /** The twelve edges of two disjoint complete graphs K₄. */
  readonly edges: readonly SteinerEdge[];
}

/** The number of elements of order 2 in each automorphism group. */
const INVOLUTIONS: Readonly<Record<GroupName, number>> = {
  ...{ '1': 0, C2: 1, C3: 0, V4: 3, C6: 1, S3: 3, D8: 5 },
  ...{ C9: 0, G16: 7, S4: 9, G48: 7, G96: 15, 'PSL2(7)': 21 },
};

/**
 * Which of the given syzygetic quadruples are concurrent.
 *
 * Four bitangents are concurrent exactly when f = q² + l₁·l₂·l₃·l₄ with all lᵢ free of some z, which makes
 * the curve symmetric under an involution; and each involution has one such quadruple. So balls only have
 * to rule out quadruples until as many are left as the group has involutions.
 */
function concurrentQuadruples(
  { solver, quartic }: SolvedQuartic,
  all: readonly EightPointConic[],
  wanted: readonly number[],
): number[] {
  const possible = (field: BallField, places: readonly number[]): number[] => {
    const lines = solver.enclose(field).map(({ coefficients }) => coefficients);
    return places.filter((place) => {
      const [a, b, ...others] = all[place].lines.map((line) => lines[line]);
      const meet = cross(field, a, b);
      return !others.some((line) => excludesZero(dot(field, line, meet)));
    });
  };
  if (possible(ballField(FIRST_PRECISION), wanted).length === 0) return [];
  const involutions = INVOLUTIONS[quarticAutomorphisms(quartic.form).name];
  return withRisingPrecision(FIRST_PRECISION, (field) => {
    const left = possible(field, range(all.length));
    decided(left.length === involutions, 'which bitangents are concurrent');
    return left;
  });
}

/**
 * The Gram spectrahedron of a smooth positive quartic, by its vertices of rank 3 and its Steiner graph
 * (Plaumann, Sturmfels and Vinzant, "Quartic curves and their bitangents", Theorem 6.3). Two vertices are
 * joined when their complexes share four bitangents. The edge has rank 4 if those are concurrent, else 5.
 *
 * @throws InputError `not-nonnegative`, `no-interior` or `singular-quartic`.
 * @example
 * gramSpectrahedron('x^4+y^4+z^4').edges.length; // 12
 */
export function gramSpectrahedron(f: FormInput, options: DigitsOption = {}): GramSpectrahedron {
  const { input, pencil } = requirePositive(f);
  const curve = solveQuartic(f);
  const { representations, conics } = sumsOfSquares(curve, options);
  const vertices = representations.filter(({ psd }) => psd);
  const joined = [...subsets(range(8), 2)].flatMap((ends) => {
    const shared = vertices[ends[0]].conics.find((conic) =>
      vertices[ends[1]].conics.includes(conic),
    );
    return shared === undefined ? [] : [{ ends, shared }];
  });
  const concurrent = concurrentQuadruples(
    curve,
    conics,
    joined.map(({ shared }) => shared),
  );
  const edges = joined.map(({ ends, shared }): SteinerEdge => ({
    ends,
    rank: concurrent.includes(shared) ? 4 : 5,
  }));
  return {
    rigour: 'certified',
    input,
    base: pencil.constant,
    directions: pencil.directions,
    vertices,
    edges,
  };
}
