import { seededRandom } from '@hesse/arith';
import { type Form, formatPolynomial, formToPolynomial, makeForm } from '@hesse/poly';
import {
  bitangents,
  determinantalRepresentations,
  solveQuartic,
  sumsOfSquares,
} from '@hesse/quartics';
import { type Comparison, runGp, timePerInput } from './harness.js';

const PEER = 'PARI/GP, uncertified lines';

function denseQuartics(digits: number, count: number): Form<bigint>[] {
  const random = seededRandom(digits);
  const bound = 10n ** BigInt(digits) - 1n;
  return Array.from({ length: count }, () =>
    makeForm(3, 4, () => random.bigInteger(-bound, bound)),
  );
}

export default function* (): Generator<Comparison> {
  for (const [digits, count] of [
    [1, 20],
    [10, 20],
    [50, 6],
    [500, 2],
  ]) {
    const curves = denseQuartics(digits, count);
    const texts = curves.map((f) => formatPolynomial(formToPolynomial(f, ['x', 'y', 'z'])));
    const peer = runGp<[number, unknown]>('bitangents.gp', `timeBitangents([${texts.join()}])`);
    const facts = curves.map((f) => bitangents(f)).map((r) => [r.realBitangents, r.orbitDegrees]);
    const against = {
      peer: PEER,
      peerMilliseconds: peer?.[0],
      agree: peer && JSON.stringify(peer[1]) === JSON.stringify(facts),
    };
    yield {
      job: `28 certified bitangents, orbits and real type, ${digits}-digit coefficients`,
      milliseconds: timePerInput(curves, (f) => bitangents(f)),
      ...against,
    };
    if (digits > 10) continue;
    yield {
      job: `36 determinants and 63 sums of squares, ${digits}-digit coefficients`,
      milliseconds: timePerInput(curves, (f) => {
        const curve = solveQuartic(f);
        return [determinantalRepresentations(curve), sumsOfSquares(curve)];
      }),
      ...against,
    };
  }
}
