import { integers, lcm, primeField, range } from '@hesse/arith/internal';
import {
  degree,
  derivative,
  gcdOverField,
  univariate,
  type Univariate,
} from '@hesse/poly/internal';
import type { Computation } from '../computation.js';
import type { Modular } from '../f4/packed.js';
import { type ImageSource, liftImages } from '../groebner/lifting.js';
import type { QuotientAlgebra, Staircase } from '../groebner/quotient-algebra.js';
import { representByGenerator, representByTraces } from './modular-representation.js';

/**
 * The solutions are xₖ = `numerators[k](θ)`/denominator(θ), one for each root θ of `polynomial`.
 * There θ is the value of the linear form.
 */
export interface UnivariateRepresentation {
  /** The coefficient of each variable. */
  readonly form: readonly bigint[];
  /** Square-free. */
  readonly polynomial: Univariate<bigint>;
  /** At each root, the derivative of `polynomial` times the multiplicity of the solution. */
  readonly denominator: Univariate<bigint>;
  readonly numerators: readonly Univariate<bigint>[];
}

/** The range of the coefficients doubles each time, so the last forms are as good as generic. */
const FORMS_TRIED = 20;

interface Method {
  readonly form: readonly bigint[];
  readonly represent: (algebra: QuotientAlgebra) => Float64Array[] | undefined;
}

function isSquarefree(coefficients: Float64Array, p: number): boolean {
  const [field, f] = [primeField(p), [...coefficients]];
  return degree(gcdOverField(field, f, derivative(field, f))) === 0;
}

/** A separating form: the last variable if possible, as a grevlex basis mostly shows its products. */
function chooseMethod({ random }: Computation, algebra: QuotientAlgebra): Method | undefined {
  const { arity } = algebra.staircase.table;
  for (let attempt = 0; attempt < FORMS_TRIED; attempt++) {
    const size = arity * 2 ** (attempt - 1);
    const form = range(arity).map((k) =>
      BigInt(attempt === 0 ? k === arity - 1 : random.integer(-size, size)),
    );
    const quick: Method['represent'] = (image) => representByGenerator(image, form, random);
    const f = quick(algebra)?.[0];
    if (f && isSquarefree(f, algebra.p)) return { form, represent: quick };
    if (representByTraces(algebra, form))
      return { form, represent: (image) => representByTraces(image, form) };
  }
  return undefined;
}

/** The representation over the rationals, very probably. */
export function univariateRepresentation(
  computation: Computation,
  staircase: Staircase,
): UnivariateRepresentation {
  let method: Method | undefined;
  const image = (p: number): Modular[] | undefined => {
    const algebra = staircase.modulo(computation, p);
    if (algebra === undefined) return undefined;
    method ??= chooseMethod(computation, algebra);
    return method?.represent(algebra)?.map((f) => ({
      support: Int32Array.from(f.keys()).reverse(),
      coefficients: Int32Array.from(f).reverse(),
    }));
  };
  const start = (): ImageSource => {
    method = undefined;
    return (p) => {
      const polynomials = image(p);
      return polynomials && { shape: `${polynomials[0].support.length}`, polynomials };
    };
  };
  const lifted = liftImages(computation, start, image);
  const common = lifted.reduce((all, { denominator }) => lcm(all, denominator), 1n);
  const [polynomial, denominator, ...numerators] = lifted.map((f) => {
    const scale = common / f.denominator;
    return univariate(integers, f.coefficients.map((c) => c * scale).reverse());
  });
  return { form: method?.form ?? [], polynomial, denominator, numerators };
}
