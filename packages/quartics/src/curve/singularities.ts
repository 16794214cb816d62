import { adjugate, integers, primitiveVector, transpose, type Vector } from '@hesse/arith/internal';
import {
  alongLine,
  degree,
  evaluateForm,
  type Form,
  gradient,
  integerPolynomialGcd,
  integerPolynomials,
  makeForm,
  pointOnLine,
  primitivePart,
  projectCurve,
  type Projection,
  rationalRoots,
  transformForm,
} from '@hesse/poly/internal';

/** What can be said over the rationals about the singular points of a plane curve. */
export interface Singularities {
  /** A square-free form whose square divides f. Its whole curve is singular. */
  readonly repeatedFactor: Form<bigint> | undefined;
  /** The rational singular points, apart from those on a repeated factor. */
  readonly points: readonly Vector<bigint>[];
}

/** The gcd of f and its derivative towards the vertex: each factor of f, one time fewer. */
function repeatedPart({ basis, repeated, critical }: Projection): Form<bigint> {
  // The leading coefficient of f in x is constant, so that of the gcd is: `critical` is spurious.
  const spurious = primitivePart(critical);
  const inX = repeated.map((c) => integerPolynomials.divideExactly(c, spurious));
  const moved = makeForm(3, degree(repeated), ([i, j]) => inX[i][j] ?? 0n);
  const form = transformForm(integers, moved, adjugate(integers, transpose(basis)));
  return { ...form, coefficients: primitiveVector(form.coefficients) };
}

function squarefreeDivisor(f: Form<bigint>): Form<bigint> {
  const part = repeatedPart(projectCurve(f));
  return part.degree === 0 ? f : squarefreeDivisor(part);
}

/**
 * A rational singular point lies on a rational line through the vertex on which two points of the
 * curve meet, or on the line that the projection leaves out. There it is a root of all partials.
 */
export function singularities(f: Form<bigint>): Singularities {
  const projection = projectCurve(f);
  const [e, a, b] = projection.basis;
  const repeated = repeatedPart(projection);
  const partials = gradient(integers, f);
  const feet = [a, ...rationalRoots(projection.critical).map((t) => pointOnLine(b, a, t))];
  const points = feet
    .flatMap((foot) => {
      const common = partials.map((g) => alongLine(g, foot, e)).reduce(integerPolynomialGcd);
      return rationalRoots(common).map((x) => pointOnLine(foot, e, x));
    })
    .filter((point) => partials.every((g) => evaluateForm(integers, g, point) === 0n))
    .filter((point) => evaluateForm(integers, repeated, point) !== 0n);
  return { repeatedFactor: repeated.degree > 0 ? squarefreeDivisor(repeated) : undefined, points };
}
