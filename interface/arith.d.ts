// Written by `npm run interface`.

export {
    DEFAULT_DIGITS,
    DEFAULT_SEED,
    HesseError,
    InputError,
    InternalError,
    LimitError,
    ModularRowSpace,
    Undecided,
    abs,
    adjugate,
    applyMatrix,
    approximateCentre,
    ballEnclosures,
    ballField,
    ballFromDoubles,
    ballRoot,
    ballSign,
    ballToDoubles,
    bestPivot,
    bilinear,
    binaryExponent,
    binomial,
    bitLength,
    bitsForDigits,
    centre,
    characteristicPolynomial,
    chineseRemainder,
    clearDenominators,
    combineMatrices,
    combineVectors,
    compareRationals,
    congruence,
    conjugate,
    content,
    correctDigits,
    cross,
    cubeRootOfUnity,
    decided,
    determinant,
    determinantByMinors,
    dot,
    dotDoubles,
    dualNumbers,
    dyadic,
    ensure,
    errorBall,
    euclidUntil,
    exactBall,
    exactRoot,
    excludesZero,
    extractPower,
    fieldOf,
    findInteriorPoint,
    findSemidefiniteMember,
    floorDivide,
    formatBall,
    formatRational,
    fractionFreeKernel,
    fractionFreeRowReduce,
    gcd,
    guessRational,
    identityMatrix,
    imaginaryPart,
    inertia,
    integerInBall,
    integerKernel,
    integerRank,
    integerRoot,
    integerRowReduce,
    integers,
    integralMatrices,
    invertMatrix,
    invertModulo,
    isExactZero,
    isPositiveDefinite,
    isPrime,
    isProvedNonzero,
    kernel,
    kernelOfEchelon,
    kernelOfRank,
    lcm,
    log2Of,
    makeMatrix,
    makeSymmetric,
    mapMatrix,
    maxBitLength,
    maximiseOverSpectrahedron,
    mayBeEqual,
    mod,
    modularInverse,
    modulusAbove,
    modulusBelow,
    multiple,
    multiplyMatrices,
    multiplyModulo,
    normalizeProjective,
    numericalSpan,
    overEnclosures,
    pencilAt,
    pfaffian,
    power,
    powerOfTwo,
    powers,
    primeField,
    primesAbove,
    primesBelow,
    primitiveVector,
    product,
    range,
    rank,
    rational,
    rationalFromNumber,
    rationalToNumber,
    rationals,
    realBounds,
    realPart,
    reconstructRational,
    reconstructRationals,
    reduceLattice,
    reduceModulo,
    relativeAccuracy,
    remainderTree,
    removeContent,
    requireAccuracy,
    roundDivide,
    rowReduce,
    rowReduceOfRank,
    scaleDouble,
    scaleVector,
    seededRandom,
    shift,
    shortVectorLattice,
    sign,
    signChanges,
    simplestBetween,
    smallInteger,
    solve,
    solveUniquely,
    submatrix,
    subsets,
    sum,
    symmetricMod,
    timesI,
    timesPowerOfTwo,
    toDecimalBall,
    transpose,
    type Ball,
    type BallField,
    type Bound,
    type DecimalBall,
    type DigitsOption,
    type Domain,
    type Dual,
    type Echelon,
    type Enclosures,
    type ErrorDetails,
    type Field,
    type FieldOperations,
    type Gap,
    type Inertia,
    type InteriorSearch,
    type Matrix,
    type MatrixPencil,
    type NumericalSpan,
    type OrderedRing,
    type PrimeField,
    type Random,
    type Rational,
    type ReducedLattice,
    type RemainderTree,
    type Residues,
    type Rigour,
    type Ring,
    type RingOperations,
    type ScaledComplex,
    type ScaledEchelon,
    type SemidefiniteOptimum,
    type Sign,
    type Vector,
    type WeightedSquare,
    weightedSquares,
    withRisingPrecision,
};

interface Ball {
    readonly re: bigint;
    readonly im: bigint;
    readonly exponent: number;
    readonly radius: number;
    readonly real: boolean;
}

