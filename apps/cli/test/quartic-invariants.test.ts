import { expect, test } from 'vitest';
import { hesse, recordsOf, resultOf } from './hesse.js';

const KLEIN = 'x^3y+y^3z+z^3x';

test("invariants gives the published values of Klein's quartic", () => {
  expect(resultOf(['quartic', 'invariants', KLEIN])).toMatchObject({
    rigour: 'exact',
    dixmierOhno: { I3: '1/16', I6: '-1/4096', J21: '0' },
    discriminant: `${-(7 ** 7)}`,
    lurothInvariant: `${-(11 ** 7)}`,
    hyperflexes: 0,
  });
  const { stdout } = hesse([
    'quartic',
    'invariants',
    KLEIN,
    '--modulus',
    '11',
    '--system',
    'elsenhans',
  ]);
  expect(stdout).toMatch(/^A smooth quartic modulo 11 with no hyperflex.\nIt is a Lüroth/);
  expect(stdout).toContain('I21b');
});

test('the keys of a batch group its curves into isomorphism classes', () => {
  const lines = ['x^4+y^4+z^4', KLEIN, 'x^3y+xy^3+z^4'].map((f, id) =>
    JSON.stringify({ id, input: { f } }),
  );
  const { stdout } = hesse(
    ['quartic', 'invariants', '--batch', '-', '--jobs', '1'],
    lines.join('\n'),
  );
  const keys = recordsOf(stdout).map(({ result }) => result.key);
  expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 1, 0]);
});

test('isomorphism gives a certified matrix for a twist, and no verdict on singular forms', () => {
  const twist = resultOf(['quartic', 'isomorphism', 'x^4+y^4+z^4', 'x^4+2y^4+3z^4']);
  expect(twist).toMatchObject({
    rigour: 'certified',
    equivalent: true,
    count: 96,
    integerMatrix: null,
  });
  expect(twist.matrix.flat()).toHaveLength(9);
  expect(hesse(['quartic', 'isomorphism', 'x^4', 'x^3y']).stdout).toMatch(/^Undecided/);
});

test('automorphisms names the group and lists its elements', () => {
  const { stdout } = hesse(['quartic', 'automorphisms', 'x^3y+y^3z+z^4', '--elements']);
  expect(stdout).toMatch(/^The automorphism group is C9, of order 9/);
  expect(stdout.match(/Element/g)).toHaveLength(9);
});

test('dual has degree 12', () => {
  expect(resultOf(['quartic', 'dual', 'x^4+y^4+z^4']).dual).toMatch(
    /^u\^12\+.*-21\*u\^4\*v\^4\*w\^4/,
  );
});

test('ring checks completeness, lists a basis and derives an invariant', () => {
  expect(resultOf(['quartic', 'ring', '--to', '27']).proved).toBe(true);
  expect(resultOf(['quartic', 'ring', '--basis', '6']).basis).toEqual(['I3^2', 'I6']);
  expect(resultOf(['quartic', 'ring', '--derive', 'catalecticant']).invariant).toBe(
    '-74*I3^2+3*I6',
  );
});

test.each([
  [['invariants', 'x^3+y^3+z^3'], 'got a cubic'],
  [['invariants', KLEIN, '--modulus', '7'], 'a prime above 7'],
  [['automorphisms', 'x^4+y^4'], 'expected a smooth quartic'],
  [['ring', '--basis', '6', '--to', '9'], 'stand alone'],
])('%j is refused', (args, message) => {
  const { status, stderr } = hesse(['quartic', ...args]);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});
