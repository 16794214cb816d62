// Coordinates in which rounded lines are spread evenly. Where lines crowd together, the singular
// values of degree d shrink as the d-th power of the crowding, until they pass for rounding errors.
// Undoing it magnifies those errors only by its first power.
import {
  applyMatrix,
  dotDoubles,
  integers,
  clearDenominators,
  type Matrix,
  range,
  type Rational,
  transpose,
} from '@hesse/arith/internal';
import { type Form, transformForm } from '@hesse/poly/internal';
import { basisWeights, directionOf, ordinaryForm, unit } from '../ideals/scaled-forms.js';
import type { Line } from './read-lines.js';

export interface Balance {
  /** The new coordinates of a point v are change·v. */
  readonly change: Matrix<bigint>;
  readonly lines: readonly Line[];
  /** About the greatest factor by which a point's relative error grows. */
  readonly magnification: number;
}

const MAX_ROUNDS = 200;

/** Gram-Schmidt for the inner product of the first `width` entries. The rest record the steps. */
function orthonormalise(rows: Matrix<number>, width: number): number[][] {
  const product = (u: readonly number[], v: readonly number[]): number =>
    range(width).reduce((total, k) => total + u[k] * v[k], 0);
  const done: number[][] = [];
  for (const row of rows) {
    const rest = done.reduce((v, u) => {
      const share = product(u, v);
      return v.map((entry, k) => entry - share * u[k]);
    }, row);
    const length = Math.sqrt(product(rest, rest));
    done.push(rest.map((entry) => entry / length));
  }
  return done;
}

/**
 * Coordinates in which the projections onto the lines add up to about a multiple of the identity,
 * by Tyler's iteration (1987). There are none if too many lines share a point or a subspace; the
 * iteration then diverges, and is given up when it would magnify errors by more than `most`.
 */
export function balance(lines: readonly Line[], most: number): Balance | undefined {
  const [arity, width] = [lines[0][0].length, 2 * lines.length];
  const originals = lines.flat().map(directionOf);
  let points: Matrix<number> = originals.map((point) => [...point]);
  let change: Matrix<number> = range(arity).map((i) => range(arity).map((j) => Number(i === j)));
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const frames = lines.flatMap((_, k) => orthonormalise(points.slice(2 * k, 2 * k + 2), arity));
    const coordinates = transpose(frames).map((row) => Float64Array.from(row));
    const images = originals.map((v) => change.map((row) => dotDoubles(Float64Array.from(row), v)));
    const norm = Math.hypot(...change.flat()) / Math.sqrt(arity);
    const magnification = norm / Math.min(...images.map((image) => Math.hypot(...image)));
    if (!(magnification <= most)) return undefined;
    const isEven = coordinates.every((u, i) =>
      coordinates.every(
        (v, j) => Math.abs((dotDoubles(u, v) * arity) / width - Number(i === j)) < 0.02,
      ),
    );
    if (isEven) {
      const whole = change.map((row) => row.map((x) => BigInt(Math.round((2 ** 52 * x) / norm))));
      const moved = lines.map((line) => line.map((v) => applyMatrix(integers, whole, v)));
      return { change: whole, lines: moved, magnification };
    }
    const scale = Math.sqrt(width / arity);
    const rows = orthonormalise(
      coordinates.map((row, i) => [...row, ...change[i]]),
      width,
    );
    points = transpose(rows.map((row) => row.slice(0, width)));
    change = rows.map((row) => row.slice(width).map((entry) => scale * entry));
  }
  return undefined;
}

/** A form in the balanced coordinates, as one of norm 1 in the original ones. */
export function pullBack(f: Form<Rational>, { change }: Balance): Form<Rational> {
  const whole = { ...f, coefficients: clearDenominators(f.coefficients).numerators };
  const weights = basisWeights(f.arity, f.degree);
  const direction = directionOf(transformForm(integers, whole, change).coefficients);
  const coefficients = unit(direction.map((entry, k) => entry / weights[k]));
  return ordinaryForm({ degree: f.degree, coefficients }, f.arity);
}
