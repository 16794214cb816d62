import fc from 'fast-check';
import { rational } from '../src/index.js';

export const integerOf = (bits: number) => fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits));

/** Integers of very different lengths, on both sides of what a double holds. */
export const anyInteger = fc.oneof(...[3, 52, 64, 200, 1100, 3000].map(integerOf));

export const anyRational = fc
  .tuple(
    anyInteger,
    anyInteger.filter((d) => d !== 0n),
  )
  .map(([n, d]) => rational(n, d));

export const smallRational = fc
  .tuple(integerOf(12), fc.bigInt(1n, 60n))
  .map(([n, d]) => rational(n, d));

export function matrixOf<T>(height: number, width: number, entry: fc.Arbitrary<T>) {
  const row = fc.array(entry, { minLength: width, maxLength: width });
  return fc.array(row, { minLength: height, maxLength: height });
}
