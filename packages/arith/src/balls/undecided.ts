import { LimitError } from '../errors.js';

/**
 * The balls at hand are too wide to settle something. More precision may settle it.
 *
 * @example
 * new Undecided('the sign of x').message; // 'could not decide the sign of x'
 */
export class Undecided extends LimitError {
  constructor(readonly question: string) {
    super('undecided', `could not decide ${question}`);
  }
}

/**
 * Insists on a fact that narrow enough balls will show.
 *
 * @throws Undecided if they do not show it yet.
 */
export function decided(shown: boolean, question: string): asserts shown {
  if (!shown) throw new Undecided(question);
}
