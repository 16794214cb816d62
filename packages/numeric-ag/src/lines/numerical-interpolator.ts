import {
  dotDoubles,
  numericalSpan,
  type Random,
  range,
  type Rational,
  transpose,
} from '@hesse/arith/internal';
import { type Form, monomials } from '@hesse/poly';
import type { RankDecisions } from '../ideals/rank-decisions.js';
import { basisEvaluator, directionOf, ordinaryForm, unit } from '../ideals/scaled-forms.js';
import { arrange, type Arrangement } from './incidence.js';
import type { GradedPiece, Interpolator } from './interpolation.js';
import { degenerateLine, type Line } from './read-lines.js';

/** One random section may be badly conditioned, which would only delay the end. */
const SECTIONS = 4;

function along([u, v]: readonly Float64Array[], s: number, t: number): Float64Array {
  return u.map((entry, k) => s * entry + t * v[k]);
}

/** An orthonormal basis of each line, and which lines meet. */
export function arrangeNumerically(
  lines: readonly Line[],
  decisions: RankDecisions,
): { frames: Float64Array[][]; arrangement: Arrangement<number> } {
  const frames = lines.map((line, k) => {
    const span = numericalSpan(line.map(directionOf), line[0].length, decisions.tolerance);
    if (span.rank < 2) throw degenerateLine(k);
    return span.basis();
  });
  // One gap must separate all pairs that meet from all that are skew.
  const gap = { kept: 1, dropped: 0 };
  const relations = (i: number, j: number): number[][] => {
    const rows = transpose([...frames[i], ...frames[j]].map((point) => [...point]));
    const span = numericalSpan(rows, 4, decisions.tolerance);
    gap.kept = Math.min(gap.kept, span.kept);
    gap.dropped = Math.max(gap.dropped, span.dropped);
    return span.complement().map((relation) => [...relation].map((x) => Math.SQRT2 * x));
  };
  const arrangement = arrange(lines.length, relations, (value) => -value);
  decisions.accept(gap, 'which lines meet');
  return { frames, arrangement };
}

/** Interpolation in doubles, at equally spaced points of each line's unit circle. */
export class NumericalInterpolator implements Interpolator<Form<Rational>> {
  readonly arity: number;
  readonly lineCount: number;
  readonly arrangement: Arrangement<number>;
  /** An orthonormal basis of each line, and of the last piece of the ideal. */
  private readonly frames: Float64Array[][];
  private piece: Float64Array[] = [];

  constructor(
    lines: readonly Line[],
    private readonly decisions: RankDecisions,
    private readonly random: Random,
  ) {
    this.arity = lines[0][0].length;
    const { frames, arrangement } = arrangeNumerically(lines, decisions);
    this.arrangement = arrangement;
    this.frames = this.arrangement.kept.map((k) => frames[k]);
    this.lineCount = this.frames.length;
  }

  nextPiece(d: number): GradedPiece<Form<Rational>> {
    const { arity, decisions } = this;
    const valuesAt = basisEvaluator(arity, d);
    const angles = range(d + 1).map((k) => (Math.PI * k) / (d + 1));
    const rows = this.frames.flatMap((frame) =>
      angles.map((t) => valuesAt(along(frame, Math.cos(t), Math.sin(t)))),
    );
    const span = decisions.span(
      rows,
      monomials(arity, d).length,
      `the Hilbert function in degree ${d}`,
    );
    const below = this.piece;
    this.piece = span.complement();
    const generators = decisions
      .newGenerators(this.piece, below, arity, d)
      .map((coefficients) => ordinaryForm({ degree: d, coefficients }, arity));
    return { value: span.rank, generators, generatorCount: generators.length };
  }

  hasIndependentSection(d: number): boolean {
    const valuesAt = basisEvaluator(this.arity, d);
    return range(SECTIONS).some(() => {
      const plane = Float64Array.from(range(this.arity), () => this.random.uniform() - 0.5);
      const rows = this.frames.map(([u, v]) =>
        valuesAt(unit(along([u, v], dotDoubles(plane, v), -dotDoubles(plane, u)))),
      );
      return this.decisions.rankIfClear(rows, rows[0].length) === this.lineCount;
    });
  }

  gluingRank(d: number, bound: number): number | undefined {
    const { meetings } = this.arrangement;
    if (meetings.length < bound) return meetings.length;
    const [valuesAt, width] = [basisEvaluator(2, d), this.lineCount * (d + 1)];
    const rows = meetings.map(({ lines: [i, j], places: [first, second] }) => {
      const row = new Float64Array(width);
      row.set(valuesAt(first), i * (d + 1));
      row.set(
        valuesAt(second).map((value) => -value),
        j * (d + 1),
      );
      return row;
    });
    return this.decisions.rankIfClear(rows, width);
  }
}
