const SMALLEST_EXPONENT = -1074;
const LARGEST_EXPONENT = 1023;

/** Built by doubling, since the language does not promise that `2 ** k` is exact. */
const POWERS_OF_TWO = new Float64Array(LARGEST_EXPONENT - SMALLEST_EXPONENT + 1);
POWERS_OF_TWO[0] = Number.MIN_VALUE;
for (let i = 1; i < POWERS_OF_TWO.length; i++) POWERS_OF_TWO[i] = 2 * POWERS_OF_TWO[i - 1];

/** Exactly 2^k for an integer k, or 0 or Infinity beyond the range of doubles. */
export function powerOfTwo(k: number): number {
  if (k < SMALLEST_EXPONENT) return 0;
  return k > LARGEST_EXPONENT ? Infinity : POWERS_OF_TWO[k - SMALLEST_EXPONENT];
}

/** x·2^k, exact unless the result leaves the range of normal doubles. */
export function scaleDouble(x: number, k: number): number {
  if (x === 0) return 0;
  const half = Math.trunc(k / 2);
  return x * powerOfTwo(half) * powerOfTwo(k - half);
}

const bytes = new DataView(new ArrayBuffer(8));

/** The k with 2^(k−1) ≤ |x| < 2^k, for a normal double; −1022 for zero and subnormals. */
export function binaryExponent(x: number): number {
  bytes.setFloat64(0, x);
  return ((bytes.getUint16(0) >>> 4) & 0x7ff) - 1022;
}

const long = new BigInt64Array([1n]);
const words = new Int32Array(long.buffer);
const LOW_WORD = words.indexOf(1);

/** `BigInt(n)` for |n| ≤ 2^53, several times faster. */
export function safeIntegerToBigInt(n: number): bigint {
  const high = Math.floor(n / 2 ** 32);
  words[1 - LOW_WORD] = high;
  words[LOW_WORD] = n - high * 2 ** 32;
  return long[0];
}

/** A finite double as mantissa·2^exponent, exactly. */
export function splitDouble(x: number): { mantissa: bigint; exponent: number } {
  if (Number.isSafeInteger(x)) return { mantissa: safeIntegerToBigInt(x), exponent: 0 };
  const exponent = binaryExponent(x) - 53;
  return { mantissa: safeIntegerToBigInt(scaleDouble(x, -exponent)), exponent };
}
