import { ballToDoubles, congruence, range } from '@hesse/arith/internal';
import { formatPolynomial, univariateToPolynomial } from '@hesse/poly/internal';
import { expect, test } from 'vitest';
import {
  classifyRepresentation,
  determinantalRepresentations,
  solveQuartic,
} from '../../src/index.js';
import { asText, balls, known, overlap } from '../curves.js';

/** An invertible matrix that leaves no zero on the diagonal. */
const BASIS = [
  [1, 2, 0, 1],
  [0, 1, 3, 1],
  [1, 0, 1, -1],
  [2, 1, 1, 1],
];

function disguise(field, matrices) {
  const basis = BASIS.map((row) => row.map((n) => field.fromInteger(n)));
  return matrices.map((matrix) => congruence(field, matrix, basis));
}

const rounded = (digits) => (ball) => {
  const { re, im } = ballToDoubles(ball);
  return `${re.toPrecision(digits)}+(${im.toPrecision(digits)})*i`;
};

test("over Q(ζ₈), a matrix of Fermat's quartic keeps its class under congruence, hyperflexes and all", () => {
  const curve = solveQuartic(known('fermat').f);
  const { exactField, representations } = determinantalRepresentations(curve, { exact: true });
  const field = formatPolynomial(univariateToPolynomial(exactField.field.minimalPolynomial, 't'));
  for (const index of [0, 7, 20, 35]) {
    const matrix = asText(disguise(exactField.field, representations[index].exact.matrices));
    const { rigour, classes } = classifyRepresentation(curve, matrix, { field });
    const own = classes.filter(({ generator }) => overlap([generator], [exactField.generator]));
    expect([rigour, classes.length, own.map((entry) => entry.index)]).toEqual([
      'certified',
      4,
      [index],
    ]);
  }
});

test('a rounded matrix gets its class, and its conjugate the same one only if the class is stable', () => {
  const curve = solveQuartic(known('dense-1-digit-1').f);
  const { representations } = determinantalRepresentations(curve);
  for (const index of range(9).map((k) => 4 * k)) {
    const { matrices, stable } = representations[index];
    const matrix = asText(disguise(balls, matrices), rounded(12));
    const { rigour, scale, classes } = classifyRepresentation(curve, matrix, { field: 'i^2+1' });
    const [own, conjugate] = classes.toSorted(
      (a, b) => Number(b.generator.im > 0n) - Number(a.generator.im > 0n),
    );
    expect([rigour, scale, own.index]).toEqual(['numerical', null, index]);
    expect(conjugate.index === index).toBe(stable);
  }
});

test('too few digits give a refusal, never another class', () => {
  const curve = solveQuartic(known('dense-1-digit-1').f);
  const { representations } = determinantalRepresentations(curve);
  const outcomes = [1, 2, 3, 4, 5, 6, 9].map((digits) => {
    const matrix = asText(representations[5].matrices, rounded(digits));
    try {
      const { classes } = classifyRepresentation(curve, matrix, { field: 'i^2+1' });
      return classes.find(({ generator }) => generator.im > 0n).index;
    } catch (error) {
      return error.code;
    }
  });
  expect([outcomes[0], outcomes.at(-1)]).toEqual(['wrong-determinant', 5]);
  expect(outcomes.filter((x) => ![5, 'wrong-determinant', 'gap-too-small'].includes(x))).toEqual(
    [],
  );
});

test.each([
  ['t^2-1', 'bad-field'],
  ['(t^2+1)^2', 'bad-field'],
  ['s^2+t', 'bad-field'],
  ['7', 'bad-field'],
  ['x^2+1', 'bad-variables'],
  ['t^65-2', 'degree-limit'],
  ['t^2+1', 'wrong-determinant'],
])('the zero matrix over the field %s is refused with %s', (field, code) => {
  const matrix = range(4).map(() => ['0', '0', '0', '0.0']);
  expect(() => classifyRepresentation(known('fermat').f, matrix, { field })).toThrow(
    expect.objectContaining({ code }),
  );
});
