import {
  adjugate,
  determinant,
  dot,
  type Field,
  makeSymmetric,
  mapMatrix,
  type Matrix,
  multiple,
} from '@hesse/arith/internal';
import { coefficientOf, doubledMatrix, type Form, mapForm, monomials } from '@hesse/poly/internal';
import { act, apolarPairing, fallingFactorial } from '../forms/action.js';
import { binaryQuarticI, binaryQuarticJ } from '../forms/binary-quartic.js';
import { clebschTransfer } from '../forms/clebsch-transfer.js';
import { hessian } from '../forms/hessian.js';
import { quarticDiscriminantOver } from './discriminant.js';

/** The factors from the default normalisation to the integral one, as powers of 2 and 3. */
// prettier-ignore
export const INTEGRAL_FACTORS: readonly bigint[] = [
  [4, 2], [12, 6], [12, 8], [12, 7], [16, 12], [17, 10], [23, 15],
  [23, 12], [27, 17], [27, 15], [31, 18], [33, 16], [40, 0],
].map(([twos, threes]) => 2n ** BigInt(twos) * 3n ** BigInt(threes));

/**
 * The 13 Dixmier–Ohno invariants by their definition, from I3 to I27, in Magma's default
 * normalisation. The field's characteristic is neither 2 nor 3.
 */
export function dixmierOhnoInvariantsOver<T>(field: Field<T>, f: Form<T>): T[] {
  const over = (value: T, n: number): T => field.div(value, field.fromInteger(n));
  const divided = (form: Form<T>, n: number): Form<T> => mapForm(form, (c) => over(c, n));
  const sigma = divided(clebschTransfer(field, binaryQuarticI, f), 12);
  const psi = divided(clebschTransfer(field, binaryQuarticJ, f), 432);
  const he = divided(hessian(field, f), 1728);
  const rho = divided(act(field, f, psi), 144);
  const tau = divided(act(field, rho, f), 12);
  const xi = divided(act(field, sigma, he), 72);
  const eta = divided(act(field, xi, sigma), 12);
  const nu = divided(act(field, eta, act(field, rho, he)), 8);

  const [R, T, X, E, N] = [rho, tau, xi, eta, nu].map((conic) =>
    mapMatrix(doubledMatrix(field, conic), (entry) => over(entry, 2)),
  );
  const traceOfProduct = (a: Matrix<T>, b: Matrix<T>): T => dot(field, a.flat(), b.flat());
  const quadratics = monomials(3, 2);
  const catalecticant = makeSymmetric(6, (i, j) => {
    const m = quadratics[i].map((exponent, k) => exponent + quadratics[j][k]);
    return over(multiple(field, fallingFactorial(m, [0, 0, 0]), coefficientOf(f, m)), 24);
  });
  return [
    over(apolarPairing(field, sigma, f), 72),
    determinant(field, catalecticant),
    traceOfProduct(T, R),
    traceOfProduct(X, R),
    determinant(field, R),
    traceOfProduct(T, E),
    determinant(field, T),
    determinant(field, X),
    traceOfProduct(adjugate(field, T), adjugate(field, R)),
    traceOfProduct(adjugate(field, X), adjugate(field, R)),
    determinant(field, E),
    traceOfProduct(N, E),
    over(quarticDiscriminantOver(field, f), 2 ** 40),
  ];
}
