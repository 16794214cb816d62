import { integers, product, type Random, range, sum } from '@hesse/arith/internal';
import {
  type Form,
  formRing,
  linearForm,
  makeForm,
  type Monomial,
  scaleForm,
} from '@hesse/poly/internal';

/** Draws random integer quartics from an irreducible family. */
export type QuarticSampler = (random: Random) => Form<bigint>;

const forms = formRing(integers, 3);

const smallInteger = (random: Random): bigint => BigInt(random.integer(-20, 20));

const randomLine = (random: Random): Form<bigint> =>
  linearForm(range(3).map(() => smallInteger(random)));

/** Random quartics in which only some monomials occur. */
function supportedOn(occurs: (exponents: Monomial) => boolean): QuarticSampler {
  return (random) => makeForm(3, 4, (m) => (occurs(m) ? smallInteger(random) : 0n));
}

export const randomQuartic: QuarticSampler = (random) => makeForm(3, 4, () => smallInteger(random));

/** A sum of multiples of so many fourth powers. */
export function sumOfPowers(random: Random, count: number): Form<bigint> {
  const powers = range(count).map(() => {
    const line = randomLine(random);
    return scaleForm(integers, smallInteger(random), product(forms, [line, line, line, line]));
  });
  return sum(forms, powers);
}

/** Σ cᵢ·Π_(j≠i) lⱼ: a quartic through the ten vertices of a pentalateral. */
function lurothQuartic(random: Random): Form<bigint> {
  // A zero factor or three concurrent lines would put many samples in a smaller family.
  const nonzero = (): bigint => BigInt(random.integer(1, 30) * (2 * random.integer(0, 1) - 1));
  // prettier-ignore
  const lines = [[1n, 0n, 0n], [0n, 1n, 0n], [0n, 0n, 1n], [1n, 1n, 1n], range(3).map(nonzero)];
  const terms = range(5).map((i) =>
    scaleForm(integers, nonzero(), product(forms, lines.toSpliced(i, 1).map(linearForm))),
  );
  return sum(forms, terms);
}

/**
 * The four classical invariants: the degree of each, and a sampler of the quartics where it is 0.
 *
 * @example
 * CLASSICAL_LOCI.luroth.degree; // 54
 */
export const CLASSICAL_LOCI: Readonly<
  Record<
    'catalecticant' | 'discriminant' | 'luroth' | 'salmon',
    { readonly degree: number; readonly sampler: QuarticSampler }
  >
> = {
  catalecticant: { degree: 6, sampler: (random) => sumOfPowers(random, 5) },
  // Singular at (1 : 0 : 0).
  discriminant: { degree: 27, sampler: supportedOn(([x]) => x <= 2) },
  luroth: { degree: 54, sampler: lurothQuartic },
  // The line z = 0 meets the curve only in (1 : 0 : 0).
  salmon: { degree: 60, sampler: supportedOn(([, y, z]) => z > 0 || y === 4) },
};
