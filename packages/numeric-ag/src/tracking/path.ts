import { type Certificate, doubleCertifier } from '../certification/double-krawczyk.js';
import { meanRoundOrigin, type Waypoint } from './cauchy.js';
import { LinearHomotopy } from './homotopy.js';
import { modulus, type Point, relativeDistance, relativeSize } from './point.js';
import { type NumericSystem, relativeResidual } from './system.js';
import { Tracker } from './tracker.js';

export interface RegularEnd {
  readonly kind: 'regular';
  readonly point: Point;
  readonly certificate: Certificate;
}

/** An end that was reached but not proved simple, with an estimate of its relative error. */
export interface SingularEnd {
  readonly kind: 'singular';
  readonly point: Point;
  readonly error: number;
}

type Ending = RegularEnd | SingularEnd | { readonly kind: 'atInfinity' | 'failed' };

/** How a path ended, and an early point from which it can be taken up again. */
export type PathEnd = Ending & { readonly resume?: Waypoint };

/** Depths are values of −log s. Below the first, residuals need double-double arithmetic. */
const PRECISE_DEPTH = 14;
const MAX_DEPTH = 64;
const DECADE = Math.LN10;

/** The size beyond which a steadily growing path is given up as infinite. */
const HORIZON = 1e13;

/** A waypoint with the size of its fastest growing coordinate, and the v in |xⱼ| ≈ s^(−v). */
interface Sample extends Waypoint {
  readonly size: number;
  readonly valuation: number;
}

function sampleOf({ point, tangent, distance }: Tracker): Sample {
  let [size, valuation] = [0, 0];
  for (let k = 0; k < point.length; k += 2) {
    const length = modulus(point, k / 2);
    const rate = (point[k] * tangent[k] + point[k + 1] * tangent[k + 1]) / length ** 2;
    if (rate * length > valuation * size) [size, valuation] = [length, rate];
  }
  return { point: point.slice(), depth: distance, size, valuation };
}

function diverges(samples: readonly Sample[], beyond: number): boolean {
  if (samples.length < 4) return false;
  const [before, { size, valuation }] = samples.slice(-2);
  const isSteady = Math.abs(valuation - before.valuation) < 0.05 * valuation;
  return size > beyond && valuation > 0.01 && isSteady;
}

/** Follows paths of one linear homotopy to their ends. No path affects another. */
export class PathFollower {
  private readonly homotopy: LinearHomotopy;
  private readonly tracker: Tracker;
  private readonly certify: (x: Point) => Certificate | undefined;

  constructor(target: NumericSystem, start: NumericSystem) {
    this.homotopy = new LinearHomotopy(target, start);
    this.tracker = new Tracker(this.homotopy);
    this.certify = doubleCertifier(this.homotopy);
  }

  /**
   * Close roots part, and large roots stop growing, only at a tiny s. So a path is called singular
   * or infinite only when it has gone as deep as the arithmetic allows.
   */
  follow(start: Point, caution: number): PathEnd {
    const { tracker } = this;
    tracker.caution = caution;
    tracker.precise = caution > 0;
    tracker.start(start, { re: 0, im: 0 }, { re: -1, im: 0 });
    const samples: Sample[] = [{ point: start, depth: 0, size: 0, valuation: 0 }];
    let ending: Ending | undefined;
    while (!ending && tracker.distance < MAX_DEPTH && tracker.step(MAX_DEPTH)) {
      if (tracker.distance > PRECISE_DEPTH) tracker.precise = true;
      const speed = relativeSize(tracker.tangent, tracker.point);
      if (speed < 0.02 / 10 ** caution && tracker.distance > 1) ending = this.land(speed);
      if (!ending && speed < 1e-13 && tracker.precise)
        ending = this.singular(tracker.point.slice(), 1e-12);
      if (!ending && tracker.distance >= samples[samples.length - 1].depth + DECADE) {
        samples.push(sampleOf(tracker));
        if (diverges(samples, HORIZON)) ending = { kind: 'atInfinity' };
      }
    }
    ending ??= diverges(samples, 2) ? { kind: 'atInfinity' } : this.endgame(samples);
    const { point, depth } = samples.findLast((sample) => sample.depth < 8) ?? samples[0];
    return { ...ending, resume: { point, depth } };
  }

  /** At a simple root the path is nearly linear in s: one Euler step leaves a small correction. */
  private land(speed: number): RegularEnd | undefined {
    const { tracker } = this;
    const point = tracker.point.map((part, k) => part + tracker.tangent[k]);
    this.homotopy.moveTo(-Infinity, 0);
    let bound = 0.1 * speed + 1e-15;
    for (let k = 0; k < 8; k++) {
      const correction = tracker.newton(point);
      if (!(correction <= bound)) return undefined;
      if (correction < (tracker.precise ? 1e-15 : 1e-9)) {
        const certificate = this.certify(point);
        return certificate && { kind: 'regular', point, certificate };
      }
      bound = 0.1 * correction + 1e-15;
    }
    return undefined;
  }

  private singular(point: Point, error: number): SingularEnd | undefined {
    const isRoot = relativeResidual(this.homotopy.target, point) < 1e-9;
    return isRoot ? { kind: 'singular', point, error } : undefined;
  }

  /** Takes Cauchy's means from the deepest safe circle outward, until two agree. */
  private endgame(samples: readonly Waypoint[]): Ending {
    this.tracker.precise = true;
    let previous: Point | undefined;
    for (const sample of samples.slice(1, -1).reverse().slice(0, 8)) {
      const mean = meanRoundOrigin(this.tracker, sample);
      const error = mean && previous ? relativeDistance(mean, previous) : Infinity;
      const end = previous && error < 1e-9 && this.singular(previous, 10 * error + 1e-13);
      if (end) return end;
      previous = mean ?? previous;
    }
    return { kind: 'failed' };
  }
}
