import { InputError, integers, type Rational, rationals } from '@hesse/arith';
import { type RationalInput, readRational } from '@hesse/poly/internal';
import { INTEGRAL_FACTORS } from './dixmier-ohno.js';
import {
  ELSENHANS_FROM_INTEGRAL,
  INTEGRAL_FROM_ELSENHANS,
} from './evaluation/conversions.generated.js';
import { integralDixmierOhno } from './evaluation/generators.js';
import { evaluateTable } from './ring/table.js';

/** Elsenhans's generators, or the Dixmier–Ohno invariants in either normalisation. */
export type InvariantSystem = 'elsenhans' | 'dixmierOhno' | 'dixmierOhnoIntegral';

type Conversion = (values: readonly Rational[]) => Rational[];

const FACTORS = INTEGRAL_FACTORS.map(rationals.fromInteger);

/** Each system's conversions to and from the integral Dixmier–Ohno invariants. */
const CONVERSIONS: Readonly<Record<InvariantSystem, { to: Conversion; from: Conversion }>> = {
  elsenhans: {
    to: (values) => INTEGRAL_FROM_ELSENHANS.map((table) => evaluateTable(rationals, table, values)),
    from: (values) =>
      ELSENHANS_FROM_INTEGRAL.map((table) => evaluateTable(rationals, table, values)),
  },
  dixmierOhno: {
    to: (values) => values.map((value, k) => rationals.mul(value, FACTORS[k])),
    from: (values) => values.map((value, k) => rationals.div(value, FACTORS[k])),
  },
  dixmierOhnoIntegral: { to: (values) => [...values], from: (values) => [...values] },
};

/**
 * Converts 13 invariants, listed from I3 to I27, from one system to another.
 *
 * @throws InputError `wrong-length` or `unknown-system`.
 * @example
 * const klein = [9, -729, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -823543];
 * formatRational(convertInvariants(klein, 'dixmierOhnoIntegral', 'elsenhans')[0]); // '54'
 */
export function convertInvariants(
  values: readonly RationalInput[],
  source: InvariantSystem,
  target: InvariantSystem,
): Rational[] {
  if (values.length !== 13) {
    throw new InputError('wrong-length', `expected 13 invariants, got ${values.length}`);
  }
  for (const system of [source, target]) {
    if (Object.hasOwn(CONVERSIONS, system)) continue;
    const known = Object.keys(CONVERSIONS).join(', ');
    throw new InputError('unknown-system', `expected one of ${known}, got ${system}`);
  }
  return CONVERSIONS[target].from(CONVERSIONS[source].to(values.map(readRational)));
}

/** Elsenhans's generators of an integer quartic, from its integral Dixmier–Ohno invariants. */
export function elsenhansFromIntegral(integral: readonly bigint[]): bigint[] {
  return ELSENHANS_FROM_INTEGRAL.map((table) => evaluateTable(integers, table, integral));
}

/** Elsenhans's generators, from the 15 integer coefficients of a quartic. */
export function integerElsenhans(coefficients: readonly bigint[]): bigint[] {
  return elsenhansFromIntegral(integralDixmierOhno(coefficients));
}
