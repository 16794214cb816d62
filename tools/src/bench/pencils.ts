import { makeSymmetric, type Matrix, range, seededRandom } from '@hesse/arith';
import { intersectQuadrics, pencilType } from '@hesse/pencils';
import { type Comparison, runGp, timePerInput } from './harness.js';

type Pair = readonly [Matrix<bigint>, Matrix<bigint>];

/** The Hessians of quadrics with random coefficients of the given length. */
function randomPairs(digits: number, count: number): Pair[] {
  const random = seededRandom(digits);
  const bound = 10n ** BigInt(digits) - 1n;
  const quadric = (): Matrix<bigint> =>
    makeSymmetric(4, (i, j) => (i === j ? 2n : 1n) * random.bigInteger(-bound, bound));
  return range(count).map(() => [quadric(), quadric()]);
}

function gpPair(pair: Pair): string {
  return `[${pair.map((matrix) => `[${matrix.map((row) => row.join()).join(';')}]`).join()}]`;
}

export default function* pencils(): Iterable<Comparison> {
  for (const digits of [1, 10, 1000]) {
    const pairs = randomPairs(digits, digits > 10 ? 40 : 400);
    const call = `timeTypes([${pairs.map(gpPair).join()}])`;
    const gp = runGp<{ milliseconds: number; types: string[] }>('pencils.gp', call);
    const types = pairs
      .map(([s, t]) => pencilType(s, t))
      .map(({ segre, realType }) => (segre === '[1111]' ? realType : 'singular'));
    const peerMilliseconds = gp?.milliseconds;
    yield {
      job: `Type of a pencil, ${digits}-digit coefficients`,
      milliseconds: timePerInput(pairs, ([s, t]) => pencilType(s, t)),
      peer: 'PARI/GP',
      peerMilliseconds,
      agree: gp && gp.types.join() === types.join(),
    };
    yield {
      job: `Exact curve of a pencil, ${digits}-digit coefficients`,
      milliseconds: timePerInput(pairs.slice(0, digits > 10 ? 8 : undefined), ([s, t]) =>
        intersectQuadrics(s, t),
      ),
      peer: 'PARI/GP, the type alone',
      peerMilliseconds,
    };
  }
}
