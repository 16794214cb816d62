// The syntax of each computer algebra system.
import type { FormatName } from './format.js';

export interface Ring {
  readonly name: string;
  readonly variables: readonly string[];
  readonly characteristic: number;
  /** The precision of the decimals; 0 if there are none. */
  readonly bits: number;
  readonly isComplex: boolean;
}

export interface Dialect {
  readonly comment: (text: string) => string;
  /** Names of one letter and digits that the system keeps for itself. */
  readonly reserved?: RegExp;
  readonly constants: { readonly true: string; readonly false: string; readonly null: string };
  readonly imaginary: string;
  /** A decimal such as `-1.5e-7`. */
  readonly decimal: (text: string, ring: Ring) => string;
  readonly rational?: (text: string) => string;
  /** A polynomial, where its text alone would not be in the ring. */
  readonly polynomial?: (text: string, ring: Ring, isConstant: boolean) => string;
  readonly list: (items: string, isMixed: boolean) => string;
  readonly record: (names: readonly string[]) => readonly [open: string, close: string];
  readonly field: (name: string, value: string) => string;
  readonly declare: (ring: Ring) => string[];
  /** What stands before and after the record that is named `result`. */
  readonly assign: readonly [string, string];
  /** Lines that every output needs. */
  readonly preamble?: readonly string[];
  /** The statements that start the list `results` of a batch, and add `result` to it. */
  readonly collect?: readonly [start: string, add: string];
}

const BOOLEANS = { true: 'true', false: 'false' };
const withPoint = (text: string): string => text.replace(/^(-?\d+)(?=e|$)/, '$1.0');
const ifVariables = ({ variables }: Ring, line: string): string[] =>
  variables.length > 0 ? [line] : [];

