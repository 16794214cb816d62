import {
  InputError,
  integers,
  power,
  type PrimeField,
  primeField,
  type Rational,
  rational,
  rationals,
} from '@hesse/arith/internal';
import { type FormInput, type FormReading, mapForm } from '@hesse/poly/internal';
import { elsenhansFromIntegral } from './conversion.js';
import { INTEGRAL_FACTORS } from './dixmier-ohno.js';
import { integralDixmierOhno } from './evaluation/generators.js';
import { LUROTH } from './evaluation/luroth.generated.js';
import { countHyperflexes, countHyperflexesOver } from './hyperflexes.js';
import { keyOfInvariants } from './key.js';
import { readQuartic } from './read.js';
import { DIXMIER_OHNO_NAMES, ELSENHANS_NAMES, WEIGHTS } from './ring/grading.js';
import { evaluateTable } from './ring/table.js';
import { salmonInvariant } from './salmon.js';

/** A value for each of Elsenhans's generators, by its name. */
export type Elsenhans = Readonly<Record<(typeof ELSENHANS_NAMES)[number], Rational>>;
/** A value for each Dixmier–Ohno invariant, by its name. */
export type DixmierOhno = Readonly<Record<(typeof DIXMIER_OHNO_NAMES)[number], Rational>>;

/** The options of {@link quarticInvariants}. */
export interface InvariantsOptions {
  /** A prime p with 7 < p < 2^31. The values are then residues from 0 to p − 1. */
  readonly modulus?: number;
}

/** The values are those of the form as given, with no rescaling. */
export interface QuarticInvariants {
  readonly rigour: 'exact';
  readonly input: FormReading;
  readonly modulus: number | null;
  readonly elsenhans: Elsenhans;
  /** In Magma's default normalisation. */
  readonly dixmierOhno: DixmierOhno;
  /** In the normalisation whose values on integer forms are coprime integers. */
  readonly dixmierOhnoIntegral: DixmierOhno;
  readonly discriminant: Rational;
  readonly singular: boolean;
  /** The default I6. */
  readonly catalecticant: Rational;
  /** Whether the catalecticant is 0: the form is a limit of sums of five fourth powers. */
  readonly clebsch: boolean;
  readonly lurothInvariant: Rational;
  /** Whether that is 0: the curve is a limit of quartics through the vertices of a pentalateral. */
  readonly luroth: boolean;
  /** Salmon's invariant. */
  readonly undulation: Rational;
  /** Whether that is 0; `null` for a singular curve. */
  readonly hasHyperflex: boolean | null;
  /** Their number over the algebraic closure; `null` for a singular curve. */
  readonly hyperflexes: number | null;
  /** See {@link quarticKey}; `null` for a singular curve or modulo p. */
  readonly key: string | null;
}

function residueField(modulus: number): PrimeField {
  const field = primeField(modulus);
  if (modulus > 7) return field;
  throw new InputError(
    'small-characteristic',
    `expected a prime above 7, got ${modulus}: these invariants do not serve in characteristic 2, 3, 5 or 7`,
  );
}

function named<Name extends string>(
  names: readonly Name[],
  values: readonly Rational[],
): Record<Name, Rational> {
  return Object.fromEntries(names.map((name, k) => [name, values[k]])) as Record<Name, Rational>;
}

/**
 * The generators and the four classical invariants of a ternary quartic, smooth or singular.
 *
 * @throws InputError `small-characteristic`, `bad-modulus`, `bad-denominator`, or as `readForm`.
 * @example
 * formatRational(quarticInvariants('x^3y+y^3z+z^3x').dixmierOhno.I6); // '-1/4096'
 */
export function quarticInvariants(
  f: FormInput,
  options: InvariantsOptions = {},
): QuarticInvariants {
  const { input, form: primitive, scale } = readQuartic(f);
  const field = options.modulus === undefined ? undefined : residueField(options.modulus);
  // Modulo p, the invariants are the residues of those of any lift to the integers.
  const form = field ? mapForm(input.form, (c) => BigInt(field.fromRational(c))) : primitive;
  const valueOf = (numerator: bigint, weight: number, denominator = 1n): Rational => {
    const value = rational(numerator, denominator);
    if (field) return rationals.fromInteger(field.fromRational(value));
    return rationals.mul(value, power(rationals, scale, 3 * weight));
  };
  const valuesOf = (
    numerators: readonly bigint[],
    denominators: readonly bigint[] = [],
  ): Rational[] => numerators.map((n, k) => valueOf(n, WEIGHTS[k], denominators[k]));

  const integral = integralDixmierOhno(form.coefficients);
  const dixmierOhno = named(DIXMIER_OHNO_NAMES, valuesOf(integral, INTEGRAL_FACTORS));
  const dixmierOhnoIntegral = named(DIXMIER_OHNO_NAMES, valuesOf(integral));
  const lurothInvariant = valueOf(evaluateTable(integers, LUROTH, integral), 18);
  const undulation = valueOf(salmonInvariant(form), 20);
  const singular = rationals.isZero(dixmierOhnoIntegral.I27);
  const hasHyperflex = singular ? null : rationals.isZero(undulation);
  const hyperflexes = (): number => {
    if (!hasHyperflex) return 0;
    return field
      ? countHyperflexesOver(field, mapForm(form, field.fromInteger))
      : countHyperflexes(form);
  };
  return {
    rigour: 'exact',
    input,
    modulus: options.modulus ?? null,
    elsenhans: named(ELSENHANS_NAMES, valuesOf(elsenhansFromIntegral(integral))),
    dixmierOhno,
    dixmierOhnoIntegral,
    discriminant: dixmierOhnoIntegral.I27,
    singular,
    catalecticant: dixmierOhno.I6,
    clebsch: rationals.isZero(dixmierOhno.I6),
    lurothInvariant,
    luroth: rationals.isZero(lurothInvariant),
    undulation,
    hasHyperflex,
    hyperflexes: singular ? null : hyperflexes(),
    key: singular || field ? null : keyOfInvariants(integral),
  };
}
