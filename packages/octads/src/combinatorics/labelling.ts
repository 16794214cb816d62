import { ensure, range } from '@hesse/arith/internal';
import { labelOf } from './labels.js';

/**
 * Labels the lines 0, …, 27 of a smooth quartic, and returns the line of each label.
 *
 * `meet(i, j)` says whether chosen lifts of two lines to the surface w² = f meet, where every lift
 * was chosen to meet that of line 0. Three lines are syzygetic exactly when an odd number of their
 * pairs meet. Seven lifts that are pairwise skew give an Aronhold set, which is labelled b₁₈ … b₇₈;
 * every other line is then b_ik for the two of the seven that it treats differently from the rest.
 */
export function labelLines(meet: (i: number, j: number) => boolean): number[] {
  const aronhold = [0];
  let skew = range(28).slice(1);
  while (aronhold.length < 5) {
    const [next, ...rest] = skew;
    aronhold.push(next);
    skew = rest.filter((line) => !meet(next, line));
  }
  // Three lines are left, and exactly two of them are skew to each other.
  aronhold.push(
    ...skew.filter((line) => skew.some((other) => other !== line && !meet(line, other))),
  );
  ensure(aronhold.length === 7, 'five azygetic bitangents extend to an Aronhold set');

  const lines = range(28).map(() => -1);
  for (const line of range(28)) {
    // The other lift of line 0 is the one that is skew to the six.
    const met = aronhold.includes(line)
      ? []
      : range(7).filter((k) => k > 0 && meet(aronhold[k], line));
    const odd = met.length === 2 ? met : range(7).filter((k) => !met.includes(k));
    const [i, j] = aronhold.includes(line) ? [aronhold.indexOf(line), 7] : odd;
    lines[labelOf(i, j)] = line;
  }
  ensure(!lines.includes(-1), 'each bitangent gets its own label');
  return lines;
}
