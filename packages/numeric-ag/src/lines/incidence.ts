import {
  integerKernel,
  primitiveVector,
  range,
  transpose,
  type Vector,
} from '@hesse/arith/internal';
import type { Line } from './read-lines.js';

/** Two lines that meet, and on each the (s, t) with which s·u + t·v is the same vector. */
export interface Meeting<T> {
  readonly lines: readonly [number, number];
  readonly places: readonly Vector<T>[];
}

/** Distinct lines, by their places in the input, and their meetings. */
export interface Arrangement<T> {
  readonly kept: readonly number[];
  readonly meetings: readonly Meeting<T>[];
}

/**
 * Drops repeated lines and finds the meetings. `relations` gives a basis of the linear relations
 * among the four points of two lines: none if they are skew, one if they meet, two if they are equal.
 */
export function arrange<T>(
  count: number,
  relations: (i: number, j: number) => readonly Vector<T>[],
  negate: (value: T) => T,
): Arrangement<T> {
  const kept: number[] = [];
  const meetings: Meeting<T>[] = [];
  for (const j of range(count)) {
    const found = kept.map((i) => relations(i, j));
    if (found.some(({ length }) => length > 1)) continue;
    found.forEach(([relation], i) => {
      if (relation)
        meetings.push({
          lines: [i, kept.length],
          places: [relation.slice(0, 2), relation.slice(2).map(negate)],
        });
    });
    kept.push(j);
  }
  return { kept, meetings };
}

export function arrangeExactly(lines: readonly Line[]): Arrangement<bigint> {
  return arrange(
    lines.length,
    (i, j) => integerKernel(transpose([...lines[i], ...lines[j]])),
    (value) => -value,
  );
}

/** For each line, the number of distinct points in which it meets the lines before it. */
export function contactCounts({ kept, meetings }: Arrangement<bigint>): number[] {
  const points = kept.map(() => new Set<string>());
  for (const { lines, places } of meetings) points[lines[1]].add(primitiveVector(places[1]).join());
  return points.map(({ size }) => size);
}
