// First guesses for all roots, in doubles. Nothing here is proved, and nothing relies on it.
import {
  approximateCentre,
  type Ball,
  ballFromDoubles,
  exactBall,
  powerOfTwo,
  type ScaledComplex,
  scaleDouble,
} from '@hesse/arith/internal';
import { upperHull } from '../univariate/newton-polygon.js';

/** A guess (re + i·im)·2^scale, with the polynomial scaled so that re + i·im is near 1. */
interface Guess {
  re: number;
  im: number;
  settled: boolean;
  readonly scale: number;
  /** Real part, imaginary part and modulus of each coefficient. */
  readonly coefficients: Float64Array;
}

const MAX_SWEEPS = 120;

/** Each edge of the Newton polygon tells how many roots have about which modulus (Bini). */
function startingGuesses(f: readonly ScaledComplex[]): Guess[] {
  const heights = f.map(({ modulus, exponent }) => Math.log2(modulus) + exponent);
  const hull = upperHull(heights);
  return hull.slice(1).flatMap((end, edge) => {
    const start = hull[edge];
    const log2Radius = (heights[start] - heights[end]) / (end - start);
    const scale = Math.round(log2Radius);
    const top = Math.round(heights[start] + start * scale);
    const coefficients = new Float64Array(3 * f.length);
    f.forEach(({ re, im, modulus, exponent }, k) => {
      const places = exponent + k * scale - top;
      coefficients[3 * k] = scaleDouble(re, places);
      coefficients[3 * k + 1] = scaleDouble(im, places);
      coefficients[3 * k + 2] = scaleDouble(modulus, places);
    });
    const radius = 2 ** (log2Radius - scale);
    return heights.slice(start, end).map((_, j) => {
      // The offsets keep the guesses from sharing a symmetry with the roots.
      const angle = 2 * Math.PI * (j / (end - start) + start / f.length) + 0.7;
      const [re, im] = [radius * Math.cos(angle), radius * Math.sin(angle)];
      return { re, im, settled: false, scale, coefficients };
    });
  });
}

/** One step z ← z − 1/(f′/f − Σ 1/(z − w)), over the other guesses w. */
function improve(guess: Guess, all: readonly Guess[]): void {
  const { coefficients, re, im } = guess;
  const n = all.length;
  const norm = re * re + im * im;
  // Outside the unit disc, evaluate the reversed polynomial at 1/z, which cannot overflow.
  const reversed = norm > 1;
  const x = reversed ? re / norm : re;
  const y = reversed ? -im / norm : im;
  const length = Math.sqrt(x * x + y * y);
  let [valueRe, valueIm, slopeRe, slopeIm, noise] = [0, 0, 0, 0, 0];
  for (let step = 0; step <= n; step++) {
    const at = 3 * (reversed ? step : n - step);
    const nextSlope = slopeRe * x - slopeIm * y + valueRe;
    slopeIm = slopeRe * y + slopeIm * x + valueIm;
    slopeRe = nextSlope;
    const nextValue = valueRe * x - valueIm * y + coefficients[at];
    valueIm = valueRe * y + valueIm * x + coefficients[at + 1];
    valueRe = nextValue;
    noise = noise * length + coefficients[at + 2];
  }
  valueRe /= noise;
  valueIm /= noise;
  const valueNorm = valueRe * valueRe + valueIm * valueIm;
  guess.settled = !(valueNorm > 2 ** -102);
  if (guess.settled) return;

  let pullRe = (slopeRe * valueRe + slopeIm * valueIm) / valueNorm / noise;
  let pullIm = (slopeIm * valueRe - slopeRe * valueIm) / valueNorm / noise;
  if (reversed) {
    // With g the reversed polynomial and v = 1/z:  f′/f = v·(n − v·g′/g).
    const restRe = n - (x * pullRe - y * pullIm);
    const restIm = -(x * pullIm + y * pullRe);
    pullRe = x * restRe - y * restIm;
    pullIm = x * restIm + y * restRe;
  }
  for (const other of all) {
    if (other === guess) continue;
    const factor = powerOfTwo(Math.min(other.scale - guess.scale, 200));
    const gapRe = re - other.re * factor;
    const gapIm = im - other.im * factor;
    const inverseNorm = 1 / (gapRe * gapRe + gapIm * gapIm);
    pullRe -= gapRe * inverseNorm;
    pullIm += gapIm * inverseNorm;
  }
  const pullNorm = pullRe * pullRe + pullIm * pullIm;
  if (!(pullNorm > 2 ** -200 && pullNorm < Infinity)) return;
  guess.re -= pullRe / pullNorm;
  guess.im += pullIm / pullNorm;
}

/** The guess as an exact ball, both parts rounded to one unit so that it stays short. */
function toBall({ re, im, scale }: Guess): Ball {
  const places = 52 - Math.ceil(Math.log2(Math.hypot(re, im) || 1));
  const round = (part: number): number => Math.round(scaleDouble(part, places));
  return ballFromDoubles(round(re), round(im), scale - places);
}

/**
 * Guesses for the roots of the polynomial with the centres of these balls as coefficients, by
 * Aberth's iteration. The last centre must not be zero. Exponents may have any size.
 */
export function guessRoots(coefficients: readonly Ball[]): Ball[] {
  const f = coefficients.map(approximateCentre);
  const zeroRoots = f.findIndex(({ modulus }) => modulus > 0);
  const guesses = startingGuesses(f.slice(zeroRoots));
  for (let sweep = 0; sweep < MAX_SWEEPS && guesses.some(({ settled }) => !settled); sweep++) {
    for (const guess of guesses) if (!guess.settled) improve(guess, guesses);
  }
  return [...f.slice(0, zeroRoots).map(() => exactBall(0n)), ...guesses.map(toBall)];
}
