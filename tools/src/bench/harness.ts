import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** One job, timed in Hesse and in a peer on the same inputs. */
export interface Comparison {
  readonly job: string;
  readonly milliseconds: number;
  readonly peer: string;
  /** `undefined` if the peer is not installed. */
  readonly peerMilliseconds: number | undefined;
  /** Whether the answers agree; `undefined` if they were not compared. */
  readonly agree?: boolean;
}

export type Benchmark = () => Iterable<Comparison>;

/** The folder of the peers' scripts. */
export const PEERS = join(import.meta.dirname, '..', 'peers');

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const ROUNDS = 5;

/**
 * The warm CPU time of `job` for one input: the median over several rounds, after two that warm
 * the compiler. A round repeats the inputs for at least `roundMilliseconds`. The time includes the
 * threads that collect garbage.
 */
export function timePerInput<T>(
  inputs: readonly T[],
  job: (input: T) => unknown,
  roundMilliseconds = 300,
): number {
  const round = (): number => {
    const start = cpuMilliseconds();
    let runs = 0;
    while (runs === 0 || cpuMilliseconds() - start < roundMilliseconds) {
      for (const input of inputs) job(input);
      runs += inputs.length;
    }
    return (cpuMilliseconds() - start) / runs;
  };
  return median(Array.from({ length: ROUNDS + 2 }, round).slice(2));
}

/** What a peer prints for the given input, or `undefined` if it is not installed. */
export function runPeer(command: string, args: readonly string[], input = ''): string | undefined {
  const outcome = spawnSync(command, args, { input, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (outcome.error && 'code' in outcome.error && outcome.error.code === 'ENOENT') return undefined;
  if (outcome.status !== 0) throw new Error(`${command} failed: ${outcome.stderr}`);
  return outcome.stdout;
}

/** Reads a script of `tools/peers` into PARI/GP, and parses what `call` prints there as JSON. */
export function runGp<Printed>(script: string, call: string): Printed | undefined {
  const output = runPeer('gp', ['-q', '-f', '-s', '500M', join(PEERS, script)], `${call}\n`);
  return output === undefined ? undefined : (JSON.parse(output) as Printed);
}
