// The plain definitions of section 5 of Elsenhans, "Explicit computations of invariants of plane
// quartic curves". The fast program in ./evaluation is generated from them and tested against them.
import type { RingOperations } from '@hesse/arith';
import { type Form, multiplyForms, requireForm } from '@hesse/poly/internal';
import { act, apolarPairing } from '../forms/action.js';
import { binaryQuarticI, binaryQuarticJ } from '../forms/binary-quartic.js';
import { clebschTransfer } from '../forms/clebsch-transfer.js';
import { hessian } from '../forms/hessian.js';

/** Elsenhans's names: `c` is a covariant and `C` a contravariant; then the degree and the order. */
export type QuarticCovariants<T> = Readonly<
  Record<
    | ('c3_6' | 'c4_4' | 'c5_2' | 'c7_4' | 'c11_2' | 'c14_2' | 'c17_2' | 'c20_2')
    | ('C2_4' | 'C3_6' | 'C4_2' | 'C7_2' | 'C8_4' | 'C13_2'),
    Form<T>
  >
>;

/**
 * The covariants and contravariants of a ternary quartic that Elsenhans names, over any ring.
 *
 * @throws InputError `wrong-degree`.
 * @example
 * const { form } = readForm('x^4+y^4+z^4', { arity: 3, degree: 4 });
 * const { C2_4 } = quarticCovariants(rationals, form);
 * formatPolynomial(formToPolynomial(C2_4, ['u', 'v', 'w'])); // '12*u^4+12*v^4+12*w^4'
 */
export function quarticCovariants<T>(ring: RingOperations<T>, f: Form<T>): QuarticCovariants<T> {
  requireForm(f, 3, 4);
  const C2_4 = clebschTransfer(ring, binaryQuarticI, f);
  const C3_6 = clebschTransfer(ring, binaryQuarticJ, f);
  const c3_6 = hessian(ring, f);
  const C4_2 = act(ring, f, C3_6);
  const c4_4 = act(ring, C2_4, multiplyForms(ring, f, f));
  const c5_2 = act(ring, C4_2, f);
  const c7_4 = act(ring, C2_4, multiplyForms(ring, c4_4, f));
  const C7_2 = act(ring, c5_2, C2_4);
  const C8_4 = act(ring, c5_2, C3_6);
  const c11_2 = act(ring, C8_4, c3_6);
  const C13_2 = act(ring, c5_2, C8_4);
  const c14_2 = act(ring, C7_2, c7_4);
  const c17_2 = act(ring, C13_2, c4_4);
  const c20_2 = act(ring, C13_2, c7_4);
  // prettier-ignore
  return { C2_4, C3_6, C4_2, C7_2, C8_4, C13_2, c3_6, c4_4, c5_2, c7_4, c11_2, c14_2, c17_2, c20_2 };
}

/** Elsenhans's 13 generators by their definition, over any ring, from I3 to I27. */
export function elsenhansInvariantsOver<T>(ring: RingOperations<T>, f: Form<T>): T[] {
  const { C2_4, C4_2, C7_2, C8_4, C13_2, c4_4, c5_2, c7_4, c11_2, c14_2, c17_2, c20_2 } =
    quarticCovariants(ring, f);
  return [
    [C2_4, f],
    [C2_4, c4_4],
    [C4_2, c5_2],
    [C2_4, c7_4],
    [C8_4, c4_4],
    [C7_2, c5_2],
    [C8_4, c7_4],
    [C4_2, c11_2],
    [C7_2, c11_2],
    [C13_2, c5_2],
    [C7_2, c14_2],
    [C4_2, c17_2],
    [C7_2, c20_2],
  ].map(([contravariant, covariant]) => apolarPairing(ring, contravariant, covariant));
}
