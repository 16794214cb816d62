import type { Matrix } from '@hesse/arith';
import * as field from '../../declaration/field.js';
import { showPoint, table } from '../../output/text.js';

/** Points of space, one for each argument or line. The header of a table is skipped. */
export function pointsField(count: string): field.Field<Matrix<string>> {
  const rows = field.remainingArguments(
    field.list(field.expression),
    `${count} points, each as 1,0,0,0 or (1:0:0:0)`,
  );
  return {
    ...rows,
    rowsAreItems: true,
    read(value, name) {
      const points = rows.read(value, name);
      return points[0]?.every((cell) => /^"?\p{L}/u.test(cell)) ? points.slice(1) : points;
    },
  };
}

export function showPoints(points: Matrix<bigint>): string[] {
  return table(points.map((point, k) => [`${k + 1}`, showPoint(point)]));
}

/** Seven points of the octad of Edge's quartic. */
export const SEVEN_POINTS = [
  '1,0,0,0',
  '0,1,0,0',
  '0,0,1,0',
  '0,0,0,1',
  '-1,3,1,-1',
  '1,-1,3,-1',
  '1,1,1,3',
];
