/**
 * What a result promises.
 *
 * - `exact`: computed and proved in exact arithmetic.
 * - `certified`: each true value is proved to lie in its ball, and each decision is proved.
 * - `probable`: exact arithmetic, but a random choice could have misled it.
 * - `numerical`: floating point, reported with its residual or gap.
 */
export type Rigour = 'exact' | 'certified' | 'probable' | 'numerical';
