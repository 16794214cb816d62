// Pencils with a real member of rank 1 or 2: the curve lies in its planes.
import { adjugate, integers, type Matrix, range } from '@hesse/arith/internal';
import { integerPolynomialGcd, integerPolynomials, univariate } from '@hesse/poly/internal';
import type { Pencil } from '../input/read-quadrics.js';
import { type ExactReal, exactReals, type SquareRoot } from '../numbers/exact-real.js';
import { areIndependent, memberOf } from '../type/determinantal.js';
import type { RealType } from '../type/table.js';
import type { RationalComponent } from './component.js';
import { type Piece, section, WHOLE_SPACE } from './section.js';

/** Both pieces lie on both quadrics, so a point is on a conic as soon as it is in its plane. */
function liesIn(inner: Piece, outer: Piece): boolean {
  return inner.span.every((v) => !areIndependent(exactReals, [...outer.span, v]));
}

/** A lone line may stand for conjugate planes, whose multiplicities no real section shows. */
const LONE_MULTIPLICITY: Partial<Record<RealType, number>> = {
  plane: 1,
  'double-line': 2,
  'quadruple-line': 4,
};

/** The sections of `general` by the real planes of `planes`, or by its kernel, without repeats. */
export function planarComponents(
  planes: Matrix<ExactReal>,
  general: Matrix<ExactReal>,
  realType: RealType,
  squareRoot: SquareRoot,
): RationalComponent[] {
  const pieces = section(planes, WHOLE_SPACE, squareRoot).flatMap((carrier) =>
    section(general, carrier.span, squareRoot).map((piece) => ({
      ...piece,
      weight: carrier.component.multiplicity * piece.component.multiplicity,
    })),
  );
  const kept: typeof pieces = [];
  for (const piece of pieces.toSorted((p, q) => q.span.length - p.span.length)) {
    const host = kept.find((other) => liesIn(piece, other));
    if (host === undefined) kept.push(piece);
    else if (host.span.length === piece.span.length) host.weight += piece.weight;
  }
  return kept.map(({ component, weight }) => ({
    ...component,
    multiplicity: component.kind === 'point' ? 1 : (LONE_MULTIPLICITY[realType] ?? weight),
  }));
}

/** In [1{3}], the member of rank 2 and another. The adjugate of xS + T vanishes at that member. */
export function memberOfRankTwo([s, t]: Pencil): Pencil {
  const member = s.map((row, i) => row.map((entry, j) => univariate(integers, [t[i][j], entry])));
  const cofactors = adjugate(integerPolynomials, member);
  const common = range(4)
    .map((i) => cofactors[i][i])
    .reduce(integerPolynomialGcd);
  return common.length === 1 ? [s, t] : [memberOf(integers, [s, t], -common[0], common[1]), s];
}
