import { InputError } from '@hesse/arith';
import type { Field } from '../declaration/field.js';
import type { RawInput, Verb } from '../declaration/verb.js';
import { isBlankOrComment, readLines } from './lines.js';

/** The fields of a verb that are given by position, in order. */
export function positionalFields(verb: Verb): [string, Field<unknown>][] {
  return Object.entries(verb.fields).filter(([, { place }]) => place.startsWith('argument'));
}

export function takesOneText(verb: Verb): boolean {
  const fields = positionalFields(verb);
  return fields.length === 1 && fields[0][1].place === 'argument';
}

/** Hands the texts to the positional fields in order. */
export function assignArguments(verb: Verb, texts: readonly string[]): RawInput {
  const fields = positionalFields(verb);
  if (texts.length > fields.length && fields.at(-1)?.[1].place !== 'arguments') {
    const counts = `expected ${fields.length} input${fields.length === 1 ? '' : 's'}, got ${texts.length}`;
    throw new InputError('usage', `${counts}; put a polynomial with spaces in quotes`);
  }
  return Object.fromEntries(
    fields.slice(0, texts.length).map(([name, { place }], k) => {
      // A lone text for a list may hold the whole list.
      const isList = place === 'arguments' && texts.length > k + 1;
      return [name, isList ? texts.slice(k) : texts[k]];
    }),
  );
}

/** The inputs in a file: all its text if the verb takes one, and otherwise one a line. */
export async function argumentsInFile(verb: Verb, path: string): Promise<string[]> {
  const blocks: string[][] = [];
  for await (const block of readLines(path)) blocks.push(block);
  const lines = blocks.flat();
  // Blank lines stay in a single text, so that an error names the line of the file.
  if (takesOneText(verb) || positionalFields(verb)[0]?.[1].wholeFile)
    return [lines.map((line) => (isBlankOrComment(line) ? '' : line)).join('\n')];
  return lines.filter((line) => !isBlankOrComment(line));
}
