// Coordinates in which a reducible cubic is its canonical form, up to a diagonal matrix.
import {
  applyMatrix,
  bilinear,
  combineVectors,
  determinant,
  dot,
  ensure,
  identityMatrix,
  integerKernel,
  integers,
  invertMatrix,
  makeSymmetric,
  mapMatrix,
  type Matrix,
  normalizeProjective,
  type Rational,
  rational,
  rationals,
  scaleVector,
  solve,
  subsets,
  transpose,
  type Vector,
  weightedSquares,
} from '@hesse/arith/internal';
import {
  type AlgebraicNumber,
  doubledMatrix,
  type EmbeddedField,
  evaluate,
  type Form,
  type NumberField,
  splittingField,
} from '@hesse/poly/internal';
import type { Cubic } from '../class/cubic.js';
import { lineAndConic, rationalFactors, threeLines } from '../geometry/components.js';
import { cubicForm, provedScale, rationalBase, type Reduction, reductionBy } from './reduction.js';

type Rows = Matrix<AlgebraicNumber>;

const { one } = rationals;

function toRationals(v: Vector<bigint>): Rational[] {
  return v.map((c) => rational(c));
}

/** Independent rows, followed by unit vectors that make an invertible matrix. */
function completed(field: NumberField, rows: Rows): Rows {
  const matrix = [...subsets(identityMatrix(field, 3), 3 - rows.length)]
    .reverse()
    .map((units) => [...rows, ...units])
    .find((candidate) => !field.isZero(determinant(field, candidate)));
  ensure(matrix !== undefined, 'distinct lines are independent');
  return matrix;
}

/** Where the model is linear in one coordinate, or scales as if it were, no cube root is needed. */
function unscaledReduction(
  base: EmbeddedField,
  model: Form<Rational>,
  rows: Rows,
  weights: readonly (-1 | 0 | 1)[],
  cubic: Cubic,
): Reduction {
  const { field } = base;
  const scale = provedScale(field, model, rows, cubic);
  const matrix = rows.map((row, i) =>
    weights[i] === 0 ? row : scaleVector(field, weights[i] > 0 ? scale : field.inverse(scale), row),
  );
  return reductionBy(base, model, matrix, cubic);
}

/**
 * Class 6. The polar ℓ of a point X of the tangent L passes through the point of contact, so
 * Q(X)·Q − ℓ² vanishes on L and is a product L·Y. Then L·(ℓ² + Y·L) is a multiple of the cubic.
 */
function conicAndTangent(cubic: Cubic): Reduction {
  const { line, conic } = lineAndConic(cubic);
  const q = doubledMatrix(integers, conic);
  const point = integerKernel([line]).find((v) => bilinear(integers, q, v) !== 0n);
  ensure(point !== undefined, 'a line is not part of a smooth conic');
  const polar = applyMatrix(integers, q, point);
  const value = dot(integers, polar, point);
  const pair = makeSymmetric(3, (i, j) => value * q[i][j] - polar[i] * polar[j]);
  const i = line.findIndex((c) => c !== 0n);
  const cofactor = combineVectors(integers, [2n * line[i], -pair[i][i]], [pair[i], line]);
  // Dividing ℓ by a coefficient, and Y by its square, keeps the numbers short.
  const lead = polar.find((c) => c !== 0n) ?? 1n;
  const rows = [
    polar.map((c) => rational(c, lead)),
    cofactor.map((c) => rational(c, (lead * line[i]) ** 2n)),
    toRationals(line),
  ];
  const base = rationalBase();
  const model = cubicForm({ '201': one, '012': one });
  return unscaledReduction(
    base,
    model,
    mapMatrix(rows, base.field.fromRational),
    [0, 1, -1],
    cubic,
  );
}

/** Class 7. For c = 1/(L·Q⁻¹·L), the form Q − c·L² has rank 2, and is a sum of two squares. */
function conicAndSecant(cubic: Cubic): Reduction {
  const parts = lineAndConic(cubic);
  const line = toRationals(parts.line);
  const q = doubledMatrix(integers, parts.conic).map(toRationals);
  const reciprocal = bilinear(rationals, invertMatrix(rationals, q), line);
  const rest = makeSymmetric(3, (i, j) =>
    rationals.sub(rationals.mul(reciprocal, q[i][j]), rationals.mul(line[i], line[j])),
  );
  const [x, y] = weightedSquares(rationals, rest, 2);
  const base = rationalBase();
  const model = cubicForm({ '201': x.weight, '021': y.weight, '003': one });
  return reductionBy(
    base,
    model,
    mapMatrix([x.form, y.form, line], base.field.fromRational),
    cubic,
  );
}

/** The lines of class 8 or 9 over their splitting field, the sparsest first and in the order x, y, z. */
function splitLines(cubic: Cubic): { base: EmbeddedField; lines: Rows } {
  const { section, line } = threeLines(cubic.form);
  const base = splittingField(section);
  const { field, roots } = base;
  const lines = roots.map((root) =>
    normalizeProjective(
      field,
      line.map((c) => evaluate(field, c.map(field.fromInteger), root)),
    ),
  );
  const support = (row: Vector<AlgebraicNumber>): number =>
    row.reduce((total, c, k) => total + (field.isZero(c) ? 0 : 2 ** k), 0);
  return { base, lines: lines.sort((a, b) => support(a) - support(b)) };
}

/** Class 9: the first two lines are scaled so that the third is their sum. */
function concurrentLines(cubic: Cubic): Reduction {
  const { base, lines } = splitLines(cubic);
  const { field } = base;
  const weights = solve(field, transpose(lines.slice(0, 2)), lines[2]);
  ensure(weights !== undefined, 'the three lines meet in a point');
  const rows = weights.map((weight, i) => scaleVector(field, weight, lines[i]));
  return reductionBy(base, cubicForm({ '210': one, '120': one }), completed(field, rows), cubic);
}

/** Classes 10 and 11. */
function multipleLine(cubic: Cubic): Reduction {
  const base = rationalBase();
  const lines = rationalFactors(cubic)
    .sort((a, b) => b.multiplicity - a.multiplicity)
    .map(({ factor }) => factor.coefficients.map(base.field.fromInteger));
  const rows = completed(base.field, lines);
  return cubic.class === 10
    ? unscaledReduction(base, cubicForm({ '210': one }), rows, [0, -1, 0], cubic)
    : reductionBy(base, cubicForm({ '300': one }), rows, cubic);
}

/** The reduction of a cubic of class 6 to 11. */
export function reduceReducible(cubic: Cubic): Reduction {
  if (cubic.class === 6) return conicAndTangent(cubic);
  if (cubic.class === 7) return conicAndSecant(cubic);
  if (cubic.class === 9) return concurrentLines(cubic);
  if (cubic.class > 9) return multipleLine(cubic);
  const { base, lines } = splitLines(cubic);
  return unscaledReduction(base, cubicForm({ '111': one }), lines, [0, 0, -1], cubic);
}
