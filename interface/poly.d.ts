// Written by `npm run interface`.

export {
    RadicalTower,
    SPLITTING_DEGREE_LIMIT,
    algebraicToPolynomial,
    alongLine,
    ballEvaluator,
    bisectRoot,
    coefficientOf,
    collectTerms,
    compareRealRoots,
    complexRoots,
    composeForm,
    convolve,
    degree,
    derivative,
    differentiateForm,
    divideWithRemainder,
    doubledMatrix,
    embedAlgebraic,
    evaluate,
    evaluateForm,
    evaluateHomogenised,
    evaluateSparse,
    extendedGcd,
    extensionField,
    factorOverNumberField,
    factorPolynomial,
    factorUnivariate,
    formRing,
    formToPolynomial,
    formatMonomial,
    formatPolynomial,
    gcdOverField,
    gradient,
    integerPolynomialGcd,
    integerPolynomials,
    integralForm,
    interpolate,
    isolateRealRoots,
    leadingCoefficient,
    linearForm,
    makeForm,
    mapForm,
    monic,
    monomialDegree,
    monomialForms,
    monomialIndex,
    monomialValues,
    monomials,
    multiplyForms,
    numberField,
    parsePolynomial,
    parsePolynomials,
    pointOffCurve,
    pointOnLine,
    pointsBetweenRoots,
    polynomialDiscriminant,
    polynomialGcd,
    polynomialRing,
    polynomialRoots,
    primitivePart,
    projectCurve,
    pseudoRemainder,
    pureRootIn,
    quadraticForm,
    radicalToPolynomial,
    rationalAsRoot,
    rationalRoots,
    rationalValue,
    readForm,
    readForms,
    readPolynomials,
    readRational,
    realAlgebraicRing,
    realRootBall,
    reducePolynomial,
    refineRoot,
    regionSamples,
    restrictForm,
    resultant,
    rootFinder,
    scaleForm,
    signAt,
    solveByRadicals,
    sparseRing,
    splitNumberedRoots,
    splittingField,
    squareRootIn,
    squarefreeDecomposition,
    squarefreePart,
    subresultants,
    sylvesterResultant,
    taylorShift,
    totalDegree,
    transformForm,
    tryDivide,
    type AlgebraicNumber,
    type BallEvaluator,
    type ComplexRoot,
    type EmbeddedField,
    type Factor,
    type Factorisation,
    type Form,
    type FormInput,
    type FormReading,
    type FormShape,
    type FormatOptions,
    type Monomial,
    type NumberField,
    type ParseOptions,
    type ParsedPolynomial,
    type Polynomial,
    type PolynomialRoots,
    type Projection,
    type Radical,
    type RadicalExpression,
    type RationalInput,
    type RealAlgebraicRing,
    type RealRoot,
    type RootEnclosures,
    type RootFinder,
    type Sparse,
    type SparseRing,
    type SplittingField,
    type SylvesterResultant,
    type Term,
    type Univariate,
    univariate,
    univariateToPolynomial,
};

import {
    Ball,
    BallField,
    DigitsOption,
    Domain,
    Field,
    Matrix,
    OrderedRing,
    PrimeField,
    Rational,
    Rigour,
    Ring,
    RingOperations,
    Sign,
    Vector,
} from '@hesse/arith';

interface AlgebraicNumber {
    readonly numerator: Univariate<bigint>;
    readonly denominator: bigint;
}

type BallEvaluator = (field: BallField, at: Ball) => Ball;

interface ComplexRoot {
    readonly root: Ball;
    readonly multiplicity: number;
}

interface EmbeddedField {
    readonly field: NumberField;
    readonly generator: (balls: BallField) => Ball;
}

type Equivariant = readonly (Ball | undefined)[];

interface Factor<T> {
    readonly factor: T;
    readonly multiplicity: number;
}

interface Factorisation {
    readonly rigour: Rigour;
    readonly input: ParsedPolynomial;
    readonly unit: Rational;
    readonly factors: readonly Factor<Polynomial>[];
}

interface Form<T> {
    readonly arity: number;
    readonly degree: number;
    readonly coefficients: readonly T[];
}

type FormInput = string | Polynomial | Form<RationalInput> | readonly RationalInput[];

interface FormReading {
    readonly form: Form<Rational>;
    readonly polynomial: Polynomial;
    readonly homogenisedWith: string | null;
    readonly hasDecimals: boolean;
}

