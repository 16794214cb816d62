import { bilinear, mapMatrix } from '@hesse/arith/internal';
import { expect, test } from 'vitest';
import { affineView, intersectQuadrics, polylines, samplePoints } from '../../src/index.js';
import { integralPencil } from '../../src/input/read-quadrics.js';
import { disguise, NORMAL_FORMS, VARIANTS } from '../disguise.js';

const doubles = { add: (a, b) => a + b, mul: (a, b) => a * b };
const distance = (p, q) => Math.hypot(...p.map((c, i) => c - q[i]));
const lengthOf = ({ points }) =>
  points.slice(1).reduce((total, p, k) => total + distance(p, points[k]), 0);

function distanceToPolyline(p, { points }) {
  const toSegment = (a, b) => {
    const along =
      a.reduce((total, c, i) => total + (p[i] - c) * (b[i] - c), 0) / distance(a, b) ** 2;
    return distance(
      p,
      a.map((c, i) => c + Math.min(Math.max(along || 0, 0), 1) * (b[i] - c)),
    );
  };
  return Math.min(...points.map((b, k) => toSegment(points[Math.max(k - 1, 0)], b)));
}

function residual({ input }, point) {
  const values = integralPencil(input).map((quadric) => {
    const entries = mapMatrix(quadric, Number);
    return (
      Math.abs(bilinear(doubles, entries, point)) / Math.max(1, ...entries.flat().map(Math.abs))
    );
  });
  return Math.max(...values) / Math.hypot(...point) ** 2;
}

test.each([
  ['x^2+y^2=1', '(x-3)^2+y^2=1', 'The quadrics meet only at infinity, in a point.'],
  ['x^2+y^2=1', 'x^2+z^2=1', 'The quadrics meet in two ellipses.'],
  ['x^2+y^2=1', '(x-2)^2+y^2=1', 'The quadrics meet in a double line.'],
  ['x=0', 'y=0', 'The quadrics meet in a line, and at infinity in a plane.'],
  ['x^2+y^2=z^2', 'x=1', 'The quadrics meet in an unbounded conic, and at infinity in a conic.'],
  ['x^2+y^2=4', 'x^2+z^2=1', 'The quadrics meet in two bounded quartic loops.'],
  ['x^2+y^2+z^2=1', 'x^2+y^2+z^2=4', 'The quadrics have no real point in common.'],
])('%s and %s in words', (s, t, summary) => {
  expect(affineView(intersectQuadrics(s, t)).summary).toBe(summary);
});

test.each([...NORMAL_FORMS, ...VARIANTS])(
  '$segre $realType: samples, extents and polylines agree',
  ({ forms }) => {
    for (const quadrics of [forms, disguise(forms, 7, 3n)]) {
      const intersection = intersectQuadrics(...quadrics);
      const lines = polylines(intersection, { box: 5, tolerance: 0.02 });
      const { extents } = affineView(intersection);
      for (const { points } of lines) {
        expect(Math.max(...points.map((p) => residual(intersection, [...p, 1])))).toBeLessThan(
          1e-13,
        );
      }
      intersection.components.forEach((component, k) => {
        const samples = samplePoints(component);
        const own = lines.filter((line) => line.component === k);
        expect(new Set(samples.map(String)).size).toBe(component.kind === 'point' ? 1 : 8);
        expect(samples.every((p) => p[3] === 0)).toBe(extents[k] === 'at-infinity');
        if (own.some(({ closed }) => closed))
          expect([own.length, extents[k]]).toEqual([1, 'bounded']);
        for (const sample of samples) {
          expect(residual(intersection, sample)).toBeLessThan(1e-14);
          const p = sample.slice(0, 3).map((c) => c / sample[3]);
          if (/plane|quadric|space/.test(component.kind) || !p.every((c) => Math.abs(c) < 5))
            continue;
          expect(Math.min(...own.map((line) => distanceToPolyline(p, line)))).toBeLessThan(0.02);
        }
      });
    }
  },
);

test('a loop is bounded exactly when it closes in a huge box', () => {
  const found = new Set();
  for (let seed = 0; seed < 24; seed++) {
    const intersection = intersectQuadrics(...disguise(['x^2+y^2-z^2-w^2', 'xy-2zw'], seed, 3n));
    const lines = polylines(intersection, { box: 1e7 });
    const { extents } = affineView(intersection);
    expect(
      extents.map((_, k) => lines.some(({ component, closed }) => component === k && closed)),
    ).toEqual(extents.map((extent) => extent === 'bounded'));
    found.add(extents.toSorted().join());
  }
  expect(found).toContain('bounded,unbounded');
});

test('a circle has its circumference, and a box cuts it in two arcs', () => {
  const circle = intersectQuadrics('x^2+y^2+z^2=2', 'z=1');
  const [whole] = polylines(circle, { box: 2, tolerance: 1e-5 });
  expect(whole.points.at(-1)).toEqual(whole.points[0]);
  expect(lengthOf(whole)).toBeCloseTo(2 * Math.PI, 4);
  const arcs = polylines(circle, {
    box: { min: [-0.5, -2, 1], max: [0.5, 2, 2] },
    tolerance: 1e-5,
  });
  expect(arcs.map(({ closed }) => closed)).toEqual([false, false]);
  for (const arc of arcs) expect(lengthOf(arc)).toBeCloseTo(Math.PI / 3, 4);
});

test('a tiny loop is drawn, and a bad box or tolerance is refused', () => {
  const tiny = intersectQuadrics('x^2+y^2+z^2=4', '(x-3+1/10^12)^2+2y^2=1');
  expect(polylines(tiny)).toMatchObject([{ closed: true }]);
  expect(() => polylines(tiny, { box: -1 })).toThrow(/min < max/);
  expect(() => polylines(tiny, { tolerance: NaN })).toThrow(/tolerance/);
});

test('a quartic within 10⁻⁴⁰ of four lines is drawn as those lines', () => {
  const lines = polylines(intersectQuadrics('x^2-y^2+(z^2+2xy+1)/10^40', 'z^2-1+(x^2+3xz)/10^40'), {
    box: 2,
  });
  expect(lines.reduce((total, line) => total + lengthOf(line), 0)).toBeCloseTo(16 * Math.SQRT2, 6);
});

test('a loop whose ends are far closer than the first precision keeps its place', () => {
  const [loop] = polylines(intersectQuadrics('x^2+y^2+z^2=4', '(x-3+1/10^250)^2+2y^2=1'));
  expect(loop.closed).toBe(true);
  for (const point of loop.points) expect(distance(point, [2, 0, 0])).toBeLessThan(1e-12);
});

test('the extremes of a loop are vertices, however coarse the tolerance', () => {
  const loop = intersectQuadrics('x^2+2y^2+3z^2+xy=9', '(x-2)^2+(y-1)^2+xz+2(z-1/3)^2=2');
  const extremes = (tolerance) => {
    const points = polylines(loop, { tolerance }).flatMap((line) => line.points);
    return [0, 1, 2].flatMap((i) =>
      [Math.min, Math.max].map((pick) => pick(...points.map((p) => p[i]))),
    );
  };
  expect(distance(extremes(100), extremes(1e-4))).toBeLessThan(1e-12);
});
