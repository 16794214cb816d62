import {
  type Ball,
  type BallField,
  ballSign,
  ballToDoubles,
  centre,
  decided,
  excludesZero,
  InputError,
  range,
  timesPowerOfTwo,
  type Vector,
  withRisingPrecision,
} from '@hesse/arith';
import { realRootBall } from '@hesse/poly';
import { type Component, isLoop } from '../curve/component.js';
import type { Intersection } from '../curve/intersect.js';
import { integralPencil } from '../input/read-quadrics.js';
import { isZeroForm } from '../numbers/real-zeros.js';
import { type Box, cutsOf, type Point3 } from './cuts.js';
import { evaluator, startingPrecision } from './evaluation.js';

/** A connected part of a component inside the box. An isolated point has one vertex. */
export interface Polyline {
  /** The index of its component. */
  readonly component: number;
  /** If so, the last point repeats the first. */
  readonly closed: boolean;
  readonly points: readonly Point3[];
}

export interface PolylineOptions {
  /** A box, or a number r for the cube from −r to r. The default is 10. */
  readonly box?: Box | number;
  /** How far the curve may stray from a chord. The default is 1/1000 of the longest side. */
  readonly tolerance?: number;
}

/** A place on a curve: its parameters u and v, and its branch. */
interface Place {
  readonly at: Vector<Ball>;
  readonly sign: number;
}

interface Vertex extends Place {
  readonly point: Point3;
}

function readOptions({ box = 10, tolerance }: PolylineOptions): { box: Box; tolerance: number } {
  const { min, max }: Box =
    typeof box === 'number' ? { min: [-box, -box, -box], max: [box, box, box] } : box;
  const sides = range(3).map((i) => max[i] - min[i]);
  if (!sides.every((side) => side > 0 && side < Infinity)) {
    throw new InputError(
      'bad-box',
      `expected a finite box with min < max, got ${min.join()} to ${max.join()}`,
    );
  }
  // Finer chords would be too many, or lost in the rounding of their ends.
  const finest = Math.max(
    1e-9 * Math.max(...sides),
    1e-14 * Math.max(...[...min, ...max].map(Math.abs)),
  );
  tolerance ??= Math.max(Math.max(...sides) / 1000, finest);
  if (!(tolerance >= finest)) {
    const message = `expected a tolerance of at least ${finest.toPrecision(2)} for this box, got ${tolerance}`;
    throw new InputError('bad-tolerance', message);
  }
  return { box: { min, max }, tolerance };
}

/** The arcs between neighbouring cuts, in order once around the curve. */
function arcsOf(field: BallField, curve: Component, cuts: readonly Ball[]): [Place, Place][] {
  const { zero, one } = field;
  const ends = (isLoop(curve) ? (curve.interval ?? []) : []).map((end) =>
    end === 'infinity' ? null : realRootBall(field, end),
  );
  const finite = [zero, ...cuts, ...ends.filter((end) => end !== null)];
  finite.sort((a, b) => ballSign(centre(field.sub(centre(a), centre(b)))));
  const stops = [[zero, field.neg(one)], ...finite.map((τ) => [one, τ]), [zero, one]];
  const circle = stops.slice(1).map((stop, k) => [stops[k], stop]);
  const onBranch =
    (sign: number) =>
    ([from, to]: Vector<Ball>[]): [Place, Place] => [
      { at: from, sign },
      { at: to, sign },
    ];
  if (ends.length === 0) return circle.map(onBranch(isLoop(curve) ? curve.signs[0] : 1));
  const [first, last] = ends.map((end) => (end === null ? 0 : finite.indexOf(end) + 1));
  const outward = range((last - first + circle.length) % circle.length).map(
    (k) => circle[(first + k) % circle.length],
  );
  const back = outward.map((arc) => arc.toReversed()).reverse();
  return [...outward.map(onBranch(1)), ...back.map(onBranch(-1))];
}

function difference(p: Point3, q: Point3): number[] {
  return p.map((c, i) => c - q[i]);
}

function distanceToChord(p: Point3, from: Point3, to: Point3): number {
  const [offset, chord] = [difference(p, from), difference(to, from)];
  const length = Math.hypot(...chord);
  const unit = chord.map((c) => c / length);
  const along = unit.reduce((total, c, i) => total + c * offset[i], 0);
  return Math.hypot(...offset.map((c, i) => c - along * unit[i]));
}

