import {
  InputError,
  isPrime,
  LimitError,
  type Random,
  type Rigour,
  seededRandom,
} from '@hesse/arith/internal';
import { Workspace } from './f4/workspace.js';

/** A report from long work. */
export type Progress =
  | {
      readonly stage: 'matrix';
      readonly degree: number;
      readonly rows: number;
      readonly columns: number;
      /** The critical pairs that still wait. */
      readonly pairs: number;
    }
  | { readonly stage: 'primes'; readonly primes: number }
  | { readonly stage: 'proof'; readonly degree: number }
  | { readonly stage: 'roots'; readonly bits: number };

/** How a long computation is seeded, watched and bounded. */
export interface WorkOptions {
  readonly seed?: number;
  /** Whether to prove the result, which can take far longer than finding it. */
  readonly prove?: boolean;
  readonly onProgress?: (progress: Progress) => void;
  /** Once `aborted` is true, the work ends with LimitError `cancelled`. An `AbortSignal` fits. */
  readonly signal?: { readonly aborted: boolean };
  /** After so many seconds, the work ends with LimitError `time-limit`. */
  readonly maxSeconds?: number;
}

/** Hundreds of products of two residues of such a prime add up exactly in a double. */
const [LEAST_PRIME, GREATEST_PRIME] = [2 ** 22, 1.5 * 2 ** 22];

/** Under a third of the primes in that range. */
const MAX_PRIMES = 40_000;

/** What the steps of one public call share: the field, chance, the budget and the rigour so far. */
export class Computation {
  random: Random;
  readonly prove: boolean;
  /** `probable` once a step has trusted a random choice. */
  rigour: Extract<Rigour, 'exact' | 'probable'> = 'exact';
  readonly workspace = new Workspace();
  private readonly deadline: number;

  constructor(
    readonly characteristic: number,
    private readonly options: WorkOptions,
  ) {
    const { seed, prove = false, maxSeconds = Infinity } = options;
    if (!(maxSeconds > 0)) {
      throw new InputError(
        'bad-budget',
        `expected a positive number of seconds, got ${maxSeconds}`,
      );
    }
    this.random = seededRandom(seed);
    this.prove = prove;
    this.deadline = Date.now() + 1000 * maxSeconds;
  }

  /** A point at which the work may be stopped. */
  checkpoint(progress?: Progress): void {
    if (progress) this.options.onProgress?.(progress);
    if (this.options.signal?.aborted) throw new LimitError('cancelled', 'the work was cancelled');
    if (Date.now() > this.deadline) {
      throw new LimitError('time-limit', `no answer within ${this.options.maxSeconds} s`);
    }
  }

  /** Makes later choices depend on these numbers, so that no one set of primes is always drawn. */
  stir(values: readonly bigint[]): void {
    const modulus = this.random.bigInteger(2n ** 51n, 2n ** 52n);
    const digest = values.reduce((all, n) => (31n * all + n + (n >> 7n)) % modulus, modulus >> 1n);
    this.random = seededRandom(Math.abs(Number(digest)));
  }

  /** A random prime that is not in `used`, to which it is added. */
  freshPrime(used: Set<number>): number {
    if (used.size >= MAX_PRIMES) {
      throw new LimitError('out-of-primes', `the coefficients need over ${MAX_PRIMES} primes`);
    }
    let p = this.random.integer(LEAST_PRIME, GREATEST_PRIME);
    while (used.has(p) || !isPrime(p)) p++;
    used.add(p);
    return p;
  }
}
