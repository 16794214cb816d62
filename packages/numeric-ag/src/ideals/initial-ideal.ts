// A monomial ideal that grows degree by degree towards an initial ideal.
import { subsets } from '@hesse/arith/internal';
import { type Monomial, monomialDegree } from '@hesse/poly/internal';

function divides(a: Monomial, b: Monomial): boolean {
  return a.every((exponent, j) => exponent <= b[j]);
}

function lcm(a: Monomial, b: Monomial): Monomial {
  return a.map((exponent, j) => Math.max(exponent, b[j]));
}

/** The minimal generators, after monomials of one higher degree are added. */
export function extended(generators: readonly Monomial[], more: readonly Monomial[]): Monomial[] {
  return [...generators, ...more.filter((m) => !generators.some((other) => divides(other, m)))];
}

/** Whether an S-pair beyond this degree escapes both of Buchberger's criteria. */
export function hasPairBeyond(generators: readonly Monomial[], degree: number): boolean {
  for (const pair of subsets(generators, 2)) {
    const multiple = lcm(pair[0], pair[1]);
    const size = monomialDegree(multiple);
    if (size <= degree || size === monomialDegree(pair[0]) + monomialDegree(pair[1])) continue;
    const links = (m: Monomial): boolean =>
      divides(m, multiple) && pair.every((end) => monomialDegree(lcm(m, end)) < size);
    if (!generators.some(links)) return true;
  }
  return false;
}
