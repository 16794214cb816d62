import { formatRational } from '@hesse/arith';
import { checkNonnegative, type Nonnegativity } from '@hesse/quartics';
import * as field from '../../declaration/field.js';
import * as shape from '../../declaration/shape.js';
import { defineVerb } from '../../declaration/verb.js';
import { showReading } from '../../output/text.js';
import { showWeightedSquares } from './squares.js';

function verdict({ input, positive, negative, squares }: Nonnegativity): string[] {
  if (negative)
    return [
      `No, it is not non-negative: f(${negative.point.join(', ')}) = ${formatRational(negative.value)}.`,
    ];
  const answer = positive
    ? 'Yes, it is strictly positive'
    : 'Yes, it is non-negative, with a real zero';
  if (squares) return [`${answer}:`, ...showWeightedSquares(formatRational, squares, input)];
  return [`${answer}. That is proved, but no sum of squares with rational coefficients was found.`];
}

export default defineVerb({
  summary: 'Whether a quartic is non-negative, with a rational certificate',
  example: ['x^4+y^4+z^4-2x^2yz'],
  input: { f: field.argument(field.form, 'a quartic in two or three variables, smooth or not') },
  run: ({ f }) => checkNonnegative(f),
  result: shape.record({
    rigour: shape.rigour,
    input: shape.reading,
    nonnegative: shape.boolean,
    positive: shape.boolean,
    negative: shape.nullable(
      shape.record({ point: shape.list(shape.rational), value: shape.rational }),
    ),
    squares: shape.nullable(
      shape.list(shape.record({ weight: shape.rational, form: shape.list(shape.rational) })),
    ),
  }),
  view: (result) => [...showReading('f', result.input), ...verdict(result)],
  plane: ({ input }) => ({ curve: input }),
});
