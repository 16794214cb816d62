// A plane curve seen from a point off it: the first step of a cylindrical decomposition.
import {
  combineVectors,
  identityMatrix,
  integers,
  InternalError,
  type Matrix,
  primitiveVector,
  range,
  type Rational,
  smallInteger,
  type Vector,
} from '@hesse/arith/internal';
import { isolateRealRoots, pointsBetweenRoots } from '../roots/real-roots.js';
import { subresultants } from '../univariate/subresultants.js';
import {
  derivative,
  integerPolynomials,
  leadingCoefficient,
  univariate,
  type Univariate,
} from '../univariate/univariate.js';
import { coefficientOf, evaluateForm, type Form, restrictForm } from './form.js';

/** The curve f = 0 cut by the lines through a vertex e, in the coordinates x·e + t·a + b. */
export interface Projection {
  /** The points e, a, b. */
  readonly basis: Matrix<bigint>;
  /** f as a polynomial in x over Z[t]. Its leading coefficient is the constant f(e). */
  readonly fibre: Univariate<Univariate<bigint>>;
  /** A multiple, by a polynomial in t, of the gcd of f and ∂f/∂x. */
  readonly repeated: Univariate<Univariate<bigint>>;
  /**
   * The number of distinct points on line t is constant off the roots of this non-zero polynomial.
   * For square-free f it is a constant times the discriminant in x.
   */
  readonly critical: Univariate<bigint>;
}

/** A small integer point at which the ternary form f ≠ 0 does not vanish. */
export function pointOffCurve(f: Form<bigint>): Vector<bigint> {
  // A non-zero polynomial of degree d does not vanish on a whole grid with d + 1 points a side.
  const grid = range(f.degree + 1).map(smallInteger);
  const candidates = [
    ...identityMatrix(integers, 3),
    ...grid.flatMap((y) => grid.map((z) => [1n, y, z])),
  ];
  const point = candidates.find((candidate) => evaluateForm(integers, f, candidate) !== 0n);
  if (point === undefined) throw new InternalError('the zero form has no point off its curve');
  return point;
}

/** The projection of a ternary form of positive degree from a point off its curve. */
export function projectCurve(
  f: Form<bigint>,
  vertex: Vector<bigint> = pointOffCurve(f),
): Projection {
  const replaced = vertex.findIndex((coordinate) => coordinate !== 0n);
  const basis = [vertex, ...identityMatrix(integers, 3).filter((_, k) => k !== replaced)];
  const moved = restrictForm(integers, f, basis);
  const fibre = range(f.degree + 1).map((i) =>
    univariate(
      integers,
      range(f.degree - i + 1).map((j) => coefficientOf(moved, [i, j, f.degree - i - j])),
    ),
  );
  const slope = derivative(integerPolynomials, fibre);
  const chain = f.degree > 1 ? subresultants(integerPolynomials, fibre, slope) : [];
  const repeated = chain.find((subresultant) => subresultant.length > 0) ?? slope;
  return { basis, fibre, repeated, critical: leadingCoefficient(repeated) };
}

/** The point u + t·v for a rational t, in coprime integers. */
export function pointOnLine(u: Vector<bigint>, v: Vector<bigint>, t: Rational): bigint[] {
  return primitiveVector(combineVectors(integers, [t.denominator, t.numerator], [u, v]));
}

/** The polynomial x ↦ f(u + x·v). */
export function alongLine(
  f: Form<bigint>,
  u: Vector<bigint>,
  v: Vector<bigint>,
): Univariate<bigint> {
  return univariate(integers, restrictForm(integers, f, [u, v]).coefficients);
}

/**
 * Rational points off the real curve of a ternary form of positive degree, at least one in each
 * connected region of its complement. They come in groups, one for each line that is sampled: a
 * group has one point more than the line has real points of the curve.
 */
export function regionSamples(f: Form<bigint>): bigint[][][] {
  const { basis, critical } = projectCurve(f);
  const [e, a, b] = basis;
  return pointsBetweenRoots(isolateRealRoots(critical)).map((t) => {
    const foot = pointOnLine(b, a, t);
    const crossings = isolateRealRoots(alongLine(f, foot, e));
    return pointsBetweenRoots(crossings).map((x) => pointOnLine(foot, e, x));
  });
}
