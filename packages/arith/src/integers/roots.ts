import { InputError, requirePositiveInteger } from '../errors.js';
import { abs, bitLength, shift } from './integer.js';

/**
 * The floor of the k-th root of n ≥ 0.
 *
 * @throws InputError `negative-radicand` if n < 0.
 * @example
 * integerRoot(999n, 3); // 9n
 */
export function integerRoot(n: bigint, k = 2): bigint {
  requirePositiveInteger(k, 'as the order of a root', 'bad-order');
  if (n < 0n) throw new InputError('negative-radicand', `expected an integer ≥ 0, got ${n}`);
  if (n < 2n || k === 1) return n;
  const rootBits = Math.ceil(bitLength(n) / k);
  const half = rootBits >> 1;
  // Both starts lie above the root, from where Newton's iteration falls to its floor.
  let root =
    rootBits <= 4 ? shift(1n, rootBits) : shift(integerRoot(shift(n, -k * half), k) + 1n, half);
  const order = BigInt(k);
  const improve = (x: bigint): bigint => ((order - 1n) * x + n / x ** (order - 1n)) / order;
  for (let next = improve(root); next < root; next = improve(root)) root = next;
  return root;
}

/** The integer whose k-th power is n (not negative if k is even), if there is one. */
export function exactRoot(n: bigint, k = 2): bigint | undefined {
  if (n < 0n && k % 2 === 0) return undefined;
  const root = integerRoot(abs(n), k);
  if (root ** BigInt(k) !== abs(n)) return undefined;
  return n < 0n ? -root : root;
}

/** Trial division stops here: the result is for display, and need not be the best possible. */
const TRIAL_DIVISORS = 2000n;

/** Writes n = outside^k·inside, taking out the powers of small primes, and a remaining k-th power. */
export function extractPower(n: bigint, k = 2): { outside: bigint; inside: bigint } {
  let [outside, inside, rest] = [1n, n < 0n ? -1n : 1n, abs(n)];
  for (let p = 2n; p < TRIAL_DIVISORS && rest > 1n; p += p === 2n ? 1n : 2n) {
    if (rest % p !== 0n) continue;
    let count = 0;
    for (; rest % p === 0n; count++) rest /= p;
    outside *= p ** BigInt(Math.floor(count / k));
    inside *= p ** BigInt(count % k);
  }
  const root = exactRoot(rest, k);
  return root ? { outside: outside * root, inside } : { outside, inside: inside * rest };
}
