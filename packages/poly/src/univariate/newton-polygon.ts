/** The indices of the upper convex hull of the points (k, heights[k]): the Newton polygon. */
export function upperHull(heights: readonly number[]): number[] {
  const hull: number[] = [];
  const slope = (i: number, j: number): number => (heights[j] - heights[i]) / (j - i);
  heights.forEach((height, k) => {
    if (height === -Infinity) return;
    while (hull.length >= 2) {
      const [i, j] = hull.slice(-2);
      if (slope(i, j) > slope(j, k)) break;
      hull.pop();
    }
    hull.push(k);
  });
  return hull;
}
