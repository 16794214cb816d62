import {
  identityMatrix,
  integers,
  InternalError,
  type Matrix,
  range,
  seededRandom,
} from '@hesse/arith/internal';
import { findDependent } from './configuration.js';
import { eighthPointFormula } from './eighth-point.js';
import { checkOctad } from './recognition.js';

const ATTEMPTS = 1000;

/**
 * A Cayley octad of rational points with no four in a plane, by Proposition 7.1 of Plaumann,
 * Sturmfels and Vinzant. Its quartic, `octadQuartic`, is smooth and has 28 rational bitangents.
 *
 * @example
 * checkOctad(randomOctad({ seed: 1 })).degeneracy; // 'none'
 */
export function randomOctad(options: { readonly seed?: number } = {}): Matrix<bigint> {
  const random = seededRandom(options.seed);
  const frame = identityMatrix(integers, 4);
  const draw = (): bigint[] => range(4).map(() => random.bigInteger(-6n, 6n));
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const others = [[1n, 1n, 1n, 1n], draw(), draw()];
    const octad = [...frame, ...others, eighthPointFormula(integers, frame, others)];
    if (findDependent(integers, octad, 4, 2) !== undefined) continue;
    const { isOctad, points } = checkOctad(octad);
    if (isOctad) return points;
  }
  throw new InternalError('no random octad was in general position');
}
