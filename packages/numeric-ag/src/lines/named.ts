// The configurations of Dayton's tables. Each is constructed with random integers, exactly.
import {
  InputError,
  integerRank,
  LimitError,
  type Random,
  range,
  rational,
  rationals,
  seededRandom,
} from '@hesse/arith/internal';
import {
  type DoubleSet,
  doubleSix,
  furtherLines,
  generalDoubleFive,
  inHilbertsOrder,
} from './double-six.js';
import { arrangeExactly } from './incidence.js';
import { randomPointOn, randomVector, SpecialPosition } from './line-geometry.js';
import { type Line, MAX_LINES } from './read-lines.js';
import { gluedForms, type Parameters, project, randomParameters } from './gluing.js';

/** Lines, and the number of pairs that meet when the choices are general. */
type Draw = readonly [lines: readonly Line[], meetings: number];

function skew(count: number, dimension: number, random: Random): Line[] {
  return range(count).map(() => range(2).map(() => randomVector(dimension + 1, random)));
}

function twoWithTransversals(p: number, random: Random): Draw {
  const pair = skew(2, 3, random);
  return [[...pair, ...range(p).map(() => pair.map((line) => randomPointOn(line, random)))], 2 * p];
}

function hexagon(dimension: number, random: Random): Draw {
  const corners = skew(3, dimension, random).flat();
  return [corners.map((corner, k) => [corner, corners[(k + 1) % 6]]), 6];
}

/** p lines of one ruling of xw = yz, and q of the other. */
function rulings(p: number, q: number, random: Random): Draw {
  const lines = range(p + q).map((k) => {
    const [a, b] = randomVector(2, random);
    return k < p
      ? [
          [a, b, 0n, 0n],
          [0n, 0n, a, b],
        ]
      : [
          [a, 0n, b, 0n],
          [0n, a, 0n, b],
        ];
  });
  return [lines, p * q];
}

/** The 2-4 configuration of Example 2, with the paper's integers as the parameters of M(θ). */
function exampleTwo(): Draw {
  const edges = range(4).flatMap((line) => [
    [line, 4],
    [line, 5],
  ]);
  const third = [
    [1n, 1n],
    [1n, 1n],
  ];
  const fourth = [
    [-1n, 1n],
    [-2n, 2n],
  ];
  const forms = gluedForms(6, edges, (line, place) =>
    (place === 2 ? third : fourth)[line - 4].map((n) => rational(n)),
  );
  return [range(6).map((line) => [0, 1].map((k) => forms.map((form) => form[2 * line + k]))), 8];
}

/** The parameters for which the double-four's M(θ) has rank 11 and not 12. */
function specialParameters(random: Random): Parameters {
  const { one, mul, div, inverse } = rationals;
  const [b1, b2, b3] = range(3).map(() => rational(random.bigInteger(2n, 999n)));
  const pairs = [
    [b1, b2],
    [b3, div(b2, b1)],
    [div(mul(b1, b3), b2), inverse(b2)],
    [inverse(mul(b1, b3)), inverse(b3)],
  ];
  return (line) => (line < 4 ? [one, one] : pairs[line - 4]);
}

function doubleFour(parameters: Parameters, dimension: number, random: Random): Draw {
  const edges = '05 06 16 17 24 27 34 35 07 14 25 36'
    .split(' ')
    .map((edge) => Array.from(edge, Number));
  return [project(gluedForms(8, edges, parameters), dimension, random), 12];
}

function firstOf({ a, b }: DoubleSet, size: number): Line[] {
  return [...a.slice(0, size), ...b.slice(0, size)];
}

function doubleFive(set: DoubleSet, removed: number): Draw {
  return [firstOf(set, 5).slice(removed), 20 - 4 * removed];
}

/** The double-n within a double-six, with the lines cᵢⱼ that it determines. */
function completed(size: number, meetings: number, random: Random): Draw {
  const set = doubleSix(random);
  return [[...firstOf(set, size), ...furtherLines(set, size)], meetings];
}

