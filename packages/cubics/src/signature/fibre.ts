// The points at which the invariants take given values: equations (21) and (22) of the paper.
import {
  type Ball,
  type BallField,
  formatRational,
  integers,
  InternalError,
  content,
  LimitError,
  primesBelow,
  range,
  type Vector,
  type Rational,
  type Rigour,
  smallInteger,
} from '@hesse/arith/internal';
import { dimensionAndDegree, saturate, solveSystem } from '@hesse/elimination';
import {
  ballEvaluator,
  evaluateForm,
  type Form,
  type FormInput,
  formToPolynomial,
  rootFinder,
} from '@hesse/poly/internal';
import { nodalCovariant, readCubic } from '../class/cubic.js';
import { classFacts } from '../class/table.js';
import { genericPoint } from './base-point.js';
import { bracketed, CHART, dehomogenise } from './chart.js';
import { type SignedCubic, withInvariants } from './invariants.js';

/** The size of a symmetry group, measured on a fibre of the signature. */
export interface SymmetryCount {
  readonly rigour: Rigour;
  readonly dimension: number;
  /** `null` if the group is infinite. */
  readonly order: number | null;
}

/** A large prime modulo which the cubic keeps its class, and the point stays off F, H and J. */
function goodPrime(cubic: SignedCubic, point: Vector<bigint>): number {
  const { form, hessian, jacobian, c4, c6 } = cubic;
  const guarded = [
    c4,
    c6,
    c4 ** 3n - c6 ** 2n,
    content(nodalCovariant(form, cubic).coefficients),
    ...[form, hessian, jacobian].map((g) => evaluateForm(integers, g, point)),
  ];
  for (const p of primesBelow(2 ** 26)) {
    if (guarded.every((n) => n === 0n || n % BigInt(p) !== 0n)) return p;
  }
  throw new LimitError(
    'out-of-primes',
    'the cubic has bad reduction at every prime that was tried',
  );
}

/**
 * The order of the symmetry group by the paper's section 5: the number of points that share their
 * invariants with a generic one. Fixing the value of H, and not z = 1, loses no point at infinity,
 * and counts each three times, once for each scalar symmetry. The count is made modulo a large prime.
 *
 * @throws InputError `vanishing-hessian` in classes 9 to 11, or an error of `readForm`.
 * @example
 * console.log(countSymmetries('y^2 = x^3 + x').order); // 108
 */
export function countSymmetries(f: FormInput): SymmetryCount {
  const cubic = withInvariants(readCubic(f));
  const point = genericPoint(cubic);
  const variables = ['x', 'y', 'z'];
  const equations = [cubic.hessian, ...cubic.numerators].map(
    (g) => `${bracketed(formToPolynomial(g, variables))} - (${evaluateForm(integers, g, point)})`,
  );
  const characteristic = goodPrime(cubic, point);
  const { dimension, degree } = dimensionAndDegree(equations, { variables, characteristic });
  return { rigour: 'probable', dimension, order: dimension === 0 ? Number(degree) : null };
}

/** Only a few slices miss a fibre of positive dimension, or hold a whole component of it. */
const SLICES_TRIED = 20;

/** A resumable enclosure of one point (p, q), off F and H, that very probably has the given invariants. */
export function matchingPoint(
  cubic: SignedCubic,
  values: readonly Rational[],
): (balls: BallField) => Ball[] {
  const text = (g: Form<bigint>): string => bracketed({ variables: CHART, terms: dehomogenise(g) });
  const equations = cubic.numerators.map(
    (above, k) => `${text(above)} - (${formatRational(values[k])})*${text(cubic.denominator)}`,
  );
  const excluded = [`${text(cubic.form)}*${text(cubic.hessian)}`];
  const { symmetryDimension } = classFacts(cubic.class);
  for (const level of range(SLICES_TRIED).map(smallInteger)) {
    const slices = [`q - (${level})`, `p - (${level})`].slice(0, symmetryDimension);
    const { basis } = saturate([...equations, ...slices], excluded, { variables: CHART });
    const { representation } = solveSystem(basis, { variables: CHART, digits: 1 });
    if (representation === undefined) continue;
    const find = rootFinder(representation.polynomial);
    const [below, ...above] = [representation.denominator, ...representation.numerators].map(
      ballEvaluator,
    );
    return (balls) => {
      const { roots } = find(balls);
      const root = roots.find(({ real }) => real) ?? roots[0];
      return above.map((coordinate) => balls.div(coordinate(balls, root), below(balls, root)));
    };
  }
  throw new InternalError('equivalent cubics have no matching points');
}
