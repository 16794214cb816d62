import {
  type Ball,
  type BallField,
  clearDenominators,
  decided,
  guessRational,
  integerRank,
  type Matrix,
  mayBeEqual,
  type Rational,
  rationals,
  withRisingPrecision,
} from '@hesse/arith/internal';
import { FIRST_PRECISION } from '../bitangents/line-solver.js';
import type { SolvedQuartic } from '../curve/solved-quartic.js';
import { ballScene } from '../steiner/scene.js';
import type { Complex } from './complexes.js';
import { contactConics, gramParameters } from './contact-conics.js';
import { baseGramMatrix, gramMatrix } from './gram-matrix.js';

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

/** The Gram matrix of each of the 63 complexes that is rational, read from the balls and verified. */
export function rationalGramMatrices(
  { quartic, solver }: SolvedQuartic,
  complexes: readonly Complex[],
): (Matrix<Rational> | undefined)[] {
  if (!complexes.some(({ rational }) => rational)) return [];
  const base = baseGramMatrix(quartic.input.form);
  return withRisingPrecision(FIRST_PRECISION, (field) => {
    const scene = ballScene(field, solver, quartic.scale);
    const lambdas = complexes.map(({ pairs }) =>
      gramParameters(scene, contactConics(scene, pairs)),
    );
    return complexes.map(({ rational }, k) =>
      rational ? rationalGramMatrix(field, base, lambdas, k) : undefined,
    );
  });
}
