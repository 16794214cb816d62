import {
  clearDenominators,
  formatRational,
  InputError,
  integers,
  mapMatrix,
  type Matrix,
  type Rational,
  rationals,
  removeContent,
} from '@hesse/arith/internal';
import {
  doubledMatrix,
  type Form,
  type FormInput,
  type FormReading,
  formToPolynomial,
  linearForm,
  multiplyForms,
  parsePolynomials,
  type Polynomial,
  quadraticForm,
  type RationalInput,
  readForms,
  readRational,
  totalDegree,
} from '@hesse/poly/internal';

/**
 * A quadric: an affine or homogeneous equation, a symmetric 4×4 matrix, or the 10 coefficients of
 * x², xy, xz, xw, y², yz, yw, z², zw, w². A JavaScript number is taken at its exact value.
 */
export type QuadricInput = FormInput | Matrix<RationalInput>;

/** Two quadrics as they were understood. */
export interface PencilReading {
  readonly s: FormReading;
  readonly t: FormReading;
}

/** The symmetric matrices S and T that span a pencil. */
export type Pencil<T = bigint> = readonly [Matrix<T>, Matrix<T>];

const LAST_VARIABLE = linearForm([0, 0, 0, 1].map((c) => rationals.fromInteger(c)));

/** Text must not smuggle in what a number may not be: the parser would see variables. */
function refuseNonFinite(input: unknown): void {
  const word = typeof input === 'string' ? /\b(?:NaN|Infinity|inf)\b|∞/i.exec(input) : null;
  if (word) throw new InputError('not-finite', `expected a finite number, got ${word[0]}`);
  if (Array.isArray(input)) input.forEach(refuseNonFinite);
}

function isMatrix(input: QuadricInput): input is Matrix<RationalInput> {
  return Array.isArray(input) && input.some((row) => Array.isArray(row));
}

function formOfMatrix(rows: Matrix<RationalInput>): Form<Rational> {
  if (rows.length !== 4 || rows.some((row) => !Array.isArray(row) || row.length !== 4)) {
    throw new InputError('wrong-length', 'expected a matrix with 4 rows of 4 entries');
  }
  const matrix = mapMatrix(rows, readRational);
  for (let i = 0; i < 4; i++) {
    for (let j = i + 1; j < 4; j++) {
      if (rationals.equals(matrix[i][j], matrix[j][i])) continue;
      const entry = (row: number, column: number): string =>
        `entry (${row + 1}, ${column + 1}) is ${formatRational(matrix[row][column])}`;
      const message = `expected a symmetric matrix, but ${entry(i, j)} and ${entry(j, i)}`;
      throw new InputError('not-symmetric', message);
    }
  }
  return quadraticForm(rationals, matrix);
}

/** An input that is no longer text or a matrix. */
export type ParsedQuadric = Exclude<FormInput, string>;

export function isPolynomial(item: ParsedQuadric): item is Polynomial {
  return typeof item === 'object' && (item as unknown) !== null && 'terms' in item;
}

/** Parses the texts in common variables, and turns matrices into forms. */
export function parseQuadrics(inputs: readonly QuadricInput[]): ParsedQuadric[] {
  refuseNonFinite(inputs);
  const parsed = parsePolynomials(inputs.filter((input) => typeof input === 'string'));
  let next = 0;
  return inputs.map((input) =>
    typeof input === 'string' ? parsed[next++] : isMatrix(input) ? formOfMatrix(input) : input,
  );
}

/** Reads quadrics in common variables. An equation of lower degree is multiplied by the last. */
export function readQuadrics(items: readonly ParsedQuadric[]): FormReading[] {
  const namesOnly = items.filter(isPolynomial).map(({ variables }) => ({ variables, terms: [] }));
  return items.map((item) => {
    const found = isPolynomial(item) ? totalDegree(item.terms) : 2;
    const degree = found === 0 || found === 1 ? found : 2;
    const shape = { arity: 4, degree, allowZero: true };
    const reading = readForms([...namesOnly, item], shape)[namesOnly.length];
    if (degree === 2) return reading;
    let { form } = reading;
    while (form.degree < 2) form = multiplyForms(rationals, form, LAST_VARIABLE);
    const { variables } = reading.polynomial;
    const polynomial = formToPolynomial(form, variables);
    return { ...reading, form, polynomial, homogenisedWith: variables[3] };
  });
}

/** The Hessian of the form with these coefficients. */
export function hessian(coefficients: readonly bigint[]): Matrix<bigint> {
  return doubledMatrix(integers, { arity: 4, degree: 2, coefficients });
}

/** The matrix divided by the gcd of its entries. */
export function primitiveMatrix(matrix: Matrix<bigint>): Matrix<bigint> {
  const entries = removeContent(matrix.flat());
  return matrix.map((row, i) => entries.slice(i * row.length, (i + 1) * row.length));
}

/** Positive multiples of the two symmetric matrices, with coprime integer entries. */
export function integralPencil({ s, t }: PencilReading): Pencil {
  const matrixOf = ({ form }: FormReading): Matrix<bigint> =>
    primitiveMatrix(hessian(clearDenominators(form.coefficients).numerators));
  return [matrixOf(s), matrixOf(t)];
}

export function readPencil(first: QuadricInput, second: QuadricInput): PencilReading {
  const [s, t] = readQuadrics(parseQuadrics([first, second]));
  return { s, t };
}
