// Lines and graphs as people type them, and as the rows of a CSV file.
import { InputError } from '@hesse/arith';
import type { GraphInput, LineInput } from '@hesse/numeric-ag';
import * as field from '../../declaration/field.js';
import { splitCells } from '../../input/cells.js';
import { isNumeral, splitItems } from '../../input/items.js';

/** A number or a name, or a list of such trees. */
type Tree = string | readonly Tree[];

const LABEL_HEADING = /^(?:id|label|name|line|point|#|no\.?|)$/i;
const EDGE_HEADING = /^(?:from|source)$/i;
const MAX_DEPTH = 3;

function isWord(tree: Tree): tree is string {
  return typeof tree === 'string' && /\p{L}/u.test(tree) && !isNumeral(tree);
}

function isFlat(trees: readonly Tree[]): trees is readonly string[] {
  return trees.every((tree) => typeof tree === 'string');
}

function itemsOf(text: string): string[] {
  const delimiter = ['\t', ';', ','].find((candidate) => text.includes(candidate));
  const isRow = delimiter === '\t' || (delimiter !== undefined && text.includes('"'));
  const items = (isRow && splitCells(text, delimiter)) || splitItems(text);
  const grouped = items.find((item) => /^-?[1-9]\d{0,2}\.\d{3}$/.test(item));
  if (delimiter === ';' && grouped !== undefined) {
    const advice = `write ${grouped.replace('.', '')} or ${grouped}0`;
    throw new InputError('bad-table', `${grouped} is ambiguous between semicolons: ${advice}`);
  }
  return items.slice(0, items.findLastIndex((item) => item !== '') + 1);
}

function treeOf(value: unknown, name: string, depth = 0): Tree {
  if (depth > MAX_DEPTH) throw field.mismatch(name, 'a number', value);
  if (Array.isArray(value)) return value.map((item, k) => treeOf(item, `${name}[${k}]`, depth + 1));
  const items = itemsOf(field.expression.read(value, name));
  return items.length < 2 ? (items[0] ?? '') : treeOf(items, name, depth);
}

/** The rows of a list. A lone row may stand for the whole. */
function rowsOf(value: unknown, name: string): (readonly Tree[])[] {
  const tree = treeOf(value, name);
  return (typeof tree === 'string' ? [tree] : tree).map((row) =>
    typeof row === 'string' ? [row] : row,
  );
}

/** The rows of a table below its titles and header, without its columns of names and remarks. */
function bodyOf(rows: readonly (readonly Tree[])[]): (readonly Tree[])[] {
  const isHeading = (row: readonly Tree[]): boolean =>
    row.some(isWord) && row.every((cell) => typeof cell === 'string' && !isNumeral(cell));
  const start = rows.findIndex((row) => !isHeading(row));
  if (start < 0) return [];
  const [header = [], body] = [rows[start - 1], rows.slice(start)];
  const width = body.reduce((most, { length }) => Math.max(most, length), 0);
  const isText = Array.from({ length: width }, (_, k) => {
    const cells = body.map((row) => row[k] ?? '').filter((cell) => cell !== '');
    return (
      (k < header.length && LABEL_HEADING.test(String(header[k]))) ||
      ((k === 0 || start > 0) && cells.length > 0 && cells.every(isWord))
    );
  });
  return body.map((row) => row.filter((_, k) => !isText[k]));
}

function checkNumbers(cells: readonly string[], row: number): readonly string[] {
  const bad = cells.find((cell) => !/^[-+−–]?[\d.(][\d.eE^*/()+−-]*(?<![-+])$/.test(cell));
  if (bad === undefined) return cells;
  throw field.mismatch(`each cell of row ${row + 1}`, 'a number', bad);
}

/** Each row is a line as a list of points, or else a flat list of numbers. */
export type Rows = readonly (LineInput | readonly string[])[];

export const lineRows: field.Kind<Rows> = {
  schema: field.list(field.list(field.list(field.expression))).schema,
  read(value, name) {
    const rows = rowsOf(value, name);
    const isOneRow = rows.length > 1 && rows.every(({ length }) => length === 1);
    return bodyOf(isOneRow ? [rows.flat()] : rows).map((row, k) => {
      if (isFlat(row)) return checkNumbers(row, k);
      return row.map((point) => {
        if (typeof point !== 'string' && isFlat(point)) return checkNumbers(point, k);
        throw field.mismatch(
          `${name}[${k}]`,
          'two points, with a decimal point in each decimal',
          row,
        );
      });
    });
  },
};

/** Flat rows hold a line each, or a point each. Six numbers fit both a plane and P⁵. */
export function linesOf(rows: Rows, dimension: number | undefined): LineInput[] {
  const flat = rows.filter((row): row is readonly string[] => typeof row[0] !== 'object');
  const width = flat[0]?.length ?? 0;
  if (dimension === undefined && width === 6 && flat.length % 2 === 0) {
    const choices = 'give --dimension 2 if each is a line, or --dimension 5 if each is a point';
    throw new InputError('bad-lines', `the rows have six numbers: ${choices}`);
  }
  const arity =
    dimension !== undefined ? dimension + 1 : width % 2 === 0 && width > 4 ? width / 2 : width;
  const lines: LineInput[] = [];
  for (let k = 0; k < rows.length; k++) {
    const row = flat.find((candidate) => candidate === rows[k]);
    if (!row) lines.push(rows[k] as LineInput);
    else if (row.length !== width || (width !== arity && width !== 2 * arity)) {
      const expected = row.length === width ? `${arity} or ${2 * arity}` : width;
      throw new InputError(
        'mixed-dimensions',
        `row ${k + 1} has ${row.length} numbers, not ${expected}`,
      );
    } else if (width > arity) lines.push([row.slice(0, arity), row.slice(arity)]);
    else if (typeof rows[k + 1]?.[0] === 'string')
      lines.push([row, rows[++k] as readonly string[]]);
    else
      throw new InputError(
        'bad-lines',
        `row ${k + 1} is a point, with ${width} numbers, and has no partner: a line needs two`,
      );
  }
  return lines;
}

/** The names in a cell. A number is the same name however it is spelled. */
function namesIn(cell: string): string[] {
  const names = isNumeral(cell) ? [cell] : cell.split(/\s*[-–]\s*|\s+/);
  return names.map((name) =>
    isNumeral(name) && Number.isSafeInteger(Number(name)) ? `${Number(name)}` : name,
  );
}

/** Edges such as `1-2`, `a b` or the rows `1,2`. Under a header, further columns are left out. */
export const graph: field.Kind<GraphInput> = {
  schema: field.list(field.list(field.expression)).schema,
  read(value, name) {
    // A lone text with one comma is an edge, as in a table of one row.
    const isOneRow = typeof value === 'string' && /^[^-–,;]+[,;][^-–,;]+$/.test(value);
    const rows = rowsOf(isOneRow ? [value] : value, name);
    const numbered = rows.findIndex((row) => row.some((cell) => /\d/.test(String(cell))));
    const isNumbered =
      numbered > 0 && !rows.slice(numbered).some((row) => row.slice(0, 2).some(isWord));
    const start =
      isNumbered && rows[numbered - 1].length > 1
        ? numbered
        : rows.findIndex(([first]) => EDGE_HEADING.test(String(first))) + 1;
    return rows.slice(start).map((row, k) => {
      const cells = start > 0 ? row.slice(0, 2) : row;
      const names = isFlat(cells) ? cells.flatMap(namesIn) : [''];
      if (!names.includes('')) return names;
      throw field.mismatch(`edge ${k + 1}`, 'the names of two lines', row);
    });
  },
};
