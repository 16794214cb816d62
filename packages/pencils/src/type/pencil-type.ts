import { integers } from '@hesse/arith';
import {
  integralPencil,
  type Pencil,
  type QuadricInput,
  readPencil,
} from '../input/read-quadrics.js';
import type { Analysis } from './analysis.js';
import { determinantalForm, quarticInvariants } from './determinantal.js';
import { filteredType } from './filter.js';
import { analyseSingular } from './singular.js';
import { smoothType } from './smooth.js';
import type { PencilType } from './table.js';

/** The analysis by integer arithmetic alone: the oracle of the filter. */
export function analyseExactly(pencil: Pencil): Analysis<bigint> {
  const form = determinantalForm(integers, pencil);
  const { discriminant } = quarticInvariants(integers, form);
  if (discriminant === 0n) return analyseSingular(integers, pencil, form);
  return { type: smoothType(pencil, form, discriminant), general: pencil[0] };
}

export function analyse(pencil: Pencil): Analysis<bigint> {
  const type = filteredType(...pencil);
  return type ? { type, general: pencil[0] } : analyseExactly(pencil);
}

/**
 * The exact type of the intersection of two quadrics, and nothing else. It is fastest on symmetric
 * matrices of numbers or of integers.
 *
 * @throws InputError `syntax`, `wrong-degree`, `wrong-length`, `not-symmetric` or `not-finite`,
 *   as does every function that takes quadrics.
 * @example
 * pencilType('x^2+y^2+z^2=4', '(x-1)^2+y^2=1').realType; // 'nodal-quartic-convex'
 */
export function pencilType(s: QuadricInput, t: QuadricInput): PencilType {
  return filteredType(s, t) ?? analyse(integralPencil(readPencil(s, t))).type;
}
