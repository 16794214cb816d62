// The classical benchmark systems.
import { range } from '@hesse/arith/internal';

export interface System {
  readonly name: string;
  readonly variables: readonly string[];
  readonly polynomials: readonly string[];
}

export function katsura(n: number): System {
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

export function cyclic(n: number): System {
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
