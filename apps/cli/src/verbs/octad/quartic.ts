import { octadQuartic } from '@hesse/octads';
import { type Form, formToPolynomial, linearForm, type Polynomial } from '@hesse/poly/internal';
import * as shape from '../../declaration/shape.js';
import { defineVerb } from '../../declaration/verb.js';
import { showPolynomial, table } from '../../output/text.js';
import { pointsField, SEVEN_POINTS, showPoints } from './points.js';

const named = (f: Form<bigint>): Polynomial => formToPolynomial(f, ['x', 'y', 'z']);
const form = shape.mapped(shape.polynomial, named);

export default defineVerb({
  summary: 'The net of quadrics, the quartic and the 28 bitangents of a Cayley octad',
  example: SEVEN_POINTS,
  input: { points: pointsField('seven or eight') },
  run: ({ points }) => octadQuartic(points),
  result: shape.record({
    rigour: shape.rigour,
    points: shape.matrix(shape.rational),
    net: shape.list(shape.matrix(shape.rational)),
    quartic: form,
    smooth: shape.boolean,
    bitangentMatrix: shape.matrix(form),
  }),
  view: ({ points, net, quartic, smooth, bitangentMatrix }) => [
    `det M = ${showPolynomial(named(quartic))}`,
    smooth
      ? 'This quartic is smooth.'
      : 'This quartic is singular, as four of the points lie in a plane.',
    'The octad:',
    ...showPoints(points),
    'Its net, as the matrix M = xA + yB + zC:',
    ...table(
      net[0].map((row, i) =>
        row.map((_, j) => showPolynomial(named(linearForm(net.map((matrix) => matrix[i][j]))))),
      ),
      'right',
    ),
    'The bitangents:',
    ...bitangentMatrix.flatMap((row, i) =>
      row.flatMap((line, j) =>
        j > i ? [`  b${i + 1}${j + 1} = ${showPolynomial(named(line))}`] : [],
      ),
    ),
  ],
});
