// The two types of lines that no real pair of planes need contain.
import {
  adjugate,
  applyMatrix,
  bilinear,
  combineVectors,
  congruence,
  dot,
  ensure,
  integerKernel,
  integers,
  InternalError,
  multiplyMatrices,
  seededRandom,
  subsets,
  transpose,
  type Vector,
} from '@hesse/arith/internal';
import {
  degree,
  evaluateForm,
  factorUnivariate,
  integerPolynomialGcd,
  integerPolynomials,
  isolateRealRoots,
  squarefreePart,
  type Univariate,
  univariate,
} from '@hesse/poly/internal';
import { type Pencil, primitiveMatrix } from '../input/read-quadrics.js';
import { type ExactReal, exactReals, type SquareRoot } from '../numbers/exact-real.js';
import { binaryForm, exactParameter } from '../numbers/real-zeros.js';
import { type ExactPoint, linearComponent, type RationalComponent } from './component.js';
import { complement, WHOLE_SPACE } from './section.js';

/**
 * [(11)(11)] with conjugate roots. The operator J = adj(A)·C has J² = k < 0, so space is a plane
 * over R[j] with j² = k, and the two lines are the zeros of φ(f, g) = A(f, Jg) + j·A(f, g).
 */
export function skewLines([A, C]: Pencil, squareRoot: SquareRoot): RationalComponent[] {
  const J = primitiveMatrix(multiplyMatrices(integers, adjugate(integers, A), C));
  const k = dot(integers, J[0], transpose(J)[0]);
  const AJ = multiplyMatrices(integers, A, J);
  const φ = (f: Vector<bigint>, g: Vector<bigint>): bigint[] =>
    [AJ, A].map((quadric) => bilinear(integers, quadric, f, g));
  const sums = [...subsets(WHOLE_SPACE, 2)].map((pair) => combineVectors(integers, [1n, 1n], pair));
  const f = [...WHOLE_SPACE, ...sums].find((v) => φ(v, v).some((part) => part !== 0n));
  ensure(f !== undefined, 'a form that is not zero has a value that is not zero');
  const Jf = applyMatrix(integers, J, f);
  const [g] = complement([f, Jf]);
  const [ff, fg, gg] = [φ(f, f), φ(f, g), φ(g, g)];
  const α = fg[0] * fg[0] + k * fg[1] * fg[1] - ff[0] * gg[0] - k * ff[1] * gg[1];
  const β = 2n * fg[0] * fg[1] - ff[0] * gg[1] - ff[1] * gg[0];

  // The square root of α + βj is (x + yj)/scale.
  const { add, sub, mul } = exactReals;
  const m = add(α, squareRoot(α * α - k * β * β));
  const [x, y, scale] = exactReals.isZero(m)
    ? [0n, squareRoot(α * k), -k]
    : [m, β, squareRoot(mul(2n, m))];
  return [1n, -1n].map((side) => {
    const weights = [
      ...[x, y].map((part, i) => sub(mul(side, part), mul(scale, fg[i]))),
      ...ff.map((part) => mul(scale, part)),
    ];
    const point = combineVectors(exactReals, weights, [f, Jf, g, applyMatrix(integers, J, g)]);
    return linearComponent([point, applyMatrix(exactReals, J, point)]);
  });
}

/** The lines from the apex to point(τ), for the real roots of an irreducible factor. */
function linesOfFactor(
  factor: Univariate<bigint>,
  apex: ExactPoint,
  point: readonly Univariate<bigint>[],
  squareRoot: SquareRoot,
): RationalComponent[] {
  const lineAt = (at: Vector<ExactReal>): RationalComponent => {
    const forms = point.map((f) => binaryForm([0, 1, 2].map((k) => f[k] ?? 0n)));
    return linearComponent([apex, forms.map((form) => evaluateForm(exactReals, form, at))]);
  };
  const [c, b, a] = factor;
  if (degree(factor) === 1) return [lineAt([b, -c])];
  if (degree(factor) > 2) {
    return isolateRealRoots(factor).map((generator) => ({
      ...lineAt(exactParameter(generator)),
      generator,
    }));
  }
  if (b * b < 4n * a * c) return [];
  const root = squareRoot(b * b - 4n * a * c);
  return [root, exactReals.neg(root)].map((r) => lineAt([2n * a, exactReals.sub(r, b)]));
}

/** A bad basis lies on a hypersurface of degree 10, and each attempt widens the range of choice. */
const ATTEMPTS = 200;

/** [111]: the cones over two conics, whose four common points a resultant finds. */
export function concurrentLines(pencil: Pencil, squareRoot: SquareRoot): RationalComponent[] {
  const kernel = integerKernel(pencil.flat());
  const [e0, e1, e2] = complement(kernel);
  const { add, sub, mul } = integerPolynomials;
  const polynomial = (...coefficients: bigint[]): Univariate<bigint> =>
    univariate(integers, coefficients);
  const random = seededRandom();
  for (let attempt = 0n; attempt < ATTEMPTS; attempt++) {
    const pick = (): bigint => random.bigInteger(-attempt, attempt);
    const f0 = combineVectors(integers, [1n, pick(), pick()], [e0, e1, e2]);
    const f1 = combineVectors(integers, [1n, pick()], [e1, e2]);
    // On ξf₀ + τf₁ + e₂ each quadric is a quadratic in ξ.
    const [[a0, a1, a2], [b0, b1, b2]] = pencil.map((quadric) => {
      const [first, second, third] = congruence(integers, quadric, [f0, f1, e2]);
      return [
        polynomial(first[0]),
        polynomial(2n * first[2], 2n * first[1]),
        polynomial(third[2], 2n * second[2], second[1]),
      ];
    });
    const [n, m] = [sub(mul(a2, b0), mul(a0, b2)), sub(mul(a0, b1), mul(a1, b0))];
    const quartic = add(mul(n, n), mul(m, sub(mul(a2, b1), mul(a1, b2))));
    if (degree(quartic) < 4 || degree(squarefreePart(quartic)) < 4) continue;
    if (degree(integerPolynomialGcd(quartic, m)) > 0) continue;
    const point = f0.map((c, i) => add(mul(n, polynomial(c)), mul(m, polynomial(e2[i], f1[i]))));
    return factorUnivariate(quartic).flatMap(({ factor }) =>
      linesOfFactor(factor, kernel[0], point, squareRoot),
    );
  }
  throw new InternalError('no projection separated the four common points of two conics');
}
