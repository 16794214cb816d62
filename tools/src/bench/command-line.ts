// The built command, against itself and against bare Node. These are wall-clock times, and one row
// needs two idle cores. HESSE_BENCH_SCALE=0.01 runs a hundredth of the cases.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { range, seededRandom } from '@hesse/arith';
import { type Comparison, median } from './harness.js';

const HESSE = join(import.meta.dirname, '../../apps/cli/dist/hesse.js');
const SCALE = Number(process.env.HESSE_BENCH_SCALE ?? 1);
const STARTS = 21;
const LINES_AT_ONCE = 10_000;

/** Loaded before the command. Threads share the process, and the main thread reports last. */
const REPORT_MEMORY = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(2, ' ' + process.resourceUsage().maxRSS));`;

interface Cost {
  readonly milliseconds: number;
  readonly megabytes: number;
}

/** Runs Node with its output discarded. */
function runNode(args: readonly string[]): { milliseconds: number; stderr: string } {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${args.join(' ')} ended with status ${status}: ${stderr}`);
  return { milliseconds: performance.now() - start, stderr };
}

/** The time per case and the peak memory of a batch of seeded forms with so many coefficients. */
function batchCost(command: string, lengths: readonly number[], cases: number): Cost {
  const folder = mkdtempSync(join(tmpdir(), 'hesse-bench-'));
  const path = join(folder, 'cases.txt');
  const random = seededRandom();
  const form = (length: number): string =>
    `[${range(length)
      .map(() => random.integer(-99, 99))
      .join()}]`;
  try {
    for (let done = 0; done < cases; done += LINES_AT_ONCE) {
      const count = Math.min(LINES_AT_ONCE, cases - done);
      appendFileSync(
        path,
        range(count)
          .map(() => `${lengths.map(form).join()}\n`)
          .join(''),
      );
    }
    const args = ['--import', REPORT_MEMORY, HESSE, ...command.split(' '), '--batch', path];
    const { milliseconds, stderr } = runNode(args);
    return {
      milliseconds: milliseconds / cases,
      megabytes: Number(stderr.split(' ').at(-1)) / 1024,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function startUp(): Comparison {
  // The two take turns, so that a change of load touches both.
  const pairs = range(STARTS).map(() =>
    [
      [HESSE, 'quartic', 'bitangents', '@klein'],
      ['-e', '0'],
    ].map((args) => runNode(args).milliseconds),
  );
  return {
    job: '`hesse quartic bitangents @klein`, start to end',
    milliseconds: median(pairs.map(([hesse]) => hesse)),
    peer: '`node -e 0`',
    peerMilliseconds: median(pairs.map(([, node]) => node)),
  };
}

export default function* commandLine(): Iterable<Comparison> {
  yield startUp();

  const [quartics, few, many] = [1e4, 1e5, 1e6].map((cases) => Math.ceil(cases * SCALE));
  const [one, two] = [1, 2].map((jobs) =>
    batchCost(`quartic bitangents --jobs ${jobs}`, [15], quartics),
  );
  yield {
    job: `Bitangents of ${quartics} quartics with \`--jobs 2\`, each`,
    milliseconds: two.milliseconds,
    peer: '`--jobs 1`',
    peerMilliseconds: one.milliseconds,
  };

  const [short, long] = [few, many].map((cases) =>
    batchCost('pencil classify --jobs 2', [10, 10], cases),
  );
  const [job, peer] = [`Types of ${many} pencils`, `${few} pencils`];
  yield {
    job: `${job}, each`,
    milliseconds: long.milliseconds,
    peer,
    peerMilliseconds: short.milliseconds,
  };
  yield {
    job: `${job}, peak memory in MB`,
    milliseconds: long.megabytes,
    peer,
    peerMilliseconds: short.megabytes,
  };
}
