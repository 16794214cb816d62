// A result as a tree, for the formats that must see all of it before they write any.
import { correctDigits, type Rational } from '@hesse/arith/internal';
import type { Polynomial } from '@hesse/poly';
import type { Encoder } from '../../declaration/shape.js';
import type { Answer } from '../../declaration/verb.js';
import { type Format, idText, type Label, RECORD_KINDS } from './format.js';

export type Fields = readonly (readonly [name: string, value: Tree])[];

export type Tree =
  | { readonly kind: 'plain'; readonly value: string | number | boolean | null }
  | { readonly kind: 'rational'; readonly value: Rational }
  | { readonly kind: 'decimal'; readonly re: string; readonly im: string }
  | { readonly kind: 'polynomial'; readonly value: Polynomial }
  | { readonly kind: 'list'; readonly items: readonly Tree[] }
  | { readonly kind: 'record'; readonly fields: Fields };

const plain: Encoder<Tree>['plain'] = (value) => ({ kind: 'plain', value });
const record: Encoder<Tree>['record'] = (fields) => ({ kind: 'record', fields });

function treeEncoder(digits: number): Encoder<Tree> {
  return {
    plain,
    rational: (value) => ({ kind: 'rational', value }),
    ball: (value) => ({ kind: 'decimal', ...correctDigits(value, digits) }),
    polynomial: (value) => ({ kind: 'polynomial', value }),
    list: (items) => ({ kind: 'list', items }),
    record,
  };
}

/** The tree and all that is in it. */
export function* nodesOf(tree: Tree): Generator<Tree, void> {
  yield tree;
  if (tree.kind === 'list') for (const item of tree.items) yield* nodesOf(item);
  if (tree.kind === 'record') for (const [, value] of tree.fields) yield* nodesOf(value);
}

/** A language in which trees are written. */
export interface Language {
  readonly header: readonly string[];
  /** A comment that may end a line. */
  comment(text: string): string;
  /** The lines for a record; `line` is that of its case, in a batch. */
  write(fields: Fields, line?: number): string[];
}

/** In a batch, the lines of a record are joined, and a comment at the end says whose it is. */
export function treeFormat(language: Language, digits: number): Format {
  const encoder = treeEncoder(digits);
  const timing = (ms?: number): Fields => (ms === undefined ? [] : [['ms', plain(ms)]]);
  const ending = ({ line }: Label, kind: string): string =>
    language.comment(`${kind} of line ${line}`);
  const write = (label: Label, kind: string, value: Tree, ms?: number): string => {
    const id = plain(typeof label.id === 'number' ? label.id : idText(label.id));
    const lines = language.write([['id', id], [kind, value], ...timing(ms)], label.line);
    return [...lines.map((line) => line.trim()), ending(label, kind)].join(' ');
  };
  const fieldsOf = (answer: Answer): Fields => {
    const tree = answer.encode(encoder);
    return tree.kind === 'record' ? tree.fields : [['value', tree]];
  };
  return {
    single: (answer, ms) => language.write([...fieldsOf(answer), ...timing(ms)]),
    header: language.header,
    result: (label, answer, ms) => write(label, 'result', record(fieldsOf(answer)), ms),
    error(label, { code, message }, ms) {
      const fields = Object.entries({ code, message: message.split('\n')[0] });
      return write(label, 'error', record(fields.map(([key, text]) => [key, plain(text)])), ms);
    },
    recognise: (text, label) => RECORD_KINDS.find((kind) => text.endsWith(ending(label, kind))),
  };
}
