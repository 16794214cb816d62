import { makeMatrix, type Matrix, range, subsets } from '@hesse/arith/internal';
import {
  type Label,
  LABEL_POINTS,
  labelOf,
  otherPoints,
  pointsName,
  requireDistinct,
} from './labels.js';

/**
 * The 35 ways to split the octad into two quadruples, each by the half that holds point 0.
 *
 * @example
 * bifidSplits()[0]; // [0, 1, 2, 3]
 */
export function bifidSplits(): number[][] {
  return [...subsets(range(8), 4)].filter((half) => half[0] === 0);
}

/** The name `1234|5678` of a split. */
export function splitName(half: readonly number[]): string {
  return `${pointsName(half)}|${pointsName(otherPoints(half))}`;
}

/**
 * Cayley's bifid substitution of a split, as the image of each label: within either half it swaps
 * b_ij with b_kl. The 35 of them are the rows of Hesse's table (Plaumann, Sturmfels and Vinzant,
 * "Quartic curves and their bitangents", Corollary 3.11).
 *
 * @throws InputError `bad-labels`.
 * @example
 * labelName(bifidSubstitution([0, 1, 2, 3])[labelOf(0, 1)]); // 'b34'
 */
export function bifidSubstitution(half: readonly number[]): Label[] {
  requireDistinct(half, 4, 8);
  return LABEL_POINTS.map(([i, j], label) => {
    const side = half.includes(i) ? half : otherPoints(half);
    if (!side.includes(j)) return label;
    const [k, l] = side.filter((point) => point !== i && point !== j);
    return labelOf(k, l);
  });
}

/** The labels in the 8×8 bitangent matrix of one class of determinantal representations. */
export interface BitangentTable {
  /** `identity`, or the split whose substitution gives this table from the first. */
  readonly name: string;
  /** The diagonal holds −1. */
  readonly labels: Matrix<Label>;
}

/**
 * The 36 tables: that of the labelling octad, then one for each of {@link bifidSplits}.
 *
 * @example
 * bitangentTables()[0].labels[0].slice(1).map(labelName); // ['b12', 'b13', …]
 */
export function bitangentTables(): BitangentTable[] {
  const table = (name: string, image: readonly Label[]): BitangentTable => ({
    name,
    labels: makeMatrix(8, 8, (i, j) => (i === j ? -1 : image[labelOf(i, j)])),
  });
  return [
    table('identity', range(28)),
    ...bifidSplits().map((half) => table(splitName(half), bifidSubstitution(half))),
  ];
}
