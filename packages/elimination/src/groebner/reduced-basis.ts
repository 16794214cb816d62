import { LimitError } from '@hesse/arith';
import { type Monomial, monomialDegree, totalDegree } from '@hesse/poly/internal';
import type { Computation } from '../computation.js';
import type { Terms } from '../f4/packed.js';
import { hilbertNumerator, monomialHilbertSeries } from '../monomials/hilbert-series.js';
import { type Blocks, compareExponents } from '../monomials/order.js';
import { directBasis } from './direct.js';
import { containsAll, interreduce, isGroebnerBasis } from './division.js';
import { changeOrder } from './fglm.js';
import { MAX_QUOTIENT_DIMENSION } from './quotient-algebra.js';

export function leadOf(f: Terms): Monomial {
  return f[0].exponents;
}

export function mapMonomials(f: Terms, change: (exponents: Monomial) => Monomial): Terms {
  return f.map(({ exponents, coefficient }) => ({ exponents: change(exponents), coefficient }));
}

export function homogenise(f: Terms): Terms {
  const degree = totalDegree(f);
  return mapMonomials(f, (m) => [...m, degree - monomialDegree(m)]);
}

/** @throws LimitError `unlucky-primes` if an answer found modulo primes has failed its proof. */
export function requireProof(holds: boolean): void {
  if (!holds) throw new LimitError('unlucky-primes', 'the primes were unlucky; try another seed');
}

/**
 * A proved basis over the rationals (Arnold, "Modular algorithms for computing Gröbner bases",
 * Theorem 7.1). Let I be the ideal of the homogenised generators, and G a Gröbner basis with
 * I ⊆ ⟨G⟩ whose leading monomials occur modulo p. Degree by degree, dim ⟨G⟩ ≤ dim Iₚ ≤ dim I.
 */
function provedBasis(
  computation: Computation,
  generators: readonly Terms[],
  blocks: Blocks,
): Terms[] {
  const [forms, extended] = [generators.map(homogenise), [...blocks, 1]];
  const basis = directBasis(computation, forms, extended);
  requireProof(
    containsAll(computation, basis, extended, forms) &&
      isGroebnerBasis(computation, basis, extended),
  );
  return interreduce(
    computation,
    basis.map((f) => mapMonomials(f, (m) => m.slice(0, -1))),
    blocks,
  );
}

/**
 * The elements of the reduced basis whose leading monomials are wanted, increasing. Every order is
 * reached from grevlex: by linear algebra in dimension zero, and otherwise through the homogenised
 * ideal, whose Hilbert series is then known.
 */
export function reducedBasis(
  computation: Computation,
  generators: readonly Terms[],
  blocks: Blocks,
  wanted: (lead: Monomial) => boolean = () => true,
): Terms[] {
  const arity = blocks.reduce((a, b) => a + b, 0);
  const needsProof = computation.prove && computation.characteristic === 0;
  const grevlex = (needsProof ? provedBasis : directBasis)(computation, generators, [arity]);
  const select = (basis: Terms[]): Terms[] => basis.filter((f) => wanted(leadOf(f)));
  const keepsLead = (f: Terms): boolean =>
    f.every(({ exponents }) => compareExponents(blocks, leadOf(f), exponents) >= 0);
  if (blocks.length === 1 || grevlex.every(keepsLead)) {
    return select(grevlex).sort((f, g) => compareExponents(blocks, leadOf(f), leadOf(g)));
  }

  const leads = grevlex.map(leadOf);
  const { dimension, degree } = monomialHilbertSeries(leads, arity);
  if (dimension === 0 && degree <= MAX_QUOTIENT_DIMENSION) {
    if (!needsProof) return changeOrder(computation, grevlex, blocks, wanted);
    // The leading monomials leave a staircase of the right size, so membership is all to prove.
    const basis = changeOrder(computation, grevlex, blocks, () => true);
    requireProof(containsAll(computation, grevlex, [arity], basis));
    return select(basis);
  }
  if (needsProof) return select(provedBasis(computation, grevlex, blocks));
  const plan = { numerator: hilbertNumerator(leads), dehomogenise: true, wanted };
  return directBasis(computation, grevlex.map(homogenise), [...blocks, 1], plan).map((f) =>
    mapMonomials(f, (m) => m.slice(0, -1)),
  );
}
