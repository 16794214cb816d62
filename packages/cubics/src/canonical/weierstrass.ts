import {
  ensure,
  type Matrix,
  power,
  type Rational,
  rational,
  rationals,
  scaleVector,
} from '@hesse/arith/internal';
import {
  type AlgebraicNumber,
  type EmbeddedField,
  type Form,
  isolateRealRoots,
  leadingCoefficient,
  numberField,
  realRootBall,
  refineRoot,
  type Univariate,
} from '@hesse/poly/internal';
import { type Cubic, givenInvariants } from '../class/cubic.js';
import { flexLines } from '../geometry/flex-lines.js';
import { simplestFlex } from '../geometry/flexes.js';
import { cubicForm, type Reduction, reductionBy } from './reduction.js';

/** The form x³ + A·xz² + B·z³ − y²z that has the invariants of the cubic. */
export function weierstrassForm(cubic: Cubic): Form<Rational> {
  const { c4, c6 } = givenInvariants(cubic);
  return cubicForm({
    '300': rationals.one,
    '102': rationals.div(c4, rational(-48n)),
    '003': rationals.div(c6, rational(-864n)),
    '021': rational(-1n),
  });
}

/** The field of a polynomial of odd degree, embedded by a real root. */
function realField(minimalPolynomial: Univariate<bigint>): EmbeddedField {
  let [root] = isolateRealRoots(minimalPolynomial);
  ensure(root !== undefined, 'a flex of least degree has a real conjugate');
  return {
    field: numberField(minimalPolynomial),
    generator(balls) {
      root = refineRoot(root, balls.precision);
      return realRootBall(balls, root);
    },
  };
}

/** The change to Weierstrass coordinates of an irreducible cubic, over the field of one real flex. */
export function weierstrassReduction(cubic: Cubic): Reduction {
  const flex = simplestFlex(cubic);
  const base = realField(flex.minimalPolynomial);
  const { field } = base;
  const lines = flexLines(cubic, flex);
  // The signs of y and of the whole matrix are free. They are chosen to leave W itself unmoved.
  const [signX, signY] = lines.map((row) =>
    leadingCoefficient(row.find((c) => c.length > 0) ?? []) < 0n ? -1n : 1n,
  );
  // The invariants of s·F are those of F under (x, y) ↦ (s²x, s³y).
  const weights = [2, 3, 0].map((weight, i) =>
    rationals.mul(rational(i === 1 ? signY : signX), power(rationals, cubic.scale, weight)),
  );
  const matrix: Matrix<AlgebraicNumber> = lines.map((row, i) =>
    scaleVector(
      field,
      field.fromRational(weights[i]),
      row.map((numerator) => ({ numerator, denominator: 1n })),
    ),
  );
  return reductionBy(base, weierstrassForm(cubic), matrix, cubic);
}
