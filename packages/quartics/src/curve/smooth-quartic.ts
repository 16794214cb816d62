import { InputError, integers, type Rational } from '@hesse/arith';
import { quarticDiscriminantOver } from '@hesse/invariants/internal';
import {
  type Form,
  type FormInput,
  formatPolynomial,
  type FormReading,
  formToPolynomial,
  integralForm,
  readForm,
} from '@hesse/poly/internal';
import { singularities } from './singularities.js';

/** A quartic f = scale·form, where `form` has coprime integer coefficients and scale > 0. */
export interface Quartic {
  readonly input: FormReading;
  readonly form: Form<bigint>;
  readonly scale: Rational;
  /** The discriminant of `form`. */
  readonly discriminant: bigint;
}

function readQuartic(f: FormInput): Quartic {
  const input = readForm(f, { arity: 3, degree: 4 });
  const { form, scale } = integralForm(input.form);
  return { input, form, scale, discriminant: quarticDiscriminantOver(integers, form) };
}

function singularQuarticError({ input, form }: Quartic): InputError {
  const { repeatedFactor, points } = singularities(form);
  const factor =
    repeatedFactor &&
    formatPolynomial(formToPolynomial(repeatedFactor, input.polynomial.variables));
  const listed = points.map((point) => `(${point.join(' : ')})`).join(', ');
  const findings = [
    ...(factor ? [`it has the repeated factor ${factor}`] : []),
    ...(listed ? [`it is singular at ${listed}`] : []),
  ];
  return new InputError(
    'singular-quartic',
    `expected a smooth quartic, but ${findings.join(', and ') || 'it has singular points, none of them rational'}`,
    { repeatedFactor: factor ?? null, singularPoints: points.map((point) => point.map(String)) },
  );
}

/** @throws InputError `singular-quartic`, with a repeated factor and the rational singular points. */
export function readSmoothQuartic(f: FormInput): Quartic {
  const quartic = readQuartic(f);
  if (quartic.discriminant === 0n) throw singularQuarticError(quartic);
  return quartic;
}

/**
 * Whether the quartic curve is smooth over the complex numbers, decided by its exact discriminant.
 *
 * @example
 * isSmooth('x^4+y^4+z^4'); // true
 */
export function isSmooth(f: FormInput): boolean {
  return readQuartic(f).discriminant !== 0n;
}
