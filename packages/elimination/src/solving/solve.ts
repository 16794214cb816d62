import { bitsForDigits, type DigitsOption, InputError, LimitError } from '@hesse/arith/internal';
import { Computation } from '../computation.js';
import { MAX_QUOTIENT_DIMENSION, Staircase } from '../groebner/quotient-algebra.js';
import { leadOf, reducedBasis, requireProof } from '../groebner/reduced-basis.js';
import { generatorsOf } from '../ideals/conversion.js';
import type { IdealOptions } from '../ideals/groebner-basis.js';
import type { DimensionAndDegree } from '../ideals/hilbert.js';
import { monomialHilbertSeries } from '../monomials/hilbert-series.js';
import { readSystem, type SystemInput } from '../text/read-system.js';
import { enclosePoints, type Solution } from './points.js';
import { isRepresentation } from './proof.js';
import { type UnivariateRepresentation, univariateRepresentation } from './representation.js';

/** The options of {@link solveSystem}. */
export interface SolveOptions extends IdealOptions, DigitsOption {}

/** The complex zeros of a system. In positive dimension only dimension and degree are given. */
export interface SolutionSet extends DimensionAndDegree {
  /** How many solutions there are without multiplicity, and how many of those are real. */
  readonly distinct?: number;
  readonly real?: number;
  /** The real ones first. */
  readonly solutions?: readonly Solution[];
  /** The exact form of the solutions, if there are some. */
  readonly representation?: UnivariateRepresentation;
}

/**
 * All complex solutions of a system over the rationals, with multiplicities. The balls are proved
 * to hold the points of the representation, which is very probably right, and proved with `prove`.
 *
 * @throws InputError `bad-modulus` over a prime field; LimitError `degree-limit`.
 * @example
 * solveSystem('x^2+y^2-1, y-1').solutions?.map(({ multiplicity }) => multiplicity); // [2]
 */
export function solveSystem(system: SystemInput, options: SolveOptions = {}): SolutionSet {
  const bits = bitsForDigits(options.digits);
  const input = readSystem(system, options);
  if (input.characteristic !== 0) {
    throw new InputError(
      'bad-modulus',
      'solving needs characteristic 0; modulo a prime, ask for a lex basis',
    );
  }
  const computation = new Computation(0, options);
  const [generators, arity] = [generatorsOf(input), input.variables.length];
  const basis = reducedBasis(computation, generators, [arity]);
  const { dimension, degree } = monomialHilbertSeries(basis.map(leadOf), arity);
  const answer = { rigour: computation.rigour, input, dimension, degree };
  if (dimension > 0) return answer;
  if (dimension < 0) return { ...answer, distinct: 0, real: 0, solutions: [] };
  if (degree > MAX_QUOTIENT_DIMENSION) {
    throw new LimitError(
      'degree-limit',
      `there are ${degree} solutions with multiplicity; the limit is ${MAX_QUOTIENT_DIMENSION}`,
    );
  }

  const staircase = new Staircase(basis, arity);
  const representation = univariateRepresentation(computation, staircase);
  if (computation.prove)
    requireProof(isRepresentation(computation, generators, basis, staircase, representation));
  const solutions = enclosePoints(computation, representation, bits);
  return {
    ...answer,
    rigour: computation.prove ? 'certified' : 'probable',
    distinct: solutions.length,
    real: solutions.filter(({ real }) => real).length,
    solutions,
    representation,
  };
}
