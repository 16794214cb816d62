import { mapMatrix, transpose } from '@hesse/arith/internal';

/** The matrix (1.5) of Plaumann, Sturmfels and Vinzant, whose determinant is Edge's quartic. */
export const EDGE_NET = [
  [
    [0, 1, 2, 0],
    [1, 0, 0, -2],
    [2, 0, 0, 1],
    [0, -2, 1, 0],
  ],
  [
    [0, 2, 0, 1],
    [2, 0, 1, 0],
    [0, 1, 0, -2],
    [1, 0, -2, 0],
  ],
  [
    [0, 0, 1, -2],
    [0, 0, 2, 1],
    [1, 2, 0, 0],
    [-2, 1, 0, 0],
  ],
].map((matrix) => mapMatrix(matrix, BigInt));

/** Its octad, as in their Example 3.6. */
export const EDGE_OCTAD = mapMatrix(
  transpose([
    [1, 0, 0, 0, -1, 1, 1, 3],
    [0, 1, 0, 0, 3, -1, 1, 1],
    [0, 0, 1, 0, 1, 3, 1, -1],
    [0, 0, 0, 1, -1, -1, 3, -1],
  ]),
  BigInt,
);
