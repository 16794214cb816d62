import { once } from 'node:events';
import { isBlankOrComment, readLines } from '../input/lines.js';
import type { Job, NumberedLine, Records } from './cases.js';
import work, { type Task } from './worker.js';

/** Tasks of about this length make the cost of passing them to a thread negligible. */
const TASK_MILLISECONDS = 50;
const MAX_TASK_LINES = 1024;

/** Tasks in flight for each thread: enough to stay busy behind a slow one, in bounded memory. */
const TASKS_AHEAD = 8;

interface Runner {
  run(task: Task): Promise<Records>;
  destroy(): Promise<void>;
}

async function startRunner(jobs: number): Promise<Runner> {
  if (jobs === 1) return { run: work, destroy: () => Promise.resolve() };
  const { Tinypool } = await import('tinypool');
  const filename = new URL('./worker.js', import.meta.url).href;
  return new Tinypool({ filename, minThreads: jobs, maxThreads: jobs });
}

async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** Prints a record for each line of the file, in order, and returns how many were errors. */
export async function runBatch(path: string, job: Job, jobs: number): Promise<number> {
  const runner = await startRunner(jobs);
  let [errors, number, taskSize] = [0, 0, 1];
  /** Each settles once its task, and every one before it, is printed. */
  const printed: Promise<void>[] = [];
  const submit = (lines: NumberedLine[]): void => {
    const done = Promise.all([runner.run({ job, lines }), printed.at(-1)]).then(([records]) => {
      errors += records.errors;
      const fitting = Math.ceil((lines.length * TASK_MILLISECONDS) / records.ms);
      taskSize = Math.min(fitting, 2 * taskSize, MAX_TASK_LINES);
      return write(records.text);
    });
    // A failure is thrown where `done` is awaited; until then it must not count as unhandled.
    done.catch(() => undefined);
    printed.push(done);
  };
  try {
    for await (const block of readLines(path)) {
      const lines = block
        .map((text) => ({ number: ++number, text }))
        .filter(({ text }) => !isBlankOrComment(text));
      while (lines.length > 0) {
        submit(lines.splice(0, taskSize));
        if (printed.length > TASKS_AHEAD * (jobs - 1) + 1) await printed.shift();
      }
    }
  } finally {
    await Promise.all(printed).finally(() => runner.destroy());
  }
  return errors;
}
