import { InputError, LimitError } from '@hesse/arith';
import { readSystem, type SystemInput, type SystemReading } from '@hesse/elimination';
import { totalDegree } from '@hesse/poly/internal';
import type { ExactSystem } from '../tracking/system.js';
import { balancingShifts, rescale } from './scaling.js';
import type { TrackingOptions } from './work.js';

const MAX_DEGREE = 1000;

/** Options of the functions that track paths. */
export interface SystemOptions extends TrackingOptions {
  /** The variables. By default they are those of the input. */
  readonly variables?: readonly string[];
}

/** A system with its non-zero equations in the variables yⱼ = xⱼ/2^shifts[j]. */
export interface ScaledSystem {
  readonly input: SystemReading;
  readonly equations: ExactSystem;
  readonly shifts: readonly number[];
}

/** @throws InputError `bad-modulus` or `no-variables`; LimitError `degree-limit`. */
export function readScaled(system: SystemInput, variables?: readonly string[]): ScaledSystem {
  const input = readSystem(system, { variables });
  if (input.characteristic !== 0)
    throw new InputError('bad-modulus', 'paths can only be tracked in characteristic 0');
  if (input.variables.length === 0)
    throw new InputError('no-variables', 'the system has no variables');
  const nonzero = input.polynomials.map(({ terms }) => terms).filter((f) => f.length > 0);
  if (nonzero.some((f) => totalDegree(f) > MAX_DEGREE))
    throw new LimitError('degree-limit', `paths are tracked for degrees up to ${MAX_DEGREE}`);
  const shifts = balancingShifts(nonzero, input.variables.length);
  return { input, shifts, equations: nonzero.map((f) => rescale(f, shifts)) };
}
