// Irreducible components by monodromy and the trace test (Sommese, Verschelde and Wampler, 2002).
import type { Work } from '../solving/work.js';
import { relativeDistance } from '../tracking/point.js';
import { type Bends, type Group, isWhole, wholeUnions } from './trace.js';
import { complexSlice, onSlice, type WitnessSet } from './witness-set.js';

const MAX_LOOPS = 60;

/** With so few open groups, finding their whole unions is cheaper than more loops. */
const FEW_GROUPS = 10;

/** Loops miss branch points that lie close together. After so many idle ones, more groups are searched. */
const IDLE_LOOPS = 3;
const MAX_SEARCHED_GROUPS = 64;

/** Points of two components may be too close to tell which one a loop has reached. */
function onlyPlace(matches: readonly boolean[]): number {
  const place = matches.indexOf(true);
  return place === matches.lastIndexOf(true) ? place : -1;
}

/** Where a random loop of slices takes each point, if it is seen to permute them. */
function randomLoop(set: WitnessSet, work: Work): number[] | undefined {
  const slice = complexSlice(set.slice.length, set.points[0].length / 2, work.random);
  const away = onSlice(set, slice, work.random);
  const images = (away && onSlice(away, set.slice, work.random))?.points.map((x) =>
    onlyPlace(set.points.map((y) => relativeDistance(x, y) < 1e-8)),
  );
  return images && !images.includes(-1) && new Set(images).size === images.length
    ? images
    : undefined;
}

/** The groups, with those joined that a random loop shows to be of one component. */
function joinByLoop(set: WitnessSet, groups: readonly Group[], work: Work): readonly Group[] {
  const moving = groups.flat();
  const images = randomLoop(
    {
      ...set,
      points: moving.map((p) => set.points[p]),
      equations: moving.map((p) => set.equations[p]),
    },
    work,
  );
  return (images ?? []).reduce((open, image, k) => {
    const joined = open.filter((group) => [k, image].some((at) => group.includes(moving[at])));
    return [...open.filter((group) => !joined.includes(group)), joined.flat()];
  }, groups);
}

/** Splits a witness set into those of its irreducible components, unless the trace test fails. */
export function splitWitnessSet(set: WitnessSet, bends: Bends, work: Work): Group[] | undefined {
  const components: Group[] = [];
  let open: readonly Group[] = set.points.map((_, p) => [p]);
  // If not even the whole passes, a witness point is missing.
  if (!isWhole(bends, open.flat())) return undefined;
  for (let loop = 0, idle = 0; loop < MAX_LOOPS; loop++) {
    work.checkpoint();
    components.push(...open.filter((group) => isWhole(bends, group)));
    open = open.filter((group) => !components.includes(group));
    if (open.length === 0) return components;
    if (open.length <= (idle < IDLE_LOOPS ? FEW_GROUPS : MAX_SEARCHED_GROUPS)) {
      const unions = wholeUnions(bends, open);
      return unions && [...components, ...unions];
    }
    const joined = joinByLoop(set, open, work);
    idle = joined.length < open.length ? 0 : idle + 1;
    open = joined;
  }
  return undefined;
}
