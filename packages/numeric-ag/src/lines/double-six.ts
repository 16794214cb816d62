// Schläfli's double-six, by Hilbert's construction. Its lines are a₀ to a₅ and b₀ to b₅, which are
// lines 1 to 6 and 7 to 12 of Dayton's Figure 1, and aᵢ meets bⱼ unless i = j.
import { type Random, range, subsets } from '@hesse/arith/internal';
import {
  fourthCommonPoint,
  meetingPoint,
  meetOfSpans,
  otherTransversal,
  randomPointOn,
  randomVector,
  transversalThrough,
} from './line-geometry.js';
import type { Line } from './read-lines.js';

export interface DoubleSet {
  readonly a: readonly Line[];
  readonly b: readonly Line[];
}

/** A random line a₀, and at the places from 1 on, random lines that meet it. */
function comb(size: number, random: Random): { first: Line; b: Line[] } {
  const first = [randomVector(4, random), randomVector(4, random)];
  return {
    first,
    b: range(size).map(() => [randomPointOn(first, random), randomVector(4, random)]),
  };
}

export function doubleSix(random: Random): DoubleSet {
  const { first, b } = comb(6, random);
  const a = range(6).map((i) =>
    i === 0
      ? first
      : otherTransversal(
          b.filter((_, j) => j > 0 && j !== i),
          first,
        ),
  );
  return { a, b: b.with(0, otherTransversal(a.slice(1, 5), b[5])) };
}

/** The double-six in the order in which Hilbert constructs it. */
export function inHilbertsOrder({ a, b }: DoubleSet): Line[] {
  return [a[0], ...b.slice(1, 5), a[5], b[5], a[4], a[3], a[2], a[1], b[0]];
}

/** For each pair of the first `size` indices, the line cᵢⱼ in the planes aᵢbⱼ and aⱼbᵢ. */
export function furtherLines({ a, b }: DoubleSet, size: number): Line[] {
  return [...subsets(range(size), 2)].map(([i, j]) => meetOfSpans(a[i], b[j], a[j], b[i]));
}

/**
 * A double-five on no cubic, with rational lines. The quadrics of a₁, a₂, a₃ and of b₁, b₂, b₃ meet in
 * an elliptic curve, and each point of it lies on a transversal of either triple. One point gives a₀
 * and b₄, and a plane through three known points finds another, for a₄ and b₀.
 */
export function generalDoubleFive(random: Random): DoubleSet {
  const { first, b } = comb(5, random);
  const middleB = b.slice(1, 4);
  const middleA = range(3).map((i) =>
    transversalThrough(randomPointOn(b[4], random), middleB.toSpliced(i, 1)),
  );
  const point = fourthCommonPoint(middleA, middleB, [
    meetingPoint(first, b[4]),
    meetingPoint(middleA[0], middleB[1]),
    meetingPoint(middleA[1], middleB[2]),
  ]);
  return {
    a: [first, ...middleA, transversalThrough(point, middleB.slice(1))],
    b: b.with(0, transversalThrough(point, middleA.slice(1))),
  };
}
