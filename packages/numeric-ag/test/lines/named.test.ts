import { formatPolynomial } from '@hesse/poly';
import { expect, test } from 'vitest';
import { constructLines, idealOfLines } from '../../src/index.js';

// Dayton's Tables 1 to 5 and §§5.3–5.4, with the degrees corrected by Singular.
const TABLES = [
  ['2-1', '1 4 7', '3*d+1', '2 2 2', 'S'],
  ['2-2', '1 4 8 12', '4*d', '2 2', 'S CI'],
  ['2-3', '1 4 9 14', '5*d-1', '2 3 3', 'S'],
  ['2-4', '1 4 10 16 22', '6*d-2', '3 3 3 3', 'S'],
  ['2-5', '1 4 10 18 25', '7*d-3', '3 3 4 4', ''],
  ['2-6', '1 4 10 20 28', '8*d-4', '4 4 4 4 4 4 4', ''],
  ['2-7', '1 4 10 20 31 40', '9*d-5', '4 4 4 4 5 5', ''],
  ['example-2', '1 4 9 16', '6*d-2', '2 4 4 4', ''],
  ['double-three-P3', '1 4 10 18 24', '6*d', '3 3 4 4 4', ''],
  ['double-three-P4', '1 5 12 18 24', '6*d', '2 2 2 3 3', ''],
  ['double-three-P5', '1 6 12 18 24', '6*d', '2 2 2 2 2 2 2 2 2', 'S'],
  ['double-four-P3', '1 4 10 20 28', '8*d-4', '4 4 4 4 4 4 4', ''],
  ['double-four-special-P4', '1 5 12 20 28', '8*d-4', '2 2 2', 'S CI'],
  ['double-four-special-P3', '1 4 10 19 28', '8*d-4', '3 4 4 4', ''],
  ['hyperboloid-2x0', '1 4 6 8 10', '2*d+2', '2 2 2 2', 'S'],
  ['hyperboloid-3x1', '1 4 9 13 17', '4*d+1', '2 3 3 3', ''],
  ['hyperboloid-4x0', '1 4 9 16 20', '4*d+4', '2 4 4 4 4 4', ''],
  ['hyperboloid-4x3', '1 4 9 16 23', '7*d-5', '2 4 4', 'S'],
  ['hyperboloid-5x5', '1 4 9 16 25 35', '10*d-15', '2 5', 'S CI'],
  ['double-six-step-1', '1 2 3', 'd+1', '1 1', 'S CI'],
  ['double-six-step-5', '1 4 10 16 21', '5*d+1', '3 3 3 3 4', ''],
  ['double-six-step-11', '1 4 10 19 30 41', '11*d-14', '3 4 5', 'S'],
  ['double-six', '1 4 10 19 30 42', '12*d-18', '3 4', 'S CI'],
  ['double-five-on-cubic', '1 4 10 19 30 40', '10*d-10', '3 4 5 5', ''],
  ['double-five-general', '1 4 10 20 30', '10*d-10', '4 4 4 4 4', 'S'],
  ['double-two', '1 4 9 14', '4*d+2', '2 3 3 4', ''],
  ['triple-three', '1 4 10 18 27', '9*d-9', '3 3', 'S CI'],
  ['twenty-seven', '1 4 10 19 31', '27*d-108', '3 9', 'S CI'],
];

test.each(TABLES)('the configuration %s', (name, values, polynomial, degrees, properties) => {
  for (const seed of [1, 2]) {
    const to = values.split(' ').length - 1;
    const ideal = idealOfLines(constructLines(name, { seed }), { to, seed });
    expect(ideal.hilbertFunction.join(' ')).toBe(values);
    expect(formatPolynomial(ideal.hilbertPolynomial)).toBe(polynomial);
    expect(ideal.generatorDegrees.join(' ')).toBe(degrees);
    expect(ideal.seminormal).toBe(properties.includes('S') ? 'yes' : 'no');
    expect(ideal.completeIntersection).toBe(properties.includes('CI'));
  }
});

test('general skew lines have maximal rank (Hartshorne and Hirschowitz)', () => {
  const { hilbertFunction } = idealOfLines(constructLines('skew-12-P4'), { to: 6 });
  expect(hilbertFunction).toEqual([1, 5, 15, 35, 60, 72, 84]);
});

test('in a double-six, a line meets those of the other row but its opposite', () => {
  const { incidence } = idealOfLines(constructLines('double-six'));
  expect(incidence).toHaveLength(30);
  expect(incidence.every(([i, j]) => i < 6 && j >= 6 && j !== i + 6)).toBe(true);
});

test.each([
  ['double-seven', 'unknown-configuration'],
  ['double-six-step-13', 'unknown-configuration'],
  ['skew-3-P2', 'unknown-configuration'],
  ['2-100000', 'too-many-lines'],
])('%s is refused', (name, code) => {
  expect(() => constructLines(name)).toThrow(expect.objectContaining({ code }));
});
