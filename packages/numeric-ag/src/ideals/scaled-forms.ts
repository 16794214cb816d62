// Forms in doubles, in the basis √(d!/α!)·x^α. It is orthonormal for Bombieri's norm, so singular
// values ignore rotations, and the values of the basis at a unit vector form a unit vector.
import {
  binomial,
  dotDoubles,
  maxBitLength,
  range,
  type Rational,
  rationalFromNumber,
  type RingOperations,
  shift,
  type Vector,
} from '@hesse/arith/internal';
import {
  type Form,
  makeForm,
  type Monomial,
  monomialIndex,
  monomials,
  monomialValues,
} from '@hesse/poly/internal';

const doubles: RingOperations<number> = {
  zero: 0,
  one: 1,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  neg: (a) => -a,
  fromInteger: Number,
};

interface ScaledForm {
  readonly degree: number;
  readonly coefficients: Float64Array;
}

export function unit(vector: ArrayLike<number>): Float64Array {
  const v = Float64Array.from(vector);
  const length = Math.sqrt(dotDoubles(v, v));
  return v.map((entry) => entry / length);
}

function rootOfMultinomial(exponents: Monomial): number {
  let degree = 0;
  return Math.sqrt(
    exponents.reduce((product, e) => product * Number(binomial((degree += e), e)), 1),
  );
}

/** The factors √(d!/α!). */
export function basisWeights(arity: number, degree: number): number[] {
  return monomials(arity, degree).map(rootOfMultinomial);
}

/** The function that gives the values of the basis at a point. */
export function basisEvaluator(
  arity: number,
  degree: number,
): (point: ArrayLike<number>) => number[] {
  const weights = basisWeights(arity, degree);
  return (point) =>
    monomialValues(doubles, degree, Array.from(point)).map((value, k) => value * weights[k]);
}

/** Every xᵢ·f, for forms of degree d − 1: coefficient α goes to α + eᵢ, times √((αᵢ + 1)/d). */
export function timesVariables(
  forms: readonly Float64Array[],
  arity: number,
  d: number,
): Float64Array[] {
  const list = monomials(arity, d - 1);
  return range(arity).flatMap((i) => {
    const places = list.map((exponents) => monomialIndex(exponents.with(i, exponents[i] + 1)));
    const factors = list.map((exponents) => Math.sqrt((exponents[i] + 1) / d));
    return forms.map((f) => {
      const product = new Float64Array(monomials(arity, d).length);
      places.forEach((place, k) => (product[place] = f[k] * factors[k]));
      return product;
    });
  });
}

/** The combinations of some vectors with the given rows of weights. */
export function combinations(
  weights: readonly Float64Array[],
  vectors: readonly Float64Array[],
): Float64Array[] {
  return weights.map((row) => {
    const total = new Float64Array(vectors[0].length);
    vectors.forEach((vector, k) => {
      for (let j = 0; j < total.length; j++) total[j] += row[k] * vector[j];
    });
    return total;
  });
}

/** Coefficients of a unit form below this are rounding errors. */
const NOISE = 1e-15;

/** The form in the ordinary basis. Each coefficient is a double, as a rational. */
export function ordinaryForm({ degree, coefficients }: ScaledForm, arity: number): Form<Rational> {
  return makeForm(arity, degree, (exponents, k) =>
    rationalFromNumber(
      Math.abs(coefficients[k]) < NOISE ? 0 : coefficients[k] * rootOfMultinomial(exponents),
    ),
  );
}

/** The unit vector in the direction of integers of any length. */
export function directionOf(point: Vector<bigint>): Float64Array {
  const excess = Math.max(0, maxBitLength(point) - 100);
  return unit(point.map((entry) => Number(shift(entry, -excess))));
}
