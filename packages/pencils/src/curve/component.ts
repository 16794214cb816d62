import {
  bilinear,
  combineVectors,
  mapMatrix,
  type Matrix,
  transpose,
  type Vector,
} from '@hesse/arith/internal';
import { linearForm, mapForm, type RealRoot } from '@hesse/poly/internal';
import { type ExactReal, exactReals, primitive } from '../numbers/exact-real.js';
import { binaryForm, binaryForms, type ExactForm, type Parameter } from '../numbers/real-zeros.js';

/** The exact x, y, z, w of a point. */
export type ExactPoint = Vector<ExactReal>;

/** The coordinates x, y, z, w as forms of one degree in the parameters. */
export type FormVector = Vector<ExactForm>;

/** A real component that polynomials parameterise, over all real values of the parameters. */
export interface RationalComponent {
  readonly kind: 'point' | 'line' | 'conic' | 'cubic' | 'quartic' | 'plane' | 'quadric' | 'space';
  /** How often the component counts in the intersection; 1 for an isolated point. */
  readonly multiplicity: number;
  /** Constants for a point; forms in u, v for a curve; in u, v, r for a surface. */
  readonly coordinates: FormVector;
  /** The number θ, for a line that square roots cannot express. */
  readonly generator?: RealRoot;
}

/**
 * A loop of a smooth quartic. The line X₁X₂ sweeps out a ruled member of the pencil, on which the
 * other members read αs² + 2βst + γt². So the curve is αX₂ − βX₁ ± X₁√Δ with Δ = β² − αγ; where
 * that vector vanishes, the point is γX₁ − (β ± √Δ)X₂.
 */
export interface QuarticLoop {
  readonly kind: 'quartic';
  readonly multiplicity: 1;
  readonly x1: FormVector;
  readonly x2: FormVector;
  readonly alpha: ExactForm;
  readonly beta: ExactForm;
  readonly gamma: ExactForm;
  readonly delta: ExactForm;
  /** Both signs over an interval, or one over the whole projective line. */
  readonly signs: readonly (1 | -1)[];
  /** The parameter v/u increases from the first end to the second, through ∞ if it must. */
  readonly interval: readonly [Parameter, Parameter] | null;
}

/** One real component of an intersection, with its parameterisation. */
export type Component = RationalComponent | QuarticLoop;

export function isLoop(component: Component): component is QuarticLoop {
  return 'delta' in component;
}

/** The part αX₂ − βX₁ of a loop that is free of √Δ. */
export function polynomialPart({ x1, x2, alpha, beta }: QuarticLoop): FormVector {
  return combineVectors(binaryForms, [alpha, binaryForms.neg(beta)], [x2, x1]);
}

/** The forms divided by the gcd of all their integers. */
export function primitiveForms(forms: FormVector): FormVector {
  const all = primitive(forms.flatMap(({ coefficients }) => coefficients));
  let next = 0;
  return forms.map((form) => mapForm(form, () => all[next++]));
}

/** The general point u·span[0] + v·span[1] + … of a linear space. */
export function spanForms(span: Matrix<ExactReal>): FormVector {
  return transpose(span).map((column) => linearForm(column));
}

export function constantForms(point: ExactPoint): FormVector {
  return point.map((c) => binaryForm([c]));
}

/** The value Q(X, Y) of a quadric on two curves. */
export function pairing(quadric: Matrix<ExactReal>, x: FormVector, y: FormVector = x): ExactForm {
  return bilinear(
    binaryForms,
    mapMatrix(quadric, (c) => binaryForm([c])),
    x,
    y,
  );
}

/** The point, line, plane or space with the given basis. */
export function linearComponent(span: Matrix<ExactReal>, multiplicity = 1): RationalComponent {
  const kind = (['point', 'line', 'plane', 'space'] as const)[span.length - 1];
  const basis = span.map(primitive);
  if (kind !== 'point') return { kind, multiplicity, coordinates: spanForms(basis) };
  const last = basis[0].map(exactReals.sign).findLast((sign) => sign !== 0);
  const point = last === 1 ? basis[0] : basis[0].map(exactReals.neg);
  return { kind, multiplicity: 1, coordinates: constantForms(point) };
}
