// AssemblyScript. The twin of `addProducts` in the F4 of @hesse/elimination, two doubles at a time.

const COLUMN_BYTES: usize = 8 * sizeof<f64>();

/**
 * sums[column, lane] += multipliers[lane]·((value >> shift) & mask), for eight lanes and for the entries
 * of a row from `first` to before `end`. Arrays are given by their addresses.
 */
export function addProducts(
  sums: usize,
  multipliers: usize,
  columns: usize,
  values: usize,
  first: usize,
  end: usize,
  shift: i32,
  mask: i32,
): void {
  const m0 = v128.load(multipliers);
  const m1 = v128.load(multipliers, 16);
  const m2 = v128.load(multipliers, 32);
  const m3 = v128.load(multipliers, 48);
  for (let offset = first * sizeof<i32>(); offset < end * sizeof<i32>(); offset += sizeof<i32>()) {
    const at = sums + load<u32>(columns + offset) * COLUMN_BYTES;
    const part: i32 = (load<i32>(values + offset) >> shift) & mask;
    const value = f64x2.splat(f64(part));
    v128.store(at, f64x2.add(v128.load(at), f64x2.mul(m0, value)));
    v128.store(at, f64x2.add(v128.load(at, 16), f64x2.mul(m1, value)), 16);
    v128.store(at, f64x2.add(v128.load(at, 32), f64x2.mul(m2, value)), 32);
    v128.store(at, f64x2.add(v128.load(at, 48), f64x2.mul(m3, value)), 48);
  }
}
