// How the verbs on cubics declare and show what they share.
import { type Ball, formatBall, type Matrix, range } from '@hesse/arith/internal';
import type { CubicClass, ExactChange, WeierstrassModel } from '@hesse/cubics';
import {
  degree,
  parsePolynomial,
  type Polynomial,
  type RadicalExpression,
  radicalToPolynomial,
  type Univariate,
  univariateToPolynomial,
} from '@hesse/poly/internal';
import * as field from '../../declaration/field.js';
import * as shape from '../../declaration/shape.js';
import { showPolynomial, table } from '../../output/text.js';
import { algebraic, GENERATOR, showExact } from '../quartic/exact.js';

export const ternaryCubic = field.argument(field.form, 'a cubic in two or three variables');

/** A change of variables takes at most three radicals. */
const RADICALS = range(3).map((k) => `r${k + 1}`);

function inRadicals(a: RadicalExpression): Polynomial {
  return radicalToPolynomial(a, [GENERATOR, ...RADICALS]);
}

export function inGenerator(f: Univariate<bigint>): Polynomial {
  return univariateToPolynomial(f, GENERATOR);
}

export const integral = shape.mapped(shape.polynomial, inGenerator);
const radicalExpression = shape.mapped(shape.polynomial, inRadicals);

/** A canonical form, with its terms in the order in which it is stated. */
function asStated(text: string): Polynomial {
  const variables = [...(text.includes('a') ? ['a'] : []), 'x', 'y', 'z'];
  return {
    variables,
    terms: text.split(/(?=[-+])/).flatMap((term) => parsePolynomial(term, { variables }).terms),
  };
}

export const canonicalForm = shape.mapped(shape.polynomial, asStated);

export const classFields = {
  class: shape.count,
  description: shape.text,
  canonicalForm,
};

export const exactChange = shape.mapped(
  shape.record({
    minimalPolynomial: integral,
    generator: shape.ball,
    radicals: shape.list(
      shape.record({
        name: shape.text,
        order: shape.count,
        radicand: radicalExpression,
        value: shape.ball,
      }),
    ),
    matrix: shape.matrix(algebraic),
    diagonal: shape.list(radicalExpression),
    divisor: radicalExpression,
    a: shape.nullable(radicalExpression),
  }),
  (change: ExactChange) => ({
    ...change,
    radicals: change.radicals.map((radical, k) => ({ name: RADICALS[k], ...radical })),
  }),
);

export const weierstrassModel = shape.record({
  form: shape.polynomial,
  matrix: shape.matrix(algebraic),
  scale: algebraic,
});

export function showClass(result: { class: CubicClass; description: string }): string {
  return `Class ${result.class} of 11: ${result.description}.`;
}

export function showCanonical(text: string): string {
  return showPolynomial(asStated(text));
}

const WIDEST_TABLE = 100;

/** A matrix as a table if that fits, and otherwise entry by entry. */
export function showEntries(name: string, entries: Matrix<string>): string[] {
  const rows = table(entries, 'right');
  if (rows.every((row) => row.length <= WIDEST_TABLE)) return rows;
  return entries.flatMap((row, i) => row.map((entry, j) => `  ${name}${i + 1}${j + 1} = ${entry}`));
}

function showRadicalExpression(a: RadicalExpression): string {
  return showPolynomial(inRadicals(a));
}

function showRoot(equation: string, name: string, value: Ball, digits: number): string {
  return `  ${equation}, with ${name} = ${formatBall(value, digits)}`;
}

/** The exact form of the matrix of the given name. */
export function showChange(name: string, change: ExactChange, digits: number): string[] {
  const { minimalPolynomial, generator, radicals, a } = change;
  const diagonal = change.diagonal.map(showRadicalExpression);
  const divisor = showRadicalExpression(change.divisor);
  const left = diagonal.every((entry) => entry === '1') ? '' : `diag(${diagonal.join(', ')})·`;
  const right = divisor === '1' ? '' : /^\w+$/.test(divisor) ? `/${divisor}` : `/(${divisor})`;
  const numbers = [
    ...(degree(minimalPolynomial) > 1
      ? [
          showRoot(
            `${showPolynomial(inGenerator(minimalPolynomial))} = 0`,
            GENERATOR,
            generator,
            digits,
          ),
        ]
      : []),
    ...radicals.map(({ order, radicand, value }, k) =>
      showRoot(
        `${RADICALS[k]}^${order} = ${showRadicalExpression(radicand)}`,
        RADICALS[k],
        value,
        digits,
      ),
    ),
    ...(a ? [`  a = ${showRadicalExpression(a)}`] : []),
  ];
  return [
    `Exactly, ${name} = ${left}M${right}, for the matrix M:`,
    ...showEntries(
      'M',
      change.matrix.map((row) => row.map(showExact)),
    ),
    ...(numbers.length > 0 ? ['where', ...numbers] : []),
  ];
}

export function showWeierstrass({ form, matrix, scale }: WeierstrassModel): string[] {
  return [
    `The Weierstrass model W = ${showPolynomial(form)} has W(N·v) = k·f(v), for the matrix N:`,
    ...showEntries(
      'N',
      matrix.map((row) => row.map(showExact)),
    ),
    `  k = ${showExact(scale)}`,
  ];
}

/** An exact answer that is longer than this is shown only on request. */
const LONGEST_UNASKED = 1500;

export const exactSwitch = field.toggle(
  'show the exact form however long it is (JSON always has it)',
);

export function unlessLong(
  lines: readonly string[],
  isAsked: boolean | undefined,
): readonly string[] {
  const { length } = lines.join('');
  return isAsked || length <= LONGEST_UNASKED
    ? lines
    : [`The exact form takes ${length} characters: --exact shows it.`];
}
