// The 28 bitangents as one exact algebra of degree 28, with no Gröbner basis.
import {
  determinantByMinors,
  type Dual,
  dualNumbers,
  integers,
  InternalError,
  multiple,
  power,
  primeField,
  primesBelow,
  range,
  removeContent,
  scaleVector,
  smallInteger,
} from '@hesse/arith/internal';
import {
  convolve,
  degree,
  derivative,
  type Form,
  gcdModulo,
  interpolate,
  reducePolynomial,
  univariate,
  type Univariate,
} from '@hesse/poly/internal';
import { type Chart, chart, taylorTable } from './chart.js';

/** In the chart the bitangents are z = T·x + m·y, where F(T) = 0 and m = −G(T)/F′(T). */
export interface BitangentAlgebra {
  readonly chart: Chart;
  /** Square-free, of degree 28. */
  readonly F: Univariate<bigint>;
  readonly G: Univariate<bigint>;
}

type DualInteger = Dual<bigint>;
type BinaryForm = readonly DualInteger[];

const ring = dualNumbers(integers);

/** The resultant of a binary quartic p and cubic q, up to a fixed sign, by Bézout's matrix. */
function bezoutResultant(p: BinaryForm, q: BinaryForm): DualInteger {
  const bracket = (i: number, j: number): DualInteger =>
    ring.sub(j > 3 ? ring.zero : ring.mul(p[i], q[j]), ring.mul(q[i], p[j]));
  // Entry (k, j) is [k, j + 1] + [k − 1, j + 2] + …, and the matrix is symmetric.
  const rows: DualInteger[][] = [];
  for (let k = 0; k < 3; k++) {
    rows.push(
      range(4).map((j) => {
        if (j < k) return rows[j][k];
        return k === 0 || j === 3
          ? bracket(k, j + 1)
          : ring.add(bracket(k, j + 1), rows[k - 1][j + 1]);
      }),
    );
  }
  return determinantByMinors(ring, [q, ...rows]);
}

/**
 * The value at (1, ε, t) of Φ, the product of the 28 bitangents, from the Taylor table at t.
 *
 * Write g(1, ε + u, t + v) = c₀ + c₁ + … + c₄, with cₖ of degree k in (u, v). This is a square on
 * the line of direction (u : v) when E₁ = 8c₀²c₃ − c₁h and E₂ = 64c₀³c₄ − h² vanish, where
 * h = 4c₀c₂ − c₁². So Φ is Res(E₁, E₂), less its extraneous factor 4096·c₀⁸.
 */
function bitangentProduct(table: readonly (readonly bigint[])[]): DualInteger {
  const [[c0], c1, c2, c3, c4] = range(5).map((k) =>
    range(k + 1).map((i): DualInteger => {
      const j = k - i;
      return [table[j][i], k < 4 ? BigInt(j + 1) * table[j + 1][i] : 0n];
    }),
  );
  const combine = (factor: DualInteger, c: BinaryForm, product: BinaryForm): BinaryForm =>
    scaleVector(ring, factor, c).map((term, k) => ring.sub(term, product[k]));
  const c0Squared = ring.mul(c0, c0);
  const h = combine(multiple(ring, 4, c0), c2, convolve(ring, c1, c1));
  const E1 = combine(multiple(ring, 8, c0Squared), c3, convolve(ring, c1, h));
  const E2 = combine(multiple(ring, 64, ring.mul(c0Squared, c0)), c4, convolve(ring, h, h));
  return ring.divideExactly(
    bezoutResultant(E2, E1),
    multiple(ring, 4096, power(ring, c0Squared, 4)),
  );
}

/** Φ(1, ε, T) = F(T) + ε·G(T), from its values at 29 integers where c₀ ≠ 0. */
function eliminate(chart: Chart): BitangentAlgebra {
  const samples = range(29 + 4)
    .map(smallInteger)
    .map((t) => ({ t, table: taylorTable(integers, chart, t, 4) }))
    .filter(({ table }) => table[0][0] !== 0n)
    .slice(0, 29);
  const nodes = samples.map(({ t }) => t);
  const values = samples.map(({ table }) => bitangentProduct(table));
  const [F, G] = [0, 1].map((part) =>
    interpolate(
      integers,
      nodes,
      values.map((value) => value[part]),
    ),
  );
  const both = removeContent([...F, ...G]);
  return { chart, F: both.slice(0, F.length), G: both.slice(F.length) };
}

/**
 * Whether F has 28 distinct roots, at none of which c₀ = g(1, 0, T) vanishes. A prime that keeps
 * the degree proves it; an unlucky prime only costs another chart.
 */
function isSeparating({ chart, F }: BitangentAlgebra, prime: number): boolean {
  const field = primeField(prime);
  const image = reducePolynomial(field, F);
  const others = [derivative(field, image), reducePolynomial(field, chart.slices[0])];
  return degree(image) === 28 && others.every((g) => degree(gcdModulo(image, g, prime)) === 0);
}

/**
 * A chart fails when it misses a bitangent, or its line y = 0 passes through a contact point or
 * the meet of two bitangents. Each of these 28 + 56 + 378 conditions is of degree at most 2 in k.
 */
const MAX_CHARTS = 2000n;

/** The algebra of the bitangents of a smooth quartic with integer coefficients. */
export function bitangentAlgebra(f: Form<bigint>): BitangentAlgebra {
  let k = 0n;
  for (const prime of primesBelow(2 ** 26)) {
    const candidate = chart(f, k);
    if (univariate(integers, candidate.slices[0]).length > 0) {
      const algebra = eliminate(candidate);
      if (isSeparating(algebra, prime)) return algebra;
    }
    if (++k > MAX_CHARTS) break;
  }
  throw new InternalError('no chart separates the bitangents of a smooth quartic');
}
