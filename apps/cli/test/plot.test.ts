import { existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hesse } from './hesse.js';

const scratch = (name: string) => join(mkdtempSync(join(tmpdir(), 'hesse-')), name);

function picture(name: string, ...args: string[]) {
  const path = scratch(name);
  expect(hesse([...args, '--plot', path])).toMatchObject({ status: 0, stderr: '' });
  return readFileSync(path, 'utf8');
}

test("Trott's curve has 4 loops, 28 lines and 56 points of contact", () => {
  const svg = picture('trott.svg', 'quartic', 'bitangents', '@trott');
  expect(
    ['curve', 'line', 'contact'].map((name) => svg.split(`class="${name}"`).length - 1),
  ).toEqual([4, 28, 56]);
});

test('a Steiner complex is highlighted, an inner oval shaded, and the window obeyed', () => {
  expect(
    picture('a.svg', 'quartic', 'sos', '@edge', '--index', '5').match(/highlighted/g),
  ).toHaveLength(12);
  const svg = picture(
    'b.svg',
    'quartic',
    'lmi',
    '@vinnikov',
    '--window',
    '-2,2,-1/2,3',
    '--chart',
    'x',
  );
  expect(svg).toMatch(/data-chart="x" data-window="-2,2,-1\/2,3"[^]*class="shade"/);
});

test('two quadrics are written as OBJ or as a page that loads nothing', () => {
  expect(picture('a.obj', 'pencil', 'intersect', '@steinmetz').match(/^o .*/gm)).toEqual([
    'o surface-1',
    'o surface-2',
    'o curve-1',
    'o curve-2',
  ]);
  expect(picture('a.html', 'pencil', 'intersect', '@viviani')).not.toMatch(/https?:|src=/);
});

test('a file is neither replaced unasked nor left behind by a refusal', () => {
  const path = scratch('a.svg');
  const run = (...args: string[]) =>
    hesse(['quartic', 'bitangents', '@klein', '--plot', path, ...args]).status;
  expect([run('--window', '1,0,0,1'), existsSync(path)]).toEqual([2, false]);
  expect([run(), run(), run('--overwrite')]).toEqual([0, 2, 0]);
  expect(hesse(['quartic', 'bitangents', '@klein', '--plot', scratch('a.png')]).stderr).toContain(
    'should end in .svg',
  );
});
