import {
  applyMatrix,
  type Ball,
  type BallField,
  decided,
  type Matrix,
  mayBeProportional,
  range,
} from '@hesse/arith/internal';

type Permutation = readonly number[];

/** The image of each point is among the points, so it is the one that balls cannot exclude. */
function permutationOf(field: BallField, matrix: Matrix<Ball>, points: Matrix<Ball>): Permutation {
  return points.map((point) => {
    const image = applyMatrix(field, matrix, point);
    const matches = range(points.length).filter((k) => mayBeProportional(field, image, points[k]));
    decided(matches.length === 1, 'how an automorphism permutes the flexes');
    return matches[0];
  });
}

function orderOfSpan(generators: readonly Permutation[], size: number): number {
  const found = new Map<string, Permutation>([[range(size).join(), range(size)]]);
  // A map's iterator also visits the entries that are added on the way.
  for (const element of found.values()) {
    for (const generator of generators) {
      const next = element.map((k) => generator[k]);
      found.set(next.join(), next);
    }
  }
  return found.size;
}

/**
 * The places of some elements that generate the group, none of them redundant. The group acts
 * faithfully on the 12 or more flexes, since an element other than 1 fixes at most 5 points.
 */
export function generatingSet(
  field: BallField,
  elements: readonly Matrix<Ball>[],
  flexes: Matrix<Ball>,
): number[] {
  let chosen: { readonly place: number; readonly permutation: Permutation }[] = [];
  const span = (set: typeof chosen): number =>
    orderOfSpan(
      set.map(({ permutation }) => permutation),
      flexes.length,
    );
  for (let place = 0; span(chosen) < elements.length; place++) {
    const more = [...chosen, { place, permutation: permutationOf(field, elements[place], flexes) }];
    if (span(more) > span(chosen)) chosen = more;
  }
  for (const generator of chosen) {
    const fewer = chosen.filter((other) => other !== generator);
    if (span(fewer) === elements.length) chosen = fewer;
  }
  return chosen.map(({ place }) => place);
}
