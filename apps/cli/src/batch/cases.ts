import { InputError } from '@hesse/arith';
import type { RawInput, Settings, Verb } from '../declaration/verb.js';
import { assignArguments, takesOneText } from '../input/arguments.js';
import { splitItems } from '../input/items.js';
import { describeFailure } from '../output/failure.js';
import { jsonEncoder } from '../output/json.js';

/** What every case of a batch shares. It crosses to worker threads as it is. */
export interface Job {
  readonly verb: string;
  readonly settings: Settings;
  /** The verb's own options from the command line. */
  readonly defaults: RawInput;
  readonly time: boolean;
}

export interface NumberedLine {
  readonly number: number;
  readonly text: string;
}

/** The records of some consecutive lines. */
export interface Records {
  readonly text: string;
  readonly errors: number;
  readonly ms: number;
}

/** A line's id is known before its input is read, so that an error record can carry it. */
interface Case {
  readonly id: unknown;
  readonly input: () => RawInput;
}

function isObject(value: unknown): value is RawInput {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function jsonCase({ number, text }: NumberedLine): Case {
  const refuse = (reason: string): InputError =>
    new InputError('bad-record', `line ${number} ${reason}`);
  let record: RawInput;
  try {
    record = JSON.parse(text) as RawInput;
  } catch (error) {
    throw refuse(`is not valid JSON: ${(error as Error).message}`);
  }
  const { id = number, input } = record;
  if (typeof id === 'number' && Math.abs(id) > Number.MAX_SAFE_INTEGER) {
    throw refuse('has an id above 2^53, which JSON rounds: quote it');
  }
  return {
    id,
    input() {
      if (!isObject(input)) throw refuse('needs an object as its "input"');
      return input;
    },
  };
}

/** A line is a JSON record, `label:[input]`, or the bare input; the default id is its number. */
function readCase(verb: Verb, line: NumberedLine): Case {
  if (/^\s*\{\s*["'}]/.test(line.text)) return jsonCase(line);
  const labelled = /^([^[]*):\s*\[(.*)\]\s*$/.exec(line.text);
  const text = labelled ? labelled[2] : line.text;
  return {
    id: labelled ? labelled[1].trim() : line.number,
    input: () => assignArguments(verb, takesOneText(verb) ? [text] : splitItems(text)),
  };
}

/** Milliseconds since `start`, to the microsecond. */
export function elapsed(start: number): number {
  return Math.round(1000 * (performance.now() - start)) / 1000;
}

/** One record for each line. Nothing that a case throws gets past its own record. */
export function answerLines(verb: Verb, job: Job, lines: readonly NumberedLine[]): Records {
  const encoder = jsonEncoder(job.settings.digits);
  const began = performance.now();
  let [text, errors] = ['', 0];
  for (const line of lines) {
    const start = performance.now();
    const record: Record<string, unknown> = { id: line.number };
    try {
      const { id, input } = readCase(verb, line);
      record.id = id;
      record.result = verb.answer({ ...job.defaults, ...input() }, job.settings).encode(encoder);
    } catch (thrown) {
      record.error = describeFailure(thrown).error;
      errors++;
    }
    if (job.time) record.ms = elapsed(start);
    text += `${JSON.stringify(record)}\n`;
  }
  return { text, errors, ms: elapsed(began) };
}
