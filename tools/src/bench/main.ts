// npm run bench [-- NAME …]: times Hesse beside its peers, and prints a Markdown table.
import type { Benchmark, Comparison } from './harness.js';

const BENCHMARKS: Readonly<Record<string, () => Promise<{ default: Benchmark }>>> = {
  elimination: () => import('./elimination.js'),
  pencils: () => import('./pencils.js'),
  bitangents: () => import('./bitangents.js'),
  gram: () => import('./gram.js'),
  invariants: () => import('./invariants.js'),
  'command-line': () => import('./command-line.js'),
};

function row({ job, milliseconds, peer, peerMilliseconds, agree }: Comparison): string {
  const figure = (value: number): string => String(Number(value.toPrecision(3)));
  const against =
    peerMilliseconds === undefined
      ? ['missing', '']
      : [figure(peerMilliseconds), (milliseconds / peerMilliseconds).toFixed(2)];
  const verdict = agree === undefined ? '' : agree ? 'yes' : 'NO';
  return `| ${[job, figure(milliseconds), peer, ...against, verdict].join(' | ')} |\n`;
}

const known = Object.keys(BENCHMARKS);
const asked = process.argv.length > 2 ? process.argv.slice(2) : known;
if (asked.every((name) => known.includes(name))) {
  process.stdout.write('| Job | Hesse, ms | Peer | Peer, ms | Ratio | Answers agree |\n');
  process.stdout.write('|---|---|---|---|---|---|\n');
  for (const name of asked) {
    for (const comparison of (await BENCHMARKS[name]()).default()) {
      process.stdout.write(row(comparison));
      if (comparison.agree === false) process.exitCode = 1;
    }
  }
} else {
  process.stderr.write(`The benchmarks are: ${known.join(', ')}\n`);
  process.exitCode = 2;
}
