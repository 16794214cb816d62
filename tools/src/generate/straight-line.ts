// Turns polynomials into TypeScript expressions with few products.
import { abs, content } from '@hesse/arith/internal';
import { monomialDegree, type Sparse, totalDegree } from '@hesse/poly/internal';

type Signed = readonly [negative: boolean, text: string];

/** A sum, with a positive term first if there is one. */
function sumText(terms: readonly Signed[]): string {
  return terms
    .toSorted(([a], [b]) => Number(a) - Number(b))
    .map(([negative, text], k) => (negative ? (k ? ' - ' : '-') : k ? ' + ' : '') + text)
    .join('');
}

/** The body of a function, in which `#` follows each constant. Equal products are computed once. */
export class StraightLine {
  private readonly names = new Map<string, string>();

  constructor(private readonly variables: readonly string[]) {}

  /** The statements that must precede the expressions. */
  statements(): string[] {
    return [...this.names].map(([value, name]) => `const ${name} = ${value};`);
  }

  /** Horner's rule in the most frequent variable, down to degree 2. */
  expression(f: Sparse<bigint>): string {
    const terms: Signed[] = [];
    let rest = f;
    while (totalDegree(rest) > 2) {
      const counts = this.variables.map((_, k) => rest.filter((t) => t.exponents[k] > 0).length);
      const k = counts.indexOf(Math.max(...counts));
      const quotient = rest
        .filter(({ exponents }) => exponents[k] > 0)
        .map(({ exponents, coefficient }) => ({
          coefficient,
          exponents: exponents.with(k, exponents[k] - 1),
        }));
      const negative = quotient.every(({ coefficient }) => coefficient < 0n);
      const positive = quotient.map((t) => (negative ? { ...t, coefficient: -t.coefficient } : t));
      terms.push([negative, `${this.variables[k]} * ${this.named(this.expression(positive))}`]);
      rest = rest.filter(({ exponents }) => exponents[k] === 0);
    }
    return sumText([...terms, ...this.quadratic(rest)]);
  }

  /** Terms whose coefficients agree up to sign share one multiplication. */
  private quadratic(f: Sparse<bigint>): Signed[] {
    return [...new Set(f.map(({ coefficient }) => abs(coefficient)))].flatMap((size): Signed[] => {
      const group = f
        .filter(({ coefficient }) => abs(coefficient) === size)
        .map(({ coefficient, exponents }): Signed => {
          const factors = exponents.flatMap((e, k) => Array<string>(e).fill(this.variables[k]));
          const text = factors.join(' * ') || '1#';
          return [coefficient < 0n, monomialDegree(exponents) > 1 ? this.named(text) : text];
        });
      if (size === 1n) return group;
      const negative = group.every(([sign]) => sign);
      const inner = sumText(group.map(([sign, text]) => [sign !== negative, text]));
      return [[negative, `${size}# * ${group.length > 1 ? `(${inner})` : inner}`]];
    });
  }

  private named(value: string): string {
    if (/^\w+#?$/.test(value)) return value;
    const name = this.names.get(value) ?? `t${this.names.size}`;
    this.names.set(value, name);
    return name;
  }
}

/** The polynomials divided by the gcd of all their coefficients. */
export function withoutContent(polynomials: readonly Sparse<bigint>[]): Sparse<bigint>[] {
  const divisor = content(polynomials.flat().map(({ coefficient }) => coefficient));
  return polynomials.map((f) => f.map((t) => ({ ...t, coefficient: t.coefficient / divisor })));
}
