import {
  combineVectors,
  integers,
  rational,
  rationalFromNumber,
  rationals,
  rationalToNumber,
} from '@hesse/arith/internal';
import { hilbert } from '@hesse/elimination';
import { evaluateSparse } from '@hesse/poly/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { constructLines, idealOfLines, realizeGraph } from '../../src/index.js';

const valueAt = (f, point) => evaluateSparse(rationals, f.terms, point, (c) => c);
const failure = (code) => expect.objectContaining({ code });
const parse = (text) =>
  text.split(' ').map((line) => line.split(';').map((point) => point.split(',')));

function rounded(lines, digits) {
  return lines.map((line) =>
    line.map((point) => {
      const length = Math.hypot(...point.map(Number));
      return point.map((x) => (Number(x) / length).toPrecision(digits));
    }),
  );
}

// Coordinates from −1 to 1 make lines repeat, meet, and share points and planes.
const smallPoint = fc.array(fc.bigInt(-1n, 1n), { minLength: 4, maxLength: 4 });
const smallLines = fc.array(
  fc
    .tuple(smallPoint, smallPoint)
    .filter(([u, v]) => u.some((x, i) => v.some((y, j) => x * y !== u[j] * v[i]))),
  { minLength: 1, maxLength: 8 },
);

test('the generators vanish on the lines, and a Gröbner basis gives their Hilbert function', () => {
  fc.assert(
    fc.property(smallLines, (lines) => {
      const { generators, hilbertFunction, rigour } = idealOfLines(lines, {
        generators: true,
        to: 10,
      });
      expect(rigour).toBe('exact');
      for (const line of lines) {
        const point = combineVectors(integers, [1009n, 17n], line).map((x) => rational(x));
        for (const f of generators) expect(valueAt(f, point).numerator).toBe(0n);
      }
      expect(hilbert(generators, { to: 10 }).function.map(Number)).toEqual(hilbertFunction);
    }),
    { numRuns: 30 },
  );
});

test('singular values and primes give the same ranks', () => {
  fc.assert(
    fc.property(smallLines, (lines) => {
      const { hilbertFunction, generatorDegrees, incidence, seminormal, repeated } = idealOfLines(
        lines,
        { to: 9 },
      );
      const expected = { hilbertFunction, generatorDegrees, incidence, seminormal, repeated };
      expect(idealOfLines(lines, { to: 9, tolerance: 1e-10 })).toMatchObject(expected);
    }),
  );
});

test('a double-six is probable until it is proved', () => {
  const lines = constructLines('double-six');
  expect(idealOfLines(lines).rigour).toBe('probable');
  expect(idealOfLines(lines, { prove: true })).toMatchObject({
    rigour: 'exact',
    generatorDegrees: [3, 4],
  });
});

test('ranks that meet their upper bounds need no further proof', () => {
  const [first, last] = ['1,0,0,0;0,1,0,0', '0,0,1,0;0,0,0,1'];
  expect(idealOfLines(parse(`${first} ${last}`)).rigour).toBe('exact');
  expect(idealOfLines(parse(`${first} 0,1,0,0;0,0,1,0 ${last}`)).rigour).toBe('exact');
});

test('a rounded double-six has a cubic and a quartic that nearly vanish on it', () => {
  const lines = rounded(constructLines('double-six'), 16);
  const { rigour, gap, generators, generatorDegrees } = idealOfLines(lines, { generators: true });
  expect([rigour, generatorDegrees]).toEqual(['numerical', [3, 4]]);
  expect(gap.kept / gap.dropped).toBeGreaterThan(1e4);
  for (const point of lines.flat()) {
    const exact = point.map((x) => rational(BigInt(Math.round(Number(x) * 2 ** 53)), 2n ** 53n));
    for (const f of generators)
      expect(Math.abs(rationalToNumber(valueAt(f, exact)))).toBeLessThan(1e-12);
  }
});

test.each(['2-12', 'hyperboloid-6x6', 'double-six'])(
  'far from the origin, or in unequal units, a rounded %s keeps its ideal',
  (name) => {
    const exact = constructLines(name);
    const { hilbertFunction, generatorDegrees } = idealOfLines(exact);
    for (const move of [
      ([x, y, z, w]) => [x + 100n * w, y - 200n * w, z + 50n * w, w],
      ([x, y, z, w]) => [1000n * x, y, 30n * z, w],
    ]) {
      const lines = rounded(
        exact.map((line) => line.map(move)),
        16,
      );
      const found = idealOfLines(lines, { generators: true });
      expect(found).toMatchObject({ hilbertFunction, generatorDegrees });
      const point = lines[0][0].map((x) => rationalFromNumber(Number(x)));
      for (const f of found.generators)
        expect(Math.abs(rationalToNumber(valueAt(f, point)))).toBeLessThan(1e-12);
    }
  },
);

test('three lines through a point are seminormal unless they lie in a plane', () => {
  const [first, second] = ['1,0,0,0;0,1,0,0', '1,0,0,0;0,0,1,0'];
  expect(idealOfLines(parse(`${first} ${second} 1,0,0,0;0,0,0,1`)).seminormal).toBe('yes');
  expect(idealOfLines(parse(`${first} ${second} 1,0,0,0;0,1,1,0`)).seminormal).toBe('no');
});

test('a gap that straddles the tolerance is refused', () => {
  const lines = parse('1,0,0,0;0,1,0,0 1,0,0,0.0000000003;0,0,1,0 1,0,0,0.00000000003;0,1,1,0');
  expect(() => idealOfLines(lines)).toThrow(failure('gap-too-small'));
});

test.each([
  ['1,2,3,4;2,4,6,8', 'degenerate-line'],
  ['0,0,0,0;1,0,0,0', 'degenerate-line'],
  ['1,0,0,0;0,1,0,0 1,0,0;0,1,0', 'mixed-dimensions'],
  ['1,0,0,0', 'bad-lines'],
])('%s is refused', (text, code) => {
  expect(() => idealOfLines(parse(text))).toThrow(failure(code));
});

test('a realisation has the graph that was asked for', () => {
  const hexagon = [0, 1, 2, 3, 4, 5].map((k) => [k, (k + 1) % 6]);
  for (const [dimension, generatorCount] of [
    [3, 5],
    [4, 5],
    [undefined, 9],
  ]) {
    const { lines, nullity } = realizeGraph(hexagon, { dimension });
    const { incidence, generatorDegrees } = idealOfLines(lines);
    expect([nullity, generatorDegrees.length]).toEqual([6, generatorCount]);
    expect(incidence.join(' ')).toBe('0,1 0,5 1,2 2,3 3,4 4,5');
  }
  expect(realizeGraph([['l10', 'l2'], ['l1']]).labels).toEqual(['l1', 'l2', 'l10']);
});

test('a graph that random parameters cannot realise is refused', () => {
  const doubleSix = idealOfLines(constructLines('double-six')).incidence;
  expect(() => realizeGraph(doubleSix)).toThrow(failure('not-realised'));
  expect(() => realizeGraph([[1], [2]], { dimension: 2 })).toThrow('lines 1 and 2 meet');
  expect(() => realizeGraph([[1, 1]])).toThrow(failure('bad-graph'));
});
