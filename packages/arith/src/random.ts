import { bitLength } from './integers/integer.js';

/** A reproducible stream of random numbers. It is not fit for cryptography. */
export interface Random {
  /** Uniform in [0, 1), with 53 random bits. */
  uniform(): number;
  /** An integer from `low` to `high`, both included. */
  integer(low: number, high: number): number;
  /** An integer of any size from `low` to `high`, both included. */
  bigInteger(low: bigint, high: bigint): bigint;
}

/** The seed of every random choice for which the caller gives none. */
export const DEFAULT_SEED = 28;

/**
 * The stream of a seed, by Doty-Humphrey's Small Fast Counting generator.
 *
 * @example
 * seededRandom(1).integer(0, 999) === seededRandom(1).integer(0, 999); // true
 */
export function seededRandom(seed: number = DEFAULT_SEED): Random {
  let [a, b, c, counter] = [0, seed | 0, Math.floor(seed / 2 ** 32) | 0, 1];
  const word = (): number => {
    const output = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + output) | 0;
    return output >>> 0;
  };
  // Nearby seeds start in nearby states; a few rounds mix them apart.
  for (let round = 0; round < 15; round++) word();

  const uniform = (): number => ((word() >>> 5) * 2 ** 26 + (word() >>> 6)) / 2 ** 53;
  return {
    uniform,
    integer: (low, high) => low + Math.floor(uniform() * (high - low + 1)),
    bigInteger(low, high) {
      // 64 spare bits make the bias of the remainder negligible.
      let bits = 0n;
      for (let k = bitLength(high - low) + 64; k > 0; k -= 32)
        bits = (bits << 32n) | BigInt(word());
      return low + (bits % (high - low + 1n));
    },
  };
}
