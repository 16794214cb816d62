import { InputError, LimitError, type Random, seededRandom } from '@hesse/arith';
import type { StartKind } from '../start/start-system.js';
import type { PathRunner } from './path-job.js';

const DEFAULT_MAX_PATHS = 100_000;

export interface TrackingOptions {
  readonly seed?: number;
  /** The start system. By default the cheaper is chosen. */
  readonly start?: StartKind;
  /** A homotopy with more paths is refused with LimitError `too-many-paths`. The default is 100 000. */
  readonly maxPaths?: number;
  /** Called as the paths of each homotopy are tracked. */
  readonly onProgress?: (progress: { readonly done: number; readonly total: number }) => void;
  /** Once `aborted` is true, the work ends with LimitError `cancelled`. An `AbortSignal` fits. */
  readonly signal?: { readonly aborted: boolean };
}

export interface RunnerOption {
  /** A way to spread paths over threads. It does not change the result. */
  readonly runner?: PathRunner;
}

/** What the steps of one public call share. */
export interface Work extends TrackingOptions, RunnerOption {
  readonly random: Random;
  readonly maxPaths: number;
  /** A point at which the work may be stopped. */
  readonly checkpoint: () => void;
}

export function startWork(options: TrackingOptions & RunnerOption): Work {
  const { maxPaths = DEFAULT_MAX_PATHS } = options;
  if (!(maxPaths >= 1))
    throw new InputError('bad-budget', `expected a limit of at least 1 path, got ${maxPaths}`);
  const checkpoint = (): void => {
    if (options.signal?.aborted) throw new LimitError('cancelled', 'the work was cancelled');
  };
  return { ...options, maxPaths, checkpoint, random: seededRandom(options.seed) };
}
