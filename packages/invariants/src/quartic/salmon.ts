import { determinant, dot, integers, range } from '@hesse/arith/internal';
import {
  coefficientOf,
  differentiateForm,
  doubledMatrix,
  type Form,
  formRing,
  linearForm,
  makeForm,
  monomials,
  quadraticForm,
  scaleForm,
} from '@hesse/poly/internal';
import { binaryQuarticI, binaryQuarticJ, gradientOfJ } from '../forms/binary-quartic.js';
import { fromGenericLine, onGenericLine } from '../forms/clebsch-transfer.js';
import { mixedAdjugate } from '../forms/conics.js';

const forms = formRing(integers, 3);

/** The gcd of the values of the determinant on integer forms. */
const CONTENT = 2n ** 37n * 3n ** 47n;

/**
 * Salmon's undulation invariant, of degree 60, as a determinant of 21 quintics in line coordinates
 * u₁, u₂, u₃ that all vanish at the tangent of a hyperflex (the shape is that of Popolitov and
 * Shakirov, "On undulation invariants of plane curves").
 *
 * Let S and T be the Clebsch transfers of I and J, P(g) the derivative of T in the direction g, and
 * ⟨a, b⟩ the mixed adjugate of two conics. The rows are the uₖ·S and, for each k and each quadratic
 * monomial q, (2·P(q·fₖₖ) − 3·S·⟨q, fₖₖ⟩ − 12·T·qₖₖ)/uₖ, where ₖₖ is the second derivative.
 */
export function salmonInvariant(f: Form<bigint>): bigint {
  const restricted = onGenericLine(integers, f);
  const S = fromGenericLine(binaryQuarticI(forms, restricted));
  const T = fromGenericLine(binaryQuarticJ(forms, restricted));
  const slopes = gradientOfJ(forms, restricted);
  const P = (g: Form<bigint>): Form<bigint> =>
    fromGenericLine(dot(forms, slopes, onGenericLine(integers, g).coefficients));

  const multiples = monomials(3, 1).map((unit) => forms.mul(linearForm(unit.map(BigInt)), S));
  const quotients = range(3).flatMap((k) => {
    const twice = (g: Form<bigint>): Form<bigint> =>
      differentiateForm(integers, differentiateForm(integers, g, k), k);
    const fkk = twice(f);
    return range(6).map((index) => {
      const q = makeForm(3, 2, (_, place) => (place === index ? 1n : 0n));
      const [a, b] = [q, fkk].map((conic) => doubledMatrix(integers, conic));
      const bracket = quadraticForm(integers, mixedAdjugate(integers, a, b));
      const sextic = [
        scaleForm(integers, 2n, P(forms.mul(q, fkk))),
        scaleForm(integers, -3n, forms.mul(S, bracket)),
        scaleForm(integers, -12n, forms.mul(T, twice(q))),
      ].reduce(forms.add);
      return makeForm(3, 5, (m) => coefficientOf(sextic, m.with(k, m[k] + 1)));
    });
  });
  const rows = [...multiples, ...quotients].map((quintic) => quintic.coefficients);
  return determinant(integers, rows) / CONTENT;
}
