import {
  type Ball,
  type BallField,
  ballRoot,
  content,
  exactRoot,
  integers,
  type OrderedRing,
  realPart,
  type Sign,
} from '@hesse/arith/internal';
import {
  integerPolynomials,
  type RealAlgebraicRing,
  type Univariate,
  univariate,
} from '@hesse/poly/internal';

/**
 * A real number in a tower of square roots over Z, or over Z[θ] for a real algebraic θ. A radicand
 * may be a square without our knowing, so zero is tested by sign and nothing is ever divided.
 */
export type ExactReal = bigint | Surd | AlgebraicValue;

/** The non-negative square root of a number that involves only roots of lower levels. */
export interface Radical {
  readonly level: number;
  readonly radicand: ExactReal;
}

/** The number a + b·√radicand, where a and b involve only roots of lower levels. */
export interface Surd {
  readonly a: ExactReal;
  readonly b: ExactReal;
  readonly radical: Radical;
}

/** The value of a polynomial at θ = `ring.root`. */
export interface AlgebraicValue {
  readonly ring: RealAlgebraicRing;
  readonly polynomial: Univariate<bigint>;
}

export function isSurd(x: ExactReal): x is Surd {
  return typeof x !== 'bigint' && 'radical' in x;
}

function surd(a: ExactReal, b: ExactReal, radical: Radical): ExactReal {
  return b === 0n ? a : { a, b, radical };
}

function levelOf(x: ExactReal): number {
  return isSurd(x) ? x.radical.level : 0;
}

/** An operation of Z[θ], on two numbers without square roots of which one involves θ. */
function atRoot(x: ExactReal, y: ExactReal, operation: 'add' | 'mul'): ExactReal {
  const { ring } = (typeof x === 'bigint' ? y : x) as AlgebraicValue;
  const [f, g] = [x, y].map((z) =>
    typeof z === 'bigint' ? univariate(integers, [z]) : (z as AlgebraicValue).polynomial,
  );
  const polynomial = integerPolynomials[operation](f, g);
  return polynomial.length > 1 ? { ring, polynomial } : (polynomial[0] ?? 0n);
}

function add(x: ExactReal, y: ExactReal): ExactReal {
  if (typeof x === 'bigint' && typeof y === 'bigint') return x + y;
  if (levelOf(x) < levelOf(y)) return add(y, x);
  if (!isSurd(x)) return atRoot(x, y, 'add');
  return isSurd(y) && y.radical === x.radical
    ? surd(add(x.a, y.a), add(x.b, y.b), x.radical)
    : surd(add(x.a, y), x.b, x.radical);
}

function mul(x: ExactReal, y: ExactReal): ExactReal {
  if (typeof x === 'bigint' && typeof y === 'bigint') return x * y;
  if (x === 0n || y === 0n) return 0n;
  if (levelOf(x) < levelOf(y)) return mul(y, x);
  if (!isSurd(x)) return atRoot(x, y, 'mul');
  const { a, b, radical } = x;
  if (!isSurd(y) || y.radical !== radical) return surd(mul(a, y), mul(b, y), radical);
  const rational = add(mul(a, y.a), mul(mul(b, y.b), radical.radicand));
  return surd(rational, add(mul(a, y.b), mul(b, y.a)), radical);
}

function mapIntegers(x: ExactReal, change: (n: bigint) => bigint): ExactReal {
  if (typeof x === 'bigint') return change(x);
  if (!isSurd(x)) return { ring: x.ring, polynomial: x.polynomial.map(change) };
  return { a: mapIntegers(x.a, change), b: mapIntegers(x.b, change), radical: x.radical };
}

/** The integer coefficients of a number, those of its radicands apart. */
export function integersOf(x: ExactReal): readonly bigint[] {
  if (typeof x === 'bigint') return [x];
  return isSurd(x) ? [...integersOf(x.a), ...integersOf(x.b)] : x.polynomial;
}

const neg = (x: ExactReal): ExactReal => mapIntegers(x, integers.neg);
const sub = (x: ExactReal, y: ExactReal): ExactReal =>
  typeof x === 'bigint' && typeof y === 'bigint' ? x - y : add(x, neg(y));

function sign(x: ExactReal): Sign {
  if (typeof x === 'bigint') return integers.sign(x);
  if (!isSurd(x)) return x.ring.sign(x.polynomial);
  const [a, b] = [sign(x.a), sign(x.b)];
  if (a * b >= 0) return a || b;
  const difference = sign(sub(mul(x.a, x.a), mul(mul(x.b, x.b), x.radical.radicand)));
  return difference === 0 ? 0 : difference > 0 ? a : b;
}

/**
 * Exact arithmetic and signs on the numbers of one intersection.
 *
 * @example
 * const [[x, , , w]] = intersectQuadrics('x^2+y^2=2', 'x^2+z^2=2').singularPoints;
 * exactReals.equals(exactReals.mul(x, x), exactReals.mul(2n, exactReals.mul(w, w))); // true
 */
export const exactReals: OrderedRing<ExactReal> = {
  zero: 0n,
  one: 1n,
  add,
  sub,
  mul,
  neg,
  sign,
  fromInteger: integers.fromInteger,
  isZero: (x) => sign(x) === 0,
  equals: (x, y) => sign(sub(x, y)) === 0,
};

/** The numbers divided by the gcd of all their integer coefficients. */
export function primitive(values: readonly ExactReal[]): ExactReal[] {
  const divisor = content(values.flatMap(integersOf));
  return values.map((x) => (divisor > 1n ? mapIntegers(x, (n) => n / divisor) : x));
}

/** Takes square roots of numbers that are not negative. */
export type SquareRoot = (x: ExactReal) => ExactReal;

const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n];

/** Starts a tower. Only numbers of one tower may be combined. */
export function newTower(): SquareRoot {
  const radicals: Radical[] = [];
  return (x) => {
    if (sign(x) === 0) return 0n;
    const exact = typeof x === 'bigint' ? exactRoot(x) : undefined;
    if (exact !== undefined) return exact;
    // Small square factors come out, for legibility; nothing waits for a factorisation.
    let [rest, factor] = [content(integersOf(x)), 1n];
    for (const p of SMALL_PRIMES) {
      while (rest % (p * p) === 0n) [rest, factor] = [rest / (p * p), factor * p];
    }
    const radicand = mapIntegers(x, (n) => n / (factor * factor));
    const known = radicals.find((radical) => radical.radicand === radicand);
    if (!known) radicals.push({ level: radicals.length + 1, radicand });
    return { a: 0n, b: factor, radical: known ?? radicals[radicals.length - 1] };
  };
}

/** A function that encloses exact numbers. It takes each square root once. */
export function enclosures(field: BallField): (x: ExactReal) => Ball {
  const roots = new Map<Radical, Ball>();
  const enclose = (x: ExactReal): Ball => {
    if (typeof x === 'bigint') return field.fromInteger(x);
    if (!isSurd(x)) return x.ring.toBall(field, x.polynomial);
    const root = roots.get(x.radical) ?? realPart(ballRoot(field, enclose(x.radical.radicand)));
    roots.set(x.radical, root);
    return field.add(enclose(x.a), field.mul(enclose(x.b), root));
  };
  return enclose;
}