interface FormShape {
    readonly arity: number;
    readonly degree: number;
    readonly allowZero?: boolean;
}

interface FormatOptions {
    readonly spaced?: boolean;
    readonly decimal?: boolean;
}

type Integral = Univariate<bigint>;

type Integral$1 = Univariate<bigint>;

type Integral$2 = Univariate<bigint>;

type Monomial = readonly number[];

interface NumberField extends Field<AlgebraicNumber> {
    readonly minimalPolynomial: Univariate<bigint>;
    readonly degree: number;
    readonly generator: AlgebraicNumber;
    fromCoordinates(coordinates: readonly Rational[]): AlgebraicNumber;
}

interface NumberedRoots {
    readonly factors: readonly Univariate<bigint>[];
    readonly enclose: (field: BallField) => readonly Ball[];
}

type OverField = Univariate<AlgebraicNumber>;

type OverField$1 = Univariate<AlgebraicNumber>;

interface ParseOptions {
    readonly variables?: readonly string[];
}

interface ParsedPolynomial extends Polynomial {
    readonly hasDecimals: boolean;
}

interface Polynomial {
    readonly variables: readonly string[];
    readonly terms: Sparse<Rational>;
}

interface PolynomialRoots {
    readonly rigour: Rigour;
    readonly input: ParsedPolynomial;
    readonly distinct: number;
    readonly real: number;
    readonly roots: readonly (ComplexRoot & {
        readonly real: boolean;
    })[];
}

interface Projection {
    readonly basis: Matrix<bigint>;
    readonly fibre: Univariate<Univariate<bigint>>;
    readonly repeated: Univariate<Univariate<bigint>>;
    readonly critical: Univariate<bigint>;
}

interface Radical {
    readonly order: 2 | 3;
    readonly radicand: RadicalExpression;
}

type RadicalExpression = Sparse<AlgebraicNumber>;

declare class RadicalTower {
    readonly base: EmbeddedField;
    readonly radicals: Radical[];
    readonly ring: Ring<RadicalExpression>;
    private readonly free;
    private readonly branches;
    constructor(base: EmbeddedField);
    constant(a: AlgebraicNumber): RadicalExpression;
    root(radicand: RadicalExpression, order: 2 | 3): RadicalExpression;
    encloseRadicals(balls: BallField): Ball[];
    enclose(balls: BallField, expressions: readonly RadicalExpression[]): Ball[];
    private valueAt;
    private reduce;
}

type RationalInput = string | bigint | number | Rational;

interface RealAlgebraicRing extends OrderedRing<Integral> {
    readonly root: RealRoot;
    toBall(field: BallField, f: Integral): Ball;
}

interface RealRoot {
    readonly polynomial: Integral$1;
    readonly lower: Rational;
    readonly upper: Rational;
}

interface RootEnclosures {
    readonly roots: readonly Ball[];
    readonly conjugates: readonly number[];
}

type RootFinder = (field: BallField) => RootEnclosures;

declare const SPLITTING_DEGREE_LIMIT = 16;

type Sparse<T> = readonly Term<T>[];

interface SparseRing<T> extends Domain<Sparse<T>> {
    constant(c: T): Sparse<T>;
    variable(index: number): Sparse<T>;
    derivative(f: Sparse<T>, index: number): Sparse<T>;
}

interface SplittingField extends EmbeddedField {
    readonly roots: readonly AlgebraicNumber[];
}

interface SylvesterResultant {
    readonly rigour: Rigour;
    readonly input: readonly ParsedPolynomial[];
    readonly resultant: Polynomial;
}

interface Term<T> {
    readonly exponents: Monomial;
    readonly coefficient: T;
}

type Univariate<T> = readonly T[];

declare function algebraicToPolynomial(a: AlgebraicNumber, generator: string): Polynomial;

declare function alongLine(f: Form<bigint>, u: Vector<bigint>, v: Vector<bigint>): Univariate<bigint>;

declare function ballEvaluator(f: Univariate<bigint>): BallEvaluator;

declare function bisectRoot(root: RealRoot): RealRoot;

declare function coefficientOf<T>(f: Form<T>, exponents: Monomial): T;

declare function collectTerms<T>(ring: Domain<T>, terms: Iterable<Term<T>>): Sparse<T>;

declare function compareRealRoots(a: RealRoot, b: RealRoot): Sign;

