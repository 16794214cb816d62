import { formatRational } from '@hesse/arith';
import { factorPolynomial } from '@hesse/poly';
import * as field from '../../declaration/field.js';
import * as shape from '../../declaration/shape.js';
import { defineVerb } from '../../declaration/verb.js';
import { EXACT_DECIMALS, plural, showPolynomial } from '../../output/text.js';

export default defineVerb({
  summary: 'Factor a polynomial over the rationals, in any number of variables',
  example: ['x^3+y^3+z^3-3xyz'],
  input: {
    poly: field.argument(field.expression, 'a polynomial'),
    vars: field.option(field.variables, 'NAMES', 'the variables in order, such as x,y,z'),
  },
  run: ({ poly, vars }) => factorPolynomial(poly, { variables: vars }),
  result: shape.record({
    rigour: shape.rigour,
    input: shape.polynomial,
    unit: shape.rational,
    factors: shape.list(shape.record({ factor: shape.polynomial, multiplicity: shape.count })),
  }),
  view({ input, unit, factors }) {
    const powers = factors.map(({ factor, multiplicity }) => {
      const base = factor.terms.length > 1 ? `(${showPolynomial(factor)})` : showPolynomial(factor);
      return multiplicity > 1 ? `${base}^${multiplicity}` : base;
    });
    return [
      [formatRational(unit), ...powers].join(' * ').replace(/^(-?)1 \* /, '$1'),
      `${plural(factors.length, 'irreducible factor')} over Q of ${showPolynomial(input)}.`,
      ...(input.hasDecimals ? [EXACT_DECIMALS] : []),
    ];
  },
});