/** Follows the arcs of one component at one precision. */
function trace(
  field: BallField,
  curve: Component,
  cuts: readonly Ball[],
  box: Box,
  tolerance: number,
): Omit<Polyline, 'component'>[] {
  const reach = Math.max(...[...box.min, ...box.max].map(Math.abs));
  const pointAt = evaluator(field, curve, 64 + Math.abs(Math.ceil(Math.log2(reach))));
  const vertexAt = (place: Place): Vertex => {
    const [x, y, z, w] = pointAt(place.at, place.sign);
    const affine = (c: Ball): number =>
      excludesZero(w) ? (excludesZero(c) ? ballToDoubles(field.div(c, w)).re : 0) : Infinity;
    return { ...place, point: [affine(x), affine(y), affine(z)] };
  };
  const between = (a: Place, b: Place): Vertex =>
    vertexAt({ sign: a.sign, at: a.at.map((c, i) => timesPowerOfTwo(field.add(c, b.at[i]), -1)) });
  const slack = reach * 2 ** -50;
  const isInside = ({ point }: Vertex): boolean =>
    point.every((c, i) => c >= box.min[i] - slack && c <= box.max[i] + slack);
  if (curve.kind === 'point') {
    const vertex = vertexAt({ at: [field.one, field.one], sign: 1 });
    return isInside(vertex) ? [{ closed: false, points: [vertex.point] }] : [];
  }

  /** A vertex about halfway in space, by bisection in the coordinate that changes most. */
  const halfway = (a: Vertex, b: Vertex): Vertex => {
    const chord = difference(b.point, a.point);
    const axis = range(3).reduce((best, i) =>
      Math.abs(chord[i]) > Math.abs(chord[best]) ? i : best,
    );
    for (let [low, high, step] = [a, b, 0]; ; step++) {
      decided(step < field.precision, 'the middle of an arc');
      const middle = between(low, high);
      const fraction = (middle.point[axis] - a.point[axis]) / chord[axis];
      if (fraction < 0.42) low = middle;
      else if (fraction > 0.58) high = middle;
      else return middle;
    }
  };
  const lengthOf = (a: Vertex, b: Vertex): number => Math.hypot(...difference(a.point, b.point));
  /** The points after a, up to b. A monotone arc strays from its chord by less than that is long. */
  const refine = (a: Vertex, b: Vertex, known?: Vertex): Point3[] => {
    if (curve.kind === 'line' || lengthOf(a, b) <= tolerance) return [b.point];
    const middle = known ?? halfway(a, b);
    const [left, right] = [halfway(a, middle), halfway(middle, b)];
    const isFlat = [left, middle, right].every(
      ({ point }) => distanceToChord(point, a.point, b.point) <= 0.75 * tolerance,
    );
    return isFlat ? [b.point] : [...refine(a, middle, left), ...refine(middle, b, right)];
  };

  const arcs = arcsOf(field, curve, cuts).map(([from, to]) => {
    const [a, b] = [vertexAt(from), vertexAt(to)];
    // A finite monotone arc lies in every box that holds its ends.
    return isInside(a) && isInside(b) ? [a.point, ...refine(a, b)] : null;
  });
  const clamp = (p: Point3): Point3 => {
    const within = (i: number): number => Math.min(Math.max(p[i], box.min[i]), box.max[i]);
    return [within(0), within(1), within(2)];
  };
  // Starting outside the box keeps each run of arcs in one piece.
  const start = arcs.indexOf(null);
  const runs: Point3[][] = [[]];
  for (const arc of [...arcs.slice(Math.max(start, 0)), ...arcs.slice(0, Math.max(start, 0))]) {
    const run = runs[runs.length - 1];
    if (arc === null) runs.push([]);
    for (const p of arc ?? []) {
      if (run.length === 0 || Math.hypot(...difference(p, run[run.length - 1])) > slack)
        run.push(p);
    }
  }
  const closed = start < 0;
  return runs
    .filter((run) => run.length > 0)
    .map((run) => (closed ? [...run.slice(0, Math.max(run.length - 1, 1)), run[0]] : run))
    .map((run) => ({
      closed,
      points: (curve.kind === 'line' && run.length > 2 ? [run[0], run[run.length - 1]] : run).map(
        clamp,
      ),
    }));
}

/**
 * The curves and isolated points of an intersection inside a box, for drawing. The vertices are
 * points of the curve rounded to doubles; the chord tolerance is checked numerically. A common
 * surface gives no polyline.
 *
 * @throws InputError `bad-box` or `bad-tolerance`.
 * @example
 * polylines(intersectQuadrics('x^2+y^2=1', 'x^2+z^2=4'), { box: 3 }).map(({ closed }) => closed); // [true, true]
 */
export function polylines(
  { input, components }: Intersection,
  options: PolylineOptions = {},
): Polyline[] {
  const { box, tolerance } = readOptions(options);
  const pencil = integralPencil(input);
  return components.flatMap((curve, component) => {
    if (!isLoop(curve) && (curve.coordinates[3].arity > 2 || isZeroForm(curve.coordinates[3])))
      return [];
    const cuts = curve.kind === 'point' ? () => [] : cutsOf(curve, pencil, box);
    const parts = withRisingPrecision(startingPrecision(curve) + 128, (field) =>
      trace(field, curve, cuts(field), box, tolerance),
    );
    return parts.map((part) => ({ component, ...part }));
  });
}
