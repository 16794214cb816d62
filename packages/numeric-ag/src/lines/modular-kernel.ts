// Kernels modulo a prime, and their lifts to the rationals.
import {
  chineseRemainder,
  dot,
  integers,
  LimitError,
  type Matrix,
  mod,
  ModularRowSpace,
  primesBelow,
  range,
  reconstructRationals,
  removeContent,
  type Residues,
} from '@hesse/arith/internal';

/** A lift stops when primes × rows × columns × rank passes this: some minutes of work. */
const MAX_WORK = 1e11;

export function residuesOf(row: readonly bigint[], p: number): number[] {
  const modulus = BigInt(p);
  return row.map((entry) => (entry === 0n ? 0 : Number(mod(entry, modulus))));
}

export function spanModulo(
  rows: Iterable<ArrayLike<number>>,
  width: number,
  p: number,
): ModularRowSpace {
  const space = new ModularRowSpace(width, p);
  for (const row of rows) if (space.pivots.length < width) space.add(row);
  return space;
}

/** The columns with no pivot. A vector of the kernel is known by its entries in them. */
function freeColumns({ pivots }: ModularRowSpace, width: number): number[] {
  const taken = new Set(pivots);
  return range(width).filter((column) => !taken.has(column));
}

/** A basis of a kernel: vector k is non-zero in column `free[k]`, and zero in the other free ones. */
export interface Kernel<T> {
  readonly free: readonly number[];
  readonly vectors: Matrix<T>;
}

export function kernelModulo(
  rows: Iterable<ArrayLike<number>>,
  width: number,
  p: number,
): Kernel<number> {
  const space = spanModulo(rows, width, p);
  const free = freeColumns(space, width);
  return { free, vectors: free.map((column) => space.kernelVector(column)) };
}

/** A bad prime lowers the rank, or delays a pivot and so frees an earlier column. */
function compareLuck(a: readonly number[], b: readonly number[]): number {
  return b.length - a.length || (a.map((column, k) => column - b[k]).find(Boolean) ?? 0);
}

/**
 * The kernel over the rationals, proved: a prime bounds its dimension from above, and so many
 * independent vectors are reconstructed and multiplied out.
 *
 * @throws LimitError `proof-limit`.
 */
export function exactKernel(matrix: Matrix<bigint>, width: number): Kernel<bigint> {
  let free: readonly number[] | undefined;
  let lifts: Residues[] = [];
  let [count, nextTrial, work] = [0, 1, 0];
  for (const p of primesBelow(ModularRowSpace.primeBound(width))) {
    const image = kernelModulo(
      matrix.map((row) => residuesOf(row, p)),
      width,
      p,
    );
    work += matrix.length * width * (width - image.free.length + 100);
    if (work > MAX_WORK) break;
    const luck = free ? compareLuck(image.free, free) : 1;
    if (luck < 0) continue;
    const fresh = image.vectors.map((vector) => ({
      values: vector.map(BigInt),
      modulus: BigInt(p),
    }));
    lifts = luck > 0 ? fresh : lifts.map((lift, k) => chineseRemainder(lift, fresh[k]));
    free = image.free;
    if (++count < nextTrial) continue;
    nextTrial = Math.ceil(1.3 * count);
    const vectors: bigint[][] = [];
    const isProved = lifts.every((lift) => {
      const vector = reconstructRationals(lift)?.numerators;
      if (vector) vectors.push(removeContent(vector));
      return vector && matrix.every((row) => dot(integers, row, vector) === 0n);
    });
    if (isProved) return { free, vectors };
  }
  throw new LimitError('proof-limit', 'the exact forms have too many digits to be reconstructed');
}
