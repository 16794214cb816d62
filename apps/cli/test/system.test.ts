import { expect, test } from 'vitest';
import { hesse, resultOf } from './hesse.js';

test('the output does not depend on the number of threads', () => {
  const names = [...'abcdefghijk'];
  const system = names.map((name, k) => `${name}^2+${names.join('+')}-${k}`);
  const [alone, shared] = ['1', '3'].map(
    (jobs) => hesse(['system', 'solve', ...system, '--json', '--jobs', jobs]).stdout,
  );
  expect(JSON.parse(alone)).toMatchObject({ rigour: 'certified', distinct: 2048 });
  expect(shared === alone).toBe(true);
});

test('every path is accounted for', () => {
  expect(resultOf(['system', 'solve', '@cyclic5', '--start', 'total-degree']).paths).toMatchObject({
    total: 120,
    regular: 70,
    atInfinity: 50,
    failed: 0,
  });
  expect(hesse(['system', 'solve', '@cyclic4']).stdout).toContain('not isolated');
});

test('progress goes to standard error', () => {
  expect(hesse(['system', 'solve', '@cyclic5', '--progress']).stderr).toMatch(/70 of 70 paths\n$/);
});

test('the cyclic 4-roots are two conics', () => {
  const conic = { dimension: 1, degree: 2, multiplicity: 1 };
  expect(resultOf(['system', 'decompose', '@cyclic4']).components).toMatchObject([conic, conic]);
});

test('too many paths are refused', () => {
  const { status, stderr } = hesse(['system', 'solve', 'x^100-1', 'y^100-1', 'z^100-1']);
  expect([status, stderr]).toEqual([3, expect.stringContaining('too-many-paths')]);
});
