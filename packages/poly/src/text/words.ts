// Splits runs of letters and digits into variables and exponents.
import { rational } from '@hesse/arith';
import type { NumberToken, RawToken, SymbolToken, WordToken } from './scanner.js';
import { checkTokenCount, type Source, syntaxError } from './source.js';
import { checkVariableCount, variableKey } from './variables.js';

export interface VariableToken {
  readonly kind: 'variable';
  /** The name under which the variable is printed. */
  readonly text: string;
  readonly offset: number;
}

export type Token = NumberToken | SymbolToken | VariableToken;

/** Functions and constants, which must never be read as products of letters. */
const UNSUPPORTED =
  /^(?:(?:a|arc)?(?:sin|cos|tan|cot)h?|sqrt|cbrt|root(?:of)?|exp|log|ln|abs|sec|csc|max|min|mod|floor|ceil|det|nan|null|undefined|inf(?:ty|inity)?|oo)$|sqrt|pi|π/i;

/**
 * Whether digits after a letter are exponents, as in Singular's `x2y-3z3`. They are when nothing
 * else marks powers or products, no letter has the index 0 or 1, and, unless the variables are
 * declared, there are two different letters.
 */
export function usesShortPowers(tokens: readonly RawToken[], hasDeclared: boolean): boolean {
  if (tokens.some(({ kind, text }) => kind === 'symbol' && /[*^]/.test(text))) return false;
  const words = tokens.flatMap(({ kind, text }) => (kind === 'word' ? [text] : [])).join(' ');
  if (/\p{L}[01](?!\d)/u.test(words) || !/\p{L}\d/u.test(words)) return false;
  return hasDeclared || new Set(words.match(/\p{L}/gu)).size >= 2;
}

/** Reads words against one list of variables, declared or gathered on the way. */
export class WordReader {
  /** The printed name for each key. */
  readonly names = new Map<string, string>();
  private readonly longestKey: number;

  constructor(
    private readonly declared: readonly string[] | undefined,
    private readonly shortPowers: boolean,
  ) {
    for (const name of declared ?? []) this.names.set(variableKey(name), name);
    this.longestKey = Math.max(0, ...[...this.names.keys()].map((key) => key.length));
  }

  /** The tokens with each word split into its variables. */
  readAll(source: Source, scanned: readonly RawToken[]): Token[] {
    const tokens: Token[] = [];
    for (const token of scanned) {
      if (token.kind === 'word') this.read(source, token, tokens);
      else tokens.push(token);
    }
    return tokens;
  }

  private read(source: Source, word: WordToken, tokens: Token[]): void {
    for (let at = 0; at < word.text.length;) {
      checkTokenCount(tokens.length);
      const offset = word.offset + at;
      const rest = word.text.slice(at, at + this.longestKey + MAX_PIECE);
      const exponent = this.shortPowers ? /^\d+/.exec(rest)?.[0] : undefined;
      if (exponent !== undefined && /\p{L}/u.test(word.text[at - 1])) {
        const value = rational(BigInt(exponent));
        tokens.push(
          { kind: 'symbol', text: '^', offset },
          { kind: 'number', text: exponent, offset, value },
        );
        at += exponent.length;
        continue;
      }
      const [spelling, name] = this.declaredAt(rest) ?? this.undeclaredAt(source, word, at, rest);
      tokens.push({ kind: 'variable', text: name, offset });
      at += spelling.length;
    }
  }

  /** The longest declared name at the start of the text that does not end inside an index. */
  private declaredAt(text: string): [spelling: string, name: string] | undefined {
    if (this.declared === undefined) return undefined;
    // An index adds at most the three characters of _{} to a key.
    for (let length = Math.min(text.length, this.longestKey + 3); length > 0; length--) {
      const spelling = text.slice(0, length);
      const name = this.names.get(variableKey(spelling));
      const next = text[length] ?? '';
      const isExponent = this.shortPowers && /\p{L}$/u.test(spelling);
      if (name !== undefined && !/[_[(]/.test(next) && (isExponent || !/\d/.test(next))) {
        return [spelling, name];
      }
    }
    return undefined;
  }

  private undeclaredAt(
    source: Source,
    word: WordToken,
    at: number,
    rest: string,
  ): [string, string] {
    const offset = word.offset + at;
    const letters = /^\p{L}*/u.exec(rest)?.[0] ?? '';
    const startsRun = at === 0 || this.declared !== undefined || !/\p{L}/u.test(word.text[at - 1]);
    const unsupported =
      startsRun && UNSUPPORTED.test(letters) ? letters : /^I(?![\d_[(])/.exec(rest)?.[0];
    if (unsupported) {
      throw syntaxError(
        source,
        offset,
        `${unsupported} is not supported: coefficients must be rational`,
      );
    }
    const match = (this.shortPowers ? SHORT_VARIABLE : VARIABLE).exec(rest);
    if (match === null) {
      throw syntaxError(
        source,
        offset,
        'expected a variable such as x, x1 or x_1; write * before a factor',
      );
    }
    const spelling = match[0];
    if (this.declared !== undefined) {
      const expected = this.declared.length > 0 ? this.declared.join(', ') : 'none';
      throw syntaxError(source, offset, `${spelling} is not one of the variables (${expected})`);
    }
    const key = variableKey(spelling);
    const name = this.names.get(key) ?? spelling.replace(/(?:_\{|\[|\()(\d+).$/, '_$1');
    this.names.set(key, name);
    checkVariableCount(this.names.size);
    return [spelling, name];
  }
}

/** Longer than any sensible index or exponent; it keeps the reading of a long word linear. */
const MAX_PIECE = 64;

const VARIABLE = /^(?:\$\.\d+|\p{L}(?:_?\d+|_\{\d+\}|\[\d+\]|\(\d+\))?)/u;
const SHORT_VARIABLE = /^(?:\$\.\d+|\p{L}(?:_\d+|_\{\d+\}|\[\d+\]|\(\d+\))?)/u;
