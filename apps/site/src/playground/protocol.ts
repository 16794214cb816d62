import type { Failure, RawInput, Viewport } from '@hesse/cli/embedded';
import type { Scene } from '@hesse/plot';

/** One case of one verb of the command line. */
export interface Request {
  readonly verb: string;
  readonly input: RawInput;
  readonly viewport?: Viewport;
}

export interface Output {
  readonly text: string;
  readonly json: string;
  readonly latex: string;
  /** An SVG document, or a scene in space. */
  readonly drawing: string | Scene | undefined;
  /** The exact coefficients of a quartic that was asked about, by their monomials. */
  readonly coefficients: readonly (readonly [monomial: string, value: string])[];
}

/** A refusal can still have a picture, as a singular quartic does. */
export interface Reply extends Partial<Output> {
  readonly error?: Failure['error'];
}
