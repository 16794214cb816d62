// Rouillier, "Solving zero-dimensional systems through the rational univariate representation",
// modulo a prime. For a linear form t, Σ Tr(v·tⁱ)/Tⁱ⁺¹ = g_v(T)/f(T), where f has the distinct
// values of t as its roots. Each function here returns f, g₁ and then g_v for each variable v.
import { mod, type Random, range, reduceModulo } from '@hesse/arith';
import type { SparseRow } from '../f4/lanes.js';
import type { QuotientAlgebra } from '../groebner/quotient-algebra.js';
import {
  applyFunctional,
  filtered,
  leastRecurrence,
  numeratorOf,
  powerSums,
} from './recurrences.js';

/** A linear functional on the quotient, by its values at the standard monomials. */
type Functional = Float64Array;

/** For each standard monomial, the normal form of its product with a linear form. */
function multiplication(algebra: QuotientAlgebra, form: readonly bigint[]): SparseRow[] {
  const present = range(form.length).filter((k) => form[k] !== 0n);
  const weights = present.map((k) => Number(mod(form[k], BigInt(algebra.p))));
  return range(algebra.dimension).map((place) =>
    algebra.combine(
      weights,
      present.map((k) => algebra.product(k, place)),
    ),
  );
}

function variableMultiplications(algebra: QuotientAlgebra): SparseRow[][] {
  return range(algebra.staircase.table.arity).map((k) =>
    range(algebra.dimension).map((place) => algebra.product(k, place)),
  );
}

/** The functional b ↦ λ(a·b), given the multiplication by a. */
function compose(functional: Functional, products: readonly SparseRow[], p: number): Functional {
  const values = new Float64Array(products.length);
  for (let i = 0; i < values.length; i++) values[i] = applyFunctional(functional, products[i], p);
  return values;
}

/** The terms λ(v·tⁱ) for i < 2·dimension, for v = 1 and each variable. */
function sequences(
  algebra: QuotientAlgebra,
  byForm: readonly SparseRow[],
  start: Functional,
): Float64Array[] {
  const { p, dimension, staircase } = algebra;
  const elements = [
    staircase.units[0],
    ...range(staircase.table.arity).map((k) => algebra.product(k, 0)),
  ];
  const lists = elements.map(() => new Float64Array(2 * dimension));
  for (let i = 0, functional = start; i < 2 * dimension; i++) {
    elements.forEach((v, k) => (lists[k][i] = applyFunctional(functional, v, p)));
    functional = compose(functional, byForm, p);
  }
  return lists;
}

/** Tr(a) = Σ (coordinate b of a·b) over the standard monomials b, by Horner's rule on the staircase. */
function trace(algebra: QuotientAlgebra, byVariable: readonly SparseRow[][]): Functional {
  const { p, dimension, staircase } = algebra;
  const partial = new Map<number, Functional>();
  for (let place = dimension - 1; ; place--) {
    const m = staircase.monomials[place];
    const functional = partial.get(m) ?? new Float64Array(dimension);
    functional[place] = reduceModulo(functional[place] + 1, p);
    if (place === 0) return functional;
    partial.delete(m);
    const [k, parent] = staircase.lower(m);
    const others = partial.get(parent);
    partial.set(
      parent,
      compose(functional, byVariable[k], p).map((c, i) => reduceModulo(c + (others?.[i] ?? 0), p)),
    );
  }
}

/** The representation for any quotient, or `undefined` if the form does not separate the points. */
export function representByTraces(
  algebra: QuotientAlgebra,
  form: readonly bigint[],
): Float64Array[] | undefined {
  const { p } = algebra;
  const [byForm, byVariable] = [multiplication(algebra, form), variableMultiplications(algebra)];
  let functional = trace(algebra, byVariable);
  const lists = sequences(algebra, byForm, functional);
  const f = leastRecurrence(lists[0], p).recurrence;
  const numerators = lists.map((list) => numeratorOf(list, f, p));

  // The form separates when each v·g₁(t) − g_v(t) is nilpotent: orthogonal to all under the trace.
  const weighted = numerators.map(() => new Float64Array(algebra.dimension));
  for (let i = 0; i < f.length - 1; i++) {
    weighted.forEach((sum, k) => {
      for (let j = 0; j < sum.length; j++)
        sum[j] = reduceModulo(sum[j] + numerators[k][i] * functional[j], p);
    });
    functional = compose(functional, byForm, p);
  }
  const separates = byVariable.every((products, k) =>
    compose(weighted[0], products, p).every((c, j) => c === weighted[k + 1][j]),
  );
  return separates ? [f, ...numerators] : undefined;
}

/**
 * The same with f the characteristic polynomial, if the form generates the quotient. This needs
 * only the multiplication by the form: for a random functional λ, the trace is λ(h(t)·) with
 * h = f′/N modulo f, where N/f is the series of the λ(tⁱ).
 */
export function representByGenerator(
  algebra: QuotientAlgebra,
  form: readonly bigint[],
  random: Random,
): Float64Array[] | undefined {
  const { p, dimension } = algebra;
  const functional = new Float64Array(dimension).map(() => random.integer(0, p - 1));
  const lists = sequences(algebra, multiplication(algebra, form), functional);
  const { recurrence: f, inverse } = leastRecurrence(lists[0], p);
  if (f.length <= dimension) return undefined;
  const h = numeratorOf(filtered(inverse, powerSums(f, p), dimension, p), f, p);
  return [f, ...lists.map((list) => numeratorOf(filtered(h, list, dimension, p), f, p))];
}