function hilbertSteps(count: number, random: Random): Draw {
  const set = doubleSix(random);
  const lines = inHilbertsOrder(set).slice(0, count);
  const meeting = set.a.flatMap((a, i) =>
    set.b.filter((b, j) => i !== j && lines.includes(a) && lines.includes(b)),
  );
  return [lines, meeting.length];
}

/** Each family by its name, in which a letter in braces stands for a whole number. */
const FAMILIES: Readonly<Record<string, (numbers: number[], random: Random) => Draw | false>> = {
  '2-{p}': ([p], random) => twoWithTransversals(p, random),
  'example-2': exampleTwo,
  'skew-{N}-P{n}': ([count, n], random) => count > 0 && n > 2 && [skew(count, n, random), 0],
  'hyperboloid-{p}x{q}': ([p, q], random) => p + q > 0 && rulings(p, q, random),
  'double-two': (_, random) => [firstOf(doubleSix(random), 2), 2],
  'double-three-P{n}': ([n], random) => n > 2 && hexagon(n, random),
  'triple-three': (_, random) => completed(3, 18, random),
  'double-four-P3': (_, random) => doubleFour(randomParameters(random), 3, random),
  'double-four-special-P{n}': ([n], random) =>
    n > 2 && doubleFour(specialParameters(random), n, random),
  'double-five-on-cubic': (_, random) => doubleFive(doubleSix(random), 0),
  'double-five-on-cubic-minus-line': (_, random) => doubleFive(doubleSix(random), 1),
  'double-five-general': (_, random) => doubleFive(generalDoubleFive(random), 0),
  'double-five-general-minus-line': (_, random) => doubleFive(generalDoubleFive(random), 1),
  'double-six-step-{k}': ([k], random) => k > 0 && k <= 12 && hilbertSteps(k, random),
  'double-six': (_, random) => [firstOf(doubleSix(random), 6), 30],
  'twenty-seven': (_, random) => completed(6, 135, random),
};

const MAX_DRAWS = 20;

function isGeneral([lines, meetings]: Draw): boolean {
  if (lines.some((line) => integerRank(line) < 2)) return false;
  const arrangement = arrangeExactly(lines);
  return arrangement.kept.length === lines.length && arrangement.meetings.length === meetings;
}

/**
 * A named configuration, such as `2-7`, `hyperboloid-4x3`, `skew-12-P4`, `double-six` or
 * `twenty-seven`, with random integer coordinates. Its incidences are checked exactly. A double-six
 * comes as a1 to a6 and then b1 to b6; the 27 lines go on with c12, c13, …, c56.
 *
 * @throws InputError `unknown-configuration`, which lists the names.
 * @example
 * ```js
 * console.log(idealOfLines(constructLines('double-six')).generatorDegrees); // [ 3, 4 ]
 * ```
 */
export function constructLines(
  name: string,
  options: { readonly seed?: number } = {},
): readonly Line[] {
  const random = seededRandom(options.seed);
  for (const [pattern, draw] of Object.entries(FAMILIES)) {
    const numbers = new RegExp(`^${pattern.replace(/\{.\}/g, '(\\d+)')}$`, 'i')
      .exec(name.trim())
      ?.slice(1)
      .map(Number);
    if (!numbers) continue;
    if (numbers.some((number) => number > MAX_LINES))
      throw new LimitError('too-many-lines', `the numbers in a name may be at most ${MAX_LINES}`);
    for (let attempt = 0; attempt < MAX_DRAWS; attempt++) {
      try {
        const drawn = draw(numbers, random);
        if (!drawn)
          throw new InputError(
            'unknown-configuration',
            `the numbers in ${name} are out of range for ${pattern}`,
          );
        if (isGeneral(drawn)) return drawn[0];
      } catch (error) {
        if (!(error instanceof SpecialPosition)) throw error;
      }
    }
    throw new LimitError('special-position', `${MAX_DRAWS} random draws were all special`);
  }
  const names = Object.keys(FAMILIES).join(', ');
  throw new InputError(
    'unknown-configuration',
    `expected one of ${names}, got ${JSON.stringify(name)}`,
  );
}
