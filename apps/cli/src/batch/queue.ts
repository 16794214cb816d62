// Tasks through BullMQ. A task whose worker dies is run again by another, so it may be run twice;
// but only the batch that sent it writes records, and it takes each task's answer once.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, LimitError } from '@hesse/arith';
import type { Redis } from 'ioredis';
import manifest from '../../package.json' with { type: 'json' };
import { type Options, readJobs, readMegabytes, readSeconds, usageError } from '../options.js';
import { note } from '../output/terminal.js';
import { threadRunner } from './threads.js';
import type { Records, Runner, Task } from './worker.js';

/** Workers of another version might give other records, so they do not see these tasks. */
const QUEUE_NAME = `hesse-${manifest.version}`;

const RECONNECTIONS = 60;
const MAX_DEATHS = 5;
/** The answers to a batch that was killed are of no use to anyone. */
const KEPT = { age: 24 * 3600 };

interface Link {
  readonly bullmq: typeof import('bullmq');
  readonly connection: Redis;
  /** Rejects when the server is gone for good. */
  readonly lost: Promise<never>;
}

async function connect(address: string): Promise<Link> {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url?.hostname || !/^rediss?:$/.test(url.protocol)) {
    throw usageError('--queue should be an address such as redis://HOST:PORT');
  }
  const [bullmq, { Redis }] = await Promise.all([import('bullmq'), import('ioredis')]).catch(() => {
    const advice = 'npm install bullmq@6 ioredis@6, with -g if hesse was installed so';
    throw new InputError('missing-dependency', `a queue needs two more packages: ${advice}`);
  });
  let [wasReady, reason] = [false, 'no answer'];
  const connection = new Redis(address, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: (attempt) => (wasReady && attempt <= RECONNECTIONS ? 1000 : null),
  });
  connection.on('error', (error: Error) => (reason = error.message));
  // Messages name only the host, because the address may hold a password.
  await connection.connect().catch(() => {
    throw new InputError('queue-unreachable', `cannot reach Redis at ${url.host}: ${reason}`);
  });
  wasReady = true;
  const lost = new Promise<never>((_, reject) => {
    const message = `lost Redis at ${url.host}; a batch goes on with --resume`;
    connection.on('end', () => reject(new LimitError('queue-lost', message)));
  });
  lost.catch(() => undefined);
  return { bullmq, connection, lost };
}

/** Hands tasks to the workers of a queue. */
export async function queueRunner(address: string): Promise<Runner> {
  const { bullmq, connection, lost } = await connect(address);
  const queue = new bullmq.Queue<Task, Records>(QUEUE_NAME, {
    connection,
    // Each event holds a copy of an answer, and nothing listens to them.
    streams: { events: { maxLen: 1 } },
    defaultJobOptions: { removeOnComplete: KEPT, removeOnFail: KEPT },
  });
  queue.on('error', () => undefined);
  if ((await queue.getWorkersCount().catch(() => 1)) === 0) {
    note(`waiting for a worker of version ${manifest.version}: start hesse worker --queue …`);
  }
  let closed = false;
  lost.catch(() => (closed = true));
  const run = async (task: Task): Promise<Records> => {
    const jobId = randomUUID();
    const job = await queue.add('cases', task, { jobId });
    // Asking, unlike listening, misses nothing while the connection is down.
    for (let wait = 10; !closed; wait = Math.min(1.5 * wait, 500)) {
      await sleep(wait);
      const state = await job.getState();
      // A server that restarts without its data has forgotten the task.
      if (state === 'unknown') await queue.add('cases', task, { jobId });
      const ended = /^(?:completed|failed)$/.test(state) ? await queue.getJob(jobId) : undefined;
      if (ended === undefined) continue;
      await queue.remove(jobId);
      if (state === 'completed') return ended.returnvalue;
      const where = `the cases from line ${task.lines[0].number}`;
      throw new LimitError('queue-failed', `no worker finished ${where}: ${ended.failedReason}`);
    }
    return lost;
  };
  return {
    run: (task) => run(task).catch((thrown: Error) => (closed ? lost : Promise.reject(thrown))),
    async close() {
      closed = true;
      await queue.close();
      connection.disconnect();
    },
  };
}

/** `hesse worker`. It computes on threads, so that this one is free to renew its leases. */
export async function serveQueue(options: Options): Promise<void> {
  const [jobs, megabytes] = [readJobs(options), readMegabytes(options)];
  const lease = Math.ceil(1000 * readSeconds(options.lease ?? 30, '--lease'));
  const { bullmq, connection, lost } = await connect(options.queue ?? '');
  const threads = threadRunner(jobs, megabytes);
  const worker = new bullmq.Worker<Task, Records>(QUEUE_NAME, ({ data }) => threads.run(data), {
    connection,
    concurrency: jobs,
    lockDuration: lease,
    stalledInterval: lease,
    maxStalledCount: MAX_DEATHS,
  });
  let last = '';
  worker.on('error', ({ message }) => {
    if (message !== last) note((last = message));
  });
  await worker.waitUntilReady();
  note(`ready, with ${jobs} thread${jobs === 1 ? '' : 's'}`);
  await lost.finally(() => Promise.all([worker.close(true), threads.close()]));
}
