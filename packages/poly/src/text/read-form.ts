import { InputError, range, type Rational, rationals } from '@hesse/arith/internal';
import type { Form } from '../forms/form.js';
import { monomialIndex, monomials } from '../forms/monomials.js';
import { formToPolynomial } from '../forms/rational-form.js';
import type { Polynomial } from '../sparse/polynomial.js';
import { monomialDegree, totalDegree } from '../sparse/sparse.js';
import { formatMonomial } from './format.js';
import {
  type ParsedPolynomial,
  parsePolynomials,
  type RationalInput,
  readRational,
} from './parse.js';

/** A form as text, as a polynomial, or by its coefficients in lexicographic order. */
export type FormInput = string | Polynomial | Form<RationalInput> | readonly RationalInput[];

/** The kind of form that is wanted. */
export interface FormShape {
  readonly arity: number;
  readonly degree: number;
  /** Whether the zero form is accepted. By default it is not. */
  readonly allowZero?: boolean;
}

/** A form as it was understood. */
export interface FormReading {
  readonly form: Form<Rational>;
  /** The same form with the names of its variables. */
  readonly polynomial: Polynomial;
  /** The variable that was added to an affine equation, if any. */
  readonly homogenisedWith: string | null;
  /** Whether the text had decimals, which are taken exactly. */
  readonly hasDecimals: boolean;
}

const DEGREE_NAMES = [
  'a constant',
  'a linear form',
  'a quadric',
  'a cubic',
  'a quartic',
  'a quintic',
  'a sextic',
];

function describeDegree(degree: number): string {
  return degree < DEGREE_NAMES.length
    ? `${DEGREE_NAMES[degree]} (degree ${degree})`
    : `degree ${degree}`;
}

/** Completes the variables that occur to `arity` names, by a usual family if one fits. */
function coordinateNames(used: readonly string[], arity: number): string[] {
  if (used.length > arity) {
    const found = `${used.length}: ${used.slice(0, 12).join(', ')}`;
    throw new InputError('too-many-variables', `expected at most ${arity} variables, got ${found}`);
  }
  if (used.length === arity) return [...used];
  const stem = /^(.+?)\d+$/.exec(used[0] ?? '')?.[1] ?? 'x';
  const families = [
    ...['xyzw', 'XYZW', 'uvw', 'UVW', 'abcd', 'rst'].map((letters) =>
      Array.from(letters).slice(0, arity),
    ),
    ...[1, 0].map((first) => range(arity).map((k) => `${stem}${first + k}`)),
  ];
  const family = families.find(
    (names) => names.length === arity && used.every((name) => names.includes(name)),
  );
  const spare = ['z', 'w', 'h', ...range(arity).map((k) => `h${k}`)].filter(
    (name) => !used.includes(name),
  );
  return family ?? [...used, ...spare].slice(0, arity);
}

/** Homogenises with the last unused variable, from place `firstSpare` on. */
function fromPolynomial(
  f: ParsedPolynomial,
  names: readonly string[],
  shape: FormShape,
  firstSpare: number,
): FormReading {
  const { arity, degree } = shape;
  if (f.terms.length > 0 && totalDegree(f.terms) !== degree) {
    const message = `expected ${describeDegree(degree)}, got ${describeDegree(totalDegree(f.terms))}`;
    throw new InputError('wrong-degree', message, { degree: totalDegree(f.terms) });
  }
  const places = names.map((name) => f.variables.indexOf(name));
  const spare = places.findLastIndex((k) => f.terms.every(({ exponents }) => !exponents[k]));
  const short = f.terms.find(({ exponents }) => monomialDegree(exponents) < degree);
  if (short !== undefined && spare < firstSpare) {
    const term = formatMonomial(short.exponents, f.variables);
    throw new InputError(
      'not-homogeneous',
      `expected every term in ${names.join(', ')} to have degree ${degree}, but ` +
        (term === ''
          ? 'there is a constant term'
          : `${term} has degree ${monomialDegree(short.exponents)}`),
    );
  }
  const coefficients = monomials(arity, degree).map(() => rationals.zero);
  for (const { exponents, coefficient } of f.terms) {
    const missing = degree - monomialDegree(exponents);
    const placed = places.map((k, place) => (place === spare ? missing : (exponents[k] ?? 0)));
    coefficients[monomialIndex(placed)] = coefficient;
  }
  const form = { arity, degree, coefficients };
  const homogenisedWith = short === undefined ? null : names[spare];
  return {
    form,
    polynomial: formToPolynomial(form, names),
    homogenisedWith,
    hasDecimals: f.hasDecimals,
  };
}

function fromCoefficients(
  input: Form<RationalInput> | readonly RationalInput[],
  names: readonly string[],
  { arity, degree }: FormShape,
): FormReading {
  if ('degree' in input && (input.degree !== degree || input.arity !== arity)) {
    const found = `${describeDegree(input.degree)} in ${input.arity}`;
    throw new InputError(
      'wrong-degree',
      `expected ${describeDegree(degree)} in ${arity} variables, got ${found}`,
    );
  }
  const values = 'degree' in input ? input.coefficients : input;
  const expected = monomials(arity, degree);
  if (values.length !== expected.length) {
    const order = expected.slice(0, 4).map((m) => formatMonomial(m, names));
    const message = `expected ${expected.length} coefficients (of ${order.join(', ')}, …), got ${values.length}`;
    throw new InputError('wrong-length', message);
  }
  const form = { arity, degree, coefficients: values.map(readRational) };
  return {
    form,
    polynomial: formToPolynomial(form, names),
    homogenisedWith: null,
    hasDecimals: false,
  };
}

/** Reads several forms in one common list of variables; see {@link readForm}. */
export function readForms(inputs: readonly FormInput[], shape: FormShape): FormReading[] {
  const parsed = parsePolynomials(inputs.filter((input) => typeof input === 'string'));
  let next = 0;
  const items = inputs.map((input) => {
    if (typeof input === 'string') return parsed[next++];
    if (typeof input !== 'object' || (input as unknown) === null) {
      throw new InputError(
        'syntax',
        'expected a form as text, a polynomial or a list of coefficients',
      );
    }
    return 'terms' in input ? { hasDecimals: false, ...input } : input;
  });
  const used = new Set(items.flatMap((item) => ('terms' in item ? item.variables : [])));
  const names = coordinateNames([...used], shape.arity);
  // Several affine equations must all lie in one chart.
  const firstSpare = items.length > 1 ? shape.arity - 1 : 0;
  return items.map((item) => {
    const reading =
      'terms' in item
        ? fromPolynomial(item, names, shape, firstSpare)
        : fromCoefficients(item, names, shape);
    if (reading.polynomial.terms.length === 0 && !shape.allowZero) {
      throw new InputError('zero-polynomial', `expected ${describeDegree(shape.degree)}, got zero`);
    }
    return reading;
  });
}

/**
 * Reads a form of a given degree. An affine equation in fewer variables is homogenised.
 *
 * @throws InputError `syntax`, `wrong-degree`, `not-homogeneous`, `too-many-variables`,
 *   `wrong-length` or `zero-polynomial`.
 * @example
 * readForm('x^4+y^4=1', { arity: 3, degree: 4 }).homogenisedWith; // 'z'
 */
export function readForm(input: FormInput, shape: FormShape): FormReading {
  return readForms([input], shape)[0];
}
