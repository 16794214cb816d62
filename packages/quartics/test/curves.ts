import { readFileSync } from 'node:fs';
import {
  type Ball,
  ballField,
  determinant,
  integers,
  makeMatrix,
  mapMatrix,
  type Matrix,
  mayBeEqual,
  product,
  type RingOperations,
  sum,
  type WeightedSquare,
} from '@hesse/arith/internal';
import {
  algebraicToPolynomial,
  composeForm,
  formatPolynomial,
  type FormInput,
  makeForm,
  mapForm,
  quadraticForm,
  readForm,
} from '@hesse/poly/internal';
import fc from 'fast-check';
import { integerOf, matrixOf } from '../../arith/test/arbitraries.js';
import { GRAM_MONOMIALS } from '../src/index.js';

export function fixture(name: string) {
  const text = readFileSync(new URL(`fixtures/${name}.jsonl`, import.meta.url), 'utf8');
  return text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** Curves with values that PARI/GP computed by other methods. */
export const KNOWN = fixture('quartics');

export const known = (id: string) => KNOWN.find((curve) => curve.id === id);

export const invertible = matrixOf(3, 3, integerOf(3)).filter(
  (m) => determinant(integers, m) !== 0n,
);

/** Balls for checking results, far more precise than those. */
export const balls = ballField(600);

export const formOf = (f: FormInput) => readForm(f, { arity: 3, degree: 4 }).form;
export const inBalls = (f: FormInput) => mapForm(formOf(f), balls.fromRational);

/** Whether two lists of balls can hold the same numbers. */
export function overlap(a: readonly Ball[], b: readonly Ball[]) {
  return mayBeEqual(balls, a, b);
}

/** A tenth of the usual number of cases, for slow properties. */
export const fewRuns = () => ({ numRuns: (fc.readConfigureGlobal().numRuns ?? 100) / 10 });

/** The quartic vᵀ·G·v of a Gram matrix. */
export function quarticOfGram<T>(ring: RingOperations<T>, gram: Matrix<T>) {
  const v = GRAM_MONOMIALS.map((monomial) =>
    makeForm(3, 2, (m) => (m.join() === monomial.join() ? ring.one : ring.zero)),
  );
  return composeForm(ring, quadraticForm(ring, gram), v);
}

export function gramOfSquares<T>(ring: RingOperations<T>, squares: readonly WeightedSquare<T>[]) {
  return makeMatrix(6, 6, (i, j) =>
    sum(
      ring,
      squares.map(({ weight, form }) => product(ring, [weight, form[i], form[j]])),
    ),
  );
}

/** The two Gram matrices G and G′ of Example 5.12 and section 6, each divided by 288. */
export const EXAMPLE_VERTICES = [
  [
    [45500, 3102, -9861, 5718, -9246, 4956],
    [3102, 288, -747, 882, -18, -144],
    [-9861, -747, 3528, -864, -1170, -504],
    [5718, 882, -864, 4440, 1104, -2412],
    [-9246, -18, -1170, 1104, 11814, -5058],
    [4956, -144, -504, -2412, -5058, 3582],
  ],
  [
    [45500, -2802, -6666, 5718, -9246, 132],
    [-2802, 288, -72, 882, 1206, -144],
    [-6666, -72, 3528, -4878, -1170, -504],
    [5718, 882, -4878, 16248, 5928, -3636],
    [-9246, 1206, -1170, 5928, 5424, -1044],
    [132, -144, -504, -3636, -1044, 2232],
  ],
].map((matrix) => mapMatrix(matrix, BigInt));

/** A matrix of linear forms as a user would type it. Exact numbers are polynomials in t. */
export function asText(matrices, show = (a) => formatPolynomial(algebraicToPolynomial(a, 't'))) {
  return makeMatrix(4, 4, (i, j) =>
    matrices.map((matrix, v) => `(${show(matrix[i][j])})*${'xyz'[v]}`).join('+'),
  );
}
