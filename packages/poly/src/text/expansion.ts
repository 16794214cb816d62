import { bitLength, type Rational, rationals } from '@hesse/arith';
import { type Sparse, sparseRing, type SparseRing, totalDegree } from '../sparse/sparse.js';
import { PARSER_LIMITS } from './limits.js';
import { sizeError, type Source } from './source.js';

type Value = Sparse<Rational>;

/** About log₂ of the largest numerator or denominator; 0 for ±1. */
function height(f: Value): number {
  const size = (n: bigint): number => (n === 1n || n === -1n ? 0 : bitLength(n));
  return f.reduce(
    (most, { coefficient }) =>
      Math.max(most, size(coefficient.numerator), size(coefficient.denominator)),
    0,
  );
}

/** The binomial coefficient of n + k over k, roughly, or Infinity. */
function combinations(n: number, k: number): number {
  let count = 1;
  for (let i = 1; i <= Math.min(n, k) && count < Infinity; i++) count *= (Math.max(n, k) + i) / i;
  return count;
}

/** Multiplies out, refusing before each step that would pass a limit. */
export class Expansion {
  readonly ring: SparseRing<Rational>;
  private work = 0;

  constructor(
    private readonly source: Source,
    private readonly variableCount: number,
  ) {
    this.ring = sparseRing(rationals, variableCount);
  }

  product(f: Value, g: Value, offset: number): Value {
    this.charge(
      offset,
      totalDegree(f) + totalDegree(g),
      height(f) + height(g),
      f.length * g.length,
    );
    return this.ring.mul(f, g);
  }

  power(f: Value, exponent: number, offset: number): Value {
    if (f.length === 0 || exponent === 0) return exponent === 0 ? this.ring.one : f;
    const degree = totalDegree(f) * exponent;
    const bits = (height(f) + Math.log2(f.length)) * exponent;
    const used = f[0].exponents.filter((_, k) =>
      f.some(({ exponents }) => exponents[k] > 0),
    ).length;
    const terms = Math.min(combinations(f.length - 1, exponent), combinations(used, degree));
    // The powers below have fewer terms and shorter coefficients: a third of the last, on average.
    this.charge(offset, degree, bits, f.length === 1 ? 1 : (terms * f.length * exponent) / 3);
    if (f.length === 1) {
      const [{ exponents, coefficient }] = f;
      const [numerator, denominator] = [coefficient.numerator, coefficient.denominator].map(
        (n) => n ** BigInt(exponent),
      );
      return [
        { exponents: exponents.map((e) => e * exponent), coefficient: { numerator, denominator } },
      ];
    }
    let result = f;
    for (let k = 1; k < exponent; k++) result = this.ring.mul(result, f);
    return result;
  }

  private charge(offset: number, degree: number, bits: number, products: number): void {
    const refuse = (limit: string): Error => sizeError(this.source, offset, limit);
    if (degree > PARSER_LIMITS.degree)
      throw refuse(`the degree may be at most ${PARSER_LIMITS.degree}`);
    if (bits * Math.log10(2) > PARSER_LIMITS.digits) {
      throw refuse(`a coefficient may have at most ${PARSER_LIMITS.digits} digits`);
    }
    this.work += products * (1 + bits / 1024 + this.variableCount / 32);
    if (this.work > PARSER_LIMITS.work) {
      throw refuse(`expanding this would take over ${PARSER_LIMITS.work} products of terms`);
    }
  }
}
