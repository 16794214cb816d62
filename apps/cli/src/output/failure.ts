import { type ErrorDetails, HesseError, InputError, LimitError } from '@hesse/arith';

export const EXIT_STATUS = {
  answered: 0,
  badRecords: 1,
  badInput: 2,
  limit: 3,
  internal: 70,
} as const;

export interface Failure {
  readonly status: number;
  /** What a batch or `--json` prints as `error`. */
  readonly error: { readonly code: string; readonly message: string } & ErrorDetails;
}

/** How anything that was thrown is reported. */
export function describeFailure(thrown: unknown): Failure {
  if (thrown instanceof InputError || thrown instanceof LimitError) {
    const status = thrown instanceof InputError ? EXIT_STATUS.badInput : EXIT_STATUS.limit;
    return { status, error: { code: thrown.code, message: thrown.message, ...thrown.details } };
  }
  const reason = thrown instanceof Error ? thrown.message : String(thrown);
  if (
    thrown instanceof RangeError &&
    /BigInt size|Invalid (?:array|string|typed array) length/.test(reason)
  ) {
    return { status: EXIT_STATUS.limit, error: { code: 'memory-limit', message: reason } };
  }
  const message = `${thrown instanceof HesseError ? '' : 'internal fault: '}${reason}`;
  return { status: EXIT_STATUS.internal, error: { code: 'internal', message } };
}
