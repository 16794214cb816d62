import { type Ball, ballFromDoubles, range, type Random } from '@hesse/arith/internal';

/** A complex vector in doubles, with real and imaginary parts in turn. */
export type Point = Float64Array;

/** A complex number in doubles. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

export function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function onUnitCircle(angle: number): Complex {
  return { re: Math.cos(angle), im: Math.sin(angle) };
}

export function randomUnit(random: Random): Complex {
  return onUnitCircle(2 * Math.PI * random.uniform());
}

/** The γ of the γ trick. It keeps off the real axis, on which real systems degenerate. */
export function randomGamma(random: Random): Complex {
  return onUnitCircle(0.5 + 2.1 * random.uniform());
}

export function toPoint(coordinates: readonly Complex[]): Point {
  const x = new Float64Array(2 * coordinates.length);
  coordinates.forEach(({ re, im }, j) => {
    x[2 * j] = re;
    x[2 * j + 1] = im;
  });
  return x;
}

export function coordinatesOf(x: Point): Complex[] {
  return range(x.length / 2).map((j) => ({ re: x[2 * j], im: x[2 * j + 1] }));
}

export function toBalls(x: Point): Ball[] {
  return coordinatesOf(x).map(({ re, im }) => ballFromDoubles(re, im));
}

/** The modulus of coordinate j. `Math.hypot` is many times slower. */
export function modulus(x: Point, j: number): number {
  return Math.sqrt(x[2 * j] * x[2 * j] + x[2 * j + 1] * x[2 * j + 1]);
}

/** The norm of a change to x: absolute in its small coordinates, and relative in its large ones. */
export function relativeSize(change: Point, x: Point): number {
  let greatest = 0;
  for (let k = 0; k < x.length; k += 2) {
    const square = change[k] * change[k] + change[k + 1] * change[k + 1];
    greatest = Math.max(greatest, square / (1 + x[k] * x[k] + x[k + 1] * x[k + 1]));
  }
  return Math.sqrt(greatest);
}

export function relativeDistance(x: Point, y: Point): number {
  return relativeSize(
    x.map((part, k) => part - y[k]),
    x,
  );
}

/** Groups the items whose points coincide, comparing only those that are near in one projection. */
export function cluster<T extends { readonly point: Point }>(
  items: readonly T[],
  coincide: (a: T, b: T) => boolean,
): T[][] {
  const projection = (x: Point): number => {
    const shrink = 1 + x.reduce((total, part) => total + Math.abs(part), 0);
    return x.reduce((total, part, k) => total + part * Math.cos(k + 1), 0) / shrink;
  };
  const sorted = items.map((item) => ({ item, key: projection(item.point) }));
  const groups: { key: number; members: T[] }[] = [];
  for (const { item, key } of sorted.sort((a, b) => a.key - b.key)) {
    let at = groups.length - 1;
    const isNear = (): boolean => at >= 0 && key - groups[at].key < 1e-5;
    while (isNear() && !coincide(groups[at].members[0], item)) at--;
    if (isNear()) groups[at].members.push(item);
    else groups.push({ key, members: [item] });
  }
  return groups.map(({ members }) => members);
}
