// Every path of a homotopy, tracked again with more care until its end is beyond suspicion.
import { ballField, ballToDoubles, range } from '@hesse/arith';
import { areApart, type Enclosure, enclosureOf } from '../certification/krawczyk.js';
import { pathCount, type StartSystem } from '../start/start-system.js';
import { preciseFollower } from '../tracking/multiprecision.js';
import type { PathEnd, SingularEnd } from '../tracking/path.js';
import { cluster, type Point, toPoint } from '../tracking/point.js';
import { type ExactSystem, toNumeric } from '../tracking/system.js';
import { CAUTION_LEVELS } from '../tracking/tracker.js';
import { pathTracker } from './path-job.js';
import { heightOf } from './scaling.js';
import type { Work } from './work.js';

export interface SimpleRoot {
  readonly point: Point;
  readonly enclosure: Enclosure;
}

/** The ends of all paths. The simple roots are proved distinct, and each stands for one path. */
export interface Ends {
  readonly simple: readonly SimpleRoot[];
  readonly singular: readonly SingularEnd[];
  readonly atInfinity: number;
  readonly failed: number;
}

/** Bits enough for the sum of a point and its correction. */
const FIELD = ballField(128);

/** Tracking in long arithmetic is hundreds of times slower, so only so many paths get it. */
const MAX_PRECISE_PATHS = 100;

/**
 * Tracks every path to the roots of a real square system. A path that failed, or that shares a
 * simple root with another and so has jumped, is tracked again with shorter steps. If the caller
 * doubts some kinds of end, those and any jumps left are at last tracked in long arithmetic.
 */
export function trackAll(
  system: ExactSystem,
  start: StartSystem,
  work: Work,
  doubted: readonly PathEnd['kind'][],
): Ends {
  const job = { target: system.map(toNumeric), start };
  const [track, total] = [pathTracker(job), pathCount(start)];
  const report = (done: number): void => {
    work.onProgress?.({ done, total });
    work.checkpoint();
  };
  const ends =
    work.runner?.(job, total, report) ??
    range(total).map((index) => {
      if (index % 32 === 0) report(index);
      return track(index);
    });
  report(total);

  const roots = new Map<number, SimpleRoot & { readonly index: number }>();
  const record = (index: number, end: PathEnd): void => {
    ends[index] = end;
    if (end.kind !== 'regular') roots.delete(index);
    else roots.set(index, { index, point: end.point, enclosure: enclosureOf(FIELD, end) });
  };
  const byRoot = (): (SimpleRoot & { readonly index: number })[][] =>
    cluster([...roots.values()], (a, b) => !areApart(FIELD, a.enclosure, b.enclosure));
  const suspects = (kinds: readonly PathEnd['kind'][]): number[] => [
    ...byRoot().flatMap((group) => (group.length > 1 ? group.map(({ index }) => index) : [])),
    ...range(total).filter((index) => kinds.includes(ends[index].kind)),
  ];
  ends.forEach((end, index) => record(index, end));
  let again = suspects(['failed']);
  // A path that was tracked again may land on the root of one that jumped but looked innocent.
  for (let round = 1; round <= CAUTION_LEVELS && again.length > 0; round++) {
    for (const index of again) {
      work.checkpoint();
      if (round === CAUTION_LEVELS && ends[index].kind === 'failed') continue;
      record(index, track(index, Math.min(round, CAUTION_LEVELS - 1)));
    }
    again = suspects(['failed']);
  }
  let follow: ReturnType<typeof preciseFollower> | undefined;
  for (const index of doubted.length > 0 ? suspects(doubted).slice(0, MAX_PRECISE_PATHS) : []) {
    work.checkpoint();
    follow ??= preciseFollower(system, start.equations, 128 + 4 * heightOf(system));
    const { resume } = ends[index];
    const enclosure = resume && follow(resume);
    if (enclosure)
      roots.set(index, { index, enclosure, point: toPoint(enclosure.map(ballToDoubles)) });
  }

  const simple = byRoot().map(([first]) => first);
  const others = ends.filter((_, index) => !roots.has(index));
  const singular = others.filter((end) => end.kind === 'singular');
  const atInfinity = others.filter(({ kind }) => kind === 'atInfinity').length;
  return {
    simple,
    singular,
    atInfinity,
    failed: total - simple.length - singular.length - atInfinity,
  };
}
