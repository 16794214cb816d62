import { setFlagsFromString } from 'node:v8';
import { LimitError } from '@hesse/arith';
import { Tinypool } from 'tinypool';
import type { RawInput } from '../declaration/verb.js';
import type { Job } from '../options.js';
import { type Failure, ForwardedFailure } from '../output/failure.js';
import { answerTask, type Records, type Runner, type Task } from './worker.js';

/** Nearly all that a case allocates dies young. Half of V8's default keeps most of its speed. */
const YOUNG_MEGABYTES = 24;

function startPool(threads: number, megabytes: number): Tinypool {
  return new Tinypool({
    filename: new URL('./worker.js', import.meta.url).href,
    name: 'answerTask',
    minThreads: threads,
    maxThreads: threads,
    resourceLimits: {
      maxOldGenerationSizeMb: megabytes,
      maxYoungGenerationSizeMb: YOUNG_MEGABYTES,
    },
  });
}

/** The error for a thread that ran out of memory. Anything else is thrown on. */
function memoryError(thrown: unknown, megabytes: number): LimitError {
  if ((thrown as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw thrown;
  return new LimitError('memory-limit', `the case needs over ${megabytes} MB: raise --memory`);
}

/** Runs tasks on threads. A thread that runs out of memory is replaced, and costs one case. */
export function threadRunner(threads: number, megabytes: number): Runner {
  // The cores are busy, so threads that help to collect garbage would only wait for each other.
  setFlagsFromString('--no-parallel-scavenge');
  const pool = startPool(threads, megabytes);
  const run = async (task: Task): Promise<Records> => {
    try {
      return (await pool.run(task)) as Records;
    } catch (thrown) {
      const verdict = memoryError(thrown, megabytes);
      if (task.lines.length === 1) return answerTask(task, verdict);
      const parts = await Promise.all(task.lines.map((line) => run({ ...task, lines: [line] })));
      return parts.reduce((a, b) => ({
        text: a.text + b.text,
        errors: a.errors + b.errors,
        ms: a.ms + b.ms,
      }));
    }
  };
  return { run, close: () => pool.destroy() };
}

/** The output of a single run, from a thread with a heap of its own. */
export async function answerInThread(
  job: Job,
  input: RawInput,
  megabytes: number,
): Promise<string> {
  const pool = startPool(1, megabytes);
  const outcome = (await pool
    .run([job, input], { name: 'answerSingle' })
    .catch((thrown) => Promise.reject(memoryError(thrown, megabytes)))
    .finally(() => pool.destroy())) as string | Failure;
  if (typeof outcome === 'string') return outcome;
  throw new ForwardedFailure(outcome);
}
