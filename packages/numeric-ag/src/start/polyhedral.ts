// The polyhedral homotopy, from the binomial system of a mixed cell to a random system.
import type { Homotopy } from '../tracking/homotopy.js';
import type { Point } from '../tracking/point.js';
import type { NumericSystem } from '../tracking/system.js';
import { Tape } from '../tracking/tape.js';
import { Tracker } from '../tracking/tracker.js';

/** At the start, the terms outside the cell are below exp(−this). */
const START_DECAY = 14;

/**
 * Each term is multiplied by t^slack. The slacks differ by orders of magnitude, so the parameter is
 * the p with −log t = (exp p − 1)/(the greatest slack), in which all terms come in at a like pace.
 */
class CellHomotopy implements Homotopy {
  readonly tape: Tape;
  readonly coefficients: Float64Array;
  readonly slopes: Float64Array;
  /** The slacks, divided by the greatest. */
  readonly rates: Float64Array;
  private readonly ends: Float64Array;

  constructor(system: NumericSystem) {
    this.tape = new Tape(system.map((f) => f.map(({ exponents }) => exponents)));
    this.ends = Float64Array.from(system.flat().flatMap(({ re, im }) => [re, im]));
    this.coefficients = this.ends.slice();
    this.slopes = this.ends.slice();
    this.rates = new Float64Array(this.ends.length / 2);
  }

  moveTo(p: number): void {
    const { rates, ends, coefficients, slopes } = this;
    const growth = Math.exp(p);
    for (let t = 0; t < rates.length; t++) {
      const decay = rates[t] * (growth - 1);
      const factor = decay > 100 ? 0 : Math.exp(-decay);
      for (let k = 2 * t; k < 2 * t + 2; k++) {
        coefficients[k] = factor * ends[k];
        slopes[k] = -rates[t] * growth * coefficients[k];
      }
    }
  }
}

/** The function that carries a root of a cell's binomial system to a root of the whole system. */
export function cellTracker(
  system: NumericSystem,
): (root: Point, slacks: Float64Array, caution: number) => Point | undefined {
  const homotopy = new CellHomotopy(system);
  const tracker = new Tracker(homotopy);
  return (root, slacks, caution) => {
    const positive = slacks.filter((slack) => slack > 0);
    if (positive.length === 0) return root;
    const [least, greatest] = [Math.min(...positive), Math.max(...positive)];
    homotopy.rates.set(slacks.map((slack) => slack / greatest));
    const length = Math.log(1 + (START_DECAY * greatest) / least);
    tracker.caution = caution;
    tracker.precise = false;
    tracker.start(root, { re: length, im: 0 }, { re: -1, im: 0 });
    return tracker.advanceTo(length) ? tracker.point.slice() : undefined;
  };
}