declare function complexRoots(f: Univariate<bigint>, options?: DigitsOption): ComplexRoot[];

declare function composeForm<T>(ring: RingOperations<T>, f: Form<T>, substitutes: readonly Form<T>[]): Form<T>;

declare function convolve<T>(ring: RingOperations<T>, f: readonly T[], g: readonly T[]): T[];

declare function degree(f: Univariate<unknown>): number;

declare function derivative<T>(ring: Ring<T>, f: Univariate<T>): Univariate<T>;

declare function differentiateForm<T>(ring: RingOperations<T>, f: Form<T>, variable: number): Form<T>;

declare function divideWithRemainder<T>(field: Field<T>, f: Univariate<T>, g: Univariate<T>): {
    quotient: Univariate<T>;
    remainder: Univariate<T>;
};

declare function doubledMatrix<T>(ring: RingOperations<T>, quadric: Form<T>): T[][];

declare function embedAlgebraic(field: BallField, a: AlgebraicNumber, generator: Ball): Ball;

declare function evaluate<T>(ring: RingOperations<T>, f: Univariate<T>, at: T): T;

declare function evaluateForm<T>(ring: RingOperations<T>, f: Form<T>, point: Vector<T>): T;

declare function evaluateHomogenised(f: readonly bigint[], at: Rational): bigint;

declare function evaluateSparse<T, U>(ring: RingOperations<U>, f: Sparse<T>, point: readonly U[], embed: (coefficient: T) => U): U;

declare function extendedGcd<T>(field: Field<T>, f: Univariate<T>, g: Univariate<T>): {
    gcd: Univariate<T>;
    s: Univariate<T>;
    t: Univariate<T>;
};

declare function extensionField<T>(base: Field<T>, f: Univariate<T>): Field<Univariate<T>>;

declare function factorOverNumberField(field: NumberField, f: OverField): Factor<OverField>[];

declare function factorPolynomial(f: string | Polynomial, options?: ParseOptions): Factorisation;

declare function factorUnivariate(f: Integral$2): Factor<Integral$2>[];

declare function formRing<T>(ring: RingOperations<T>, arity: number): RingOperations<Form<T>>;

declare function formToPolynomial(f: Form<Rational> | Form<bigint>, variables: readonly string[]): Polynomial;

declare function formatMonomial(exponents: Monomial, variables: readonly string[]): string;

declare function formatPolynomial({ variables, terms }: Polynomial, options?: FormatOptions): string;

declare function gcdOverField<T>(field: Field<T>, f: Univariate<T>, g: Univariate<T>): Univariate<T>;

declare function gradient<T>(ring: RingOperations<T>, f: Form<T>): Form<T>[];

declare function integerPolynomialGcd(f: Univariate<bigint>, g: Univariate<bigint>): Univariate<bigint>;

declare const integerPolynomials: Domain<Univariate<bigint>>;

declare function integralForm(f: Form<Rational>): {
    form: Form<bigint>;
    scale: Rational;
};

declare function interpolate<T>(ring: Domain<T>, nodes: readonly T[], values: readonly T[]): Univariate<T>;

declare function isolateRealRoots(f: Integral$1): RealRoot[];

declare function leadingCoefficient<T>(f: Univariate<T>): T;

declare function linearForm<T>(coefficients: Vector<T>): Form<T>;

declare function makeForm<T>(arity: number, degree: number, coefficient: (exponents: Monomial, index: number) => T): Form<T>;

declare function mapForm<T, U>(f: Form<T>, change: (coefficient: T) => U): Form<U>;

declare function monic<T>(field: Field<T>, f: Univariate<T>): Univariate<T>;

declare function monomialDegree(exponents: Monomial): number;

declare function monomialForms<T>(ring: RingOperations<T>, arity: number, degree: number): Form<T>[];

declare function monomialIndex(exponents: Monomial): number;

declare function monomialValues<T>(ring: RingOperations<T>, degree: number, point: Vector<T>): T[];

declare function monomials(arity: number, degree: number): readonly Monomial[];

declare function multiplyForms<T>(ring: RingOperations<T>, f: Form<T>, g: Form<T>): Form<T>;

declare function numberField(f: Univariate<bigint>): NumberField;

declare function parsePolynomial(text: string, options?: ParseOptions): ParsedPolynomial;

declare function parsePolynomials(texts: readonly string[], { variables: declared }?: ParseOptions): ParsedPolynomial[];

