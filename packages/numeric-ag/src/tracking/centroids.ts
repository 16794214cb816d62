// The endgame in long arithmetic. The paths to a multiple root approach it only as s^(1/c), but
// their centroid at one s is a power series in s itself.
import { ballField, ballToDoubles, range } from '@hesse/arith/internal';
import { log2Size } from '../certification/krawczyk.js';
import { combine, type Node } from './multiprecision.js';
import type { SingularEnd } from './path.js';
import { toPoint } from './point.js';

const FIELD = ballField(128);

/** A centroid is the end if it moves at a relative speed below 2^this, which is a double's rounding. */
const AT_REST = -50;
const ERROR = 1e-14;

/** The multiple root of each path that has one, from the last two nodes of paths to one depth. */
export function centroidEnds(
  paths: readonly { readonly before: Node; readonly last: Node }[],
): (SingularEnd | undefined)[] {
  // A path of winding number c slows down as s^(1/c), and has c times its speed left to go.
  const reaches = paths.map(({ before, last }) => {
    const winding =
      (last.level - before.level) / (log2Size(before.velocity) - log2Size(last.velocity));
    return winding > 0 && winding < 2 * paths.length
      ? log2Size(last.velocity) + Math.log2(winding)
      : NaN;
  });
  return paths.map(({ last }, i) => {
    const members = paths.filter((other, j) => {
      const distance = log2Size(combine(FIELD, [1, -1], [last.x, other.last.x]));
      return distance < Math.max(reaches[i], reaches[j], AT_REST) + 2;
    });
    if (members.length < 2) return undefined;
    const weights = range(members.length).fill(1 / members.length);
    const [centroid, velocity] = (['x', 'velocity'] as const).map((part) =>
      combine(
        FIELD,
        weights,
        members.map((member) => member.last[part]),
      ),
    );
    if (log2Size(velocity) > AT_REST + Math.max(0, log2Size(centroid))) return undefined;
    return { kind: 'singular', point: toPoint(centroid.map(ballToDoubles)), error: ERROR };
  });
}
