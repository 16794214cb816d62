import { seededRandom } from '@hesse/arith';
import { type Form, formatPolynomial, formToPolynomial, makeForm } from '@hesse/poly/internal';
import {
  bitangents,
  determinantalRepresentations,
  solveQuartic,
  sumsOfSquares,
} from '@hesse/quartics';
import { costPerInput, type Job, type PeerRun, runGp } from './harness.js';

const PEER = 'PARI/GP, uncertified lines';

export function denseQuartics(digits: number, count: number): Form<bigint>[] {
  const random = seededRandom(digits);
  const bound = 10n ** BigInt(digits) - 1n;
  return Array.from({ length: count }, () =>
    makeForm(3, 4, () => random.bigInteger(-bound, bound)),
  );
}

function compare(curves: readonly Form<bigint>[]): PeerRun | undefined {
  const texts = curves.map((f) => formatPolynomial(formToPolynomial(f, ['x', 'y', 'z'])));
  const peer = runGp<[number, unknown]>('bitangents.gp', `timeBitangents([${texts.join()}])`);
  const facts = curves.map((f) => bitangents(f)).map((r) => [r.realBitangents, r.orbitDegrees]);
  return (
    peer && { milliseconds: peer[0], agree: JSON.stringify(peer[1]) === JSON.stringify(facts) }
  );
}

function job(what: string, run: (f: Form<bigint>) => unknown, digits: number, target: number): Job {
  const curves = denseQuartics(digits, digits > 50 ? 2 : 20);
  return {
    name: `${what}, ${digits}-digit coefficients`,
    measure: () => costPerInput(curves, run),
    peer: PEER,
    compare: () => compare(curves),
    target,
  };
}

function allObjects(f: Form<bigint>): unknown {
  const curve = solveQuartic(f);
  return [determinantalRepresentations(curve), sumsOfSquares(curve)];
}

export default [
  ...[1, 10, 50, 500].map((digits) =>
    job('28 bitangents, orbits and real type', (f) => bitangents(f), digits, digits > 10 ? 1 : 0.4),
  ),
  ...[1, 10].map((digits) => job('36 determinants and 63 sums of squares', allObjects, digits, 2)),
];
