import { range, seededRandom } from '@hesse/arith';
import { integralDixmierOhno } from '@hesse/invariants';
import { type Comparison, runGp, timePerInput } from './harness.js';

interface Printed {
  readonly milliseconds: number;
  readonly invariants: readonly (readonly string[])[];
}

const SIZES = [
  ['coefficients up to 10', 10n, 200],
  ['6 digits', 10n ** 6n, 200],
  ['100 digits', 10n ** 100n, 40],
] as const;

export default function* invariants(): Iterable<Comparison> {
  const random = seededRandom();
  for (const [label, bound, count] of SIZES) {
    const quartics = range(count).map(() => range(15).map(() => random.bigInteger(-bound, bound)));
    const list = quartics.map((f) => `[${f.join()}]`).join();
    const peer = runGp<Printed>('invariants.gp', `benchmark([${list}])`);
    yield {
      job: `13 Dixmier-Ohno invariants, ${label}`,
      milliseconds: timePerInput(quartics, integralDixmierOhno),
      peer: 'PARI/GP',
      peerMilliseconds: peer?.milliseconds,
      agree: peer && peer.invariants.join() === quartics.map(integralDixmierOhno).join(),
    };
  }
}
