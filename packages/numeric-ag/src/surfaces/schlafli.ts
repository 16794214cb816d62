// The combinatorics of the 27 lines, read off their incidence graph.
import { range } from '@hesse/arith/internal';

/** For each line, the lines that meet it. */
export type Incidence = readonly (readonly number[])[];

/** The triples of lines that meet one another. Each is a plane section of the surface. */
export function triangles(meets: Incidence): number[][] {
  return meets.flatMap((neighbours, i) =>
    neighbours.flatMap((j) =>
      meets[j].filter((k) => i < j && j < k && neighbours.includes(k)).map((k) => [i, j, k]),
    ),
  );
}

/**
 * The double-sixes, as two rows in which a line meets all of the other row but its opposite. Two
 * skew lines are opposite in exactly one, whose other lines are those that meet just one of the two.
 */
export function doubleSixes(meets: Incidence): number[][][] {
  const only = (i: number, j: number): number[] => meets[i].filter((k) => !meets[j].includes(k));
  return meets.flatMap((neighbours, a) =>
    range(meets.length).flatMap((b) => {
      if (b <= a || neighbours.includes(b)) return [];
      const [upper, lower] = [only(b, a), only(a, b)];
      if ([...upper, ...lower].some((line) => line < a)) return [];
      const opposites = upper.flatMap((line) =>
        lower.filter((other) => !meets[line].includes(other)),
      );
      return [
        [
          [a, ...upper],
          [b, ...opposites],
        ],
      ];
    }),
  );
}

/** Schläfli's names for a double-six: a1 to a6, b1 to b6, and cij for the line that meets ai and aj. */
export function schlafliLabels(
  meets: Incidence,
  [upper, lower]: readonly (readonly number[])[],
): string[] {
  return meets.map((neighbours, line) => {
    if (upper.includes(line)) return `a${upper.indexOf(line) + 1}`;
    if (lower.includes(line)) return `b${lower.indexOf(line) + 1}`;
    return `c${upper.flatMap((other, k) => (neighbours.includes(other) ? [k + 1] : [])).join('')}`;
  });
}
