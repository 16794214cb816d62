import { type Rational, rational, rationals, type Rigour } from '@hesse/arith';
import { dimensionAndDegree, normalForm } from '@hesse/elimination';
import type { FormInput, FormReading, Polynomial } from '@hesse/poly';
import { readCubic } from '../class/cubic.js';
import { classFacts, type CubicClass } from '../class/table.js';
import { chartQuotient, type RationalFunction } from './chart.js';
import { withInvariants } from './invariants.js';
import { INVARIANTS, signatureIdeal } from './variety.js';

/** The signature of a cubic, and the class that it shows. */
export interface CubicSignature {
  readonly rigour: Rigour;
  readonly input: FormReading;
  /** The differential invariants i₁, i₂, i₃ at the point (p : q : 1). */
  readonly invariants: readonly RationalFunction[];
  /** The reduced grevlex basis of all relations between them, in the variables i1, i2, i3. */
  readonly ideal: readonly Polynomial[];
  /** The dimension of the signature variety: 2 less that of the symmetry group. */
  readonly dimension: number;
  /** The class and the modulus, read from the ideal alone. */
  readonly class: CubicClass;
  readonly description: string;
  readonly aCubed: Rational | null;
}

/** The relations of Theorem 5. They are nested, so the smaller varieties must come first. */
const RELATIONS: readonly (readonly [CubicClass, readonly string[]])[] = [
  [6, ['i1', 'i2', 'i3']],
  [8, ['i1 - 90', 'i2 - 270', 'i3 - 180']],
  [4, ['i1', 'i2']],
  [7, ['i1*(i3 - i2) + 30*i2', '10*i2^2 - i1^3']],
  [5, ['i1^3 - 10*i2^2']],
  [3, ['i1']],
  [2, ['i2']],
];

function classOfIdeal(ideal: readonly Polynomial[]): CubicClass {
  const holds = (relation: string): boolean =>
    normalForm(ideal, relation, { variables: INVARIANTS, prove: true }).normalForm.terms.length ===
    0;
  return RELATIONS.find(([, relations]) => relations.every(holds))?.[0] ?? 1;
}

/**
 * The differential invariants of a cubic, the variety that they sweep out, and the class that this
 * shows. Two cubics are equivalent exactly when they have the same `ideal`.
 *
 * @throws InputError `vanishing-hessian` in classes 9 to 11, or an error of `readForm`.
 * @example
 * const { ideal } = cubicSignature('y^2 = x^3 + x^2');
 * console.log(formatPolynomial(ideal[0])); // i1^3-10*i2^2
 */
export function cubicSignature(f: FormInput): CubicSignature {
  const cubic = withInvariants(readCubic(f));
  const ideal = signatureIdeal(cubic);
  const shown = classOfIdeal(ideal);
  // In class 1 the one relation is 675·i₁³ + (10a)³·i₂², made monic.
  const aCubed =
    shown === 1 ? rationals.mul(rational(675n, 1000n), ideal[0].terms[1].coefficient) : null;
  return {
    rigour: 'exact',
    input: cubic.input,
    invariants: cubic.numerators.map((above) => chartQuotient(above, cubic.denominator)),
    ideal,
    dimension: dimensionAndDegree(ideal, { variables: INVARIANTS, prove: true }).dimension,
    class: shown,
    description: classFacts(shown).description,
    aCubed,
  };
}
