// The isolated roots of any system: squared up, tracked, sifted and counted.
import {
  ballField,
  ballToDoubles,
  dyadic,
  excludesZero,
  type Random,
  type Rational,
  rationals,
} from '@hesse/arith/internal';
import { sparseRing, totalDegree } from '@hesse/poly/internal';
import { exactToBalls, monomialsAt, valuesOf } from '../certification/ball-system.js';
import { type Enclosure, sharpen } from '../certification/krawczyk.js';
import { bezoutNumber, chooseStart, type StartKind } from '../start/start-system.js';
import type { PathEnd } from '../tracking/path.js';
import { cluster, type Point, relativeDistance, toPoint } from '../tracking/point.js';
import { type ExactSystem, relativeResidual, toNumeric } from '../tracking/system.js';
import { auditor } from './audit.js';
import { rootsByElimination } from './by-elimination.js';
import { type Ends, trackAll } from './ends.js';
import { localMultiplicity } from './local-multiplicity.js';
import { heightOf, rescale } from './scaling.js';
import type { Work } from './work.js';

/** Where the paths ended: total = regular + singular + atInfinity + failed. */
export interface PathAccount {
  readonly total: number;
  readonly regular: number;
  readonly singular: number;
  readonly atInfinity: number;
  readonly failed: number;
  /** Of the finite ends, those that solve only the squared-up system. */
  readonly extraneous: number;
  /** Of the singular ends, those on a component of positive dimension. */
  readonly notIsolated: number;
}

export interface IsolatedRoot {
  readonly point: Point;
  readonly multiplicity: number;
  /** Balls, which for a simple root are proved for the square system; or an estimated relative error. */
  readonly accuracy: Enclosure | number;
}

export interface IsolatedRoots {
  readonly square: ExactSystem;
  readonly start: StartKind | null;
  readonly roots: readonly IsolatedRoot[];
  readonly paths: PathAccount;
  /** False if a path failed or exact arithmetic counts other roots, and elimination cannot find them. */
  readonly complete: boolean;
}

/** What each new homotopy tracks in long arithmetic, after one that was not complete. */
const DOUBTS: readonly (readonly PathEnd['kind'][])[] = [
  ['failed'],
  ['failed', 'singular'],
  ['failed', 'singular', 'atInfinity'],
];

/** If every homotopy falls short, elimination finds up to so many roots, with multiplicity. */
const MAX_ELIMINATED_DEGREE = 256;

/** A random rational of modulus between 1/4 and 1. */
export function randomCoefficient(random: Random): Rational {
  return dyadic(BigInt(random.integer(2 ** 22, 2 ** 24) * (2 * random.integer(0, 1) - 1)), -24);
}

/** The equations of highest degree, each plus random multiples of those that are left over. */
function squareUp(system: ExactSystem, count: number, arity: number, random: Random): ExactSystem {
  if (system.length === count) return system;
  const ring = sparseRing(rationals, arity);
  const sorted = system.toSorted((f, g) => totalDegree(g) - totalDegree(f));
  return sorted
    .slice(0, count)
    .map((f) =>
      sorted
        .slice(count)
        .reduce(
          (sum, g) => ring.add(sum, ring.mul(ring.constant(randomCoefficient(random)), g)),
          f,
        ),
    );
}

/** Keeps the ends that solve the whole system and are isolated. */
export function sift(
  system: ExactSystem,
  square: ExactSystem,
  ends: Ends,
  isFinite: boolean,
): Pick<IsolatedRoots, 'roots' | 'paths'> {
  const isSquare = system.length === square.length;
  const field = ballField(256 + 4 * heightOf(system));
  const solvesAll = (enclosure: Enclosure): boolean => {
    const whole = exactToBalls(field, system, square.length);
    const vanishes = (x: Enclosure): boolean =>
      !valuesOf(field, whole, monomialsAt(field, whole.tape, x)).some(excludesZero);
    return vanishes(enclosure) && vanishes(sharpen(square, enclosure, field.precision));
  };
  const roots: IsolatedRoot[] = ends.simple
    .filter(({ enclosure }) => isSquare || solvesAll(enclosure))
    .map(({ point, enclosure }) => ({ point, multiplicity: 1, accuracy: enclosure }));
  let [extraneous, notIsolated, undecided] = [ends.simple.length - roots.length, 0, 0];

  const numeric = ends.singular.length > 0 ? system.map(toNumeric) : [];
  const clusters = cluster(
    ends.singular,
    (a, b) => relativeDistance(a.point, b.point) < 100 * (a.error + b.error),
  );
  for (const members of clusters) {
    const { point, error } = members.reduce((a, b) => (b.error < a.error ? b : a));
    const count = members.length;
    if (relativeResidual(numeric, point) > 1000 * error) {
      extraneous += count;
      continue;
    }
    // As many paths end at an isolated root of a square system as its multiplicity.
    const multiplicity = isSquare && isFinite ? count : localMultiplicity(numeric, point, count);
    if (multiplicity === undefined || (isSquare && multiplicity === 1)) undecided += count;
    else if (multiplicity === Infinity) notIsolated += count;
    else roots.push({ point, multiplicity, accuracy: error });
  }
  const { simple, singular, atInfinity, failed } = ends;
  return {
    roots,
    paths: {
      total: simple.length + singular.length + atInfinity + failed,
      regular: simple.length,
      singular: singular.length - undecided,
      atInfinity,
      failed: failed + undecided,
      extraneous,
      notIsolated,
    },
  };
}

const NO_ENDS: Ends = { simple: [], singular: [], atInfinity: 0, failed: 0 };

/** The isolated roots of scaled, non-zero equations together with some linear ones. */
export function isolatedRoots(
  equations: ExactSystem,
  slice: ExactSystem,
  arity: number,
  work: Work,
): IsolatedRoots {
  const system = [...equations, ...slice];
  if (system.length < arity || system.some((f) => totalDegree(f) === 0))
    return { square: system, start: null, complete: true, ...sift(system, system, NO_ENDS, true) };
  let best: IsolatedRoots | undefined;
  const audit = auditor(system, arity, work);
  for (const doubts of DOUBTS) {
    const mixed = squareUp(equations, arity - slice.length, arity, work.random);
    const square = [...mixed.map((f) => rescale(f)), ...slice];
    const start = chooseStart(square, work.random, work);
    const ends = trackAll(square, start, work, doubts);
    const bezout = bezoutNumber(square);
    const degree = ends.simple.length < bezout ? audit.degree(bezout) : undefined;
    const { roots, paths } = sift(system, square, ends, degree !== undefined);
    const complete =
      paths.failed === 0 &&
      (degree === undefined ||
        audit.confirms(
          roots.map((root) => root.multiplicity),
          degree,
        ));
    const result = { square, start: start.kind, roots, paths, complete };
    if (complete) return result;
    if (!best || roots.length > best.roots.length) best = result;
  }
  const incomplete = best as IsolatedRoots;
  const degree = audit.degree(bezoutNumber(incomplete.square));
  if (degree === undefined || degree > MAX_ELIMINATED_DEGREE) return incomplete;
  const roots = rootsByElimination(system, incomplete.square, work).map(
    ({ point, multiplicity }) => ({
      point: toPoint(point.map(ballToDoubles)),
      multiplicity,
      accuracy: point,
    }),
  );
  return { ...incomplete, roots, complete: true };
}
