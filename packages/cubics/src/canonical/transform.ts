import {
  type Ball,
  type BallField,
  bitsForDigits,
  type DigitsOption,
  type Matrix,
  type Rational,
  requireAccuracy,
  type Rigour,
  withRisingPrecision,
} from '@hesse/arith/internal';
import {
  type AlgebraicNumber,
  type FormInput,
  type FormReading,
  formToPolynomial,
  type Polynomial,
  type RadicalExpression,
  type Univariate,
} from '@hesse/poly';
import { aCubed, readCubic } from '../class/cubic.js';
import { classFacts, type CubicClass } from '../class/table.js';
import { canonicalChange, type Change, encloseChange } from './change.js';

/** A root of an expression in t and the radicals before it. The ball says which root. */
export interface ChosenRadical {
  readonly order: 2 | 3;
  readonly radicand: RadicalExpression;
  readonly value: Ball;
}

/** The matrix g = diag(diagonal)·matrix/divisor. Only `diagonal` and `divisor` hold radicals. */
export interface ExactChange {
  /** The field Q(t) is given by this polynomial, of which `generator` encloses the root t. */
  readonly minimalPolynomial: Univariate<bigint>;
  readonly generator: Ball;
  readonly radicals: readonly ChosenRadical[];
  readonly matrix: Matrix<AlgebraicNumber>;
  readonly diagonal: readonly RadicalExpression[];
  readonly divisor: RadicalExpression;
  /** The modulus of the canonical form, in class 1. */
  readonly a: RadicalExpression | null;
}

/** The identity form(matrix·v) = scale·f(v) over Q(t), which needs no radical. */
export interface WeierstrassModel {
  /** x³ − c₄/48·xz² − y²z − c₆/864·z³. */
  readonly form: Polynomial;
  readonly matrix: Matrix<AlgebraicNumber>;
  readonly scale: AlgebraicNumber;
}

/** A matrix g with canonical(g·v) = f(v). */
export interface CubicTransformation {
  readonly rigour: Rigour;
  readonly input: FormReading;
  readonly class: CubicClass;
  readonly description: string;
  readonly canonicalForm: string;
  /** In class 1, the real cube root of `aCubed`. */
  readonly a: Ball | null;
  readonly aCubed: Rational | null;
  /** Each row has the digits that were asked for. */
  readonly matrix: Matrix<Ball>;
  readonly exact: ExactChange;
  /** For an irreducible cubic. There Q(t) is the field of a real flex. */
  readonly weierstrass: WeierstrassModel | null;
}

/** The change with the branches of its numbers enclosed. It may throw `Undecided`. */
export function describeChange(
  balls: BallField,
  { tower, matrix, diagonal, divisor, a }: Change,
  bits: number,
): ExactChange {
  const [generator, values] = [tower.base.generator(balls), tower.encloseRadicals(balls)];
  for (const value of [generator, ...values]) requireAccuracy([value], bits);
  return {
    minimalPolynomial: tower.base.field.minimalPolynomial,
    generator,
    radicals: tower.radicals.map((radical, k) => ({ ...radical, value: values[k] })),
    matrix,
    diagonal,
    divisor,
    a,
  };
}

function describeWeierstrass({ weierstrass }: Change): WeierstrassModel | null {
  if (weierstrass === null) return null;
  const { model, matrix, scale } = weierstrass;
  return { form: formToPolynomial(model, ['x', 'y', 'z']), matrix, scale };
}

/**
 * The change of variables g to the canonical form, with canonical(g·v) = f(v): exactly, as a matrix
 * over one number field and a diagonal of radicals, and as balls. The identity is proved in exact
 * arithmetic before it is returned.
 *
 * @throws InputError `zero-polynomial`, `wrong-degree`, or another error of `readForm`.
 * @example
 * const { canonicalForm, matrix } = transformCubic('2x^3 = y^2');
 * console.log(canonicalForm, formatBall(matrix[0][0], 6)); // x^3-y^2*z 1.25992
 */
export function transformCubic(f: FormInput, options: DigitsOption = {}): CubicTransformation {
  const bits = bitsForDigits(options.digits);
  const cubic = readCubic(f);
  const change = canonicalChange(cubic);
  const { description, canonicalForm } = classFacts(cubic.class);
  return withRisingPrecision(bits + 64, (balls) => {
    const matrix = encloseChange(balls, change);
    const modulus = change.a && change.tower.enclose(balls, [change.a]);
    for (const row of [...matrix, modulus ?? []]) requireAccuracy(row, bits);
    return {
      rigour: 'certified',
      input: cubic.input,
      class: cubic.class,
      description,
      canonicalForm,
      a: modulus?.[0] ?? null,
      aCubed: aCubed(cubic),
      matrix,
      exact: describeChange(balls, change, bits),
      weierstrass: describeWeierstrass(change),
    };
  });
}
