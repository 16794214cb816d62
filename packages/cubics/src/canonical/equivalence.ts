import {
  type Ball,
  bitsForDigits,
  type DigitsOption,
  type Matrix,
  requireAccuracy,
  type Rigour,
  sign,
  solveUniquely,
  withRisingPrecision,
} from '@hesse/arith/internal';
import type { FormInput, FormReading } from '@hesse/poly';
import { type Cubic, readCubics } from '../class/cubic.js';
import { realType } from '../class/real-type.js';
import type { CubicClass } from '../class/table.js';
import { canonicalChange, encloseChange } from './change.js';
import { describeChange, type ExactChange } from './transform.js';

/** Whether one cubic is the other in new variables. */
export interface CubicEquivalence {
  readonly rigour: Rigour;
  readonly inputs: readonly FormReading[];
  readonly classes: readonly CubicClass[];
  /** Whether some complex matrix M has f(M·v) = g(v). */
  readonly equivalent: boolean;
  /** Whether some real matrix does. */
  readonly equivalentOverReals: boolean;
  /** One complex matrix M. All others are its products with the symmetries of f. */
  readonly matrix: Matrix<Ball> | null;
  /** The changes A and B of f and of g to their common canonical form: M is A⁻¹·B. */
  readonly exact: readonly ExactChange[] | null;
}

function haveOneOrbit(f: Cubic, g: Cubic): boolean {
  return f.class === g.class && f.c4 ** 3n * g.c6 ** 2n === g.c4 ** 3n * f.c6 ** 2n;
}

/**
 * A smooth real cubic has a real flex, so only the signs in its Weierstrass model are left. That of c₄
 * follows from j, or if c₆ = 0 from the real type.
 */
function haveOneRealOrbit(f: Cubic, g: Cubic): boolean {
  return sign(f.c6) === sign(g.c6) && realType(f) === realType(g);
}

/**
 * Whether two cubics are equivalent, with a matrix M such that f(M·v) = g(v) if they are.
 *
 * @throws InputError `zero-polynomial`, `wrong-degree`, or another error of `readForm`.
 * @example
 * const { equivalent, equivalentOverReals } = cubicEquivalence('xyz', 'z(x^2 + y^2)');
 * console.log(equivalent, equivalentOverReals); // true false
 */
export function cubicEquivalence(
  f: FormInput,
  g: FormInput,
  options: DigitsOption = {},
): CubicEquivalence {
  const bits = bitsForDigits(options.digits);
  const cubics = readCubics([f, g]);
  const [first, second] = cubics;
  const equivalent = haveOneOrbit(first, second);
  const verdict = {
    inputs: cubics.map(({ input }) => input),
    classes: cubics.map((cubic) => cubic.class),
    equivalent,
    equivalentOverReals: equivalent && haveOneRealOrbit(first, second),
  };
  if (!equivalent) return { rigour: 'exact', ...verdict, matrix: null, exact: null };
  const changes = cubics.map(canonicalChange);
  return withRisingPrecision(bits + 64, (balls) => {
    const [a, b] = changes.map((change) => encloseChange(balls, change));
    const matrix = solveUniquely(balls, a, b);
    for (const row of matrix) requireAccuracy(row, bits);
    const exact = changes.map((change) => describeChange(balls, change, bits));
    return { rigour: 'certified', ...verdict, matrix, exact };
  });
}
