// An involution of the plane fixes a line and a point off it, its centre. Numerical candidates
// suggest the set of all centres, which is defined over Q; exact arithmetic then proves it.
import {
  adjugate,
  applyMatrix,
  type Ball,
  type BallField,
  bestPivot,
  integerRank,
  integers,
  mapMatrix,
  type Matrix,
  mayBeProportional,
  multiple,
  range,
  sum,
  transpose,
  type Vector,
} from '@hesse/arith/internal';
import {
  coefficientOf,
  convolve,
  degree,
  derivative,
  type Form,
  formRing,
  integerPolynomials,
  linearForm,
  makeForm,
  mapForm,
  primitivePart,
  squarefreePart,
  transformForm,
  tryDivide,
  type Univariate,
  univariate,
} from '@hesse/poly/internal';
import { act } from '../../forms/action.js';
import { guessIntegers } from './guess.js';

/** Involutions that are proved to preserve a quartic. */
export interface Involutions {
  readonly count: number;
  /** Whether their centres lie on one line. */
  readonly collinear: boolean;
}

/** The points (t·m′(t) : y(t) : m′(t)) for the roots t of m. */
interface Centres {
  readonly m: Univariate<bigint>;
  readonly y: Univariate<bigint>;
}

/** The centre, if M may be an involution: its eigenvalues are μ, −μ, −μ, so M − tr M has rank 1. */
function centreOf(field: BallField, matrix: Matrix<Ball>): Vector<Ball>[] {
  const trace = sum(
    field,
    matrix.map((row, i) => row[i]),
  );
  const columns = transpose(matrix.map((row, i) => row.with(i, field.sub(row[i], trace))));
  const pivot = bestPivot(field, columns.flat());
  if (pivot < 0) return [];
  const centre = columns[Math.floor(pivot / 3)];
  return columns.every((column) => mayBeProportional(field, centre, column)) ? [centre] : [];
}

/** For points (tᵢ : yᵢ : 1), guesses m = Π (t − tᵢ) and y = Σ yᵢ·m/(t − tᵢ), up to one factor. */
function guessCentres(field: BallField, points: readonly Vector<Ball>[]): Centres | undefined {
  let [m, y] = [[field.one], [field.zero]];
  for (const point of points) {
    const [ti, yi] = [field.div(point[0], point[2]), field.div(point[1], point[2])];
    const factor = [field.neg(ti), field.one];
    y = convolve(field, y, factor).map((c, k) => field.add(c, field.mul(yi, m[k] ?? field.zero)));
    m = convolve(field, m, factor);
  }
  const guess = guessIntegers([...m, ...y]);
  return guess && { m: guess.slice(0, m.length), y: univariate(integers, guess.slice(m.length)) };
}

/**
 * Whether a point p with z ≠ 0 is the centre of an involution of the smooth quartic f, modulo m.
 *
 * Let dₖ be the k-th derivative of f along p. The quartic s ↦ f(s·p + v) is even about its mean
 * root, for all v on the line z = 0, exactly when d₃³ − 3·d₄·d₃·d₂ + 3·d₄²·d₁ is zero there. Then
 * d₄ = 24·f(p) is not zero, as otherwise d₃ = 0 and p would be singular.
 */
function isCentre(f: Form<bigint>, p: Vector<Univariate<bigint>>, m: Univariate<bigint>): boolean {
  const ring = integerPolynomials;
  let polar = mapForm(f, ring.fromInteger);
  const [d1, d2, d3, d4] = range(4).map(() => {
    polar = act(ring, linearForm(p), polar);
    return makeForm(2, polar.degree, ([x, y]) => coefficientOf(polar, [x, y, 0]));
  });
  const forms = formRing(ring, 2);
  const { add, sub, mul } = forms;
  const triple = multiple(forms, 3, d4);
  const odd = add(mul(d3, sub(mul(d3, d3), mul(triple, d2))), mul(mul(triple, d4), d1));
  return odd.coefficients.every((c) => tryDivide(c, primitivePart(m)) !== undefined);
}

/**
 * Proves the involutions among candidate automorphisms, or finds none. It succeeds when the balls
 * are narrow and the centres, in the given coordinates, have z ≠ 0 and distinct x/z.
 */
export function provedInvolutions(
  field: BallField,
  f: Form<bigint>,
  candidates: readonly Matrix<Ball>[],
  coordinates: Matrix<bigint>,
): Involutions {
  const none = { count: 0, collinear: false };
  const change = mapMatrix(adjugate(integers, coordinates), field.fromInteger);
  const points = candidates
    .flatMap((matrix) => centreOf(field, matrix))
    .map((centre) => applyMatrix(field, change, centre));
  const centres = points.length > 0 ? guessCentres(field, points) : undefined;
  if (centres === undefined) return none;
  const { m, y } = centres;
  const slope = derivative(integers, m);
  // Modulo m, t·m′ is t·m′ − (deg m)·m, of lower degree than m like the other two coordinates.
  const x = univariate(
    integers,
    m.map((c, k) => BigInt(k - degree(m)) * c),
  );
  const isProved =
    degree(squarefreePart(m)) === degree(m) &&
    isCentre(transformForm(integers, f, coordinates), [x, y, slope], m);
  if (!isProved) return none;
  const rows = [x, y, slope].map((coordinate) => m.map((_, k) => coordinate[k] ?? 0n));
  return { count: degree(m), collinear: integerRank(rows) < 3 };
}
