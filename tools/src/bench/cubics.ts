import { integers, makeMatrix, range, seededRandom } from '@hesse/arith';
import { cubicClass, transformCubic } from '@hesse/cubics';
import {
  degree,
  type Form,
  formatPolynomial,
  formToPolynomial,
  integralForm,
  makeForm,
  readForm,
  transformForm,
} from '@hesse/poly';
import { type Comparison, runGp, timePerInput } from './harness.js';

const ONE_OF_EACH_CLASS = [
  'x^3+2xz^2+z^3-y^2z',
  'x^3+xz^2-y^2z',
  'x^3+z^3-y^2z',
  'x^3-y^2z',
  'x^2(x+z)-y^2z',
  'z(x^2+yz)',
  'z(x^2+y^2+z^2)',
  'xyz',
  'xy(x+y)',
  'x^2y',
  'x^3',
];

/** A stream of integers of the given length. */
function randomIntegers(digits: number): () => bigint {
  const random = seededRandom(digits);
  const least = 10n ** BigInt(digits - 1);
  return () => random.bigInteger(least, 10n * least - 1n) * (random.uniform() < 0.5 ? -1n : 1n);
}

function compare(
  job: string,
  cubics: readonly Form<bigint>[],
  solve: (f: Form<bigint>) => number,
  peerJob: string,
  peer: string,
): Comparison {
  const texts = cubics.map((f) => formatPolynomial(formToPolynomial(f, ['x', 'y', 'z'])));
  const gp = runGp<{ milliseconds: number; answers: number[] }>(
    'cubics.gp',
    `timeJob(${peerJob}, [${texts.join()}])`,
  );
  return {
    job,
    milliseconds: timePerInput(cubics, solve, 1000),
    peer,
    peerMilliseconds: gp?.milliseconds,
    agree: gp && gp.answers.join() === cubics.map(solve).join(),
  };
}

export default function* cubics(): Iterable<Comparison> {
  for (const digits of [1, 30]) {
    const next = randomIntegers(digits);
    const disguised = ONE_OF_EACH_CLASS.flatMap((text) => {
      const { form } = integralForm(readForm(text, { arity: 3, degree: 3 }).form);
      return range(4).map(() => transformForm(integers, form, makeMatrix(3, 3, next)));
    });
    yield compare(
      `Class of a cubic, under a ${digits}-digit matrix`,
      disguised,
      cubicClass,
      'classOf',
      'PARI/GP',
    );
  }
  for (const digits of [1, 3, 10, 30]) {
    const next = randomIntegers(digits);
    yield compare(
      `Canonical form through a flex of degree 9, ${digits}-digit coefficients`,
      range(10).map(() => makeForm(3, 3, next)),
      (f) => degree(transformCubic(f).exact.minimalPolynomial),
      'flexDegree',
      'PARI/GP, the Weierstrass model alone and unchecked',
    );
  }
}