/** A decimal as a quotient of integers. */
function asFraction(text: string): string {
  const [, whole, fraction = '', exponent = '0'] =
    /^(-?\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/.exec(text) ?? [];
  const places = Number(exponent) - fraction.length;
  const zeros = '0'.repeat(Math.abs(places));
  return `${BigInt(whole + fraction)}${places < 0 ? '/1' : ''}${zeros}`;
}

const sage: Dialect = {
  comment: (text) => `# ${text}`,
  reserved: /^I$/,
  constants: { true: 'True', false: 'False', null: 'None' },
  imaginary: 'I',
  decimal: (text) => `hesseReals("${text}")`,
  polynomial: (text, { name }, isConstant) => (isConstant ? `${name}(${text})` : text),
  list: (items) => `[${items}]`,
  record: () => ['{', '}'],
  field: (name, value) => `"${name}": ${value}`,
  declare: (ring) => [
    ...ifVariables(
      ring,
      `${ring.name} = PolynomialRing(${ring.characteristic ? `GF(${ring.characteristic})` : 'QQ'}, ${ring.variables.length}, "${ring.variables.join()}"); ${ring.variables.join(', ')}, = ${ring.name}.gens();`,
    ),
    ...(ring.bits ? [`hesseReals = RealField(${ring.bits});`] : []),
  ],
  assign: ['result = ', ';'],
  collect: ['results = []', 'results.append(result)'],
};

const macaulay2: Dialect = {
  comment: (text) => `-- ${text}`,
  constants: { ...BOOLEANS, null: 'null' },
  imaginary: 'ii',
  decimal: (text, { bits }) => withPoint(text).replace(/(?=e)|$/, `p${bits}`),
  polynomial: (text, { name }, isConstant) => (isConstant ? `(${text})*1_${name}` : text),
  list: (items) => `{${items}}`,
  record: () => ['hashTable {', '}'],
  field: (name, value) => `"${name}" => ${value}`,
  declare: (ring) =>
    ifVariables(
      ring,
      `${ring.name} = ${ring.characteristic ? `(ZZ/${ring.characteristic})` : 'QQ'}[${ring.variables.map((name) => `symbol ${name}`).join(', ')}];`,
    ),
  assign: ['result = ', ';'],
  collect: ['results = {};', 'results = append(results, result);'],
};

/** Singular has no records, and no ring with both fractions and decimals. */
const singular: Dialect = {
  comment: (text) => `// ${text}`,
  reserved: /^I$/,
  constants: { true: '1', false: '0', null: 'list()' },
  imaginary: 'I',
  decimal: (text) => `number(${asFraction(text)})`,
  rational: (text) => `number(${text})`,
  polynomial: (text) => `poly(${text})`,
  list: (items) => `list(${items})`,
  record: () => ['list(', ')'],
  field: (name, value) => `"${name}", ${value}`,
  declare: ({ name, variables, characteristic, isComplex }) => [
    `ring ${name} = ${isComplex ? '(0, I)' : characteristic}, (${variables.join(', ') || 'x'}), dp;`,
    ...(isComplex ? ['minpoly = I^2+1;'] : []),
  ],
  assign: ['list result = ', ';'],
  preamble: [
    'proc field(list r, string key) { for (int k = 1; k < size(r); k = k+2) { if (r[k] == key) { return(r[k+1]); } } }',
  ],
};

const gp: Dialect = {
  comment: (text) => `\\\\ ${text}`,
  reserved: /^[IO]$/,
  constants: { true: '1', false: '0', null: '[]' },
  imaginary: 'I',
  decimal: withPoint,
  polynomial: (text, { characteristic }) =>
    characteristic ? `Mod(1, ${characteristic})*(${text})` : text,
  list: (items) => `[${items}]`,
  record: (names) => (names.length > 0 ? ['Map(matconcat([', ']~))'] : ['Map(', ')']),
  field: (name, value) => `["${name}", ${value}]`,
  declare: (ring) =>
    ifVariables(ring, ring.variables.map((name) => `${name} = '${name};`).join(' ')),
  // Braces let a statement span lines.
  assign: ['{result = ', ';}'],
  collect: ['results = List();', 'listput(results, result);'],
};

const magma: Dialect = {
  comment: (text) => `// ${text}`,
  reserved: /^I$/,
  constants: { ...BOOLEANS, null: '[* *]' },
  imaginary: 'I',
  decimal: (text, { bits }) => `${withPoint(text)}p${Math.ceil(bits * Math.log10(2))}`,
  polynomial: (text, { name }, isConstant) => (isConstant ? `${name}!(${text})` : text),
  list: (items, isMixed) => (isMixed ? `[* ${items} *]` : `[${items}]`),
  record: (names) => [`rec<recformat<${names.map((name) => `'${name}'`).join(', ')}> | `, '>'],
  field: (name, value) => `'${name}' := ${value}`,
  declare: (ring) => [
    ...ifVariables(
      ring,
      `${ring.name}<${ring.variables.join(', ')}> := PolynomialRing(${ring.characteristic ? `GF(${ring.characteristic})` : 'Rationals()'}, ${ring.variables.length});`,
    ),
    ...(ring.isComplex ? [`I := ComplexField(${Math.ceil(ring.bits * Math.log10(2))}).1;`] : []),
  ],
  assign: ['result := ', ';'],
  collect: ['results := [* *];', 'Append(~results, result);'],
};

const mathematica: Dialect = {
  comment: (text) => `(* ${text} *)`,
  reserved: /^[CDEIKNO]$/,
  constants: { true: 'True', false: 'False', null: 'Null' },
  imaginary: 'I',
  decimal: (text) => withPoint(text).replace('e', '*^'),
  list: (items) => `{${items}}`,
  record: () => ['<|', '|>'],
  field: (name, value) => `"${name}" -> ${value}`,
  declare: () => [],
  assign: ['result = ', ';'],
  collect: ['results = {};', 'AppendTo[results, result];'],
};

export type DialectName = Exclude<FormatName, 'text' | 'json' | 'csv' | 'latex'>;

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  sage,
  macaulay2,
  singular,
  gp,
  magma,
  mathematica,
};