interface BallField extends FieldOperations<Ball> {
    readonly precision: number;
}

interface Bound {
    readonly value: number;
    readonly exponent: number;
}

declare const DEFAULT_DIGITS = 15;

declare const DEFAULT_SEED = 28;

interface DecimalBall {
    readonly re: string;
    readonly im: string;
    readonly rad: string;
}

interface DigitsOption {
    readonly digits?: number;
}

interface Domain<T> extends Ring<T> {
    divideExactly(a: T, b: T): T;
}

type Dual<T> = readonly [
    value: T,
    slope: T
];

interface Echelon<T> {
    readonly rows: Matrix<T>;
    readonly pivots: readonly number[];
}

interface Enclosures<T> extends FieldOperations<T> {
    readonly conjugate: (a: T) => T;
    readonly realPart: (a: T) => T;
    readonly timesI: (a: T) => T;
    readonly squareRoot: (a: T) => T;
    readonly sign: (a: T) => Sign;
    readonly fromBall: (a: Ball) => T;
    readonly toBalls: (rows: readonly (readonly T[])[], bits: number) => readonly (readonly Ball[])[];
}

type ErrorDetails = Readonly<Record<string, unknown>>;

interface Field<T> extends Domain<T>, FieldOperations<T> {
}

interface FieldOperations<T> extends RingOperations<T> {
    inverse(a: T): T;
    div(a: T, b: T): T;
    fromRational(q: Rational): T;
    pivotWeight(a: T): number;
}

interface Gap {
    readonly kept: number;
    readonly dropped: number;
}

declare class HesseError extends Error {
    readonly code: string;
    readonly details: ErrorDetails;
    constructor(code: string, message: string, details?: ErrorDetails);
}

interface Inertia {
    readonly positive: number;
    readonly negative: number;
    readonly zero: number;
}

declare class InputError extends HesseError {
    readonly name = "InputError";
}

interface InteriorSearch {
    readonly point: Vector<Rational> | undefined;
    readonly last: Vector<Rational>;
}

declare class InternalError extends HesseError {
    readonly name = "InternalError";
    constructor(message: string);
}

declare class LimitError extends HesseError {
    readonly name = "LimitError";
}

type Matrix<T> = readonly Vector<T>[];

interface MatrixPencil<T> {
    readonly constant: Matrix<T>;
    readonly directions: readonly Matrix<T>[];
}

declare class ModularRowSpace {
    private readonly width;
    private readonly p;
    readonly pivots: number[];
    private readonly rows;
    static primeBound(width: number): number;
    constructor(width: number, p: number);
    add(residues: ArrayLike<number>): void;
    kernelVector(free: number): number[];
}

interface NumericalSpan extends Gap {
    readonly rank: number;
    basis(): Float64Array[];
    complement(): Float64Array[];
}

interface OrderedRing<T> extends Ring<T> {
    sign(a: T): Sign;
}

interface PrimeField extends Field<number> {
    readonly characteristic: number;
}

interface Random {
    uniform(): number;
    integer(low: number, high: number): number;
    bigInteger(low: bigint, high: bigint): bigint;
}

interface Rational {
    readonly numerator: bigint;
    readonly denominator: bigint;
}

interface ReducedLattice {
    readonly basis: Matrix<bigint>;
    readonly gramDeterminants: readonly bigint[];
}

interface RemainderTree {
    readonly modulus: bigint;
    combine(residues: ArrayLike<number>): bigint;
}

interface Residues {
    readonly values: readonly bigint[];
    readonly modulus: bigint;
}

type Rigour = 'exact' | 'certified' | 'probable' | 'numerical';

interface Ring<T> extends RingOperations<T> {
    isZero(a: T): boolean;
    equals(a: T, b: T): boolean;
}

interface RingOperations<T> {
    readonly zero: T;
    readonly one: T;
    add(a: T, b: T): T;
    sub(a: T, b: T): T;
    mul(a: T, b: T): T;
    neg(a: T): T;
    fromInteger(n: bigint | number): T;
}

interface ScaledComplex {
    readonly re: number;
    readonly im: number;
    readonly modulus: number;
    readonly exponent: number;
}

