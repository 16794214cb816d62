import {
  bitLength,
  InputError,
  type Matrix,
  maxBitLength,
  range,
  type Rational,
  scaleDouble,
  shift,
} from '@hesse/arith';
import { type Form, integralForm, monomials } from '@hesse/poly';
import {
  add,
  inner,
  length,
  type Part,
  type Point3,
  type Scene,
  subtract,
  times,
  unit,
} from './scene.js';
import { surfaceMesh } from './surface-mesh.js';
import { sphereMesh, tubeMesh } from './tube.js';

const SURFACE_COLOURS = [
  [0.34, 0.66, 0.88],
  [0.93, 0.68, 0.2],
];
/** Plain curves, then the first and the second highlighted group. */
const CURVE_COLOURS = [
  [0.16, 0.18, 0.22],
  [0.84, 0.25, 0.05],
  [0, 0.55, 0.38],
];

/** The thickness of a curve, as a share of the radius of the scene. */
const THICKNESS = 0.007;

/** The options that all scenes share. */
export interface SceneOptions {
  readonly title?: string;
  /** The radius of the ball that is shown. The default fits the curves or lines. */
  readonly radius?: number;
}

/** The form as a function on doubles, scaled so that its coefficients cannot overflow. */
function asFunction(f: Form<Rational>): (point: Point3) => number {
  const { coefficients } = integralForm(f).form;
  const bits = maxBitLength(coefficients);
  const terms = monomials(f.arity, f.degree).map((exponents, k) => ({
    coefficient: scaleDouble(
      Number(shift(coefficients[k], 60 - bitLength(coefficients[k]))),
      bitLength(coefficients[k]) - 60 - bits,
    ),
    factors: exponents.flatMap((exponent, variable) => Array<number>(exponent).fill(variable)),
  }));
  return (point) => {
    let total = 0;
    for (const { coefficient, factors } of terms) {
      let term = coefficient;
      for (const k of factors) term *= point[k];
      total += term;
    }
    return total;
  };
}

function surfacePart(
  f: (point: Point3) => number,
  place: number,
  centre: Point3,
  radius: number,
): Part {
  return {
    name: `surface-${place + 1}`,
    kind: 'surface',
    colour: SURFACE_COLOURS[place % 2],
    mesh: surfaceMesh(f, centre, radius),
    points: [],
  };
}

function curvePart(name: string, points: readonly Point3[], group: number, radius: number): Part {
  const thickness = THICKNESS * radius * (group > 0 ? 1.6 : 1);
  const isPoint = points.every((point) => length(subtract(point, points[0])) < thickness);
  const mesh = isPoint ? sphereMesh(points[0], 3 * thickness) : tubeMesh(points, thickness);
  return { name, kind: isPoint ? 'point' : 'curve', colour: CURVE_COLOURS[group], mesh, points };
}

function checkedRadius(radius: number): number {
  if (radius > 0 && radius < Infinity) return radius;
  throw new InputError('bad-window', `expected a positive radius, got ${radius}`);
}

/** The part of the segment from p to q inside the ball, as its two ends, if there is any. */
function clipSegment(p: Point3, q: Point3, centre: Point3, radius: number): Point3[] {
  const [offset, direction] = [subtract(p, centre), subtract(q, p)];
  const [a, b, c] = [
    inner(direction, direction),
    inner(offset, direction),
    inner(offset, offset) - radius ** 2,
  ];
  if (a === 0) return c <= 0 ? [p, q] : [];
  const root = Math.sqrt(b * b - a * c);
  const [from, to] = [Math.max(0, (-b - root) / a), Math.min(1, (-b + root) / a)];
  return from <= to
    ? [from === 0 ? p : add(p, times(from, direction)), to === 1 ? q : add(p, times(to, direction))]
    : [];
}

function clipPolyline(points: readonly Point3[], centre: Point3, radius: number): Point3[][] {
  const runs: Point3[][] = [];
  points.slice(0, Math.max(points.length - 1, 1)).forEach((p, k) => {
    const piece = clipSegment(p, points[k + 1] ?? p, centre, radius);
    if (piece.length === 0) return;
    if (runs.at(-1)?.at(-1) === piece[0]) runs[runs.length - 1].push(piece[1]);
    else runs.push(piece);
  });
  return runs;
}

type Corner = readonly [number, number, number];

/** Gives the polylines of a curve inside the box from `min` to `max`; a closed one repeats its first point. */
export type CurveSource = (box: {
  readonly min: Corner;
  readonly max: Corner;
}) => readonly { readonly points: readonly Point3[]; readonly closed: boolean }[];

/** Boxes about the origin in which the curve is looked for, until one holds some of it whole. */
const SEARCH_RADII = [4, 64, 4096];

function fitCurves(source: CurveSource): { centre: Point3; radius: number } {
  let seen: number | undefined;
  for (const reach of SEARCH_RADII) {
    const found = source({ min: [-reach, -reach, -reach], max: [reach, reach, reach] });
    const whole = found
      .filter(({ closed, points }) => closed || points.length === 1)
      .flatMap(({ points }) => points);
    if (found.length > 0) seen ??= reach;
    if (
      whole.length === 0 ||
      found.some(({ closed, points }) => !closed && points.length > 1 && reach < 64)
    )
      continue;
    const centre = range(3).map(
      (k) =>
        (whole.reduce((most, p) => Math.max(most, p[k]), -Infinity) +
          whole.reduce((least, p) => Math.min(least, p[k]), Infinity)) /
        2,
    );
    const spread = whole.reduce(
      (most, point) => Math.max(most, length(subtract(point, centre))),
      0,
    );
    return { centre, radius: spread > 0 ? 1.9 * spread : reach };
  }
  return { centre: [0, 0, 0], radius: seen ?? SEARCH_RADII[0] };
}

