/** Facts about an error that a program can act on. They survive `JSON.stringify`. */
export type ErrorDetails = Readonly<Record<string, unknown>>;

/**
 * The base of every error that Hesse throws on purpose. Its `code` is stable; its wording is not.
 *
 * @example
 * const error = await Promise.resolve(6).then(primeField).catch((thrown) => thrown);
 * [error instanceof HesseError, error.code]; // [true, 'bad-modulus']
 */
export class HesseError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message);
  }
}

/**
 * The input is malformed, or the question does not apply to it.
 *
 * @example
 * await Promise.resolve(6).then(primeField).catch((thrown) => thrown instanceof InputError); // true
 */
export class InputError extends HesseError {
  override readonly name = 'InputError';
}

/**
 * The question is sound, but answering it would pass a stated limit.
 *
 * @example
 * new Undecided('a rank') instanceof LimitError; // true
 */
export class LimitError extends HesseError {
  override readonly name = 'LimitError';
}

/**
 * Something that a theorem guarantees turned out false: a fault in Hesse.
 *
 * @example
 * new InternalError('a determinant of 0').code; // 'internal'
 */
export class InternalError extends HesseError {
  override readonly name = 'InternalError';

  constructor(message: string) {
    super('internal', message);
  }
}

/**
 * States a fact that the mathematics guarantees.
 *
 * @throws InternalError if it is false.
 */
export function ensure(holds: boolean, fact: string): asserts holds {
  if (!holds) throw new InternalError(`internal check failed: ${fact}`);
}

export function divisionByZero(): InputError {
  return new InputError('division-by-zero', 'division by zero');
}

/** @throws InputError with the given code, unless the named argument is a positive whole number. */
export function requirePositiveInteger(value: number, name: string, code: string): void {
  if (Number.isInteger(value) && value >= 1) return;
  throw new InputError(code, `expected a positive whole number ${name}, got ${value}`);
}
