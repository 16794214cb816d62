// Chords along an arc that is monotone in x, y and z.
import { type Ball, type BallField, decided, range, timesPowerOfTwo } from '@hesse/arith/internal';
import { type Place } from './arcs.js';
import { type Point3 } from './cuts.js';

export interface Vertex extends Place {
  readonly point: Point3;
}

export function difference(p: Point3, q: Point3): number[] {
  return p.map((c, i) => c - q[i]);
}

function distanceToChord(p: Point3, from: Point3, to: Point3): number {
  const [offset, chord] = [difference(p, from), difference(to, from)];
  const length = Math.hypot(...chord);
  const unit = chord.map((c) => c / length);
  const along = unit.reduce((total, c, i) => total + c * offset[i], 0);
  return Math.hypot(...offset.map((c, i) => c - along * unit[i]));
}

/** A function that gives the vertices of an arc after its first end, up to its second. */
export function subdivision(
  field: BallField,
  vertexAt: (place: Place) => Vertex,
  tolerance: number,
): (a: Vertex, b: Vertex) => Point3[] {
  /** The vertex at the share 2^−places of the way from a to b, in the parameter. */
  const towards = (a: Place, b: Place, places: number): Vertex => {
    const step = (c: Ball, i: number): Ball => timesPowerOfTwo(field.sub(b.at[i], c), -places);
    return vertexAt({ sign: a.sign, at: a.at.map((c, i) => field.add(c, step(c, i))) });
  };

  /**
   * A vertex about halfway in space, by bisection in the coordinate that changes most. With long
   * coefficients the whole arc can crowd against one end, so steps towards one end gallop.
   */
  const halfway = (a: Vertex, b: Vertex): Vertex => {
    const chord = difference(b.point, a.point);
    const axis = range(3).reduce((best, i) =>
      Math.abs(chord[i]) > Math.abs(chord[best]) ? i : best,
    );
    const bracket = [a, b];
    for (let [kept, streak, step] = [0, 0, 0]; ; step++) {
      decided(step < field.precision, 'the middle of an arc');
      const middle = towards(bracket[kept], bracket[1 - kept], 2 ** Math.max(streak - 2, 0));
      const fraction = (middle.point[axis] - a.point[axis]) / chord[axis];
      if (fraction >= 0.42 && fraction <= 0.58) return middle;
      const moved = fraction < 0.42 ? 0 : 1;
      bracket[moved] = middle;
      [kept, streak] = [1 - moved, moved === kept ? 1 : streak + 1];
    }
  };

  const lengthOf = (a: Vertex, b: Vertex): number => Math.hypot(...difference(a.point, b.point));
  // A monotone arc stays in the box of its ends, so a short chord needs no test.
  const refine = (a: Vertex, b: Vertex, known?: Vertex): Point3[] => {
    if (lengthOf(a, b) <= tolerance) return [b.point];
    const middle = known ?? halfway(a, b);
    const [left, right] = [halfway(a, middle), halfway(middle, b)];
    const isFlat = [left, middle, right].every(
      ({ point }) => distanceToChord(point, a.point, b.point) <= 0.75 * tolerance,
    );
    return isFlat ? [b.point] : [...refine(a, middle, left), ...refine(middle, b, right)];
  };

  return refine;
}