interface ScaledEchelon<T> extends Echelon<T> {
    readonly denominator: T;
}

interface SemidefiniteOptimum {
    readonly point: Vector<Rational>;
    readonly lower: Rational;
    readonly dual: Matrix<Rational>;
    readonly upper: Rational;
    readonly apparentRank: number;
}

type Sign = -1 | 0 | 1;

declare class Undecided extends LimitError {
    readonly question: string;
    constructor(question: string);
}

type Vector<T> = readonly T[];

interface WeightedSquare<T> {
    readonly weight: T;
    readonly form: Vector<T>;
}

declare function abs(n: bigint): bigint;

declare function adjugate<T>(ring: RingOperations<T>, matrix: Matrix<T>): T[][];

declare function applyMatrix<T>(ring: RingOperations<T>, matrix: Matrix<T>, v: Vector<T>): T[];

declare function approximateCentre(a: Ball): ScaledComplex;

declare function ballEnclosures(field: BallField): Enclosures<Ball>;

declare function ballField(precision: number): BallField;

declare function ballFromDoubles(re: number, im?: number, exponent?: number): Ball;

declare function ballRoot(field: BallField, a: Ball, n?: number): Ball;

declare function ballSign(a: Ball): Sign;

declare function ballToDoubles(a: Ball): {
    re: number;
    im: number;
};

declare function bestPivot<T>(field: FieldOperations<T>, candidates: readonly T[]): number;

declare function bilinear<T>(ring: RingOperations<T>, matrix: Matrix<T>, u: Vector<T>, v?: Vector<T>): T;

declare function binaryExponent(x: number): number;

declare function binomial(n: number, k: number): bigint;

declare function bitLength(n: bigint): number;

declare function bitsForDigits(digits?: number): number;

declare function centre(a: Ball): Ball;

declare function characteristicPolynomial<T>(ring: RingOperations<T>, matrix: Matrix<T>): T[];

declare function chineseRemainder(first: Residues, second: Residues): Residues;

declare function clearDenominators(values: readonly Rational[]): {
    numerators: bigint[];
    denominator: bigint;
};

declare function combineMatrices<T>(ring: RingOperations<T>, weights: Vector<T>, matrices: readonly Matrix<T>[]): T[][];

declare function combineVectors<T>(ring: RingOperations<T>, weights: Vector<T>, vectors: Matrix<T>): T[];

declare function compareRationals(a: Rational, b: Rational): Sign;

declare function congruence<T>(ring: RingOperations<T>, matrix: Matrix<T>, basis: Matrix<T>): T[][];

declare function conjugate(a: Ball): Ball;

declare function content(values: readonly bigint[]): bigint;

declare function correctDigits(a: Ball, digits: number): {
    re: string;
    im: string;
};

declare function cross<T>(ring: RingOperations<T>, u: Vector<T>, v: Vector<T>): T[];

declare function cubeRootOfUnity(field: BallField): Ball;

declare function decided(shown: boolean, question: string): asserts shown;

declare function determinant<T>(ring: Domain<T>, matrix: Matrix<T>): T;

declare function determinantByMinors<T>(ring: RingOperations<T>, matrix: Matrix<T>): T;

declare function dot<T>(ring: RingOperations<T>, u: Vector<T>, v: Vector<T>): T;

declare function dotDoubles(u: Float64Array, v: Float64Array, from?: number): number;

declare function dualNumbers<T>(ring: Domain<T>): Domain<Dual<T>>;

declare function dyadic(mantissa: bigint, exponent: number): Rational;

declare function ensure(holds: boolean, fact: string): asserts holds;

declare function errorBall(bound: number, exponent: number, real?: boolean): Ball;

declare function euclidUntil(a: bigint, modulus: bigint, bound: bigint): {
    remainder: bigint;
    cofactor: bigint;
};

declare function exactBall(re: bigint, im?: bigint, exponent?: number): Ball;

declare function exactRoot(n: bigint, k?: number): bigint | undefined;

declare function excludesZero(a: Ball): boolean;

declare function extractPower(n: bigint, k?: number): {
    outside: bigint;
    inside: bigint;
};

