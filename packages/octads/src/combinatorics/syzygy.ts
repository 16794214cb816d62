import { range, subsets } from '@hesse/arith/internal';
import { bifidSplits } from './bifid.js';
import { type Label, labelOf, requireDistinct, sumOfLabels } from './labels.js';

/**
 * Whether the points of contact of three or four distinct bitangents lie on a conic. Three do when
 * their labels add up to a fourth label, and four when they add up to zero.
 *
 * @throws InputError `bad-labels`.
 * @example
 * isSyzygetic([labelOf(0, 1), labelOf(1, 2), labelOf(0, 2)]); // false
 */
export function isSyzygetic(labels: readonly Label[]): boolean {
  requireDistinct(labels, labels.length > 3 ? 4 : 3, 28);
  return sumOfLabels(labels).length === (labels.length === 3 ? 2 : 0);
}

/**
 * The 315 syzygetic quadruples, in lexicographic order.
 *
 * @example
 * syzygeticQuadruples().length; // 315
 */
export function syzygeticQuadruples(): Label[][] {
  return [...subsets(range(28), 3)].flatMap((triple) => {
    const points = sumOfLabels(triple);
    const fourth = points.length === 2 ? labelOf(points[0], points[1]) : -1;
    return fourth > triple[2] ? [[...triple, fourth]] : [];
  });
}

/** The place in `bitangentTables()` of the one table in which an azygetic triple is a triangle. */
export function tableOfTriple(azygetic: readonly Label[]): number {
  const half = sumOfLabels(azygetic).join();
  return 1 + bifidSplits().findIndex((split) => split.join() === half);
}

/**
 * The 288 Aronhold sets: seven bitangents of which every three are azygetic.
 *
 * @example
 * aronholdSets().length; // 288
 */
export function aronholdSets(): Label[][] {
  const extend = (chosen: readonly Label[], candidates: readonly Label[]): Label[][] =>
    chosen.length === 7
      ? [[...chosen]]
      : candidates.flatMap((next, place) =>
          extend(
            [...chosen, next],
            candidates
              .slice(place + 1)
              .filter((later) => chosen.every((first) => !isSyzygetic([first, next, later]))),
          ),
        );
  return extend([], range(28));
}
