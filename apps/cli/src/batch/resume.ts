// Records are written in order, one a line. So however a run ends, its output is some whole records
// and perhaps a broken one, and a later run can count them and go on.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { InputError } from '@hesse/arith';
import type { Verb } from '../declaration/verb.js';
import type { CaseLines } from '../input/case-lines.js';
import { readCase } from '../input/case.js';
import { bytesOf, type Line } from '../input/lines.js';
import type { Job, Options } from '../options.js';
import { claimOutput, type Output, writing } from '../output/file.js';
import type { Format } from '../output/formats/format.js';

interface Batch {
  readonly path: string;
  readonly verb: Verb;
  readonly job: Job;
  readonly format: Format;
  readonly options: Options;
}

export interface Destination extends Output {
  /** Those of the next cases that have no record yet. */
  missing(cases: CaseLines): Promise<Line[]>;
  /** Returns how many of the records of earlier runs were errors. */
  finish(): Promise<number>;
}

/** What `FILE.job` keeps of a batch: all that its records depend on, and no limit of time. */
async function describeBatch({ path, job, options }: Batch): Promise<Record<string, unknown>> {
  // A pipe can be read only once. Opening a missing file gives the error for it.
  const isPipe = path === '-' || (existsSync(path) && !statSync(path).isFile());
  const hash = createHash('sha256');
  if (!isPipe) for await (const bytes of bytesOf(path)) hash.update(bytes);
  return {
    version: 1,
    command: job.verb,
    input: isPipe ? null : hash.digest('hex'),
    options: Object.entries(job.defaults),
    digits: job.settings.digits,
    seed: job.settings.seed,
    format: job.format,
    time: job.time,
    shard: options.shard ?? '1/1',
    column: options.column ?? null,
  };
}

function notResumable(path: string, reason: string): InputError {
  return new InputError('cannot-resume', `${path} is not the output of this batch: ${reason}`);
}

function checkSameBatch(path: string, now: Record<string, unknown>): void {
  let before: Record<string, unknown>;
  try {
    before = { ...(JSON.parse(readFileSync(`${path}.job`, 'utf8')) as object) };
  } catch {
    // The ids of the records are still checked.
    return;
  }
  for (const [key, value] of Object.entries(now)) {
    if (key === 'input' && (value === null || before.input === null)) continue;
    const [was, is] = [JSON.stringify(before[key]), JSON.stringify(value)];
    if (was === is) continue;
    const change = key === 'input' ? 'the input has changed' : `it has ${key} ${was}, not ${is}`;
    throw notResumable(path, `by ${path}.job, ${change}`);
  }
}

/** The lines of a file that end in a line feed, with their lengths in bytes. */
async function* wholeLines(path: string): AsyncGenerator<[string, number], string> {
  let pieces: Buffer[] = [];
  for await (const bytes of bytesOf(path)) {
    let start = 0;
    for (let end; (end = bytes.indexOf(0x0a, start)) >= 0; start = end + 1) {
      const line = Buffer.concat([...pieces, bytes.subarray(start, end)]);
      pieces = [];
      yield [line.toString(), line.length + 1];
    }
    pieces.push(bytes.subarray(start));
  }
  return Buffer.concat(pieces).toString();
}

/** Writes the header before the first record. Nothing is opened until the input proves readable. */
function freshDestination({ header }: Format, open: () => Output): Destination {
  let output: Output | undefined;
  const write = (text: string): void | Promise<void> =>
    output ? output.write(text) : (output = open()).write([...header, text].join('\n'));
  return {
    write,
    missing: ({ lines }) => Promise.resolve([...lines]),
    finish: () => Promise.resolve(write('')).then(() => 0),
  };
}

/** Matches the kept records with the cases one by one. The file is untouched until all have matched. */
async function resumedDestination(
  { verb, job, format }: Batch,
  path: string,
  continueAt: (length: number) => Output,
): Promise<Destination> {
  const kept = wholeLines(path);
  let [length, errors, count] = [0, 0, 0];
  let next = await kept.next();
  let header = format.header;
  for (; header.length > 0 && !next.done; header = header.slice(1), next = await kept.next()) {
    if (next.value[0] !== header[0]) throw notResumable(path, 'its first lines differ');
    length += next.value[1];
  }
  const rest = freshDestination({ ...format, header }, () => continueAt(length));
  return {
    write: rest.write,
    async missing({ table, lines }) {
      let done = 0;
      for (; done < lines.length && !next.done; done++, next = await kept.next()) {
        const { number } = lines[done];
        const { id } = readCase(job.verb, verb, lines[done], table);
        const kind = format.recognise(next.value[0], { id, line: number });
        count++;
        if (!kind) throw notResumable(path, `record ${count} is not that of line ${number}`);
        errors += Number(kind === 'error');
        length += next.value[1];
      }
      if (next.done && length === 0 && next.value !== '' && !existsSync(`${path}.job`)) {
        const start = format.header.at(0) ?? '{"id":';
        const fits = start.startsWith(next.value) || next.value.startsWith(start);
        if (!fits) throw notResumable(path, 'it holds something else');
      }
      return lines.slice(done);
    },
    async finish() {
      if (!next.done) throw notResumable(path, 'it has more records than there are cases');
      return errors + (await rest.finish());
    },
  };
}

/** Where the records of a batch go: `--output`, new or resumed, or else the standard output. */
export async function openDestination(batch: Batch, standard: Output): Promise<Destination> {
  const { format, options } = batch;
  const path = options.output;
  if (path === undefined) return freshDestination(format, () => standard);
  const file = claimOutput(path, options);
  const description = await describeBatch(batch);
  if (file.exists && options.resume) {
    // An empty file may be all that a run managed before it could describe itself.
    if (statSync(path).size > 0) {
      checkSameBatch(path, description);
      return resumedDestination(batch, path, file.continueAt);
    }
  }
  return freshDestination(format, () => {
    const output = file.create();
    if (!statSync(path).isFile()) return output;
    writing(path, () => {
      writeFileSync(`${path}.job.new`, `${JSON.stringify(description)}\n`);
      renameSync(`${path}.job.new`, `${path}.job`);
    });
    return output;
  });
}
