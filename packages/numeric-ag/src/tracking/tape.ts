import { type Monomial, monomialDegree } from '@hesse/poly/internal';
import type { Point } from './point.js';

/**
 * Evaluates polynomials in n variables with given supports, and their Jacobian, for any
 * coefficients. Monomial 0 is 1, and each other is an earlier one times a variable.
 */
export class Tape {
  /** The number of polynomials. */
  readonly size: number;
  readonly degree: number;
  readonly parents: Int32Array;
  readonly variables: Int32Array;
  /** Polynomial i has the terms from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: Int32Array;
  readonly termMonomials: Int32Array;
  /** Four numbers for each term of a partial: its place in the Jacobian, term, monomial, factor. */
  readonly partials: Int32Array;
  private readonly values: Float64Array;

  constructor(supports: readonly (readonly Monomial[])[], n = supports.length) {
    const [parents, variables, starts] = [[0], [0], [0]];
    const [termMonomials, partials]: number[][] = [[], []];
    const known = new Map<string, number>();
    const indexOf = (exponents: Monomial): number => {
      const j = exponents.findLastIndex((e) => e > 0);
      if (j < 0) return 0;
      const key = exponents.join();
      const index =
        known.get(key) ?? parents.push(indexOf(exponents.with(j, exponents[j] - 1))) - 1;
      variables[index] = j;
      known.set(key, index);
      return index;
    };
    supports.forEach((support, i) => {
      for (const exponents of support) {
        const term = termMonomials.push(indexOf(exponents)) - 1;
        exponents.forEach((e, j) => {
          if (e > 0)
            partials.push(2 * (i * n + j), 2 * term, 2 * indexOf(exponents.with(j, e - 1)), e);
        });
      }
      starts.push(termMonomials.length);
    });
    this.size = supports.length;
    this.degree = supports.flat().reduce((most, m) => Math.max(most, monomialDegree(m)), 1);
    this.parents = Int32Array.from(parents);
    this.variables = Int32Array.from(variables);
    this.starts = Int32Array.from(starts);
    this.termMonomials = Int32Array.from(termMonomials);
    this.partials = Int32Array.from(partials);
    this.values = new Float64Array(2 * parents.length);
    this.values[0] = 1;
  }

  /** Sets the point to which `combine` and `jacobian` refer. */
  load(x: Point): void {
    const { parents, variables, values } = this;
    for (let k = 1; k < parents.length; k++) {
      const p = 2 * parents[k];
      const j = 2 * variables[k];
      const a = values[p];
      const b = values[p + 1];
      const re = x[j];
      const im = x[j + 1];
      values[2 * k] = a * re - b * im;
      values[2 * k + 1] = a * im + b * re;
    }
  }

  combine(coefficients: Float64Array, out: Point): void {
    const { starts, termMonomials, values, size } = this;
    for (let i = 0, t = 0; i < size; i++) {
      let re = 0;
      let im = 0;
      for (const end = starts[i + 1]; t < end; t++) {
        const m = 2 * termMonomials[t];
        const a = coefficients[2 * t];
        const b = coefficients[2 * t + 1];
        re += a * values[m] - b * values[m + 1];
        im += a * values[m + 1] + b * values[m];
      }
      out[2 * i] = re;
      out[2 * i + 1] = im;
    }
  }

  jacobian(coefficients: Float64Array, out: Float64Array): void {
    const { partials, values } = this;
    out.fill(0);
    for (let k = 0; k < partials.length; k += 4) {
      const at = partials[k];
      const term = partials[k + 1];
      const factor = partials[k + 3];
      const a = coefficients[term] * factor;
      const b = coefficients[term + 1] * factor;
      const re = values[partials[k + 2]];
      const im = values[partials[k + 2] + 1];
      out[at] += a * re - b * im;
      out[at + 1] += a * im + b * re;
    }
  }
}
