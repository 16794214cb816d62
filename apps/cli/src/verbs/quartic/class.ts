import { formatRational } from '@hesse/arith';
import { classifyRepresentation } from '@hesse/quartics';
import * as field from '../../declaration/field.js';
import * as shape from '../../declaration/shape.js';
import { defineVerb } from '../../declaration/verb.js';
import { showReading } from '../../output/text.js';
import { showProduct, smoothQuartic } from './exact.js';

export default defineVerb({
  summary: 'Which of the 36 classes a given determinantal representation is in',
  example: [
    '25(x^4+y^4+z^4)-34(x^2y^2+x^2z^2+y^2z^2)',
    '0,x+2y,2x+z,y-2z',
    'x+2y,0,y+2z,z-2x',
    '2x+z,y+2z,0,x-2y',
    'y-2z,z-2x,x-2y,0',
  ],
  input: {
    f: smoothQuartic,
    matrix: field.remainingArguments(
      field.list(field.expression),
      'the four rows of a symmetric matrix of rational linear forms',
    ),
  },
  run: ({ f, matrix }) => classifyRepresentation(f, matrix),
  result: shape.record({
    rigour: shape.rigour,
    input: shape.reading,
    index: shape.count,
    name: shape.text,
    scale: shape.rational,
  }),
  view: ({ input, index, name, scale }) => [
    ...showReading('f', input),
    `f = ${showProduct(formatRational(scale), 'det M')}, and M is in class ${index + 1} (${name}) of \`quartic detrep\`.`,
  ],
});
