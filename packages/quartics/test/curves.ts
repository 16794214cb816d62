import { readFileSync } from 'node:fs';
import { type Ball, ballField, determinant, excludesZero, integers } from '@hesse/arith';
import { type FormInput, mapForm, readForm } from '@hesse/poly';
import fc from 'fast-check';
import { integerOf, matrixOf } from '../../arith/test/arbitraries.js';

/** Curves with values that PARI/GP computed by other methods. */
export const KNOWN = readFileSync(new URL('fixtures/quartics.jsonl', import.meta.url), 'utf8')
  .trimEnd()
  .split('\n')
  .map((line) => JSON.parse(line));

export const known = (id: string) => KNOWN.find((curve) => curve.id === id);

export const invertible = matrixOf(3, 3, integerOf(3)).filter(
  (m) => determinant(integers, m) !== 0n,
);

/** Balls for checking results, far more precise than those. */
export const balls = ballField(600);

export const formOf = (f: FormInput) => readForm(f, { arity: 3, degree: 4 }).form;
export const inBalls = (f: FormInput) => mapForm(formOf(f), balls.fromRational);

/** Whether two lists of balls can hold the same numbers. */
export function overlap(a: readonly Ball[], b: readonly Ball[]) {
  return a.length === b.length && a.every((x, k) => !excludesZero(balls.sub(x, b[k])));
}

/** A tenth of the usual number of cases, for slow properties. */
export const fewRuns = () => ({ numRuns: (fc.readConfigureGlobal().numRuns ?? 100) / 10 });
