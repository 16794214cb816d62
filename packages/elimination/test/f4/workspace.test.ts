import { range, seededRandom } from '@hesse/arith/internal';
import { afterEach, expect, test, vi } from 'vitest';
import { plainRowSums } from '../../src/f4/row-sums.js';
import { Workspace } from '../../src/f4/workspace.js';

afterEach(() => vi.unstubAllGlobals());

/** The sums after seeded additions of whole residues and of their halves. The last column is always used. */
function sumsAfterWork(rows, width) {
  const random = seededRandom(width);
  for (const [shift, mask, largest] of [
    [0, -1, 2 ** 24],
    [0, 0xffff, 2 ** 31 - 1],
    [16, -1, 2 ** 31 - 1],
  ]) {
    for (const first of [0, 1]) {
      const columns = Int32Array.from(
        range(width).filter((column) => column === width - 1 || random.uniform() < 0.5),
      );
      const values = columns.map(() => random.integer(1, largest));
      rows.multipliers.set(range(8).map(() => -random.integer(0, largest)));
      rows.addProducts({ columns, values }, first, shift, mask);
    }
  }
  return [...rows.sums];
}

const plainSums = (width) => sumsAfterWork(plainRowSums(width), width);

test('the vector kernel gives the sums of the plain one, as its memory grows and is used again', () => {
  const workspace = new Workspace();
  for (const width of [256, 5000, 301]) {
    const rows = workspace.rowSums(width);
    expect(rows.sums.buffer).toBe(rows.multipliers.buffer);
    expect(sumsAfterWork(rows, width)).toEqual(plainSums(width));
  }
});

test('a host with no WebAssembly gets the same sums', () => {
  vi.stubGlobal('WebAssembly', undefined);
  const rows = new Workspace().rowSums(300);
  expect(rows.sums.buffer).not.toBe(rows.multipliers.buffer);
  expect(sumsAfterWork(rows, 300)).toEqual(plainSums(300));
});
