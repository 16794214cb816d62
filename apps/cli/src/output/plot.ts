import { extname, resolve } from 'node:path';
import type { Answer, Verb } from '../declaration/verb.js';
import { type Options, usageError } from '../options.js';
import { claimOutput } from './file.js';

/** Checks `--plot` before any work is done, and returns what writes the picture of the answer. */
export async function preparePlot(
  path: string,
  verb: Verb,
  options: Options,
): Promise<(answer: Answer) => void> {
  const endings = verb.draws === 'plane' ? ['.svg'] : ['.obj', '.html'];
  const ending = extname(path).toLowerCase();
  if (!endings.includes(ending))
    throw usageError(`the file of --plot should end in ${endings.join(' or ')}`);
  if (options.output !== undefined && resolve(options.output) === resolve(path)) {
    throw usageError('--plot and --output need different files');
  }
  const file = claimOutput(path, options);
  const { drawFile } = await import('./draw.js');
  return (answer) => {
    const text = drawFile(answer.picture(), options, ending);
    file.create().write(text);
  };
}
