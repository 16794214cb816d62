// The real section of one quadric by a linear space.
import {
  bilinear,
  combineVectors,
  identityMatrix,
  integers,
  type Matrix,
  range,
  subsets,
} from '@hesse/arith/internal';
import { formRing, linearForm, makeForm, scaleForm } from '@hesse/poly/internal';
import { type ExactReal, exactReals, primitive, type SquareRoot } from '../numbers/exact-real.js';
import { areIndependent } from '../type/determinantal.js';
import {
  type ExactPoint,
  type FormVector,
  linearComponent,
  primitiveForms,
  type RationalComponent,
  spanForms,
} from './component.js';

const { mul, neg, sign, isZero } = exactReals;

export const WHOLE_SPACE: Matrix<bigint> = identityMatrix(integers, 4);

/** Unit vectors that complete independent vectors to a basis. */
export function complement(vectors: Matrix<ExactReal>): Matrix<bigint> {
  const added: (readonly bigint[])[] = [];
  for (const unit of WHOLE_SPACE) {
    if (areIndependent(exactReals, [...vectors, ...added, unit])) added.push(unit);
  }
  return added;
}

/** An orthogonal basis of a linear space: vectors with non-zero values, and the kernel. */
export interface Diagonalisation {
  readonly vectors: Matrix<ExactReal>;
  readonly values: readonly ExactReal[];
  readonly kernel: Matrix<ExactReal>;
}

/** Lagrange's reduction, without division. */
export function diagonalise(quadric: Matrix<ExactReal>, span: Matrix<ExactReal>): Diagonalisation {
  const pair = (f: ExactPoint, g = f): ExactReal => bilinear(exactReals, quadric, f, g);
  const vectors: ExactPoint[] = [];
  let rest = [...span];
  while (rest.length > 0) {
    let pivot = rest.findIndex((f) => !isZero(pair(f)));
    if (pivot < 0) {
      const pairs = [...subsets(range(rest.length), 2)];
      const hyperbolic = pairs.find(([i, j]) => !isZero(pair(rest[i], rest[j])));
      if (hyperbolic === undefined) break;
      pivot = hyperbolic[0];
      rest[pivot] = combineVectors(exactReals, [1n, 1n], [rest[pivot], rest[hyperbolic[1]]]);
    }
    const [f] = rest.splice(pivot, 1);
    vectors.push(f);
    rest = rest.map((g) => {
      const product = pair(f, g);
      return isZero(product)
        ? g
        : primitive(combineVectors(exactReals, [pair(f), neg(product)], [g, f]));
    });
  }
  return { vectors, values: vectors.map((f) => pair(f)), kernel: rest };
}

/** A real component of a section, with the linear space that it spans. */
export interface Piece {
  readonly component: RationalComponent;
  readonly span: Matrix<ExactReal>;
}

/**
 * Projection from a point p of the quadric: the line towards c = Σ uᵢfᵢ meets it again in
 * Q(c)p − 2Q(p, c)c. The fᵢ are orthogonal with the given values, and Q(p, c) = slope·u₀.
 */
function projectFrom(
  p: ExactPoint,
  basis: Matrix<ExactReal>,
  values: readonly ExactReal[],
  slope: ExactReal,
): FormVector {
  const forms = formRing(exactReals, basis.length);
  const value = makeForm<ExactReal>(basis.length, 2, (m) => values[m.indexOf(2)] ?? 0n);
  const polar = linearForm(basis.map((_, i) => (i === 0 ? mul(2n, slope) : 0n)));
  return primitiveForms(
    spanForms(basis).map((c, k) =>
      forms.sub(scaleForm(exactReals, p[k], value), forms.mul(polar, c)),
    ),
  );
}

/** The real components of a quadric within the span of the given vectors. */
export function section(
  quadric: Matrix<ExactReal>,
  span: Matrix<ExactReal>,
  squareRoot: SquareRoot,
): Piece[] {
  const { vectors, values, kernel } = diagonalise(quadric, span);
  const linear = (basis: Matrix<ExactReal>, multiplicity = 1): Piece => ({
    component: linearComponent(basis, multiplicity),
    span: basis,
  });
  const opposite = values.findIndex((value) => sign(value) !== sign(values[0]));
  if (opposite < 0) return kernel.length === 0 ? [] : [linear(kernel, values.length === 1 ? 2 : 1)];

  const [α, β] = primitive([values[0], values[opposite]]);
  const root = squareRoot(neg(mul(α, β)));
  const zero = (r: ExactReal): ExactPoint =>
    combineVectors(exactReals, [r, α], [vectors[0], vectors[opposite]]);
  if (values.length === 2)
    return [root, neg(root)].map((r) => linear([primitive(zero(r)), ...kernel]));

  const basis = [...vectors.toSpliced(opposite, 1), ...kernel];
  const coordinates = projectFrom(
    zero(root),
    basis,
    values.toSpliced(opposite, 1),
    mul(root, values[0]),
  );
  return [
    {
      component: { kind: span.length === 3 ? 'conic' : 'quadric', multiplicity: 1, coordinates },
      span,
    },
  ];
}
