import {
  dot,
  inertia,
  integers,
  makeSymmetric,
  maxBitLength,
  multiple,
  power,
  range,
  smallInteger,
  type Vector,
} from '@hesse/arith/internal';
import {
  alongLine,
  evaluateForm,
  type Form,
  integerPolynomials,
  isolateRealRoots,
  leadingCoefficient,
  projectCurve,
  realAlgebraicRing,
  regionSamples,
  type Univariate,
} from '@hesse/poly/internal';

/** A short integer point at which the form is negative, if there is any: every region is sampled. */
export function negativePoint(f: Form<bigint>): Vector<bigint> | undefined {
  const isNegative = (point: Vector<bigint>): boolean => evaluateForm(integers, f, point) < 0n;
  const shortest = (points: Vector<bigint>[]): Vector<bigint> | undefined =>
    points.filter(isNegative).sort((p, q) => maxBitLength(p) - maxBitLength(q))[0];
  const small = range(5).map(smallInteger);
  return (
    shortest(small.flatMap((x) => small.flatMap((y) => small.map((z) => [x, y, z])))) ??
    shortest(regionSamples(f).flat())
  );
}

/** Hermite's matrix of the sums of powers of the roots, each times the leading coefficient. */
function hermiteMatrix(fibre: Univariate<Univariate<bigint>>): Univariate<bigint>[][] {
  const ring = integerPolynomials;
  const n = fibre.length - 1;
  // The monic polynomial of the scaled roots, from the top: xⁿ + a₀·xⁿ⁻¹ + ….
  const a = range(n).map((k) =>
    ring.mul(fibre[n - 1 - k], power(ring, leadingCoefficient(fibre), k)),
  );
  const sums = [ring.fromInteger(n)];
  for (let k = 1; k <= 2 * n - 2; k++) {
    const earlier = sums.slice(1).reverse().slice(0, n);
    sums.push(
      ring.neg(ring.add(dot(ring, earlier, a), k <= n ? multiple(ring, k, a[k - 1]) : ring.zero)),
    );
  }
  return makeSymmetric(n, (i, j) => sums[i + j]);
}

/**
 * Whether the curve has a real point, even an isolated one. The lines through the vertex of a
 * projection are the sampled ones, the critical ones, and the one that it leaves out. On a critical
 * line the number of real points is the signature of Hermite's matrix.
 */
export function hasRealZero(f: Form<bigint>): boolean {
  const {
    basis: [e, a],
    fibre,
    critical,
  } = projectCurve(f);
  if (
    regionSamples(f).some((group) => group.length > 1) ||
    isolateRealRoots(alongLine(f, a, e)).length > 0
  )
    return true;
  const hermite = hermiteMatrix(fibre);
  return isolateRealRoots(critical).some((t) => {
    const { positive, negative } = inertia(realAlgebraicRing(t), hermite);
    return positive > negative;
  });
}
