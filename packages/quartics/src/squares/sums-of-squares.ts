import {
  type Ball,
  type BallField,
  ballRoot,
  ballSign,
  bitsForDigits,
  clearDenominators,
  decided,
  type DigitsOption,
  guessRational,
  integerRank,
  mapMatrix,
  type Matrix,
  mayBeEqual,
  range,
  type Rational,
  rationals,
  realPart,
  requireAccuracy,
  scaleVector,
  type Vector,
  type WeightedSquare,
  weightedSquares,
  withRisingPrecision,
} from '@hesse/arith';
import type { AlgebraicNumber, FormReading } from '@hesse/poly';
import {
  describeField,
  type ExactField,
  type ExactLines,
  holdsLines,
} from '../bitangents/exact-lines.js';
import { type BitangentLines, bitangentLines } from '../bitangents/line-list.js';
import { startingPrecision } from '../bitangents/line-solver.js';
import { type ExactOption, type QuarticInput, solveQuartic } from '../curve/solved-quartic.js';
import type { RealType } from '../real/real-type.js';
import { ballScene, exactScene, type Scene } from '../steiner/scene.js';
import { type Complex, complexesOf, type Quadruple } from './complexes.js';
import {
  type ContactConics,
  contactConics,
  eightPointConics,
  gramParameters,
} from './contact-conics.js';
import { baseGramMatrix, gramMatrix } from './gram-matrix.js';

export interface ExactSumOfSquares {
  readonly gram: Matrix<AlgebraicNumber>;
  /** The identity f = Σ weight·form². Taking square roots of the weights would leave the field. */
  readonly squares: readonly WeightedSquare<AlgebraicNumber>[];
  /** Present if the field holds all 28 bitangents. */
  readonly contactConics: ContactConics<AlgebraicNumber> | null;
}

/** Quadrics are lists of coefficients of v = (x², y², z², xy, xz, yz). */
export interface SumOfSquares extends Complex {
  /** The matrix of rank 3 with f = vᵀ·gram·v. */
  readonly gram: Matrix<Ball>;
  /** Its six parameters λ in the Gram spectrahedron. */
  readonly lambda: Vector<Ball>;
  /** Three quadrics H with gram = HᵀH, so that f is the sum of their squares. Real when `psd`. */
  readonly squares: Matrix<Ball>;
  /** Whether the Gram matrix is real and positive semidefinite. */
  readonly psd: boolean;
  readonly contactConics: ContactConics<Ball>;
  /** The same exactly, if it is rational or the field holds all 28 bitangents. */
  readonly exact: ExactSumOfSquares | null;
}

/** The conic through the eight points of contact of four syzygetic bitangents. */
export interface EightPointConic {
  readonly lines: readonly number[];
  readonly conic: Vector<Ball>;
  readonly exact: Vector<AlgebraicNumber> | null;
}

export interface SumsOfSquaresResult extends BitangentLines {
  readonly rigour: 'certified';
  readonly input: FormReading;
  readonly realType: RealType;
  readonly exactField: ExactField;
  readonly realGram: number;
  /** 8 for a positive quartic, and otherwise 0. */
  readonly psdGram: number;
  /** The number of rational Gram matrices. Both that these are rational and that no others are is proved. */
  readonly rationalGram: number;
  /** All 63. Their order does not depend on `digits`. */
  readonly representations: readonly SumOfSquares[];
  /** All 315. */
  readonly conics: readonly EightPointConic[];
}

/** The formulas that balls and number fields share. */
function systemsOver<T>(
  scene: Scene<T>,
  complexes: readonly Complex[],
  quadruples: readonly Quadruple[],
): { systems: ContactConics<T>[]; lambdas: T[][]; conics: T[][] } {
  const systems = complexes.map(({ pairs }) => contactConics(scene, pairs));
  const conicsOf = systems.map((system, k) => eightPointConics(scene, complexes[k].pairs, system));
  return {
    systems,
    lambdas: systems.map((system) => gramParameters(scene, system)),
    conics: quadruples.map(({ complex, pairs }) => conicsOf[complex](pairs[0], pairs[1])),
  };
}

