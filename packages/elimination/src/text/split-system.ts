import { InputError } from '@hesse/arith';

/** The polynomials in a text, and what the text says of their ring. */
export interface SystemText {
  readonly items: readonly string[];
  readonly variables?: readonly string[];
  readonly characteristic?: number;
}

const MSOLVE =
  /^(?<names>\p{L}[\p{L}\d_]*(?:[ \t]*,[ \t]*\p{L}[\p{L}\d_]*)*)[ \t]*\n\s*(?<modulus>\d+)[ \t]*\n(?<body>.+)$/su;
const SAGE_RING =
  /\sof\s+(?:Multivariate|Univariate) Polynomial Ring in (?<names>.+?) over (?<field>.+)$/s;

/** `ideal I =`, `o3 =`, `I = ideal`, `Ideal` and the like, before a list. */
const HEADING =
  /^(?:ideal\s+\w+\s*=|o\d+\s*=|\w+\s*=(?=\s*(?:\[|\{|(?:\w+\.)?ideal\b|matrix\b)))?\s*(?:(?:\w+\.)?ideal\b|matrix\b)?/i;

/** Singular numbers the generators that it prints: `I[1]=`. */
const SINGULAR_LABELS = /^\s*\w+\[\d+\]=/gm;

const namesIn = (list: string): string[] => list.split(',').map((name) => name.trim());

/** Macaulay2 prints exponents on a line above, and indices on a line below, in columns left blank. */
function flattenMacaulay2(lines: readonly string[]): string {
  const blocks: string[][] = [[]];
  // The type of the value follows a blank line, and may have exponents too.
  const isAboveType = (k: number): boolean =>
    lines[k - 1]?.trim() === '' && /^o\d+ :/.test(lines[k + 1] ?? '');
  for (const [k, line] of lines.entries()) {
    if (/^o\d+ :/.test(line)) break;
    if (/^\s*-{4,}\s*$/.test(line)) blocks.push([]);
    else if (line.trim() !== '' && !isAboveType(k)) blocks[blocks.length - 1].push(line);
  }
  const flatten = (block: readonly string[]): string => {
    const base = block.findIndex((line) => /[^\d\s]/.test(line));
    if (base < 0 || base > 1 || block.length > base + 2 || /[^\d\s]/.test(block[base + 1] ?? '')) {
      return block.join(' ');
    }
    const [above, below] = [block[base - 1] ?? '', block[base + 1] ?? ''];
    const digitsAt = (line: string, at: number): string =>
      /\d/.test(line[at - 1] ?? '') ? '' : (/^\d+/.exec(line.slice(at, at + 12))?.[0] ?? '');
    const width = Math.max(...block.map((line) => line.length));
    return block[base].padEnd(width).replace(/./g, (character, at: number) => {
      const [exponent, index] = [digitsAt(above, at), digitsAt(below, at)];
      if (exponent + index === '') return character;
      if (character === ' ') return `${index && `_${index}`}${exponent && `^${exponent}`} `;
      throw new InputError(
        'syntax',
        'cannot read this layout; print it with toString in Macaulay2',
      );
    });
  };
  return blocks.map(flatten).join(' ');
}

/** For each character, how many brackets are open after it. */
function depths(text: string): number[] {
  let depth = 0;
  return text
    .split('')
    .map((c) => (depth += Number('([{'.includes(c)) - Number(')]}'.includes(c))));
}

function unwrap(text: string): string {
  const isWrapped =
    /^(?:\(.*\)|\[.*\]|\{.*\})$/s.test(text) && depths(text).indexOf(0) === text.length - 1;
  return isWrapped ? text.slice(1, -1).trim() : text;
}

/** Cuts at commas and at line ends, except where an operator carries a polynomial over. */
function splitList(list: string): string[] {
  const text = unwrap(unwrap(list.trim()));
  const open = depths(text);
  const cuts = [...text.matchAll(/[,;\n]/g)].filter(({ index }) => open[index] === 0);
  const hasCommas = cuts.some(([mark]) => mark !== '\n');
  const items: string[] = [];
  let start = 0;
  for (const { 0: mark, index } of [...cuts, { 0: '', index: text.length }]) {
    const item = text.slice(start, index).trim();
    const continues =
      /[-+*/^=\\]/.test(item.slice(-1)) ||
      (hasCommas && /^\s*[-+*]/.test(text.slice(index, index + 200)));
    if (mark === '\n' && (item === '' || continues)) continue;
    if (mark !== '' || item !== '') items.push(item);
    start = index + 1;
  }
  return items;
}

function sageCharacteristic(field: string): number {
  const size = /^Finite Field of size (\d+)$/.exec(field)?.[1];
  if (size !== undefined || field === 'Rational Field') return Number(size ?? 0);
  throw new InputError('bad-field', 'expected an ideal over the rationals or a prime field');
}

/** Reads one polynomial a line, a list as Singular, Macaulay2 or Sage print it, or msolve's format. */
export function splitSystem(original: string): SystemText {
  const lines = original.split(/\r\n?|\n/).filter((line) => !/^\s*(?:#|\/\/)/.test(line));
  const isMacaulay2 = lines.some((line) => /^o\d+ = (?:ideal|\{|\|)/.test(line));
  let text = (isMacaulay2 ? flattenMacaulay2(lines) : lines.join('\n')).trim();

  if (text === '') throw new InputError('syntax', 'expected polynomials, but the text is empty');

  const msolve = MSOLVE.exec(text)?.groups;
  if (msolve) {
    return {
      // There only commas end a polynomial.
      items: splitList(msolve.body.replaceAll('\n', ' ')),
      variables: namesIn(msolve.names),
      characteristic: Number(msolve.modulus),
    };
  }
  const sage = SAGE_RING.exec(text);
  text = text.slice(0, sage?.index).replace(HEADING, '').replace(/;$/, '').trim();
  if (/^\w+\[1\]=/.test(text)) text = text.replace(SINGULAR_LABELS, '');
  const items = /^\|.*\|$/s.test(text) ? text.slice(1, -1).trim().split(/\s+/) : splitList(text);
  if (!sage?.groups) return { items };
  return {
    items,
    variables: namesIn(sage.groups.names),
    characteristic: sageCharacteristic(sage.groups.field),
  };
}
