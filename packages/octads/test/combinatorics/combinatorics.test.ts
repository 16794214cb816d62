import { range, subsets } from '@hesse/arith/internal';
import { expect, test } from 'vitest';
import * as octads from '../../src/internal.js';

const { isSyzygetic, labelOf } = octads;
const key = (labels: readonly number[]) => labels.toSorted((a, b) => a - b).join();
const triples = [...subsets(range(28), 3)];

test('1260 triples are syzygetic, and the other 2016 are the triangles of the 36 tables', () => {
  expect(triples.filter(isSyzygetic)).toHaveLength(1260);
  const triangles = octads.bitangentTables().flatMap(({ labels }, index) =>
    [...subsets(range(8), 3)].map(([i, j, k]) => {
      const triple = [labels[i][j], labels[i][k], labels[j][k]];
      expect([isSyzygetic(triple), octads.tableOfTriple(triple)]).toEqual([false, index]);
      return key(triple);
    }),
  );
  expect(new Set(triangles).size).toBe(2016);
});

test('each of the 315 syzygetic quadruples lies in three of the 63 Steiner complexes', () => {
  const quadruples = [...subsets(range(28), 4)].filter(isSyzygetic);
  expect(quadruples).toHaveLength(315);
  expect(octads.syzygeticQuadruples()).toEqual(quadruples);
  const complexes = octads.steinerComplexes();
  const found = complexes.flatMap(({ pairs }) =>
    [...subsets(pairs, 2)].map((two) => key(two.flat())),
  );
  expect(found.sort()).toEqual(quadruples.flatMap((q) => Array(3).fill(key(q))).sort());
  expect(new Set(complexes.map(({ pairs }) => key(pairs.flat()))).size).toBe(63);
});

test('the 288 Aronhold sets are the rows of the 36 tables', () => {
  const rows = octads
    .bitangentTables()
    .flatMap(({ labels }) => labels.map((row) => key(row.filter((label) => label >= 0))));
  expect(octads.aronholdSets().map(key).sort()).toEqual(rows.sort());
  expect(rows).toHaveLength(288);
});

test('the bifid substitutions keep syzygy, and with S₈ generate a group of order 1451520', () => {
  const bifid = octads.bifidSplits().map(octads.bifidSubstitution);
  expect(bifid).toHaveLength(35);
  for (const image of bifid)
    expect(
      triples.every((t) => isSyzygetic(t) === isSyzygetic(t.map((label) => image[label]))),
    ).toBe(true);
  // The group is transitive on the tables, and the stabiliser of the first is the S₈ of its points.
  const rowsOf = (labels: readonly (readonly number[])[], image: readonly number[]) =>
    labels
      .map((row) => key(row.flatMap((label) => image[label] ?? [])))
      .sort()
      .join(' ');
  const tables = octads.bitangentTables();
  const known = new Set(tables.map(({ labels }) => rowsOf(labels, range(28))));
  const rotation = octads.LABEL_POINTS.map(([i, j]) => labelOf((i + 1) % 8, (j + 1) % 8));
  const swap = octads.LABEL_POINTS.map(([i, j]) => labelOf(i < 2 ? 1 - i : i, j < 2 ? 1 - j : j));
  for (const image of [...bifid, rotation, swap])
    expect(new Set(tables.map(({ labels }) => rowsOf(labels, image)))).toEqual(known);
  expect(known.size * range(8).reduce((order, k) => order * (k + 1), 1)).toBe(1451520);
});

test('lines in any order are labelled so that syzygy is kept', () => {
  for (const step of [3, 5, 11]) {
    const hidden = range(28).map((line) => (step * line + step) % 28);
    const lines = octads.labelLines((i, j) => isSyzygetic([hidden[0], hidden[i], hidden[j]]));
    expect(
      triples.every((t) => isSyzygetic(t) === isSyzygetic(t.map((label) => hidden[lines[label]]))),
    ).toBe(true);
  }
  expect(() => isSyzygetic([1, 1, 2])).toThrow(/distinct numbers/);
});
