// The textbook algorithm, sharing nothing with the engine: the oracle of the tests.
import { sparseRing } from '@hesse/poly/internal';

const firstDifference = (a, b) => a.map((e, k) => e - b[k]).find((d) => d !== 0) ?? 0;
const total = (m) => m.reduce((a, b) => a + b, 0);
const grevlex = (a, b) => total(a) - total(b) || firstDifference(b.toReversed(), a.toReversed());

export const COMPARISONS = {
  grevlex,
  lex: firstDifference,
  block: (a, b) => a[0] - b[0] || grevlex(a.slice(1), b.slice(1)),
};

export function buchberger(field, generators, compare, arity) {
  const { add, sub, mul } = sparseRing(field, arity);
  const lead = (f) => f.reduce((a, b) => (compare(a.exponents, b.exponents) > 0 ? a : b));
  const divides = (f, m) => lead(f).exponents.every((e, k) => e <= m[k]);
  const startingWith = ({ exponents, coefficient }, f) =>
    mul(f, [
      {
        exponents: exponents.map((e, k) => e - lead(f).exponents[k]),
        coefficient: field.div(coefficient, lead(f).coefficient),
      },
    ]);
  const reduce = (f, divisors) => {
    let remainder = [];
    while (f.length > 0) {
      const term = lead(f);
      const divisor = divisors.find((g) => divides(g, term.exponents));
      if (!divisor) remainder = add(remainder, [term]);
      f = sub(f, divisor ? startingWith(term, divisor) : [term]);
    }
    return remainder;
  };

  const basis = [];
  const pending = [...generators];
  const increasing = (f, g) => compare(lead(f).exponents, lead(g).exponents);
  while (pending.length > 0) {
    const f = reduce(pending.shift(), basis);
    if (f.length === 0) continue;
    for (const g of basis) {
      const exponents = lead(f).exponents.map((e, k) => Math.max(e, lead(g).exponents[k]));
      const lcm = { exponents, coefficient: field.one };
      pending.push(sub(startingWith(lcm, f), startingWith(lcm, g)));
    }
    basis.push(f);
    pending.sort((g, h) => (g.length && h.length ? increasing(g, h) : g.length - h.length));
  }
  const minimal = basis.filter((f) => !basis.some((g) => g !== f && divides(g, lead(f).exponents)));
  return minimal
    .map((f) =>
      reduce(
        f,
        minimal.filter((g) => g !== f),
      ),
    )
    .map((f) => startingWith({ ...lead(f), coefficient: field.one }, f))
    .sort(increasing);
}
