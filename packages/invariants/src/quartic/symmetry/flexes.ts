import {
  applyMatrix,
  type Ball,
  type BallField,
  determinant,
  integers,
  LimitError,
  makeMatrix,
  mapMatrix,
  type Matrix,
  type Random,
  range,
  seededRandom,
  type Vector,
} from '@hesse/arith/internal';
import {
  ballEvaluator,
  coefficientOf,
  degree,
  type Form,
  integerPolynomialGcd,
  integerPolynomials,
  primitivePart,
  rootFinder,
  squarefreeDecomposition,
  subresultants,
  transformForm,
  univariate,
  type Univariate,
} from '@hesse/poly/internal';
import { hessian } from '../../forms/hessian.js';

/**
 * The flexes of a smooth quartic, exactly: the points coordinates·(x·b(x), −a(x), b(x)) for the
 * roots x of two square-free polynomials, where `fibre` is [a, b].
 */
export interface FlexScheme {
  readonly coordinates: Matrix<bigint>;
  readonly ordinary: Univariate<bigint>;
  readonly hyperflexes: Univariate<bigint>;
  readonly fibre: readonly Univariate<bigint>[];
}

/** Encloses one flex for each root. */
export type FlexFinder = (field: BallField) => Vector<Ball>[];

const PROJECTIONS = 200;

/** An invertible matrix with entries of at most the given size. */
export function randomCoordinates(random: Random, size: number): Matrix<bigint> {
  const matrix = makeMatrix(3, 3, () => BigInt(random.integer(-size, size)));
  const triangular = makeMatrix(3, 3, (i, j) => (i < j ? matrix[i][j] : i === j ? 1n : 0n));
  return determinant(integers, matrix) === 0n ? triangular : matrix;
}

/** The polynomial f(x, y, 1) in y, with coefficients in Z[x]. */
function inChart(f: Form<bigint>): Univariate<Univariate<bigint>> {
  const rows = range(f.degree + 1).map((y) =>
    range(f.degree - y + 1).map((x) => coefficientOf(f, [x, y, f.degree - x - y])),
  );
  return univariate(
    integerPolynomials,
    rows.map((row) => univariate(integers, row)),
  );
}

/**
 * Projects the 24 common points of f and its Hessian from (0 : 1 : 0). If the centre lies on
 * neither curve and the first subresultant a + b·y has b ≠ 0 at every root of the resultant, then
 * each root carries just one flex, with its multiplicity: 2 for a hyperflex and 1 for the others.
 */
function project(quartic: Form<bigint>, coordinates: Matrix<bigint>): FlexScheme | undefined {
  const f = transformForm(integers, quartic, coordinates);
  const [curve, hessianCurve] = [inChart(f), inChart(hessian(integers, f))];
  if (degree(curve) < 4 || degree(hessianCurve) < 6) return undefined;
  const [[resultant], fibre] = subresultants(integerPolynomials, hessianCurve, curve);
  if (degree(resultant) < 24 || degree(fibre) < 1) return undefined;
  if (degree(integerPolynomialGcd(resultant, fibre[1])) > 0) return undefined;
  const factors = squarefreeDecomposition(primitivePart(resultant));
  const [ordinary, hyperflexes] = [1, 2].map(
    (count) => factors.find(({ multiplicity }) => multiplicity === count)?.factor ?? [1n],
  );
  return { coordinates, ordinary, hyperflexes, fibre };
}

/** The flexes of a smooth quartic. Only centres on finitely many curves fail, so few are tried. */
export function flexScheme(f: Form<bigint>): FlexScheme {
  const random = seededRandom();
  for (let attempt = 0; attempt < PROJECTIONS; attempt++) {
    const scheme = project(f, randomCoordinates(random, 5 + 3 * attempt));
    if (scheme) return scheme;
  }
  throw new LimitError('unlucky-projections', `${PROJECTIONS} projections all merged two flexes`);
}

/** The flexes over the roots of `ordinary` or of `hyperflexes`. They keep their order. */
export function flexFinder(scheme: FlexScheme, kind: 'ordinary' | 'hyperflexes'): FlexFinder {
  const findRoots = rootFinder(scheme[kind]);
  const [a, b] = scheme.fibre.map(ballEvaluator);
  return (field) => {
    const coordinates = mapMatrix(scheme.coordinates, field.fromInteger);
    return findRoots(field).roots.map((x) => {
      const y = field.neg(field.div(a(field, x), b(field, x)));
      return applyMatrix(field, coordinates, [x, y, field.one]);
    });
  };
}
