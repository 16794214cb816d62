export { type BallField, ballField } from './balls/arithmetic.js';
export {
  approximateCentre,
  type Ball,
  ballFromDoubles,
  ballToDoubles,
  centre,
  conjugate,
  errorBall,
  exactBall,
  imaginaryPart,
  isExactZero,
  realBounds,
  realPart,
  type ScaledComplex,
  timesI,
  timesPowerOfTwo,
} from './balls/ball.js';
export {
  ballSign,
  type Bound,
  excludesZero,
  log2Of,
  modulusAbove,
  modulusBelow,
  relativeAccuracy,
} from './balls/comparison.js';
export { correctDigits, type DecimalBall, formatBall, toDecimalBall } from './balls/decimal.js';
export { ballEnclosures, type Enclosures } from './balls/enclosures.js';
export {
  bitsForDigits,
  DEFAULT_DIGITS,
  type DigitsOption,
  requireAccuracy,
  withRisingPrecision,
} from './balls/precision.js';
export { ballRoot, cubeRootOfUnity } from './balls/radical.js';
export { guessRational, integerInBall, mayBeEqual } from './balls/recognition.js';
export { overEnclosures } from './balls/tiers.js';
export { decided, Undecided } from './balls/undecided.js';
export { binomial, range, smallInteger, subsets } from './combinatorics.js';
export { binaryExponent, powerOfTwo, scaleDouble } from './doubles.js';
export {
  ensure,
  type ErrorDetails,
  HesseError,
  InputError,
  InternalError,
  LimitError,
} from './errors.js';
export {
  content,
  euclidUntil,
  gcd,
  lcm,
  modularInverse,
  primitiveVector,
  removeContent,
} from './integers/gcd.js';
export {
  abs,
  bitLength,
  floorDivide,
  integers,
  maxBitLength,
  mod,
  roundDivide,
  shift,
  sign,
  symmetricMod,
} from './integers/integer.js';
export { isPrime, primesAbove, primesBelow } from './integers/primes.js';
export { exactRoot, extractPower, integerRoot } from './integers/roots.js';
export { type ReducedLattice, reduceLattice } from './lattices/lll.js';
export { shortVectorLattice } from './lattices/short-vectors.js';
export { adjugate, determinant, determinantByMinors } from './matrices/determinant.js';
export {
  type Echelon,
  invertMatrix,
  kernel,
  kernelOfEchelon,
  kernelOfRank,
  rank,
  rowReduce,
  rowReduceOfRank,
  solve,
  solveUniquely,
} from './matrices/gauss-jordan.js';
export {
  characteristicPolynomial,
  type Inertia,
  inertia,
  signChanges,
} from './matrices/inertia.js';
export {
  fractionFreeKernel,
  fractionFreeRowReduce,
  type ScaledEchelon,
  integerKernel,
  integerRank,
  integerRowReduce,
} from './matrices/fraction-free.js';
export {
  dotDoubles,
  type Gap,
  type NumericalSpan,
  numericalSpan,
} from './matrices/numerical-rank.js';
export { pfaffian } from './matrices/pfaffian.js';
export {
  applyMatrix,
  bilinear,
  combineMatrices,
  combineVectors,
  congruence,
  cross,
  dot,
  identityMatrix,
  makeMatrix,
  makeSymmetric,
  mapMatrix,
  type Matrix,
  multiplyMatrices,
  normalizeProjective,
  scaleVector,
  submatrix,
  transpose,
  type Vector,
} from './matrices/matrix.js';
export { type WeightedSquare, weightedSquares } from './matrices/weighted-squares.js';
export { chineseRemainder, type Residues } from './modular/chinese-remainder.js';
export { type PrimeField, primeField } from './modular/prime-field.js';
export { reconstructRational, reconstructRationals } from './modular/rational-reconstruction.js';
export { ModularRowSpace } from './modular/row-space.js';
export { type RemainderTree, remainderTree } from './modular/remainder-tree.js';
export { invertModulo, multiplyModulo, reduceModulo } from './modular/word-arithmetic.js';
export { DEFAULT_SEED, type Random, seededRandom } from './random.js';
export {
  clearDenominators,
  compareRationals,
  dyadic,
  formatRational,
  type Rational,
  rational,
  rationalFromNumber,
  rationals,
  rationalToNumber,
} from './rationals/rational.js';
export { simplestBetween } from './rationals/simplest.js';
export type { Rigour } from './rigour.js';
export { type Dual, dualNumbers } from './rings/dual-numbers.js';
export {
  bestPivot,
  isProvedNonzero,
  multiple,
  power,
  powers,
  product,
  sum,
} from './rings/operations.js';
export {
  type Domain,
  type Field,
  fieldOf,
  type FieldOperations,
  type OrderedRing,
  type Ring,
  type RingOperations,
  type Sign,
} from './rings/ring.js';
export {
  integralMatrices,
  isPositiveDefinite,
  type MatrixPencil,
  pencilAt,
} from './semidefinite/central-path.js';
export { findInteriorPoint, type InteriorSearch } from './semidefinite/interior-point.js';
export { maximiseOverSpectrahedron, type SemidefiniteOptimum } from './semidefinite/maximise.js';
export { findSemidefiniteMember } from './semidefinite/facial-reduction.js';
