import { InputError, type Rational, rationals } from '@hesse/arith';
import { formatPolynomial, monomialDegree, type Polynomial } from '@hesse/poly/internal';

/**
 * The coefficients of a linear form in the variables of a quartic. If the quartic was given by an
 * affine equation, a constant stands for a multiple of the variable that homogenised it.
 *
 * @throws InputError `wrong-degree`.
 */
export function linearCoefficients(line: Polynomial, homogenisedWith: string | null): Rational[] {
  const coefficients = line.variables.map(() => rationals.zero);
  for (const { exponents, coefficient } of line.terms) {
    const degree = monomialDegree(exponents);
    const place =
      degree === 0 ? line.variables.indexOf(homogenisedWith ?? '') : exponents.indexOf(1);
    if (degree > 1 || place < 0)
      throw new InputError('wrong-degree', `expected a linear form, got ${formatPolynomial(line)}`);
    coefficients[place] = rationals.add(coefficients[place], coefficient);
  }
  return coefficients;
}
