import type { RealRoot } from '@hesse/poly';
import { formatExactForm } from '../numbers/format.js';
import type { Parameter } from '../numbers/real-zeros.js';
import { type Component, isLoop, polynomialPart } from './component.js';

/** A component as text: the point is `coordinates`, plus ±`factors`·√`radicand` on a smooth quartic. */
export interface Parameterisation {
  readonly coordinates: readonly string[];
  /** The number that is written θ. */
  readonly generator?: RealRoot;
  readonly radical?: {
    readonly factors: readonly string[];
    readonly radicand: string;
    readonly signs: readonly number[];
    readonly interval: readonly Parameter[] | null;
  };
}

/**
 * The formulas of a component, in the parameters u, v (and r, s for a surface or all space).
 *
 * @example
 * formatComponent(intersectQuadrics('x^2+y^2+z^2=1', 'z=1').components[0]).coordinates; // ['0', '0', '1', '1']
 */
export function formatComponent(component: Component): Parameterisation {
  if (!isLoop(component)) {
    return {
      coordinates: component.coordinates.map(formatExactForm),
      generator: component.generator,
    };
  }
  const { x1, delta, signs, interval } = component;
  return {
    coordinates: polynomialPart(component).map(formatExactForm),
    radical: {
      factors: x1.map(formatExactForm),
      radicand: formatExactForm(delta),
      signs,
      interval,
    },
  };
}
