import { bifidSplits, splitName } from './bifid.js';
import { type Label, LABEL_POINTS, labelOf, otherPoints, pointsName } from './labels.js';

/** Six pairs of bitangents, any two of which are a syzygetic quadruple. */
export interface SteinerComplex {
  /** Two points, such as `12`, or a split, such as `1358|2467`. */
  readonly name: string;
  readonly pairs: readonly (readonly [Label, Label])[];
}

function oppositeEdges([i, j, k, l]: readonly number[]): [Label, Label][] {
  return [
    [labelOf(i, j), labelOf(k, l)],
    [labelOf(i, k), labelOf(j, l)],
    [labelOf(i, l), labelOf(j, k)],
  ];
}

/**
 * The 63 Steiner complexes: 28 of pairs {b_ik, b_jk}, then 35 of pairs {b_ij, b_kl} (Plaumann,
 * Sturmfels and Vinzant, "Quartic curves and their bitangents", Theorem 5.10).
 *
 * @example
 * steinerComplexes()[0].pairs.length; // 6
 */
export function steinerComplexes(): SteinerComplex[] {
  return [
    ...LABEL_POINTS.map(([i, j]) => ({
      name: pointsName([i, j]),
      pairs: otherPoints([i, j]).map((k) => [labelOf(i, k), labelOf(j, k)] as const),
    })),
    ...bifidSplits().map((half) => ({
      name: splitName(half),
      pairs: [half, otherPoints(half)].flatMap(oppositeEdges),
    })),
  ];
}
