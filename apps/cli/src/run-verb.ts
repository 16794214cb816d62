import { availableParallelism } from 'node:os';
import { bitsForDigits, DEFAULT_DIGITS, DEFAULT_SEED, InputError } from '@hesse/arith';
import { elapsed } from './batch/cases.js';
import { integer } from './declaration/field.js';
import type { RawInput, Settings, Verb } from './declaration/verb.js';
import { argumentsInFile, assignArguments } from './input/arguments.js';
import { EXIT_STATUS } from './output/failure.js';
import { jsonEncoder } from './output/json.js';

/** The shared options as typed, beside those of the verb. */
export interface Options extends RawInput {
  readonly file?: string;
  readonly batch?: string;
  readonly json?: boolean;
  readonly time?: boolean;
}

const MAX_JOBS = 256;

function readSettings({ digits = DEFAULT_DIGITS, seed = DEFAULT_SEED }: Options): Settings {
  const settings = {
    digits: integer(1).read(digits, '--digits'),
    seed: integer(0).read(seed, '--seed'),
  };
  // Too many digits must be refused once, not on every line of a batch.
  bitsForDigits(settings.digits);
  return settings;
}

/** The verb's own options, checked. */
function readDefaults(verb: Verb, options: Options): RawInput {
  const given = Object.entries(verb.fields).filter(([name]) => options[name] !== undefined);
  for (const [name, { read }] of given) read(options[name], `--${name}`);
  return Object.fromEntries(given.map(([name]) => [name, options[name]]));
}

/** Runs one command line, and returns its exit status. */
export async function runVerb(
  name: string,
  verb: Verb,
  texts: readonly string[],
  options: Options,
): Promise<number> {
  const [settings, defaults] = [readSettings(options), readDefaults(verb, options)];
  const jobs = integer(1, MAX_JOBS).read(
    options.jobs ?? Math.min(availableParallelism(), MAX_JOBS),
    '--jobs',
  );
  if ([texts[0], options.file, options.batch].filter((given) => given !== undefined).length > 1) {
    throw new InputError(
      'usage',
      'give the input in one way: as arguments, by --file or by --batch',
    );
  }
  if (options.batch !== undefined) {
    const { runBatch } = await import('./batch/run-batch.js');
    const job = { verb: name, settings, defaults, time: options.time === true };
    const errors = await runBatch(options.batch, job, jobs);
    return errors > 0 ? EXIT_STATUS.badRecords : EXIT_STATUS.answered;
  }

  const path = options.file ?? (texts.length === 1 && texts[0] === '-' ? '-' : undefined);
  const input = assignArguments(
    verb,
    path === undefined ? texts : await argumentsInFile(verb, path),
  );
  const start = performance.now();
  const answer = verb.answer({ ...defaults, ...input }, settings);
  const ms = options.time ? elapsed(start) : undefined;
  const lines = options.json
    ? [JSON.stringify({ ...(answer.encode(jsonEncoder(settings.digits)) as object), ms })]
    : [...answer.view(), ...(ms === undefined ? [] : [`Time: ${ms} ms.`])];
  process.stdout.write(`${lines.join('\n')}\n`);
  return EXIT_STATUS.answered;
}
