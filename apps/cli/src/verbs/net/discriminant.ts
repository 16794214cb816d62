import { formatRational } from '@hesse/arith';
import { conicInvariants, netInvariants } from '@hesse/octads';
import { type FormInput, monomialDegree, parsePolynomials } from '@hesse/poly/internal';
import * as field from '../../declaration/field.js';
import * as shape from '../../declaration/shape.js';
import { defineVerb } from '../../declaration/verb.js';
import { showReading } from '../../output/text.js';

/** Conics have six coefficients or, as text, at most three variables once they are homogeneous. */
function areConics(forms: readonly FormInput[]): boolean {
  const parsed = parsePolynomials(forms.filter((form) => typeof form === 'string'));
  if (parsed.length === 0) return forms.every((form) => Array.isArray(form) && form.length === 6);
  const isAffine = parsed.some(({ terms }) =>
    terms.some(({ exponents }) => monomialDegree(exponents) < 2),
  );
  return parsed[0].variables.length + Number(isAffine) <= 3 && !parsed[0].variables.includes('w');
}

const { optional } = shape;

export default defineVerb({
  summary: 'The factors of the discriminant of three quadrics (M, P) or of three conics (Q, R)',
  example: ['x^2+yz', 'y^2-xz+z^2', 'x^2+xy+2z^2'],
  input: {
    quadrics: field.remainingArguments(
      field.form,
      'three quadrics in x, y, z, w, or three conics in x, y, z',
    ),
  },
  run: ({ quadrics }) =>
    areConics(quadrics) ? conicInvariants(quadrics) : netInvariants(quadrics),
  result: shape.record({
    rigour: shape.rigour,
    input: shape.list(shape.reading),
    M: optional(shape.rational),
    P: optional(shape.rational),
    toeplitz: optional(shape.rational),
    Q: optional(shape.rational),
    R: optional(shape.rational),
    delta: shape.rational,
  }),
  view: (result) => [
    ...result.input.flatMap((reading, k) =>
      showReading('Q' in result ? `q${k + 1}` : 'ABC'[k], reading),
    ),
    ...('Q' in result
      ? [
          `Q = ${formatRational(result.Q)}`,
          `R = ${formatRational(result.R)}`,
          `Δ(q1² + q2² + q3²) = 2²²·Q·R² = ${formatRational(result.delta)}`,
        ]
      : [
          `M = ${formatRational(result.M)}`,
          `P = ${formatRational(result.P)}`,
          `Toeplitz invariant = ${formatRational(result.toeplitz)}`,
          `Δ(det(xA + yB + zC)) = M·P² = ${formatRational(result.delta)}`,
        ]),
    'This Δ is minus the discriminant of `quartic invariants`.',
  ],
});
