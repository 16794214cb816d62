// Traverso, "Gröbner trace algorithms": a run modulo one prime is repeated modulo others, with no
// pairs, no monomials and no rows that reduce to zero.
import type { Computation } from '../computation.js';
import { Echelon } from './echelon.js';
import type { SparseRow } from './row-sums.js';
import { type MacaulayMatrix, polynomialOf } from './matrix.js';
import type { Modular } from './packed.js';

export interface Step {
  /** It has only the rows that gave something new. */
  readonly matrix: MacaulayMatrix;
  /** The columns of each new polynomial. */
  readonly found: readonly Int32Array[];
}

export interface Trace {
  readonly steps: readonly Step[];
  readonly interreduction: MacaulayMatrix;
}

/** Two traces with the same signature are images of one computation over the rationals. */
export function signature({ steps }: Trace): string {
  return steps
    .map(({ matrix: { monomials, rows }, found }) => [
      ...rows.map(({ source, columns }) => `${source}:${monomials[columns[0]]}`),
      ...found.map((columns) => monomials[columns[0]]),
    ])
    .join(';');
}

/** The entries of a row at the expected columns, if it starts with them and has no others. */
function spread({ columns, values }: SparseRow, expected: Int32Array): Int32Array | undefined {
  const entries = new Int32Array(expected.length);
  let next = 0;
  for (let i = 0; i < expected.length && next < columns.length; i++) {
    if (columns[next] === expected[i]) entries[i] = values[next++];
  }
  return next === columns.length && columns[0] === expected[0] ? entries : undefined;
}

/** The basis modulo another prime, or `undefined` if the work goes differently there. */
export function replay(
  computation: Computation,
  { steps, interreduction }: Trace,
  p: number,
  inputs: readonly Modular[],
): Modular[] | undefined {
  const coefficients = inputs.map((input) => input.coefficients);
  for (const { matrix, found } of steps) {
    const echelon = new Echelon(computation, p, matrix, coefficients);
    if (echelon.reduceAll().length < found.length) return undefined;
    for (const [k, row] of echelon.newRows().entries()) {
      const entries = spread(row, found[k]);
      if (entries === undefined) return undefined;
      coefficients.push(entries);
    }
  }
  const rows = new Echelon(computation, p, interreduction, coefficients).interreducedRows();
  return rows.map((row) => polynomialOf(interreduction, row)).reverse();
}
