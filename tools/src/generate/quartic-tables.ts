// Interpolates one system of invariants of quartics in another.
import { content, ensure, integers, range, rationals, seededRandom } from '@hesse/arith/internal';
import { makeForm, mapForm, type Form } from '@hesse/poly/internal';
import { elsenhansInvariantsOver } from '../../../packages/invariants/src/quartic/covariants.js';
import {
  dixmierOhnoInvariantsOver,
  INTEGRAL_FACTORS,
} from '../../../packages/invariants/src/quartic/dixmier-ohno.js';
import { auxiliaryInvariants } from '../../../packages/invariants/src/quartic/evaluation/auxiliary.js';
import { integralDixmierOhno } from '../../../packages/invariants/src/quartic/evaluation/generators.js';
import {
  WEIGHTS,
  weightedMonomials,
} from '../../../packages/invariants/src/quartic/ring/grading.js';
import { vanishingInvariant } from '../../../packages/invariants/src/quartic/ring/interpolation.js';
import { linearRelation } from '../../../packages/invariants/src/quartic/ring/relation.js';
import {
  CLASSICAL_LOCI,
  randomQuartic,
} from '../../../packages/invariants/src/quartic/ring/samplers.js';
import { evaluateTable, type Table } from '../../../packages/invariants/src/quartic/ring/table.js';
import { StraightLine } from './straight-line.js';

type System = (f: Form<bigint>) => readonly bigint[];

const elsenhans: System = (f) => elsenhansInvariantsOver(integers, f);
const auxiliary: System = (f) => auxiliaryInvariants(f.coefficients);
const integral: System = (f) =>
  dixmierOhnoInvariantsOver(rationals, mapForm(f, rationals.fromInteger)).map(
    ({ numerator, denominator }, k) => (numerator * INTEGRAL_FACTORS[k]) / denominator,
  );

function randomQuartics(count: number): Form<bigint>[] {
  const random = seededRandom();
  return range(count).map(() => randomQuartic(random));
}

/** Up to degree 27 the monomials are a basis, of at most 67, so each expression is unique. */
function express(targets: System, generators: System): Table[] {
  const samples = randomQuartics(100).map((f) => [generators(f), targets(f)]);
  return WEIGHTS.map((weight, k) => {
    const basis = weightedMonomials(weight);
    // The target is a fourteenth variable.
    const relation = linearRelation(
      [[...WEIGHTS.map(() => 0), 1], ...basis.map((m) => [...m, 0])],
      samples.map(([values, wanted]) => [...values, wanted[k]]),
    );
    ensure(relation[0] > 0n, 'the monomials in the generators are independent');
    const terms = basis.map((m, j) => [-relation[j + 1], m] as const);
    return { denominator: relation[0], terms: terms.filter(([c]) => c !== 0n) };
  });
}

function tableText({ denominator, terms }: Table): string {
  const rows = terms.map(([c, exponents]) => `  [${c}n, [${exponents.join(',')}]],\n`);
  return `{ denominator: ${denominator}n, terms: [\n${rows.join('')}] }`;
}

const IMPORT_TABLE = "import type { Table } from '../ring/table.js';";

/** The integral Dixmier–Ohno invariants as a straight-line program in the auxiliary ones. */
export function integralProgram(): string {
  const names = WEIGHTS.map((_, k) => `g${k}`);
  const program = new StraightLine(names);
  const results = express(integral, auxiliary).map(({ denominator, terms }) => {
    const text = program.expression(
      terms.map(([coefficient, exponents]) => ({ coefficient, exponents })),
    );
    return denominator === 1n ? `  ${text},` : `  (${text}) / ${denominator}#,`;
  });
  const body = [
    `const [${names.join(', ')}] = g;`,
    ...program.statements(),
    'return [',
    ...results,
    '];',
  ];
  return [
    'export function integralFromAuxiliary(g: readonly bigint[]): bigint[] {',
    ...body.map((line) => `  ${line.replaceAll('#', 'n')}`),
    '}',
  ].join('\n');
}

/** Elsenhans's generators in the integral Dixmier–Ohno invariants, and back. */
export function conversionTables(): string {
  const list = (name: string, tables: readonly Table[]): string =>
    `export const ${name}: readonly Table[] = [${tables.map(tableText).join(', ')}];`;
  return [
    IMPORT_TABLE,
    list('ELSENHANS_FROM_INTEGRAL', express(elsenhans, integral)),
    list('INTEGRAL_FROM_ELSENHANS', express(integral, elsenhans)),
  ].join('\n\n');
}

/** Lüroth's invariant, with coprime values on integer forms and positive on Fermat's quartic. */
export function lurothTable(): string {
  const { degree, sampler } = CLASSICAL_LOCI.luroth;
  const found = vanishingInvariant(integralDixmierOhno, degree, sampler, seededRandom());
  const terms = found.map(({ coefficient, exponents }) => [coefficient, exponents] as const);
  const unscaled = { denominator: 1n, terms };
  const value = (f: Form<bigint>): bigint =>
    evaluateTable(integers, unscaled, integralDixmierOhno(f.coefficients));
  const sign = value(makeForm(3, 4, (m) => (m.includes(4) ? 1n : 0n))) > 0n ? 1n : -1n;
  const denominator = sign * content(randomQuartics(300).map(value));
  return `${IMPORT_TABLE}\n\nexport const LUROTH: Table = ${tableText({ denominator, terms })};`;
}
