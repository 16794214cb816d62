// The matrix M(θ) of an incidence graph (Dayton and Roberts, 1986; Dayton, §4).
import {
  clearDenominators,
  combineVectors,
  integerKernel,
  integers,
  type Random,
  range,
  type Rational,
  rational,
  rationals,
  transpose,
} from '@hesse/arith/internal';
import { randomVector } from './line-geometry.js';
import type { Line } from './read-lines.js';

/** Pairs of places of lines that meet. */
export type Edges = readonly (readonly number[])[];

/** The coordinates, on a line, of its meeting of a given place. The first two are fixed. */
export type Parameters = (line: number, place: number) => readonly Rational[];

export function randomParameters(random: Random): Parameters {
  return () => randomVector(2, random).map((entry) => rational(entry));
}

/** A basis of the kernel of M(θ): the linear forms on the lines that agree where the lines meet. */
export function gluedForms(count: number, edges: Edges, parameters: Parameters): bigint[][] {
  const used = range(count).fill(0);
  const blank = (): Rational[] => new Array<Rational>(2 * count).fill(rationals.zero);
  const rows = edges.map((edge) => {
    const row = blank();
    for (const line of edge) {
      const place = used[line]++;
      if (place < 2) row[2 * line + place] = rationals.one;
      else row.splice(2 * line, 2, ...parameters(line, place));
    }
    return row;
  });
  return integerKernel([...rows, blank()].map((row) => clearDenominators(row).numerators));
}

/** The lines as mapped to Pⁿ by n + 1 random combinations of the forms. */
export function project(
  forms: readonly (readonly bigint[])[],
  dimension: number,
  random: Random,
): Line[] {
  const points = transpose(
    range(dimension + 1).map(() =>
      combineVectors(integers, randomVector(forms.length, random), forms),
    ),
  );
  return range(points.length / 2).map((i) => points.slice(2 * i, 2 * i + 2));
}
