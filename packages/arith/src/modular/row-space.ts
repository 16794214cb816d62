import { ensure } from '../errors.js';
import { invertModulo, reduceModulo } from './word-arithmetic.js';

/**
 * The span of rows that arrive one by one, modulo a small prime: Gaussian elimination for dense
 * matrices with thousands of columns. A row is reduced modulo p only once, at the end.
 */
export class ModularRowSpace {
  /** The leading column of each basis row. As a set, these are the first independent columns. */
  readonly pivots: number[] = [];
  /** Each row has 1 at its pivot, and 0 before it and at the pivots of the earlier rows. */
  private readonly rows: Int32Array[] = [];

  /** Below this bound on p, a sum of `width` + 2 products of residues is exact in a double. */
  static primeBound(width: number): number {
    return Math.floor(Math.sqrt(2 ** 53 / (width + 2)));
  }

  constructor(
    private readonly width: number,
    private readonly p: number,
  ) {
    ensure(p < ModularRowSpace.primeBound(width), 'sums of products of residues stay exact');
  }

  /** Adds a row of residues to the span. */
  add(residues: ArrayLike<number>): void {
    const { p, pivots, rows, width } = this;
    const row = Float64Array.from(residues);
    let k = 0;
    // Four basis rows at a pass save three quarters of the stores.
    for (; k + 4 <= rows.length; k += 4) {
      const [a, b, c, d] = rows.slice(k, k + 4);
      const [i, j, l, m] = pivots.slice(k, k + 4);
      const s = reduceModulo(-row[i], p);
      const t = reduceModulo(-row[j] - s * a[j], p);
      const u = reduceModulo(-row[l] - s * a[l] - t * b[l], p);
      const v = reduceModulo(-row[m] - s * a[m] - t * b[m] - u * c[m], p);
      for (let n = Math.min(i, j, l, m); n < width; n++) {
        row[n] += s * a[n] + t * b[n] + (u * c[n] + v * d[n]);
      }
    }
    for (; k < rows.length; k++) {
      const [a, s] = [rows[k], reduceModulo(-row[pivots[k]], p)];
      for (let n = pivots[k]; n < width; n++) row[n] += s * a[n];
    }
    const reduced = new Int32Array(row.map((entry) => reduceModulo(entry, p)));
    const pivot = reduced.findIndex((entry) => entry !== 0);
    if (pivot < 0) return;
    const inverse = invertModulo(reduced[pivot], p);
    rows.push(reduced.map((entry) => reduceModulo(entry * inverse, p)));
    pivots.push(pivot);
  }

  /** The vector orthogonal to the span with 1 in a given free column and 0 in the other ones. */
  kernelVector(free: number): number[] {
    const vector = new Array<number>(this.width).fill(0).with(free, 1);
    for (let k = this.rows.length - 1; k >= 0; k--) {
      const value = this.rows[k].reduce((total, entry, n) => total + entry * vector[n], 0);
      vector[this.pivots[k]] = reduceModulo(-value, this.p);
    }
    return vector;
  }
}
