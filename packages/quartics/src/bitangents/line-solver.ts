import {
  type Ball,
  type BallField,
  ballSign,
  bestPivot,
  clearDenominators,
  compareRationals,
  conjugate,
  dyadic,
  type FieldOperations,
  imaginaryPart,
  integers,
  primitiveVector,
  range,
  type Rational,
  rational,
  rationals,
  requireAccuracy,
  sign,
  type Vector,
  withRisingPrecision,
} from '@hesse/arith/internal';
import {
  ballEvaluator,
  degree,
  derivative,
  evaluateHomogenised,
  factorUnivariate,
  type Form,
  rootFinder,
  type Univariate,
} from '@hesse/poly/internal';
import { type BitangentAlgebra, bitangentAlgebra } from './algebra.js';
import { type Chart, type ChartLine, chartLine, lineFromChart } from './chart.js';

/** A bitangent over some field, both in the chart and in the user's coordinates. */
export interface Line<T> extends ChartLine<T> {
  /** The a, b, c of ax + by + cz. The one at `pivot` is exactly 1. */
  readonly coefficients: Vector<T>;
  readonly pivot: number;
}

/** The exact facts about one of the 28. */
export interface LineFacts {
  /** The number of its irreducible factor of F. */
  readonly orbit: number;
  /** The number of its complex conjugate; its own if it is real. */
  readonly conjugate: number;
  /** Its largest coefficient, as far as the first enclosure tells. */
  readonly pivot: number;
  /** For a rational line: the line exactly, and its coefficients as coprime integers. */
  readonly exact?: { readonly line: Line<Rational>; readonly integral: Vector<bigint> };
}

/** The 28 bitangents in a fixed order, which does not depend on the digits that are asked for. */
export interface LineSolver {
  readonly algebra: BitangentAlgebra;
  /** The irreducible factors of F, by increasing degree. */
  readonly factors: readonly Univariate<bigint>[];
  readonly facts: readonly LineFacts[];
  /** @throws Undecided if the precision is too low. */
  enclose(field: BallField): readonly Line<Ball>[];
}

/** The precision at which the lines are first told apart, and which usually gives 15 digits. */
export const FIRST_PRECISION = 128;

function userCoefficients<T>(field: FieldOperations<T>, chart: Chart, [T, m]: readonly T[]): T[] {
  return lineFromChart(field, chart, [T, m, field.fromInteger(-1)]);
}

/** The bitangent z = T·x + m·y of the chart. */
export function makeLine<T>(
  field: FieldOperations<T>,
  chart: Chart,
  slopes: readonly T[],
  pivot: number,
): Line<T> {
  const raw = userCoefficients(field, chart, slopes);
  const inverse = field.inverse(raw[pivot]);
  const coefficients = raw.map((c, k) => (k === pivot ? field.one : field.mul(c, inverse)));
  return { ...chartLine(field, chart, slopes[0], slopes[1]), coefficients, pivot };
}

export function mapLine<T, U>(line: Line<T>, change: (value: T) => U): Line<U> {
  return {
    slopes: [change(line.slopes[0]), change(line.slopes[1])],
    restriction: line.restriction.map((c) => change(c)),
    coefficients: line.coefficients.map((c) => change(c)),
    pivot: line.pivot,
  };
}

/** The bitangent of a linear factor of F. */
function rationalLine(
  { chart, F, G }: BitangentAlgebra,
  factor: Univariate<bigint>,
): NonNullable<LineFacts['exact']> {
  const T = rational(-factor[0], factor[1]);
  const padded = range(28).map((k) => G[k] ?? 0n);
  const m = rational(
    -evaluateHomogenised(padded, T),
    evaluateHomogenised(derivative(integers, F), T),
  );
  const integral = primitiveVector(
    clearDenominators(userCoefficients(rationals, chart, [T, m])).numerators,
  );
  const sizes = integral.map((c) => c * c);
  const pivot = sizes.findIndex((size) => sizes.every((other) => other <= size));
  return { line: makeLine(rationals, chart, [T, m], pivot), integral };
}

function compareIntegerVectors(u: Vector<bigint>, v: Vector<bigint>): number {
  return u.reduce((order: number, entry, k) => order || sign(entry - v[k]), 0);
}

/** The real roots and one of each conjugate pair: real ones first, each kind from left to right. */
function representatives(roots: readonly Ball[]): number[] {
  const position = roots.map(({ re, exponent }) => dyadic(re, exponent));
  return range(roots.length)
    .filter((i) => ballSign(imaginaryPart(roots[i])) >= 0)
    .sort(
      (i, j) =>
        Number(roots[j].real) - Number(roots[i].real) || compareRationals(position[i], position[j]),
    );
}

/** The lines of an irreducible factor of degree above 1. A non-real line is followed by its conjugate. */
function orbitSolver(
  { chart, F, G }: BitangentAlgebra,
  factor: Univariate<bigint>,
): (field: BallField) => Line<Ball>[] {
  const find = rootFinder(factor);
  const [valueOfG, valueOfSlope] = [G, derivative(integers, F)].map(ballEvaluator);
  let order: number[] | undefined;
  const pivots: number[] = [];
  return (field) => {
    const { roots } = find(field);
    return (order ??= representatives(roots)).flatMap((i) => {
      const T = roots[i];
      const slopes = [T, field.neg(field.div(valueOfG(field, T), valueOfSlope(field, T)))];
      if (pivots[i] === undefined) {
        const raw = userCoefficients(field, chart, slopes);
        requireAccuracy(raw, 30);
        pivots[i] = bestPivot(field, raw);
      }
      const line = makeLine(field, chart, slopes, pivots[i]);
      return T.real ? [line] : [line, mapLine(line, conjugate)];
    });
  };
}

/** Solves for the bitangents of a smooth quartic with integer coefficients. */
export function lineSolver(f: Form<bigint>): LineSolver {
  const algebra = bitangentAlgebra(f);
  const irreducible = factorUnivariate(algebra.F).map(({ factor }) => factor);
  const linear = irreducible
    .filter((factor) => degree(factor) === 1)
    .map((factor) => ({ factor, exact: rationalLine(algebra, factor) }))
    .sort((a, b) => compareIntegerVectors(a.exact.integral, b.exact.integral));
  const higher = irreducible.filter((factor) => degree(factor) > 1);
  const factors = [...linear.map(({ factor }) => factor), ...higher];
  const solvers = higher.map((factor) => orbitSolver(algebra, factor));

  let best: { precision: number; lines: Line<Ball>[] } | undefined;
  const enclose = (field: BallField): Line<Ball>[] => {
    if (best === undefined || best.precision < field.precision) {
      const lines = [
        ...linear.map(({ exact }) => mapLine(exact.line, field.fromRational)),
        ...solvers.flatMap((solve) => solve(field)),
      ];
      best = { precision: field.precision, lines };
    }
    return best.lines;
  };

  const orbits = factors.flatMap((factor, orbit) => range(degree(factor)).map(() => orbit));
  const facts = withRisingPrecision(FIRST_PRECISION, enclose).map(({ slopes: [T], pivot }, i) => ({
    orbit: orbits[i],
    conjugate: i + Math.sign(Number(T.im)),
    pivot,
    exact: linear[i]?.exact,
  }));
  return { algebra, factors, facts, enclose };
}

/** Where the search for so many correct bits starts: about 70 more are lost on a typical curve. */
export function startingPrecision(bits: number): number {
  return Math.max(FIRST_PRECISION, bits + 72);
}
