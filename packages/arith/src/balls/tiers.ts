import { discs } from './disc-arithmetic.js';
import { ballEnclosures, type Enclosures } from './enclosures.js';
import { withRisingPrecision } from './precision.js';
import { Undecided } from './undecided.js';

/** Discs are tried only when this few bits are asked for, as a formula loses some of their 100. */
const DISC_BITS = 75;

/**
 * Runs `attempt`, which wants `bits` correct bits, on discs. If those are too wide, it runs on balls of
 * rising precision from `start` bits. Its second argument is the precision at which to supply input.
 */
export function overEnclosures<R>(
  { bits, start }: { readonly bits: number; readonly start: number },
  attempt: <T>(field: Enclosures<T>, precision: number) => R,
): R {
  if (bits <= DISC_BITS) {
    try {
      return attempt(discs, start);
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
    }
  }
  return withRisingPrecision(start, (field) => attempt(ballEnclosures(field), field.precision));
}