/** A rational Gram matrix of rank 3 is one of the 63, and is number k if it is in no other ball. */
function rationalGramMatrix(
  field: BallField,
  base: Matrix<Rational>,
  lambdas: Matrix<Ball>,
  k: number,
): Rational[][] {
  const guess = lambdas[k].map(guessRational);
  const gram = gramMatrix(rationals, base, guess);
  const inBalls = guess.map(field.fromRational);
  const isAlone = lambdas.every((other, j) => j === k || !mayBeEqual(field, inBalls, other));
  decided(
    isAlone && integerRank(gram.map((row) => clearDenominators(row).numerators)) === 3,
    'the entries of a rational Gram matrix',
  );
  return gram;
}

function threeSquares(
  field: BallField,
  gram: Matrix<Ball>,
  real: boolean,
): { squares: Ball[][]; psd: boolean } {
  const weighted = weightedSquares(field, gram, 3);
  return {
    squares: weighted.map(({ weight, form }) => scaleVector(field, ballRoot(field, weight), form)),
    psd: real && weighted.every(({ weight }) => ballSign(weight) > 0),
  };
}

function exactSquares(
  { field }: ExactLines,
  gram: Matrix<AlgebraicNumber> | undefined,
  system: ContactConics<AlgebraicNumber> | undefined,
): ExactSumOfSquares | null {
  return gram
    ? { gram, squares: weightedSquares(field, gram, 3), contactConics: system ?? null }
    : null;
}

/**
 * The 63 ways to write a smooth quartic as a sum of three squares of quadrics, one for each Steiner
 * complex (Plaumann, Sturmfels and Vinzant, "Quartic curves and their bitangents", Theorem 5.1).
 *
 * @throws InputError `singular-quartic`; LimitError `splitting-field-limit` with `exact`.
 * @example
 * sumsOfSquares('x^4+y^4+z^4').rationalGram; // 7
 */
export function sumsOfSquares(
  f: QuarticInput,
  options: DigitsOption & ExactOption = {},
): SumsOfSquaresResult {
  const bits = bitsForDigits(options.digits);
  const curve = solveQuartic(f);
  const { quartic, solver } = curve;
  const { complexes, quadruples } = complexesOf(curve);
  const base = baseGramMatrix(quartic.input.form);
  const exact = curve.exactLines(options);
  const split = holdsLines(exact, range(28))
    ? systemsOver(exactScene(exact, solver, quartic.scale), complexes, quadruples)
    : undefined;

  const found = withRisingPrecision(startingPrecision(bits), (field) => {
    const { systems, lambdas, conics } = systemsOver(
      ballScene(field, solver, quartic.scale),
      complexes,
      quadruples,
    );
    const enclosedBase = mapMatrix(base, field.fromRational);
    const entries = complexes.map((complex, k) => {
      const lambda = complex.real ? lambdas[k].map(realPart) : lambdas[k];
      const gram = gramMatrix(field, enclosedBase, lambda);
      const { squares, psd } = threeSquares(field, gram, complex.real);
      for (const list of [gram.flat(), squares.flat(), [systems[k].scale], ...systems[k].conics])
        requireAccuracy(list, bits);
      const rationalGram =
        complex.rational && !split ? rationalGramMatrix(field, base, lambdas, k) : undefined;
      return {
        entry: { ...complex, gram, lambda, squares, psd, contactConics: systems[k] },
        rationalGram,
      };
    });
    for (const conic of conics) requireAccuracy(conic, bits);
    return { entries, conics };
  });

  const embed = (matrix: Matrix<Rational>): AlgebraicNumber[][] =>
    mapMatrix(matrix, exact.field.fromRational);
  const representations = found.entries.map(({ entry, rationalGram }, k) => {
    const gram = split
      ? gramMatrix(exact.field, embed(base), split.lambdas[k])
      : rationalGram && embed(rationalGram);
    return { ...entry, exact: exactSquares(exact, gram, split?.systems[k]) };
  });
  const count = (flag: 'real' | 'psd' | 'rational'): number =>
    representations.filter((entry) => entry[flag]).length;
  return {
    rigour: 'certified',
    input: quartic.input,
    realType: curve.topology().realType,
    exactField: describeField(exact, bits),
    ...bitangentLines(solver, exact, bits),
    realGram: count('real'),
    psdGram: count('psd'),
    rationalGram: count('rational'),
    representations,
    conics: quadruples.map(({ lines }, k) => ({
      lines,
      conic: found.conics[k],
      exact: split?.conics[k] ?? null,
    })),
  };
}
