// The multiplicity of a root as the dimension of Macaulay's dual space (Dayton and Zeng, 2005),
// which is also a test of isolation (Bates, Hauenstein, Peterson and Sommese, 2009).
import { binomial, numericalSpan, range } from '@hesse/arith/internal';
import { type Monomial, monomialDegree, monomialIndex, monomials } from '@hesse/poly/internal';
import { type Complex, modulus, type Point, times } from '../tracking/point.js';
import { type NumericPolynomial, type NumericSystem, numericTerm } from '../tracking/system.js';

const TOLERANCE = 1e-8;
const MAX_COLUMNS = 700;

/** The Taylor expansion at x without its constant term, scaled to greatest coefficient 1. */
function expandAt(f: NumericPolynomial, x: Point): NumericPolynomial {
  let terms = f;
  for (const j of range(x.length / 2)) {
    const [origin, unit] = [{ re: x[2 * j], im: x[2 * j + 1] }, Math.max(1, modulus(x, j))];
    const sums = new Map<string, { exponents: Monomial; re: number; im: number }>();
    for (const term of terms) {
      let value: Complex = term;
      for (let k = term.exponents[j]; k >= 0; k--, value = times(value, origin)) {
        const exponents = term.exponents.with(j, k);
        const sum = sums.get(exponents.join()) ?? { exponents, re: 0, im: 0 };
        const factor = Number(binomial(term.exponents[j], k)) * unit ** k;
        sum.re += factor * value.re;
        sum.im += factor * value.im;
        sums.set(exponents.join(), sum);
      }
    }
    terms = [...sums.values()].map((sum) => numericTerm(sum.exponents, sum));
  }
  const size = terms.reduce((most, { re, im }) => Math.max(most, Math.hypot(re, im)), 0);
  return terms
    .filter(({ exponents }) => monomialDegree(exponents) > 0)
    .map((term) => numericTerm(term.exponents, times(term, { re: 1 / size, im: 0 })));
}

/**
 * The multiplicity of a root that has at most `bound` if it is isolated. It is `Infinity` if the
 * dual space outgrows the bound, and `undefined` if the matrices grow too large first.
 */
export function localMultiplicity(
  system: NumericSystem,
  x: Point,
  bound: number,
): number | undefined {
  const n = x.length / 2;
  const expansions = system.map((f) => expandAt(f, x));
  for (let order = 1, previous = 1; ; order++) {
    const width = Number(binomial(n + order, n));
    if (width > MAX_COLUMNS) return undefined;
    const multipliers = range(order).flatMap((degree) => monomials(n, degree));
    // A complex row r is the two real rows of r and i·r, which doubles the rank.
    const rows = expansions.flatMap((f) =>
      multipliers.flatMap((multiplier) => {
        const [row, turned] = [new Float64Array(2 * width), new Float64Array(2 * width)];
        for (const { exponents, re, im } of f) {
          const product = exponents.map((e, j) => e + multiplier[j]);
          const spare = order - monomialDegree(product);
          if (spare < 0) continue;
          const at = 2 * monomialIndex([spare, ...product]);
          row.set([re, im], at);
          turned.set([-im, re], at);
        }
        return [row, turned];
      }),
    );
    const dimension = width - Math.ceil(numericalSpan(rows, 2 * width, TOLERANCE).rank / 2);
    if (dimension <= previous) return previous;
    if (dimension > bound) return Infinity;
    previous = dimension;
  }
}
