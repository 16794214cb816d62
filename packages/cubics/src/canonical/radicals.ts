// The diagonal matrix of radicals that takes a rational model to the canonical form.
import {
  ensure,
  power,
  product,
  range,
  type Rational,
  rational,
  rationals,
} from '@hesse/arith/internal';
import {
  type AlgebraicNumber,
  coefficientOf,
  evaluateSparse,
  type Form,
  makeForm,
  parsePolynomial,
  pureRootIn,
  type RadicalExpression,
  type RadicalTower,
  rationalValue,
} from '@hesse/poly/internal';
import { classFacts, type CubicClass } from '../class/table.js';

/**
 * A square or cube root of a ≠ 0. No radical is adjoined if the field has such a root, alone or
 * after multiplying a by a power of an earlier rational radicand. A cube root of a real number in
 * a real field is real.
 */
export function adjoinRoot(
  tower: RadicalTower,
  a: AlgebraicNumber,
  order: 2 | 3,
): RadicalExpression {
  const {
    ring,
    base: { field },
  } = tower;
  const inField = pureRootIn(field, a, order);
  if (inField) return tower.constant(inField);
  for (const { order: known, radicand } of tower.radicals) {
    const [{ exponents, coefficient: b }] = radicand;
    if (known !== order || exponents.some((e) => e > 0)) continue;
    for (const j of range(order).slice(1)) {
      const c = pureRootIn(field, field.mul(a, power(field, b, j)), order);
      // With uⁿ = b and cⁿ = a·bʲ, the root is c/uʲ.
      if (c)
        return ring.mul(
          tower.constant(field.div(c, b)),
          power(ring, tower.root(radicand, order), order - j),
        );
    }
  }
  const isNegativeCube = order === 3 && (rationalValue(a)?.numerator ?? 0n) < 0n;
  return isNegativeCube
    ? ring.neg(tower.root(tower.constant(field.neg(a)), order))
    : tower.root(tower.constant(a), order);
}

/** A diagonal D with canonical(D·v) = model(v), and the modulus of the canonical form in class 1. */
export interface Scaling {
  readonly diagonal: readonly RadicalExpression[];
  readonly a: RadicalExpression | null;
}

/** In the irreducible classes D = diag(1, 1/s, s²), which multiplies xᵏ·z³⁻ᵏ by s⁶⁻²ᵏ and keeps y²z. */
function findScaling(tower: RadicalTower, cubicClass: CubicClass, model: Form<Rational>): Scaling {
  const {
    ring,
    base: { field },
  } = tower;
  const at = (...exponents: number[]): Rational => coefficientOf(model, exponents);
  const constant = (q: Rational): RadicalExpression => tower.constant(field.fromRational(q));
  const root = (q: Rational, order: 2 | 3): RadicalExpression =>
    adjoinRoot(tower, field.fromRational(q), order);
  const over = (q: Rational, ...factors: RadicalExpression[]): RadicalExpression =>
    product(ring, [constant(rationals.inverse(q)), ...factors]);
  const [A, B, node] = [at(1, 0, 2), at(0, 0, 3), at(2, 0, 1)];
  switch (cubicClass) {
    case 1:
    case 3: {
      // s = √B/∛B. The cube root is real, so equivalent cubics get the same a = A/s⁴.
      const [square, cube] = [root(B, 2), root(B, 3)];
      const a = cubicClass === 1 ? over(B, constant(A), cube) : null;
      return { diagonal: [ring.one, over(B, square, cube), cube], a };
    }
    case 2: {
      const square = root(A, 2);
      // Capelli: a second radical is needless if A = −4m⁴, as √A is then the square of m + √A/(2m).
      const half = pureRootIn(field, field.fromRational(rationals.div(A, rational(-4n))), 2);
      const m = half && pureRootIn(field, half, 2);
      const s = m
        ? ring.add(
            tower.constant(m),
            ring.mul(square, tower.constant(field.inverse(field.add(m, m)))),
          )
        : tower.root(square, 2);
      return { diagonal: [ring.one, over(A, s, square), square], a: null };
    }
    case 5:
      return { diagonal: [ring.one, over(node, root(node, 2)), constant(node)], a: null };
    case 7:
      return { diagonal: [root(node, 2), root(at(0, 2, 1), 2), ring.one], a: null };
    default:
      return { diagonal: [ring.one, ring.one, ring.one], a: null };
  }
}

/** The scaling, proved by expanding canonical(D·v) in the tower. */
export function provedScaling(
  tower: RadicalTower,
  cubicClass: CubicClass,
  model: Form<Rational>,
): Scaling {
  const {
    ring,
    base: { field },
  } = tower;
  const { diagonal, a } = findScaling(tower, cubicClass, model);
  const constant = (q: Rational): RadicalExpression => tower.constant(field.fromRational(q));
  const { terms } = parsePolynomial(classFacts(cubicClass).canonicalForm, {
    variables: ['x', 'y', 'z', 'a'],
  });
  // A diagonal matrix multiplies each term by its own monomial in the entries.
  const image = makeForm(3, 3, (monomial) => {
    const term = terms.filter(({ exponents }) => monomial.every((e, k) => e === exponents[k]));
    return evaluateSparse(ring, term, [...diagonal, a ?? ring.zero], constant);
  });
  ensure(
    image.coefficients.every((c, k) => ring.equals(c, constant(model.coefficients[k]))),
    'the radicals take the model to the canonical form',
  );
  return { diagonal, a };
}
