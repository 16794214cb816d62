import { InputError, LimitError } from '@hesse/arith';
import { PARSER_LIMITS } from './limits.js';

const NAME = /^(?:\p{L}[\p{L}\d_]*|\p{L}+(?:\[\d+\]|\(\d+\)|_\{\d+\})|\$\.\d+)$/u;

/** What the spellings x1, x_1, x_{1}, x[1] and x(1) of one variable have in common. */
export function variableKey(name: string): string {
  return name.normalize('NFKC').replace(/^(\p{L}+)(?:_|_\{|\[|\()(\d+)[}\])]?$/u, '$1$2');
}

/** @throws LimitError `input-limit` if there are too many variables. */
export function checkVariableCount(count: number): void {
  if (count <= PARSER_LIMITS.variables) return;
  throw new LimitError('input-limit', `there may be ${PARSER_LIMITS.variables} variables at most`);
}

/** @throws InputError `bad-variables` unless the names are valid and distinct. */
export function checkVariables(names: readonly string[]): void {
  checkVariableCount(names.length);
  const seen = new Set<string>();
  for (const name of names) {
    if (name.length > PARSER_LIMITS.name) {
      throw new LimitError(
        'input-limit',
        `a name may have ${PARSER_LIMITS.name} characters at most`,
      );
    }
    const key = variableKey(name);
    if (!NAME.test(key)) {
      throw new InputError('bad-variables', `${JSON.stringify(name)} is not a name for a variable`);
    }
    if (seen.has(key))
      throw new InputError('bad-variables', `the variable ${name} is listed twice`);
    seen.add(key);
  }
}

/** The usual order: x, y, z (then w) first, the rest alphabetically, indices by their value. */
export function sortVariables(names: readonly string[]): string[] {
  const parts = names.map((name) => {
    const [, stem, index] = /^(.*?)(\d*)$/.exec(variableKey(name)) ?? [];
    return { name, stem, index: index === '' ? -1 : Number(index) };
  });
  const first = parts.some(({ stem }) => /^[xyz]$/i.test(stem)) ? Array.from('xyzwXYZW') : [];
  const place = (stem: string): number =>
    first.includes(stem) ? first.indexOf(stem) : first.length;
  return parts
    .sort(
      (a, b) =>
        place(a.stem) - place(b.stem) ||
        Number(a.stem > b.stem) - Number(a.stem < b.stem) ||
        a.index - b.index,
    )
    .map(({ name }) => name);
}
