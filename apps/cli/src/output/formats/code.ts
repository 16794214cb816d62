// A result as statements for another system, which leave it in the variable `result`.
import { formatRational } from '@hesse/arith';
import { formatPolynomial, type Polynomial } from '@hesse/poly';
import { type Dialect, type DialectName, DIALECTS, type Ring } from './dialects.js';
import type { Format } from './format.js';
import { type Fields, nodesOf, type Tree, treeFormat } from './tree.js';

/**
 * A name in the system for each variable. Only a letter with digits is kept, since a longer name
 * might be a command there; the others become v1, v2, ….
 */
function nameVariables(nodes: readonly Tree[], { reserved }: Dialect): Map<string, string> {
  const all = new Set(nodes.flatMap((n) => (n.kind === 'polynomial' ? n.value.variables : [])));
  const names = new Map<string, string>();
  const taken = new Set(all);
  for (const variable of all) {
    let name = variable.replace(/^([a-z])[_[({]+(\d+)[\])}]?$/i, '$1$2');
    const isFree = name === variable || !taken.has(name);
    if (!isFree || !/^[a-z]\d*$/i.test(name) || reserved?.test(name)) {
      name = 'v1';
      for (let k = 2; taken.has(name); k++) name = `v${k}`;
    }
    taken.add(name);
    names.set(variable, name);
  }
  return names;
}

/** A result over a prime field says so in a field of this name. */
function characteristicOf(nodes: readonly Tree[]): number {
  const fields = nodes.flatMap((node) => (node.kind === 'record' ? node.fields : []));
  const [, found] = fields.find(([name]) => name === 'characteristic') ?? [];
  return found?.kind === 'plain' ? Number(found.value) : 0;
}

/** All these systems escape a string as C does. A control character becomes a space. */
function quote(text: string): string {
  return `"${text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ').replace(/["\\]/g, '\\$&')}"`;
}

/** Larger whole numbers are not machine integers in Singular. */
const MAX_SMALL = 2 ** 31 - 1;

function printer(dialect: Dialect, ring: Ring, names: Map<string, string>): (tree: Tree) => string {
  const { rational = String, imaginary } = dialect;
  const decimal = (text: string): string =>
    /^-?\d+$/.test(text) ? rational(text) : dialect.decimal(text.replace('e+', 'e'), ring);
  const polynomial = ({ variables, terms }: Polynomial): string => {
    const renamed = variables.map((name) => names.get(name) ?? name);
    const text = formatPolynomial({ variables: renamed, terms });
    const isConstant = ring.variables.length > 0 && !/[a-z]/i.test(text);
    return dialect.polynomial?.(text, ring, isConstant) ?? text;
  };
  const print = (tree: Tree): string => {
    switch (tree.kind) {
      case 'plain': {
        const { value } = tree;
        if (typeof value === 'string') return quote(value);
        if (typeof value !== 'number') return dialect.constants[`${value}`];
        if (!Number.isFinite(value)) return dialect.constants.null;
        const isSmall = Number.isInteger(value) && Math.abs(value) <= MAX_SMALL;
        return isSmall ? String(value) : decimal(String(value));
      }
      case 'rational':
        return rational(formatRational(tree.value));
      case 'decimal': {
        if (tree.im === '0') return decimal(tree.re);
        const [sign, size] = tree.im.startsWith('-') ? ['-', tree.im.slice(1)] : ['+', tree.im];
        return `${decimal(tree.re)}${sign}${decimal(size)}*${imaginary}`;
      }
      case 'polynomial':
        return polynomial(tree.value);
      case 'list': {
        const isFlat = ({ kind }: Tree): boolean => kind !== 'list' && kind !== 'record';
        const isMixed = tree.items.some(
          (item) => !isFlat(item) || (item.kind === 'plain' && item.value === null),
        );
        return dialect.list(tree.items.map(print).join(', '), isMixed);
      }
      case 'record': {
        const [open, close] = dialect.record(tree.fields.map(([name]) => name));
        const fields = tree.fields.map(([name, value]) => dialect.field(name, print(value)));
        return `${open}${fields.join(', ')}${close}`;
      }
    }
  };
  return print;
}

export function codeFormat(name: DialectName, digits: number): Format {
  const dialect = DIALECTS[name];
  const { preamble = [], collect, comment } = dialect;
  const write = (given: Fields, line?: number): string[] => {
    const nodes = [...nodesOf({ kind: 'record', fields: given })];
    const names = nameVariables(nodes, dialect);
    const hasDecimals = nodes.some(
      (node) => node.kind === 'decimal' || (node.kind === 'plain' && isFractional(node.value)),
    );
    const ring: Ring = {
      // Where `results` cannot be kept, each result stays in a ring of its own.
      name: `hesseRing${collect ? '' : (line ?? '')}`,
      variables: [...names.values()],
      characteristic: characteristicOf(nodes),
      bits: hasDecimals ? Math.ceil(Math.max(digits, 17) * Math.log2(10)) + 8 : 0,
      isComplex: nodes.some((node) => node.kind === 'decimal' && node.im !== '0'),
    };
    const renamed = [...names].filter(([from, to]) => from !== to);
    const items = renamed.map(([from, to]): Tree => ({ kind: 'plain', value: `${to} = ${from}` }));
    const fields: Fields =
      items.length > 0 ? [...given, ['renamed', { kind: 'list', items }]] : given;
    const print = printer(dialect, ring, names);
    const [open, close] = dialect.record(fields.map(([key]) => key));
    return [
      ...(line === undefined ? preamble : []),
      ...dialect.declare(ring),
      `${dialect.assign[0]}${open}`,
      ...fields.map(
        ([key, value], k) =>
          `  ${dialect.field(key, print(value))}${k < fields.length - 1 ? ',' : ''}`,
      ),
      `${close}${dialect.assign[1]}`,
      ...(line !== undefined && collect ? [collect[1]] : []),
    ];
  };
  const header = [...preamble, ...(collect ? [collect[0]] : [])];
  return treeFormat({ header, comment, write }, digits);
}

function isFractional(value: unknown): boolean {
  return typeof value === 'number' && !Number.isSafeInteger(value);
}
