import { ensure, integerKernel, type Matrix } from '@hesse/arith/internal';
import {
  integralPencil,
  type Pencil,
  type PencilReading,
  primitiveMatrix,
  type QuadricInput,
  readPencil,
} from '../input/read-quadrics.js';
import {
  type ExactReal,
  exactReals,
  newTower,
  primitive,
  type SquareRoot,
} from '../numbers/exact-real.js';
import type { Analysis } from '../type/analysis.js';
import { memberOf } from '../type/determinantal.js';
import { analyse } from '../type/pencil-type.js';
import type { PencilType, Segre } from '../type/table.js';
import { type Component, type ExactPoint, linearComponent } from './component.js';
import { concurrentLines, skewLines } from './lines.js';
import { memberOfRankTwo, planarComponents } from './planar.js';
import { cubicAndLine, singularQuartic } from './rational-curves.js';
import { diagonalise, section, WHOLE_SPACE } from './section.js';
import { smoothQuartic } from './smooth-quartic.js';

/** The real intersection of two quadrics in projective space. */
export interface Intersection extends PencilType {
  readonly input: PencilReading;
  /** One for each real component, and for each loop of a smooth quartic. */
  readonly components: readonly Component[];
  /** The isolated real singular points. A multiple component is singular all along, and not listed. */
  readonly singularPoints: readonly ExactPoint[];
}

const ONE_QUADRIC: readonly Segre[] = ['[(1111)]', '[(111)]', '[(11)]', '[1]', '[]'];

/** The real members at multiple roots, by increasing rank. */
function specialMembers(
  { general, special, doubleRoots }: Analysis<bigint>,
  squareRoot: SquareRoot,
): Matrix<ExactReal>[] {
  if (doubleRoots === undefined) return special ? [primitiveMatrix(special)] : [];
  if (doubleRoots.p > 0n) return [];
  const root = squareRoot(-2n * doubleRoots.p);
  const rankOf = (member: Matrix<ExactReal>): number =>
    diagonalise(member, WHOLE_SPACE).values.length;
  return [root, exactReals.neg(root)]
    .map((λ) => primitive(memberOf(exactReals, [general, doubleRoots.c], λ, 2n).flat()))
    .map((entries) => WHOLE_SPACE.map((_, i) => entries.slice(4 * i, 4 * i + 4)))
    .sort((first, second) => rankOf(first) - rankOf(second));
}

function componentsOf(
  pencil: Pencil,
  { type: { segre, realType }, general, special, doubleRoots, u }: Analysis<bigint>,
  members: readonly Matrix<ExactReal>[],
  squareRoot: SquareRoot,
): Component[] {
  if (realType === 'empty') return [];
  if (ONE_QUADRIC.includes(segre)) {
    return section(general, WHOLE_SPACE, squareRoot).map(({ component }) => component);
  }
  if (segre === '[1111]') return smoothQuartic(pencil, squareRoot);
  if (segre === '[111]') {
    return realType === 'point'
      ? [linearComponent(integerKernel(pencil.flat()))]
      : concurrentLines(pencil, squareRoot);
  }
  if (segre === '[1{3}]') return planarComponents(...memberOfRankTwo(pencil), realType, squareRoot);
  if (special && (segre === '[112]' || segre === '[13]')) {
    const isIsolated = realType === 'point' || realType === 'nodal-quartic-isolated-node';
    return singularQuartic(primitiveMatrix(special), general, isIsolated, squareRoot);
  }
  if (u && (segre === '[22]' || segre === '[4]')) return cubicAndLine(pencil, primitiveMatrix(u));
  if (doubleRoots && realType === 'two-skew-lines')
    return skewLines([general, doubleRoots.c], squareRoot);
  ensure(members.length > 0, 'the remaining types have a real pair of planes');
  return planarComponents(members[0], general, realType, squareRoot);
}

/** The common apex, or the points in which the kernels of the special members meet the curve. */
function singularPointsOf(
  pencil: Pencil,
  { type, general }: Analysis<bigint>,
  members: readonly Matrix<ExactReal>[],
  squareRoot: SquareRoot,
): ExactPoint[] {
  if (type.segre === '[1111]') return [];
  const common = integerKernel(pencil.flat());
  const parts =
    common.length > 0
      ? [linearComponent(common)]
      : members
          .flatMap((member) =>
            section(general, diagonalise(member, WHOLE_SPACE).kernel, squareRoot),
          )
          .map(({ component }) => component);
  return parts
    .filter(({ kind }) => kind === 'point')
    .map(({ coordinates }) => coordinates.map(({ coefficients }) => coefficients[0]));
}

/**
 * The type of the intersection of two quadrics, and an exact parameterisation of each real component.
 *
 * @example
 * intersectQuadrics('x^2+y^2=1', 'x^2+z^2=1').components.map(({ kind }) => kind); // ['conic', 'conic']
 */
export function intersectQuadrics(s: QuadricInput, t: QuadricInput): Intersection {
  const input = readPencil(s, t);
  const pencil = integralPencil(input);
  const analysis = analyse(pencil);
  const squareRoot = newTower();
  const members = specialMembers(analysis, squareRoot);
  return {
    ...analysis.type,
    input,
    components: componentsOf(pencil, analysis, members, squareRoot),
    singularPoints: singularPointsOf(pencil, analysis, members, squareRoot),
  };
}
