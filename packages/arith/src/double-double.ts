// The rounding error of a sum or a product of two doubles is itself a double (Dekker, 1971).

/** Exactly a + b − sum, where sum is the rounded a + b. */
export function sumError(a: number, b: number, sum: number): number {
  const share = sum - a;
  return a - (sum - share) + (b - share);
}

const SPLITTER = 2 ** 27 + 1;

/** Exactly a·b − product, where product is the rounded a·b, barring overflow and underflow. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