/**
 * Surfaces in the chart w = 1, with the curve in which they meet.
 *
 * @example
 * const sphere = readForm('x^2+y^2+z^2=1', { arity: 4, degree: 2 }).form;
 * intersectionScene([sphere], () => []).parts[0].kind; // 'surface'
 */
export function intersectionScene(
  surfaces: readonly Form<Rational>[],
  source: CurveSource,
  options: SceneOptions = {},
): Scene {
  const { centre, radius } =
    options.radius === undefined
      ? fitCurves(source)
      : { centre: [0, 0, 0], radius: checkedRadius(options.radius) };
  const corner = (step: number): Corner => [centre[0] + step, centre[1] + step, centre[2] + step];
  const curves = source({ min: corner(-radius), max: corner(radius) }).flatMap(({ points }) =>
    clipPolyline(points, centre, radius),
  );
  const parts = [
    ...surfaces
      .map(asFunction)
      .map((f, k) =>
        surfacePart((point) => f([point[0], point[1], point[2], 1]), k, centre, radius),
      ),
    ...curves.map((points, k) => curvePart(`curve-${k + 1}`, points, 1, radius)),
  ];
  return { title: options.title ?? 'Surfaces and their intersection', centre, radius, parts };
}

/** A real line of projective space, by two points with four coordinates. */
export interface SpaceLine {
  readonly points: Matrix<number>;
  /** 1 or 2 to set the line off in a colour, as for the halves of a double-six. */
  readonly group?: number;
}

/** An orthonormal basis of the plane in R⁴ that two points span. */
function orthonormal([p, q]: Matrix<number>): Point3[] {
  const first = unit(p);
  return [first, unit(subtract(q, times(inner(q, first), first)))];
}

/** A chart (x·n = 1) is good when the line farthest from its origin n is not far: this is the cosine. */
function chartQuality(planes: readonly (readonly Point3[])[], n: Point3): number {
  return Math.min(1, ...planes.map((basis) => length(basis.map((v) => inner(v, n)))));
}

/** The user's chart is kept unless another brings the farthest line this many times nearer. */
const CHART_GAIN = 6;

/** The reflection that takes the best origin to (0 : 0 : 0 : 1), or the identity. */
function chooseChart(planes: readonly (readonly Point3[])[]): {
  move: (point: Point3) => Point3;
  changed: boolean;
} {
  const origin = [0, 0, 0, 1];
  const steps = [-2, -1, 0, 1, 2];
  const candidates = [1, 2, 3].flatMap((w) =>
    steps.flatMap((x) => steps.flatMap((y) => steps.map((z) => unit([x, y, z, w])))),
  );
  const best = candidates.reduce(
    (known, n) => (chartQuality(planes, n) > chartQuality(planes, known) ? n : known),
    origin,
  );
  if (CHART_GAIN * chartQuality(planes, origin) >= chartQuality(planes, best))
    return { move: (point) => point, changed: false };
  const mirror = unit(subtract(best, origin));
  return {
    move: (point) => subtract(point, times(2 * inner(point, mirror), mirror)),
    changed: true,
  };
}

/**
 * Real lines, with a surface on which they lie if one is given. If a line is at or near infinity, another
 * chart is taken so that all are seen, and the title says so.
 *
 * @example
 * lineScene([{ points: [[1, 0, 0, 0], [0, 1, 0, 0]] }]).parts.length; // 1
 */
export function lineScene(
  lines: readonly SpaceLine[],
  surface?: Form<Rational>,
  options: SceneOptions = {},
): Scene {
  const planes = lines.map(({ points }) => orthonormal(points));
  const { move, changed } = chooseChart(planes);
  // Each line by its point nearest to the origin, and its direction.
  const affine = planes.map((basis) => {
    const [p, q] = basis.map(move);
    const foot = add(times(p[3], p), times(q[3], q));
    return {
      foot: times(1 / foot[3], foot.slice(0, 3)),
      direction: unit(subtract(times(q[3], p), times(p[3], q)).slice(0, 3)),
    };
  });
  const centre = [0, 0, 0];
  const radius = checkedRadius(
    options.radius ?? (1.7 * Math.max(0, ...affine.map(({ foot }) => length(foot))) || 2),
  );
  const curves = affine.flatMap(({ foot, direction }, k) => {
    const ends = clipSegment(
      add(foot, times(-radius, direction)),
      add(foot, times(radius, direction)),
      centre,
      radius,
    );
    return ends.length > 0 ? [curvePart(`line-${k + 1}`, ends, lines[k].group ?? 0, radius)] : [];
  });
  const f = surface && asFunction(surface);
  const title = `${options.title ?? 'Lines in space'}${changed ? ', in another chart than w = 1' : ''}`;
  return {
    title,
    centre,
    radius,
    parts: [
      ...(f ? [surfacePart((point) => f(move([...point, 1])), 0, centre, radius)] : []),
      ...curves,
    ],
  };
}
