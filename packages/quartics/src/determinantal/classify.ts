import {
  bilinear,
  decided,
  InputError,
  mapMatrix,
  type Matrix,
  mayBeProportional,
  range,
  type Rational,
  rationals,
  withRisingPrecision,
} from '@hesse/arith/internal';
import {
  baseAlgebra,
  basePointFinder,
  bitangentTables,
  integralNet,
  type Net,
  netQuartic,
  requireOctad,
  tableOfTriple,
} from '@hesse/octads/internal';
import { type FormReading, parsePolynomials } from '@hesse/poly/internal';
import { FIRST_PRECISION } from '../bitangents/line-solver.js';
import { linearCoefficients } from '../curve/linear-form.js';
import { type QuarticInput, solveQuartic } from '../curve/solved-quartic.js';

/** Which of the 36 classes holds a given matrix. */
export interface RepresentationClass {
  readonly rigour: 'certified';
  readonly input: FormReading;
  /** The place of the class among those of `determinantalRepresentations`. */
  readonly index: number;
  readonly name: string;
  /** The constant in f = scale·det M. */
  readonly scale: Rational;
}

function readLinearMatrix(
  entries: Matrix<string>,
  { polynomial, homogenisedWith }: FormReading,
): Net<Rational> {
  if (entries.length !== 4 || entries.some((row) => row.length !== 4)) {
    throw new InputError('bad-matrix', 'expected a matrix of 4 rows with 4 entries each');
  }
  const forms = parsePolynomials(entries.flat(), polynomial).map((entry) =>
    linearCoefficients(entry, homogenisedWith),
  );
  const at = (i: number, j: number): readonly Rational[] => forms[4 * i + j];
  for (const i of range(4)) {
    const j = range(i).find(
      (column) => !at(i, column).every((c, v) => rationals.equals(c, at(column, i)[v])),
    );
    if (j !== undefined)
      throw new InputError(
        'bad-matrix',
        `the matrix is not symmetric in row ${i + 1}, column ${j + 1}`,
      );
  }
  return range(3).map((v) => range(4).map((i) => range(4).map((j) => at(i, j)[v])));
}

/**
 * Which of the 36 classes holds a symmetric matrix of rational linear forms whose determinant is a
 * multiple of f. Three points of its octad give three bitangents, which are a triangle in just one
 * table (Plaumann, Sturmfels and Vinzant, start of section 4).
 *
 * @throws InputError `bad-matrix`, `wrong-determinant` or `singular-quartic`.
 * @example
 * const matrix = [['0', 'x+2y', '2x+z', 'y-2z'], ['x+2y', '0', 'y+2z', 'z-2x'], ['2x+z', 'y+2z', '0', 'x-2y'], ['y-2z', 'z-2x', 'x-2y', '0']];
 * formatRational(classifyRepresentation('25(x^4+y^4+z^4)-34(x^2y^2+x^2z^2+y^2z^2)', matrix).scale); // '1'
 */
export function classifyRepresentation(
  f: QuarticInput,
  entries: Matrix<string>,
): RepresentationClass {
  const curve = solveQuartic(f);
  const { input } = curve.quartic;
  const net = readLinearMatrix(entries, input);
  const [wanted, found] = [input.form, netQuartic(rationals, net)].map(
    ({ coefficients }) => coefficients,
  );
  const place = found.findIndex((c) => !rationals.isZero(c));
  const scale = place < 0 ? rationals.zero : rationals.div(wanted[place], found[place]);
  if (!wanted.every((c, k) => rationals.equals(c, rationals.mul(scale, found[k])))) {
    throw new InputError(
      'wrong-determinant',
      'the determinant of the matrix is not a non-zero multiple of the quartic',
    );
  }

  const findOctad = basePointFinder(requireOctad(baseAlgebra(integralNet(net).net)));
  const triangle = withRisingPrecision(FIRST_PRECISION, (field) => {
    const octad = findOctad(field).map(({ point }) => point);
    const lines = curve.solver.enclose(field);
    return range(3).map((k) => {
      const joining = net.map((matrix) =>
        bilinear(field, mapMatrix(matrix, field.fromRational), octad[k], octad[(k + 1) % 3]),
      );
      const candidates = range(28).filter((i) =>
        mayBeProportional(field, joining, lines[i].coefficients),
      );
      decided(candidates.length === 1, 'which bitangent joins two points of the octad');
      return curve.lineOfLabel().indexOf(candidates[0]);
    });
  });
  const index = tableOfTriple(triangle);
  return { rigour: 'certified', input, index, name: bitangentTables()[index].name, scale };
}
