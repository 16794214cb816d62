/** The list 0, 1, …, count − 1. */
export function range(count: number): number[] {
  const list: number[] = [];
  for (let i = 0; i < count; i++) list.push(i);
  return list;
}

/** The subsets of the given size, each in the order of `items`, in lexicographic order. */
export function* subsets<T>(items: readonly T[], size: number): Generator<T[], void> {
  if (size > items.length) return;
  const indices = range(size);
  for (let moved = 0; moved >= 0;) {
    yield indices.map((i) => items[i]);
    moved = indices.findLastIndex((index, place) => index < items.length - size + place);
    if (moved < 0) return;
    indices[moved]++;
    for (let place = moved + 1; place < size; place++) indices[place] = indices[place - 1] + 1;
  }
}

/** The binomial coefficient, 0 unless 0 ≤ k ≤ n. */
export function binomial(n: number, k: number): bigint {
  if (k < 0 || k > n) return 0n;
  let value = 1n;
  for (let i = 1; i <= Math.min(k, n - k); i++) value = (value * BigInt(n + 1 - i)) / BigInt(i);
  return value;
}

/** The integer at place `index` of 0, 1, −1, 2, −2, …: the usual order of trial values. */
export function smallInteger(index: number): bigint {
  return BigInt(index % 2 === 1 ? (index + 1) / 2 : -index / 2);
}
