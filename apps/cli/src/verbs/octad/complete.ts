import { completeOctad } from '@hesse/octads';
import * as shape from '../../declaration/shape.js';
import { defineVerb } from '../../declaration/verb.js';
import { showPoint } from '../../output/text.js';
import { pointsField, SEVEN_POINTS, showPoints } from './points.js';

export default defineVerb({
  summary: 'The eighth point through which every quadric through seven points passes',
  example: SEVEN_POINTS,
  input: { points: pointsField('seven') },
  run: ({ points }) => completeOctad(points),
  result: shape.record({
    rigour: shape.rigour,
    points: shape.matrix(shape.rational),
    eighth: shape.list(shape.rational),
    repeats: shape.nullable(shape.count),
  }),
  view: ({ points, eighth, repeats }) => [
    `The eighth point is ${showPoint(eighth)}.`,
    ...(repeats === null
      ? []
      : [`It repeats point ${repeats + 1}: the quadrics have a common tangent there.`]),
    'The seven points:',
    ...showPoints(points),
  ],
});
