// A quartic with a marked flex has coordinates, unique up to the scalings (x, y, z) ↦ (sx, sᶜy, z),
// in which it is a multiple of
//
//   yz³ + x³z + p₁x⁴ + p₃x³y + p₄xy²z + p₅x²y² + p₆y³z + p₇xy³ + p₉y⁴     (ordinary flex, c = 3),
//   yz³ + x⁴ + p₂x²yz + p₅xy²z + p₆x²y² + p₈y³z + p₉xy³ + p₁₂y⁴           (hyperflex, c = 4).
//
// These are the versal deformations of E₇ and E₆ (Looijenga, "Cohomology of M₃ and M₃¹"). The
// scaling multiplies each p_w by sʷ.
import {
  type Ball,
  type BallField,
  bestPivot,
  cross,
  decided,
  identityMatrix,
  type Matrix,
  multiple,
  multiplyMatrices,
  normalizeProjective,
  power,
  transpose,
  type Vector,
} from '@hesse/arith/internal';
import {
  coefficientOf,
  evaluateForm,
  type Form,
  gradient,
  type Monomial,
  transformForm,
} from '@hesse/poly/internal';

/** The order of contact c between the curve and the tangent at a flex. */
export type Contact = 3 | 4;

export interface FlexNormalForm {
  /** The matrix B for which f(B·v) is a multiple of the normal form. */
  readonly basis: Matrix<Ball>;
  /** The p_w, in the order of {@link parameterWeights}. */
  readonly parameters: readonly Ball[];
}

// prettier-ignore
const PARAMETER_MONOMIALS: Readonly<Record<Contact, readonly Monomial[]>> = {
  3: [[4, 0, 0], [3, 1, 0], [1, 2, 1], [2, 2, 0], [0, 3, 1], [1, 3, 0], [0, 4, 0]],
  4: [[2, 1, 1], [1, 2, 1], [2, 2, 0], [0, 3, 1], [1, 3, 0], [0, 4, 0]],
};

export function parameterWeights(contact: Contact): number[] {
  return PARAMETER_MONOMIALS[contact].map(([x, y]) => x + contact * (y - 1));
}

/** The columns: a second point of the tangent, a point off it, and the flex. */
function flagBasis(field: BallField, f: Form<Ball>, flex: Vector<Ball>): Matrix<Ball> {
  const point = normalizeProjective(field, flex);
  const tangent = gradient(field, f).map((partial) => evaluateForm(field, partial, point));
  const units = identityMatrix(field, 3);
  const offTangent = bestPivot(field, tangent);
  decided(offTangent >= 0, 'the tangent at a flex');
  const onTangent = cross(field, tangent, units[bestPivot(field, point)]);
  return transpose([onTangent, units[offTangent], point]);
}

/** The normal form of a smooth quartic at a flex whose contact is known. */
export function flexNormalForm(
  field: BallField,
  f: Form<Ball>,
  flex: Vector<Ball>,
  contact: Contact,
): FlexNormalForm {
  const { zero, one } = field;
  let basis = flagBasis(field, f, flex);
  let form = transformForm(field, f, basis);
  const substitute = (...rows: Vector<Ball>[]): void => {
    basis = multiplyMatrices(field, basis, rows);
    form = transformForm(field, form, rows);
  };
  const shear = (term: Monomial, lead: Monomial, exponent: number): Ball =>
    field.div(coefficientOf(form, term), multiple(field, -exponent, coefficientOf(form, lead)));
  const [yz3, xc] = [
    [0, 1, 3],
    [contact, 0, 4 - contact],
  ];

  // Completing the cube in z removes xyz² and y²z²; completing the power of x, the term after it.
  substitute(
    [one, zero, zero],
    [zero, one, zero],
    [shear([1, 1, 2], yz3, 3), shear([0, 2, 2], yz3, 3), one],
  );
  substitute(
    [one, shear([contact - 1, 1, 4 - contact], xc, contact), zero],
    [zero, one, zero],
    [zero, zero, one],
  );
  // Scaling y makes the two leading coefficients equal.
  const inverse = field.inverse(coefficientOf(form, xc));
  const scale = field.div(coefficientOf(form, xc), coefficientOf(form, yz3));
  return {
    basis: basis.map((row) => row.with(1, field.mul(row[1], scale))),
    parameters: PARAMETER_MONOMIALS[contact].map((m) =>
      field.mul(field.mul(coefficientOf(form, m), inverse), power(field, scale, m[1])),
    ),
  };
}
