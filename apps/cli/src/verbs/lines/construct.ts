import { constructLines, idealOfLines } from '@hesse/numeric-ag';
import * as field from '../../declaration/field.js';
import { defineVerb } from '../../declaration/verb.js';
import { drawLines, idealOptions, idealShape, showIdeal } from './common.js';

export default defineVerb({
  summary: 'Construct a named configuration of lines at random, and find its ideal',
  example: ['double-six'],
  input: {
    configuration: field.argument(
      field.expression,
      'a name such as 2-7, skew-12-P4, hyperboloid-4x3, double-six or twenty-seven',
    ),
    ...idealOptions,
  },
  run: (input, { seed }) =>
    idealOfLines(constructLines(input.configuration, { seed }), { ...input, seed }),
  result: idealShape,
  view: showIdeal,
  space: (result) => drawLines(result, true),
});
