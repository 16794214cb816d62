// Irreducible components by monodromy and the trace test (Sommese, Verschelde and Wampler, 2002).
import { subsets } from '@hesse/arith/internal';
import type { Work } from '../solving/work.js';
import { type Point, randomUnit, relativeDistance, times } from '../tracking/point.js';
import { complexSlice, onSlice, translate, type WitnessSet } from './witness-set.js';

const TRACE_TOLERANCE = 1e-13;
const MAX_LOOPS = 60;

/** With so few open groups, trying all their unions is cheaper than more loops. */
const MAX_SEARCHED_GROUPS = 10;

/**
 * As the slice moves parallel to itself, the sum of some points moves linearly exactly when they
 * make up whole components. This returns the relative size of that sum's second difference.
 */
function traceTest(
  set: WitnessSet,
  work: Work,
): ((group: readonly number[]) => number) | undefined {
  const direction = set.slice.map(() => randomUnit(work.random));
  const [before, middle, after] = [-0.5, 0.25, 1].map((re) => {
    const amounts = direction.map((unit) => times(unit, { re, im: 0 }));
    return onSlice(set, translate(set.slice, amounts), work.random)?.points;
  });
  if (!before || !middle || !after) return undefined;
  const size = (x: Point): number => Math.max(...x.map(Math.abs));
  const bends = middle.map((x, p) => x.map((part, k) => before[p][k] - 2 * part + after[p][k]));
  const scales = middle.map((x, p) => 1 + size(x) + size(before[p]) + size(after[p]));
  return (group) =>
    size(bends[0].map((_, k) => group.reduce((total, p) => total + bends[p][k], 0))) /
    group.reduce((total, p) => total + scales[p], 0);
}

/** Where a random loop of slices takes each point, if it is seen to permute them. */
function randomLoop(set: WitnessSet, work: Work): number[] | undefined {
  const slice = complexSlice(set.slice.length, set.points[0].length / 2, work.random);
  const away = onSlice(set, slice, work.random);
  const images = (away && onSlice(away, set.slice, work.random))?.points.map((x) =>
    set.points.findIndex((y) => relativeDistance(x, y) < 1e-8),
  );
  return images && !images.includes(-1) && new Set(images).size === images.length
    ? images
    : undefined;
}

export interface Orbit {
  /** Places in the witness set. */
  readonly members: readonly number[];
  readonly traceResidual: number;
}

/** Splits a witness set into those of its irreducible components, unless the trace test fails. */
export function splitWitnessSet(set: WitnessSet, work: Work): Orbit[] | undefined {
  const orbits: Orbit[] = [];
  let open = set.points.map((_, p) => [p]);
  let residual: ReturnType<typeof traceTest>;
  for (let loop = 0; loop < MAX_LOOPS; loop++) {
    work.checkpoint();
    residual ??= traceTest(set, work);
    // A least union that passes the test is one component.
    for (
      let size = 1;
      residual && size <= (open.length > MAX_SEARCHED_GROUPS ? 1 : open.length);
      size++
    ) {
      for (const groups of subsets(open, size)) {
        const members = groups.flat();
        const traceResidual = residual(members);
        if (traceResidual > TRACE_TOLERANCE || !groups.every((group) => open.includes(group)))
          continue;
        orbits.push({ members, traceResidual });
        open = open.filter((group) => !groups.includes(group));
      }
    }
    if (open.length === 0) return orbits;
    // If not even the whole passes, a path of the trace test has jumped.
    if (residual && residual(open.flat()) > TRACE_TOLERANCE) residual = undefined;
    const moving = open.flat();
    const images = randomLoop(
      {
        ...set,
        points: moving.map((p) => set.points[p]),
        equations: moving.map((p) => set.equations[p]),
      },
      work,
    );
    for (const [k, image] of images?.entries() ?? []) {
      const pair = [moving[k], moving[image]];
      const joined = open.filter((group) => pair.some((p) => group.includes(p)));
      open = [...open.filter((group) => !joined.includes(group)), joined.flat()];
    }
  }
  return undefined;
}
