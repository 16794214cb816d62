import { InputError, LimitError } from '@hesse/arith';
import type { RawInput, Verb } from '../declaration/verb.js';
import { note } from '../output/terminal.js';
import { assignArguments, positionalFields, takesOneText } from './arguments.js';
import { caseLines } from './case-lines.js';
import { isJsonArray, isJsonRecord, ONE_RECORD_A_LINE, readCase, splitLabel } from './case.js';
import { bytesOf, isBlankOrComment, type Line, MAX_LINE_LENGTH, readLines } from './lines.js';
import type { Table } from './table.js';

const MAX_LINES = 1_000_000;

async function allLines(path: string): Promise<Line[]> {
  const blocks: Line[][] = [];
  let length = 0;
  for await (const block of readLines(bytesOf(path), note)) {
    blocks.push(block);
    for (const { text } of block) length += text.length;
    if (length > MAX_LINE_LENGTH || (block.at(-1)?.number ?? 0) > MAX_LINES) {
      const most = `${MAX_LINE_LENGTH} characters in ${MAX_LINES} lines`;
      throw new LimitError('input-limit', `one input may have ${most}; for many, use --batch`);
    }
  }
  return blocks.flat();
}

/** To the parser a line break is a space, so a list of polynomials would be multiplied or added. */
function checkLineBreaks(lines: readonly Line[]): void {
  let [depth, noted] = [0, false];
  for (const [k, { number, text }] of lines.slice(1).entries()) {
    const above = lines[k].text.trim();
    depth += above.split(/[([{]/).length - above.split(/[)\]}]/).length;
    const isWhole = depth === 0 && /[\p{L}\p{N})]$/u.test(above) && !above.includes('\\');
    if (!isWhole || ![above, text].every((line) => /\p{L}/u.test(line))) continue;
    if (/^\s*[\p{L}\p{N}(]/u.test(text)) {
      const advice = 'for several cases use --batch; for a product, end the line above with *';
      const message = `no sign joins line ${number} to the line above: ${advice}`;
      throw new InputError('syntax', message, { line: number });
    }
    if (noted || !/^[-−]/.test(text)) continue;
    note(`line ${number} is read as part of the polynomial above; for several cases use --batch`);
    noted = true;
  }
}

/**
 * The one input in a file: a batch of one case, a JSON record on any number of lines, all the text
 * if the verb takes one, and otherwise an argument a line.
 */
export async function inputInFile(
  name: string,
  verb: Verb,
  path: string,
  column?: string,
): Promise<RawInput> {
  const all = await allLines(path);
  // Blank lines stay in a single text, so that an error names the line of the file.
  const text = all.map((line) => (isBlankOrComment(line.text) ? '' : line.text)).join('\n');
  let table: Table | undefined;
  let cases: Line[] = [];
  for await (const block of caseLines(verb, [all], note, column)) {
    [table, cases] = [block.table, cases.concat(block.lines)];
  }
  const isOneRecord = isJsonRecord(text) && !/\}\s*\n\s*\{/.test(text);
  if (isOneRecord) return readCase(name, verb, { number: cases[0].number, text }).input();
  const [[key, first] = []] = positionalFields(verb);
  if (key && first?.rowsAreItems && table?.sources[key].kind === 'list' && cases.length > 1)
    return { [key]: cases.map((line) => readCase(name, verb, line, table).input()[key]) };
  if (isJsonArray(text))
    throw new InputError(
      'usage',
      `${path} is a JSON array, not one input: ${ONE_RECORD_A_LINE}, and use --batch`,
    );
  const isLabelled = cases.length > 0 && cases.every((line) => splitLabel(line.text));
  if (table || isJsonRecord(text) || (isLabelled && (cases.length === 1 || takesOneText(verb)))) {
    if (cases.length === 1) return readCase(name, verb, cases[0], table).input();
    throw new InputError('usage', `${path} holds ${cases.length} cases, not one: use --batch`);
  }
  if (takesOneText(verb)) checkLineBreaks(cases);
  const isWhole = takesOneText(verb) || first?.wholeFile;
  return assignArguments(name, verb, isWhole ? [text] : cases.map((line) => line.text));
}
