// Incidence among lines (a, b, c, d) of the chart. Balls prove only that lines are skew, or not
// concurrent; the rest follows by counting.
import {
  type Ball,
  type BallField,
  bestPivot,
  conjugate,
  decided,
  excludesZero,
  range,
  type Vector,
} from '@hesse/arith/internal';
import { areApart, type Enclosure, isReal } from '../certification/krawczyk.js';

function difference(field: BallField, p: Enclosure, q: Enclosure): Ball[] {
  return p.map((entry, k) => field.sub(entry, q[k]));
}

function determinant(field: BallField, [a, b, c, d]: Vector<Ball>): Ball {
  return field.sub(field.mul(a, d), field.mul(b, c));
}

/** A vector in the kernel of a 2×2 matrix of rank 1, from the row with its greatest entry. */
function kernelVector(field: BallField, matrix: Vector<Ball>): Ball[] {
  const pivot = bestPivot(field, matrix);
  decided(pivot >= 0, 'that two lines differ');
  const row = pivot - (pivot % 2);
  return [field.neg(matrix[row + 1]), matrix[row]];
}

/** Each line meets exactly ten others. So once sixteen are proved skew to it, the rest meet it. */
export function incidenceOf(field: BallField, lines: readonly Enclosure[]): number[][] {
  const meets = lines.map((): number[] => []);
  lines.forEach((line, i) => {
    for (const j of range(i)) {
      if (excludesZero(determinant(field, difference(field, line, lines[j])))) continue;
      meets[i].push(j);
      meets[j].push(i);
    }
  });
  decided(
    meets.every(({ length }) => length === 10),
    'which lines meet',
  );
  return meets;
}

/** The place of each line's complex conjugate. */
export function conjugatesOf(field: BallField, lines: readonly Enclosure[]): number[] {
  return lines.map((line, i) => {
    if (isReal(line)) return i;
    const mirror = line.map(conjugate);
    const candidates = range(lines.length).filter((j) => !areApart(field, mirror, lines[j]));
    decided(candidates.length === 1, 'which lines are conjugate');
    return candidates[0];
  });
}

/** The point of a line with given x and y. */
export function pointOnLine(
  field: BallField,
  [a, b, c, d]: Enclosure,
  [x, y]: Vector<Ball>,
): Ball[] {
  const { add, mul } = field;
  return [x, y, add(mul(a, x), mul(b, y)), add(mul(c, x), mul(d, y))];
}

/** For three coplanar lines, the point where two meet, unless the third is proved to miss it. */
export function possibleCommonPoint(
  field: BallField,
  [first, ...others]: readonly Enclosure[],
): Ball[] | undefined {
  const [p, q] = others.map((line) => kernelVector(field, difference(field, line, first)));
  return excludesZero(determinant(field, [...p, ...q])) ? undefined : pointOnLine(field, first, p);
}

/** The plane λ·(z − a·x − b·y) + μ·(w − c·x − d·y) of two lines that meet. */
export function commonPlane(field: BallField, first: Enclosure, second: Enclosure): Ball[] {
  const transposed = ([a, b, c, d]: Vector<Ball>): Ball[] => [a, c, b, d];
  const weights = kernelVector(field, transposed(difference(field, second, first)));
  const [lambda, mu, x, y] = pointOnLine(field, transposed(first), weights);
  return [field.neg(x), field.neg(y), lambda, mu];
}
