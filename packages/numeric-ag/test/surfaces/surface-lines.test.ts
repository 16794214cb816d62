import {
  ballField,
  combineVectors,
  dot,
  excludesZero,
  range,
  relativeAccuracy,
  seededRandom,
} from '@hesse/arith/internal';
import { evaluateSparse } from '@hesse/poly/internal';
import { expect, test } from 'vitest';
import { surfaceLines } from '../../src/index.js';

const RUNS = Number(process.env.HESSE_TEST_RUNS ?? 1);
const FERMAT = 'x^3+y^3+z^3+w^3';
const CLEBSCH = `${FERMAT}-(x+y+z+w)^3`;
const CAYLEY = 'x*y*z+x*y*w+x*z*w+y*z*w';

/** Schläfli's real tritangent planes, by the number of real lines. */
const REAL_PLANES = { 27: [45], 15: [15], 7: [5], 3: [7, 13] };

function expectConfiguration(
  { input, lines, realLines, tritangentPlanes, eckardtPoints },
  bits = 200,
) {
  const field = ballField(bits);
  const value = (point) => evaluateSparse(field, input.polynomial.terms, point, field.fromRational);
  expect(lines).toHaveLength(27);
  for (const { points } of lines) {
    const samples = range(4).map((t) =>
      combineVectors(field, [field.one, field.fromInteger(t)], points),
    );
    expect(samples.map(value).some(excludesZero)).toBe(false);
  }
  for (const { lines: triple, coordinates } of tritangentPlanes) {
    const points = triple.flatMap((k) => lines[k].points);
    expect(points.some((point) => excludesZero(dot(field, coordinates, point)))).toBe(false);
  }
  expect(eckardtPoints.some(({ coordinates }) => excludesZero(value(coordinates)))).toBe(false);
  expect(tritangentPlanes).toHaveLength(45);
  expect(REAL_PLANES[realLines]).toContain(tritangentPlanes.filter(({ real }) => real).length);
}

test.each([
  [CLEBSCH, 27, 10],
  [FERMAT, 3, 18],
  ['x^2*y+y^2*z+z^2*w+w^2*x', 7, 10],
  ['w^3+x^3+6*x*z^2-y^2*z+z^3', 3, 9],
  ['(x+10^30*y)^3+(y+z)^3+(z+7*w)^3+(w-x)^3', 3, 18],
  [`${CLEBSCH}+(x*y*z+2*x^2*w+3*y*z*w+5*y^2*w+7*z^3)/10^30`, 27, 0],
  [`${CAYLEY}+(x^3+2*y^3+3*z^3+5*w^3)/10^20`, 27, 0],
])('%s has %d real lines and %d Eckardt points', (f, real, eckardt) => {
  const result = surfaceLines(f);
  expect([result.realLines, result.eckardtPoints.length]).toEqual([real, eckardt]);
  expectConfiguration(result);
});

test('random surfaces have 27 lines, of which the real ones do not depend on the seed', () => {
  const random = seededRandom(27);
  for (const seed of range(10 * RUNS)) {
    const coefficients = range(20).map(() => random.integer(-99, 99));
    const result = surfaceLines(coefficients, { seed });
    expectConfiguration(result);
    expect(surfaceLines(coefficients, { seed: seed + 1 }).realLines).toBe(result.realLines);
  }
});

test("the labels follow Schläfli's rules, and there are 36 double-sixes", () => {
  const { lines, doubleSixes } = surfaceLines(CLEBSCH);
  const neighbours = (name) =>
    lines
      .find(({ label }) => label === name)
      .meets.map((k) => lines[k].label)
      .sort()
      .join(' ');
  expect(neighbours('a1')).toBe('b2 b3 b4 b5 b6 c12 c13 c14 c15 c16');
  expect(neighbours('c12')).toBe('a1 a2 b1 b2 c34 c35 c36 c45 c46 c56');
  expect(new Set(doubleSixes.map((six) => six.flat().sort().join())).size).toBe(36);
  for (const [upper, lower] of doubleSixes)
    upper.forEach((a, i) =>
      expect(lower.map((b) => lines[a].meets.includes(b))).toEqual(range(6).map((j) => j !== i)),
    );
});

test('any number of digits is certified', () => {
  const result = surfaceLines('x^3+2*y^3+3*z^3+5*w^3+x*y*z+7*y*z*w', { digits: 300 });
  for (const { points } of result.lines)
    expect(relativeAccuracy(points.flat())).toBeGreaterThan(996);
  expectConfiguration(result, 1200);
});

test.each([CAYLEY, 'x*y*z-w^3', 'x^2*z+y^2*w', 'w*(x^2+y^2+z^2-w^2)'])('%s is singular', (f) => {
  expect(() => surfaceLines(f)).toThrow(expect.objectContaining({ code: 'singular-surface' }));
});
