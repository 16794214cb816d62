// The 28 bitangents are labelled by the pairs of points of a Cayley octad. Sums of labels are taken
// as even subsets of the eight points, modulo complements: the 64 theta characteristics of the curve.
import { InputError, range, subsets } from '@hesse/arith/internal';

/** The number, from 0 to 27, of a bitangent b_ij in the order b₁₂, b₁₃, …, b₇₈. */
export type Label = number;

/**
 * The two points, numbered from 0, of each label.
 *
 * @example
 * LABEL_POINTS[labelOf(5, 2)]; // [2, 5]
 */
export const LABEL_POINTS: readonly (readonly number[])[] = [...subsets(range(8), 2)];

/** @throws InputError `bad-labels` unless these are `count` distinct whole numbers below `bound`. */
export function requireDistinct(numbers: readonly number[], count: number, bound: number): void {
  const isValid = (n: number, k: number): boolean =>
    Number.isInteger(n) && n >= 0 && n < bound && numbers.indexOf(n) === k;
  if (numbers.length === count && numbers.every(isValid)) return;
  const wanted = count === 1 ? 'a number' : `${count} distinct numbers`;
  const message = `expected ${wanted} from 0 to ${bound - 1}, got ${numbers.join(', ')}`;
  throw new InputError('bad-labels', message);
}

/**
 * The label of the bitangent that joins the distinct points i and j, numbered from 0.
 *
 * @throws InputError `bad-labels`.
 * @example
 * labelOf(0, 1); // 0
 */
export function labelOf(i: number, j: number): Label {
  requireDistinct([i, j], 2, 8);
  return i > j ? labelOf(j, i) : (i * (13 - i)) / 2 + j - 1;
}

/** Points by their numbers from 1, as the literature writes them: `1358`. */
export function pointsName(points: readonly number[]): string {
  return points.map((point) => point + 1).join('');
}

/**
 * The name of a label.
 *
 * @throws InputError `bad-labels`.
 * @example
 * labelName(labelOf(2, 7)); // 'b38'
 */
export function labelName(label: Label): string {
  requireDistinct([label], 1, 28);
  return `b${pointsName(LABEL_POINTS[label])}`;
}

export function otherPoints(points: readonly number[]): number[] {
  return range(8).filter((point) => !points.includes(point));
}

/** The sum of labels: the smaller of a set and its complement, or of two halves that with point 0. */
export function sumOfLabels(labels: readonly Label[]): number[] {
  const all = labels.flatMap((label) => LABEL_POINTS[label]);
  const odd = range(8).filter((point) => all.filter((other) => other === point).length % 2 === 1);
  return odd.length < 4 || (odd.length === 4 && odd[0] === 0) ? odd : otherPoints(odd);
}
