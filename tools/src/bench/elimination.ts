import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatRational, primeField, range, rational, rationals, sum } from '@hesse/arith';
import { groebnerBasis } from '@hesse/elimination';
import {
  degree,
  evaluateSparse,
  factorUnivariate,
  formatPolynomial,
  integerPolynomials,
  type Polynomial,
  resultant,
  taylorShift,
  type Univariate,
  univariateToPolynomial,
} from '@hesse/poly';
import { type Comparison, median, PEERS, runGp, runPeer, timePerInput } from './harness.js';

interface System {
  readonly name: string;
  readonly variables: readonly string[];
  readonly polynomials: readonly string[];
}

function katsura(n: number): System {
  const variables = range(n + 1).map((i) => `x${i}`);
  const convolution = (m: number): string =>
    range(2 * n + 1 - m)
      .map((k) => `x${Math.abs(n - k)}*x${Math.abs(m - n + k)}`)
      .join('+');
  const polynomials = [
    `${variables.join('+2*')}-1`,
    ...range(n).map((m) => `${convolution(m)}-x${m}`),
  ];
  return { name: `katsura-${n}`, variables, polynomials };
}

function cyclic(n: number): System {
  const variables = range(n).map((i) => `x${i}`);
  const run = (start: number, length: number): string =>
    range(length)
      .map((j) => variables[(start + j) % n])
      .join('*');
  const sums = range(n - 1).map((k) =>
    range(n)
      .map((i) => run(i, k + 1))
      .join('+'),
  );
  return { name: `cyclic-${n}`, variables, polynomials: [...sums, `${run(0, n)}-1`] };
}

/** The sum of the basis at the point (2, 3, …). */
function checksum(basis: readonly Polynomial[], characteristic: number): string {
  const point = basis[0].variables.map((_, k) => rational(BigInt(k + 2)));
  const total = sum(
    rationals,
    basis.map(({ terms }) => evaluateSparse(rationals, terms, point, (c) => c)),
  );
  return characteristic === 0
    ? formatRational(total)
    : `${primeField(characteristic).fromRational(total)}`;
}

const PEER_RUNS = 3;

function groebner({ name, variables, polynomials }: System, characteristic: number): Comparison {
  const [names, generators] = [variables.join(), polynomials.join()];
  const script = (file: string): string => readFileSync(join(PEERS, file), 'utf8');
  const ask = (): string | undefined =>
    characteristic > 0
      ? runPeer('M2', [
          '--silent',
          '--stop',
          '-q',
          '-e',
          `${script('groebner.m2')}\nR = ZZ/${characteristic}[${names}]; report ideal(${generators}); exit 0`,
        ])
      : runPeer(
          'Singular',
          ['-q', '--ticks-per-sec=1000', '--cpus=1'],
          `${script('groebner.sing')}\nring R = 0, (${names}), dp; report(ideal(${generators})); quit;`,
        );
  const answers = range(PEER_RUNS)
    .flatMap(() => ask() ?? [])
    .map((line) => line.trim().split(' '));
  const solve = (): readonly Polynomial[] =>
    groebnerBasis(polynomials, { variables, characteristic }).basis;
  const isMissing = answers.length === 0;
  return {
    job: `Gröbner basis of ${name} ${characteristic > 0 ? `modulo ${characteristic}` : 'over Q'}`,
    milliseconds: timePerInput([name], solve),
    peer: characteristic > 0 ? 'Macaulay2 F4' : 'Singular std',
    peerMilliseconds: isMissing ? undefined : median(answers.map(([time]) => Number(time))),
    agree: isMissing ? undefined : answers[0][1] === checksum(solve(), characteristic),
  };
}

/** The minimal polynomial of the sum of the square roots of the primes. */
function swinnertonDyer(primes: readonly bigint[]): Univariate<bigint> {
  const ring = integerPolynomials;
  return primes.reduce<Univariate<bigint>>(
    (f, p) =>
      resultant(ring, [[-p], [], [1n]], taylorShift(ring, f.map(ring.fromInteger), [0n, 1n])),
    [0n, 1n],
  );
}

function factoring(f: Univariate<bigint>): Comparison {
  const peer = runGp<{ milliseconds: number; degrees: number[] }>(
    'factor.gp',
    `report(${formatPolynomial(univariateToPolynomial(f, 'x'))})`,
  );
  return {
    job: `Factoring the Swinnerton-Dyer polynomial of degree ${degree(f)}`,
    milliseconds: timePerInput([f], factorUnivariate),
    peer: 'PARI/GP',
    peerMilliseconds: peer?.milliseconds,
    agree:
      peer &&
      peer.degrees.join() ===
        factorUnivariate(f)
          .map(({ factor }) => degree(factor))
          .join(),
  };
}

export default function* benchmark(): Generator<Comparison> {
  for (const system of [katsura(9), katsura(10), cyclic(7)]) yield groebner(system, 32003);
  yield groebner(katsura(8), 0);
  yield factoring(swinnertonDyer([2n, 3n, 5n, 7n, 11n, 13n]));
}
