// A real polynomial has conjugate values at conjugate points, so one evaluation serves two guesses.
import { type Ball, ballToDoubles, conjugate } from '@hesse/arith/internal';

/** Guesses that are mirror images to within this share of their height are taken for a pair. */
const NEARNESS = 2 ** -20;

/** The guesses, with those that are nearly conjugate made exactly so. Nothing relies on the choice. */
export function symmetrise(guesses: readonly Ball[]): Ball[] {
  const points = guesses.map(ballToDoubles);
  const paired = new Set<number>();
  return points.map(({ re, im }, i) => {
    const reach = NEARNESS * Math.abs(im);
    const j = points.findIndex((z) => Math.abs(z.re - re) + Math.abs(z.im + im) < reach);
    if (j < 0 || j > i || paired.has(j)) return guesses[i];
    paired.add(i).add(j);
    return conjugate(guesses[j]);
  });
}

/** The place before i of the exact conjugate of guess i, or −1. */
export function mirrorBefore(guesses: readonly Ball[], i: number): number {
  const { re, im, exponent } = conjugate(guesses[i]);
  return guesses.findIndex(
    (z, j) => j < i && z.exponent === exponent && z.re === re && z.im === im,
  );
}
