import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadVerb, VERB_NAMES } from '../src/verbs/catalogue.js';
import { hesse, resultOf } from './hesse.js';

test.each(VERB_NAMES)('the example of %s runs', async (name) => {
  const { status, stdout } = hesse([...name.split(' '), ...(await loadVerb(name)).example]);
  expect(status).toBe(0);
  expect(stdout).not.toMatch(/undefined|NaN|\[object|^$/);
});

test('an argument may start with a minus', () => {
  expect(resultOf(['poly', 'expand', '-x^4+y', '--vars', 'y,x'])).toEqual({
    rigour: 'exact',
    poly: '-x^4+y',
    vars: ['y', 'x'],
  });
});

test('the input may come from a file or from standard input', () => {
  const path = join(mkdtempSync(join(tmpdir(), 'hesse-')), 'f.txt');
  writeFileSync(path, '# a square\r\n(x +\r\n 1)^2\r\n');
  expect(resultOf(['poly', 'expand', '--file', path]).poly).toBe('x^2+2*x+1');
  expect(hesse(['poly', 'expand', '-'], 'x+x').stdout).toMatch(/^2\*x\n/);
});

test.each([
  [['poly', 'expand', 'x+*y'], 2, 'x+*y\n    ^'],
  [['poly', 'expand'], 2, 'missing input poly'],
  [['poly', 'expand', 'x', '+', 'y'], 2, 'in quotes'],
  [['poly', 'expand', 'x', '--digits', 'many'], 2, '--digits should be a whole number'],
  [['poly', 'expand', 'x', '--colour'], 2, 'unknown option'],
  [['poly', 'expand', '--file', 'no such file'], 2, 'cannot read'],
  [['poly', 'expand', '(x+y+z)^99999'], 3, 'input-limit'],
  [['poly', 'expand', 'x', '--digits', '999999999'], 3, 'too-many-digits'],
  [['quartic', 'bitangents', 'x^3+y^3+z^3'], 2, 'got a cubic (degree 3)'],
  [
    ['quartic', 'bitangents', 'x^4+y^4'],
    2,
    'singular-quartic: expected a smooth quartic, but it is singular at (0 : 0 : 1)',
  ],
])('%j ends with status %d and one message', (args, status, message) => {
  const run = hesse(args);
  expect([run.status, run.stdout]).toEqual([status, '']);
  expect(run.stderr).toContain(message);
  expect(run.stderr).not.toMatch(/\n\s+at /);
});