declare function fieldOf<T>(ring: Ring<T>, inverse: (a: T) => T): Field<T>;

declare function findInteriorPoint(pencil: MatrixPencil<Rational>, bits: number): InteriorSearch;

declare function findSemidefiniteMember(pencil: MatrixPencil<Rational>): {
    matrix: Matrix<Rational>;
    rank: number;
} | undefined;

declare function floorDivide(a: bigint, b: bigint): bigint;

declare function formatBall(a: Ball, digits: number): string;

declare function formatRational({ numerator, denominator }: Rational): string;

declare function fractionFreeKernel<T>(ring: Domain<T>, matrix: Matrix<T>): T[][];

declare function fractionFreeRowReduce<T>(ring: Domain<T>, matrix: Matrix<T>): ScaledEchelon<T>;

declare function gcd(first: bigint, second: bigint): bigint;

declare function guessRational(a: Ball): Rational;

declare function identityMatrix<T>(ring: RingOperations<T>, size: number): T[][];

declare function imaginaryPart(a: Ball): Ball;

declare function inertia<T>(ring: OrderedRing<T>, symmetric: Matrix<T>): Inertia;

declare function integerInBall(a: Ball): bigint;

declare function integerKernel(matrix: Matrix<bigint>): bigint[][];

declare function integerRank(matrix: Matrix<bigint>): number;

declare function integerRoot(n: bigint, k?: number): bigint;

declare function integerRowReduce(matrix: Matrix<bigint>): ScaledEchelon<bigint>;

declare const integers: Domain<bigint> & OrderedRing<bigint>;

declare function integralMatrices(matrices: readonly Matrix<Rational>[]): {
    matrices: bigint[][][];
    denominator: bigint;
};

declare function invertMatrix<T>(field: FieldOperations<T>, matrix: Matrix<T>): T[][];

declare function invertModulo(a: number, p: number): number;

declare function isExactZero(a: Ball): boolean;

declare function isPositiveDefinite(symmetric: Matrix<Rational>): boolean;

declare function isPrime(n: number): boolean;

declare function isProvedNonzero<T>(field: FieldOperations<T>, a: T): boolean;

declare function kernel<T>(field: Field<T>, matrix: Matrix<T>): T[][];

declare function kernelOfEchelon<T>(ring: Pick<FieldOperations<T>, 'zero' | 'neg'>, { rows, pivots }: Echelon<T>, width: number, unit: T): T[][];

declare function kernelOfRank<T>(field: FieldOperations<T>, matrix: Matrix<T>, knownRank: number): T[][];

declare function lcm(a: bigint, b: bigint): bigint;

declare function log2Of({ value, exponent }: Bound): number;

declare function makeMatrix<T>(height: number, width: number, entry: (row: number, column: number) => T): T[][];

declare function makeSymmetric<T>(size: number, entry: (row: number, column: number) => T): T[][];

declare function mapMatrix<T, U>(matrix: Matrix<T>, change: (entry: T) => U): U[][];

declare function maxBitLength(values: readonly bigint[]): number;

declare function maximiseOverSpectrahedron(pencil: MatrixPencil<Rational>, objective: Vector<Rational>, start: Vector<Rational>, bits: number): SemidefiniteOptimum;

declare function mayBeEqual(field: BallField, a: readonly Ball[], b: readonly Ball[]): boolean;

declare function mod(a: bigint, m: bigint): bigint;

declare function modularInverse(a: bigint, m: bigint): bigint;

declare function modulusAbove(a: Ball): Bound;

declare function modulusBelow(a: Ball): Bound;

declare function multiple<T>(ring: RingOperations<T>, n: number | bigint, a: T): T;

declare function multiplyMatrices<T>(ring: RingOperations<T>, a: Matrix<T>, b: Matrix<T>): T[][];

declare function multiplyModulo(a: number, b: number, p: number): number;

declare function normalizeProjective<T>(field: FieldOperations<T>, point: Vector<T>): T[];

declare function numericalSpan(vectors: readonly ArrayLike<number>[], width: number, tolerance: number): NumericalSpan;

