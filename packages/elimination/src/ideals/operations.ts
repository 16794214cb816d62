// Operations on lists of generators. Each adds a first variable t and eliminates it.
import { collectTerms, type Monomial, sparseRing } from '@hesse/poly/internal';
import type { Computation } from '../computation.js';
import type { Terms } from '../f4/packed.js';
import { mapMonomials, reducedBasis } from '../groebner/reduced-basis.js';
import type { Blocks } from '../monomials/order.js';
import { coefficientRing } from './conversion.js';

/** The reduced basis, in the order `blocks`, of the part free of the first `count` variables. */
export function eliminateFirst(
  computation: Computation,
  generators: readonly Terms[],
  count: number,
  blocks: Blocks,
): Terms[] {
  const isFree = (lead: Monomial): boolean => lead.every((e, k) => k >= count || e === 0);
  return reducedBasis(computation, generators, [count, ...blocks], isFree).map((f) =>
    mapMonomials(f, (m) => m.slice(count)),
  );
}

export function one(blocks: Blocks): Terms {
  return [{ exponents: blocks.flatMap((size) => Array<number>(size).fill(0)), coefficient: 1n }];
}

/** The polynomial f − t·g. */
function pencil({ characteristic }: Computation, f: Terms, g: Terms): Terms {
  const { neg } = coefficientRing(characteristic);
  return [
    ...mapMonomials(f, (m) => [0, ...m]),
    ...g.map(({ exponents, coefficient }) => ({
      exponents: [1, ...exponents],
      coefficient: neg(coefficient),
    })),
  ];
}

/** I ∩ J = (t·I + (1 − t)·J) ∩ k[x]. */
export function intersection(
  computation: Computation,
  first: readonly Terms[],
  second: readonly Terms[],
  blocks: Blocks,
): Terms[] {
  const generators = [
    ...first.map((f) => pencil(computation, [], f)),
    ...second.map((g) => pencil(computation, g, g)),
  ];
  return eliminateFirst(computation, generators, 1, blocks);
}

/** I : g^∞ = (I + (1 − t·g)) ∩ k[x]. */
export function saturation(
  computation: Computation,
  ideal: readonly Terms[],
  g: Terms,
  blocks: Blocks,
): Terms[] {
  const generators = [
    ...ideal.map((f) => pencil(computation, f, [])),
    pencil(computation, one(blocks), g),
  ];
  return eliminateFirst(computation, generators, 1, blocks);
}

/** I : g = (I ∩ (g))/g, for g ≠ 0. */
export function quotient(
  computation: Computation,
  ideal: readonly Terms[],
  g: Terms,
  blocks: Blocks,
): Terms[] {
  const ring = coefficientRing(computation.characteristic);
  const arity = g[0].exponents.length;
  const { divideExactly, constant, mul } = sparseRing(ring, arity);
  // The factor makes up for the content of g.
  const [divisor, factor] = [collectTerms(ring, g), constant(g[0].coefficient)];
  const generators = intersection(computation, ideal, [g], [arity]).map((f) =>
    divideExactly(mul(factor, collectTerms(ring, f)), divisor),
  );
  return reducedBasis(computation, generators, blocks);
}
