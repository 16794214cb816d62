// The inner loops of row reduction modulo a prime. Eight rows are interleaved in one array of
// doubles, so that each entry of a pivot row is read once for all of them. Sums are left unreduced
// for as long as they are exact.
import { invertModulo, multiplyModulo, range, reduceModulo } from '@hesse/arith/internal';

export const LANES = 8;

/** Non-zero residues at increasing columns. */
export interface SparseRow {
  readonly columns: Int32Array;
  readonly values: Int32Array;
}

/** Above this, a residue is split in two halves so that many products can be added. */
const SPLITTING_LIMIT = 2 ** 24;

/** sums[column, lane] += multipliers[lane]·((value >> shift) & mask), from entry `first` on. */
function addProducts(
  sums: Float64Array,
  { columns, values }: SparseRow,
  first: number,
  multipliers: Float64Array,
  shift: number,
  mask: number,
): void {
  const m0 = multipliers[0],
    m1 = multipliers[1],
    m2 = multipliers[2],
    m3 = multipliers[3];
  const m4 = multipliers[4],
    m5 = multipliers[5],
    m6 = multipliers[6],
    m7 = multipliers[7];
  for (let i = first; i < columns.length; i++) {
    const at = columns[i] << 3;
    const value = (values[i] >> shift) & mask;
    sums[at] += m0 * value;
    sums[at | 1] += m1 * value;
    sums[at | 2] += m2 * value;
    sums[at | 3] += m3 * value;
    sums[at | 4] += m4 * value;
    sums[at | 5] += m5 * value;
    sums[at | 6] += m6 * value;
    sums[at | 7] += m7 * value;
  }
}

/** Eight dense rows under reduction by monic pivot rows. */
export class Lanes {
  /** The pivot row that starts at each column, if any. */
  readonly pivots: (SparseRow | undefined)[];
  /** What `add` multiplies by, for each lane; at most p in modulus. */
  readonly multipliers = new Float64Array(LANES);
  private readonly sums: Float64Array;
  private readonly taken: SparseRow;
  /** The columns that had no pivot row when a lane was first taken. */
  private free: number[] | undefined;
  /** How many rows can be added to reduced sums, and how many have been. */
  private readonly capacity: number;
  private added = 0;
  /** All sums before this column are zero. */
  private start: number;

  constructor(
    readonly p: number,
    readonly width: number,
  ) {
    this.pivots = Array<SparseRow | undefined>(width).fill(undefined);
    this.sums = new Float64Array(LANES * width);
    this.taken = { columns: new Int32Array(width), values: new Int32Array(width) };
    this.capacity = Math.floor(2 ** 53 / (p * (p < SPLITTING_LIMIT ? p : 2 ** 17))) - 2;
    this.start = width;
  }

  /** Puts a row, from entry `first` on, into an empty lane. */
  load(lane: number, { columns, values }: SparseRow, first = 0): void {
    for (let i = first; i < columns.length; i++) this.sums[columns[i] * LANES + lane] = values[i];
    if (first < columns.length) this.start = Math.min(this.start, columns[first]);
  }

  /** Adds to each lane its multiple of a row, from entry `first` on. */
  add(row: SparseRow, first = 0): void {
    const { p, sums, multipliers } = this;
    if (first === 0) this.start = Math.min(this.start, row.columns[0]);
    if (++this.added > this.capacity) {
      for (let i = this.start * LANES; i < sums.length; i++) {
        if (sums[i] !== 0) sums[i] = reduceModulo(sums[i], p);
      }
      this.added = 1;
    }
    if (p < SPLITTING_LIMIT) return addProducts(sums, row, first, multipliers, 0, -1);
    addProducts(sums, row, first, multipliers, 0, 0xffff);
    for (let lane = 0; lane < LANES; lane++) {
      multipliers[lane] = reduceModulo(multipliers[lane] * 0x10000, p);
    }
    addProducts(sums, row, first, multipliers, 16, -1);
  }

  /** Clears one column of every lane by its pivot row. */
  eliminate(column: number, pivot: SparseRow): void {
    const { p, sums, multipliers } = this;
    let isNeeded = false;
    for (let lane = 0, at = column * LANES; lane < LANES; lane++, at++) {
      const residue = sums[at] === 0 ? 0 : reduceModulo(sums[at], p);
      multipliers[lane] = -residue;
      sums[at] = 0;
      if (residue !== 0) isNeeded = true;
    }
    if (isNeeded) this.add(pivot, 1);
  }

  /** Clears every column that has a pivot row. */
  reduce(): void {
    const { pivots, width } = this;
    for (let column = this.start; column < width; column++) {
      const pivot = pivots[column];
      if (pivot !== undefined) this.eliminate(column, pivot);
    }
  }

  /** Empties a reduced lane into a row, with an entry 1 put first at column `lead` if given. */
  take(lane: number, lead?: number): SparseRow {
    const { p, sums, width, pivots } = this;
    const free = (this.free ??= range(width).filter((column) => pivots[column] === undefined));
    const { columns, values } = this.taken;
    let length = 0;
    if (lead !== undefined) [columns[0], values[0], length] = [lead, 1, 1];
    for (let k = 0; k < free.length; k++) {
      const column = free[k];
      const at = column * LANES + lane;
      if (sums[at] === 0) continue;
      values[length] = reduceModulo(sums[at], p);
      sums[at] = 0;
      if (values[length] !== 0) columns[length++] = column;
    }
    return { columns: columns.slice(0, length), values: values.slice(0, length) };
  }

  /** Notes that every lane has been taken. */
  restart(): void {
    [this.start, this.added] = [this.width, 0];
  }
}

/** Scales non-zero residues, in place, so that the first is 1. */
export function makeMonic(values: Int32Array, p: number): Int32Array {
  const inverse = invertModulo(values[0], p);
  for (let i = 0; i < values.length; i++) values[i] = multiplyModulo(values[i], inverse, p);
  return values;
}