declare function overEnclosures<R>({ bits, start }: {
    readonly bits: number;
    readonly start: number;
}, attempt: <T>(field: Enclosures<T>, precision: number) => R): R;

declare function pencilAt({ constant, directions }: MatrixPencil<Rational>, y: Vector<Rational>): Rational[][];

declare function pfaffian<T>(ring: RingOperations<T>, skew: Matrix<T>): T;

declare function power<T>(ring: Pick<RingOperations<T>, 'one' | 'mul'>, base: T, exponent: number | bigint): T;

declare function powerOfTwo(k: number): number;

declare function powers<T>(ring: RingOperations<T>, base: T, highest: number): T[];

declare function primeField(p: number): PrimeField;

declare function primesAbove(bound: number): Generator<number, void>;

declare function primesBelow(bound: number): Generator<number, void>;

declare function primitiveVector(values: readonly bigint[]): bigint[];

declare function product<T>(ring: RingOperations<T>, factors: readonly T[]): T;

declare function range(count: number): number[];

declare function rank<T>(field: Field<T>, matrix: Matrix<T>): number;

declare function rational(numerator: bigint, denominator?: bigint): Rational;

declare function rationalFromNumber(x: number): Rational;

declare function rationalToNumber({ numerator, denominator }: Rational): number;

declare const rationals: Field<Rational> & OrderedRing<Rational>;

declare function realBounds(a: Ball): {
    lower: Rational;
    upper: Rational;
};

declare function realPart(a: Ball): Ball;

declare function reconstructRational(residue: bigint, modulus: bigint, bound?: bigint): Rational | undefined;

declare function reconstructRationals({ values, modulus, }: Residues): {
    numerators: bigint[];
    denominator: bigint;
} | undefined;

declare function reduceLattice(rows: Matrix<bigint>): ReducedLattice;

declare function reduceModulo(x: number, p: number): number;

declare function relativeAccuracy(balls: readonly Ball[]): number;

declare function remainderTree(primes: readonly number[]): RemainderTree;

declare function removeContent(values: readonly bigint[]): bigint[];

declare function requireAccuracy(balls: readonly Ball[], bits: number): void;

declare function roundDivide(a: bigint, b: bigint): bigint;

declare function rowReduce<T>(field: Field<T>, matrix: Matrix<T>): Echelon<T>;

declare function rowReduceOfRank<T>(field: FieldOperations<T>, matrix: Matrix<T>, knownRank: number): Echelon<T>;

declare function scaleDouble(x: number, k: number): number;

declare function scaleVector<T>(ring: RingOperations<T>, factor: T, v: Vector<T>): T[];

declare function seededRandom(seed?: number): Random;

declare function shift(n: bigint, places: number): bigint;

declare function shortVectorLattice(rows: Matrix<number>, bound: number): number[][];

declare function sign(n: bigint): Sign;

declare function signChanges(signs: readonly Sign[]): number;

declare function simplestBetween(low: Rational, high: Rational): Rational;

declare function smallInteger(index: number): bigint;

declare function solve<T>(field: Field<T>, matrix: Matrix<T>, target: Vector<T>): T[] | undefined;

declare function solveUniquely<T>(field: FieldOperations<T>, matrix: Matrix<T>, targets: Matrix<T>): T[][];

declare function submatrix<T>(matrix: Matrix<T>, rows: readonly number[], columns?: readonly number[]): T[][];

declare function subsets<T>(items: readonly T[], size: number): Generator<T[], void>;

declare function sum<T>(ring: RingOperations<T>, terms: readonly T[]): T;

declare function symmetricMod(a: bigint, m: bigint): bigint;

declare function timesI(a: Ball): Ball;

declare function timesPowerOfTwo(a: Ball, k: number): Ball;

declare function toDecimalBall(a: Ball, digits: number): DecimalBall;

declare function transpose<T>(matrix: Matrix<T>): T[][];

declare function weightedSquares<T>(field: FieldOperations<T>, symmetric: Matrix<T>, knownRank: number): WeightedSquare<T>[];

declare function withRisingPrecision<T>(start: number, attempt: (field: BallField) => T, limit?: number): T;
