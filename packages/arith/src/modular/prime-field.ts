import { InputError } from '../errors.js';
import { mod } from '../integers/integer.js';
import { isPrime } from '../integers/primes.js';
import { formatRational } from '../rationals/rational.js';
import { type Field, fieldOf } from '../rings/ring.js';
import { invertModulo, multiplyModulo, reduceModulo } from './word-arithmetic.js';

/** The field of p elements. Its elements are the numbers 0, …, p − 1. */
export interface PrimeField extends Field<number> {
  readonly characteristic: number;
}

/** Making a field costs more than a small gcd over it, and the same few primes come again and again. */
const recentFields = new Map<number, PrimeField>();
const MAX_RECENT_FIELDS = 64;

/**
 * The field of p elements, for a prime p < 2^31. Its `fromRational` throws InputError
 * `bad-denominator` when p divides the denominator.
 *
 * @throws InputError `bad-modulus` for any other p.
 * @example
 * primeField(7).inverse(3); // 5
 */
export function primeField(p: number): PrimeField {
  const field = recentFields.get(p) ?? makeField(p);
  if (recentFields.size >= MAX_RECENT_FIELDS) recentFields.clear();
  recentFields.set(p, field);
  return field;
}

function makeField(p: number): PrimeField {
  if (!(p < 2 ** 31 && isPrime(p))) {
    throw new InputError('bad-modulus', `expected a prime modulus below 2^31, got ${p}`);
  }
  const modulus = BigInt(p);
  const field = fieldOf<number>(
    {
      zero: 0,
      one: 1,
      add: (a, b) => (a + b >= p ? a + b - p : a + b),
      sub: (a, b) => (a >= b ? a - b : a - b + p),
      mul: (a, b) => multiplyModulo(a, b, p),
      neg: (a) => (a === 0 ? 0 : p - a),
      fromInteger: (n) => (typeof n === 'bigint' ? Number(mod(n, modulus)) : reduceModulo(n, p)),
      isZero: (a) => a === 0,
      equals: (a, b) => a === b,
    },
    (a) => invertModulo(a, p),
  );
  return {
    ...field,
    characteristic: p,
    fromRational(q) {
      if (q.denominator % modulus !== 0n) return field.fromRational(q);
      throw new InputError(
        'bad-denominator',
        `${formatRational(q)} has no value modulo ${p}, which divides its denominator`,
      );
    },
  };
}
