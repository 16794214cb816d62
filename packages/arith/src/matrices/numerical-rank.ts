// Numerical rank in doubles, by Householder's QR with pivoting (Businger and Golub).

/** Singular values on the two sides of a rank decision. */
export interface Gap {
  /** At most about the least singular value that was kept; `Infinity` if none was. */
  readonly kept: number;
  /** At least the greatest one that was dropped. */
  readonly dropped: number;
}

export interface NumericalSpan extends Gap {
  readonly rank: number;
  /** Orthonormal bases of the span, and of its orthogonal complement. */
  basis(): Float64Array[];
  complement(): Float64Array[];
}

/** The inner product of two vectors of doubles, from a given place on. */
export function dotDoubles(u: Float64Array, v: Float64Array, from = 0): number {
  let total = 0;
  for (let k = from; k < u.length; k++) total += u[k] * v[k];
  return total;
}

/** Reflects `v` in the hyperplane normal to a unit vector that is zero before `from`. */
function reflect(v: Float64Array, normal: Float64Array, from: number): void {
  const twice = 2 * dotDoubles(v, normal, from);
  for (let k = from; k < v.length; k++) v[k] -= twice * normal[k];
}

/** The least singular value of a lower triangular matrix, by inverse iteration. */
function leastSingularValue(rows: readonly Float64Array[]): number {
  const v = Float64Array.from(rows, (_, k) => Math.cos(k * k));
  let growth = Math.sqrt(dotDoubles(v, v));
  for (let round = 0; round < 4; round++) {
    rows.forEach((row, i) => {
      let rest = v[i] / growth;
      for (let j = 0; j < i; j++) rest -= row[j] * v[j];
      v[i] = rest / row[i];
    });
    for (let i = rows.length - 1; i >= 0; i--) {
      v[i] /= rows[i][i];
      for (let j = 0; j < i; j++) v[j] -= rows[i][j] * v[i];
    }
    growth = Math.sqrt(dotDoubles(v, v));
  }
  return 1 / Math.sqrt(growth);
}

/**
 * The span of some vectors, leaving out directions in which none reaches beyond `tolerance`. By
 * interlacing, the two diagonal blocks of the triangular factor bound the gap.
 */
export function numericalSpan(
  vectors: readonly ArrayLike<number>[],
  width: number,
  tolerance: number,
): NumericalSpan {
  const rest = vectors.map((vector) => Float64Array.from(vector));
  const [triangle, normals]: Float64Array[][] = [[], []];
  let squares = rest.map((v) => dotDoubles(v, v));
  while (rest.length > 0) {
    const k = triangle.length;
    const best = squares.reduce((at, square, i) => (square > squares[at] ? i : at), 0);
    const length = Math.sqrt(squares[best]);
    if (!(length > tolerance)) break;
    const [pivot] = rest.splice(best, 1);
    const normal = pivot.slice().fill(0, 0, k);
    pivot[k] = pivot[k] > 0 ? -length : length;
    normal[k] -= pivot[k];
    const size = Math.sqrt(dotDoubles(normal, normal, k));
    for (let j = k; j < width; j++) normal[j] /= size;
    squares = rest.map((v) => {
      reflect(v, normal, k);
      return dotDoubles(v, v, k + 1);
    });
    triangle.push(pivot);
    normals.push(normal);
  }
  const rank = triangle.length;
  const columns = (from: number, to: number): Float64Array[] =>
    Array.from({ length: to - from }, (_, j) => {
      const v = new Float64Array(width);
      v[from + j] = 1;
      for (let k = Math.min(from + j, rank - 1); k >= 0; k--) reflect(v, normals[k], k);
      return v;
    });
  return {
    rank,
    kept: rank === 0 ? Infinity : leastSingularValue(triangle),
    dropped: Math.sqrt(squares.reduce((total, square) => total + square, 0)),
    basis: () => columns(0, rank),
    complement: () => columns(rank, width),
  };
}
