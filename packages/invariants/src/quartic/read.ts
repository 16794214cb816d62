import type { Rational } from '@hesse/arith';
import {
  type Form,
  type FormInput,
  type FormReading,
  integralForm,
  readForm,
} from '@hesse/poly/internal';

export const QUARTIC = { arity: 3, degree: 4 } as const;

/** A quartic as it was understood, written as `scale` times a primitive integer form. */
export interface IntegralQuartic {
  readonly input: FormReading;
  readonly form: Form<bigint>;
  readonly scale: Rational;
}

export function readQuartic(f: FormInput): IntegralQuartic {
  const input = readForm(f, QUARTIC);
  return { input, ...integralForm(input.form) };
}