declare function pointOffCurve(f: Form<bigint>): Vector<bigint>;

declare function pointOnLine(u: Vector<bigint>, v: Vector<bigint>, t: Rational): bigint[];

declare function pointsBetweenRoots(roots: readonly RealRoot[]): Rational[];

declare function polynomialDiscriminant<T>(ring: Domain<T>, f: Univariate<T>): T;

declare function polynomialGcd(f: string | Polynomial, g: string | Polynomial, options?: ParseOptions): Polynomial;

declare function polynomialRing<T>(ring: Domain<T>): Domain<Univariate<T>>;

declare function polynomialRoots(f: string | Polynomial, options?: DigitsOption): PolynomialRoots;

declare function primitivePart(f: Univariate<bigint>): Univariate<bigint>;

declare function projectCurve(f: Form<bigint>, vertex?: Vector<bigint>): Projection;

declare function pseudoRemainder<T>(ring: Domain<T>, f: Univariate<T>, g: Univariate<T>): Univariate<T>;

declare function pureRootIn(field: NumberField, a: AlgebraicNumber, order: 2 | 3): AlgebraicNumber | undefined;

declare function quadraticForm<T>(ring: RingOperations<T>, symmetric: Matrix<T>): Form<T>;

declare function radicalToPolynomial(a: RadicalExpression, [generator, ...radicals]: readonly string[]): Polynomial;

declare function rationalAsRoot(value: Rational): RealRoot;

declare function rationalRoots(f: Integral$2): Rational[];

declare function rationalValue({ numerator, denominator }: AlgebraicNumber): Rational | undefined;

declare function readForm(input: FormInput, shape: FormShape): FormReading;

declare function readForms(inputs: readonly FormInput[], shape: FormShape): FormReading[];

declare function readPolynomials(inputs: readonly (string | Polynomial)[], options?: ParseOptions): ParsedPolynomial[];

declare function readRational(input: RationalInput): Rational;

declare function realAlgebraicRing(root: RealRoot): RealAlgebraicRing;

declare function realRootBall(field: BallField, root: RealRoot): Ball;

declare function reducePolynomial(field: PrimeField, f: Univariate<bigint>): Univariate<number>;

declare function refineRoot(root: RealRoot, bits: number): RealRoot;

declare function regionSamples(f: Form<bigint>): bigint[][][];

declare function restrictForm<T>(ring: RingOperations<T>, f: Form<T>, points: Matrix<T>): Form<T>;

declare function resultant<T>(ring: Domain<T>, f: Univariate<T>, g: Univariate<T>): T;

declare function rootFinder(f: Univariate<bigint>): RootFinder;

declare function scaleForm<T>(ring: RingOperations<T>, factor: T, f: Form<T>): Form<T>;

declare function signAt(f: Univariate<bigint>, at: Rational): Sign;

declare function solveByRadicals(tower: RadicalTower, f: OverField$1): RadicalExpression[];

declare function sparseRing<T>(ring: Domain<T>, count: number): SparseRing<T>;

declare function splitNumberedRoots(numbered: NumberedRoots, hints?: (balls: BallField) => readonly Equivariant[]): SplittingField;

declare function splittingField(f: Univariate<bigint>): SplittingField;

declare function squareRootIn(field: NumberField, a: AlgebraicNumber): AlgebraicNumber | undefined;

declare function squarefreeDecomposition(f: Univariate<bigint>): Factor<Univariate<bigint>>[];

declare function squarefreePart(f: Univariate<bigint>): Univariate<bigint>;

declare function subresultants<T>(ring: Domain<T>, f: Univariate<T>, g: Univariate<T>): Univariate<T>[];

declare function sylvesterResultant(f: string | Polynomial, g: string | Polynomial, variable: string, options?: ParseOptions): SylvesterResultant;

declare function taylorShift<T>(ring: RingOperations<T>, f: Univariate<T>, c: T, count?: number): T[];

declare function totalDegree(f: Sparse<unknown>): number;

declare function transformForm<T>(ring: RingOperations<T>, f: Form<T>, matrix: Matrix<T>): Form<T>;

declare function tryDivide(f: Univariate<bigint>, g: Univariate<bigint>): Univariate<bigint> | undefined;

declare function univariate<T>(ring: Ring<T>, coefficients: readonly T[]): Univariate<T>;

declare function univariateToPolynomial(coefficients: Univariate<bigint | Rational>, variable: string): Polynomial;
