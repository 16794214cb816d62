// Written by `npm run interface`.

export {
    REAL_CUBIC_TYPES,
    classifyCubic,
    cubicClass,
    transformCubic,
    type ChosenRadical,
    type CubicClass,
    type CubicClassification,
    type CubicLine,
    type CubicPoint,
    type CubicTransformation,
    type ExactChange,
    type Orbit,
    type RealCubicType,
    type WeierstrassModel,
};

import {
    AlgebraicNumber,
    Factor,
    FormInput,
    FormReading,
    Polynomial,
    RadicalExpression,
    Univariate,
} from '@hesse/poly';

import {
    Ball,
    DigitsOption,
    Matrix,
    Rational,
    Rigour,
} from '@hesse/arith';

interface Arithmetic {
    readonly real: boolean;
    readonly degree: number;
    readonly rational: readonly bigint[] | null;
}

interface ChosenRadical {
    readonly order: 2 | 3;
    readonly radicand: RadicalExpression;
    readonly value: Ball;
}

interface ClassFacts {
    readonly description: string;
    readonly canonicalForm: string;
    readonly symmetryDimension: number;
    readonly symmetryOrder: number | null;
}

type CubicClass = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11;

interface CubicClassification extends ClassFacts {
    readonly rigour: Rigour;
    readonly input: FormReading;
    readonly class: CubicClass;
    readonly realType: RealCubicType;
    readonly aCubed: Rational | null;
    readonly j: Rational | null;
    readonly c4: Rational;
    readonly c6: Rational;
    readonly discriminant: Rational;
    readonly weierstrass: Polynomial | null;
    readonly degenerations: readonly CubicClass[];
    readonly unit: Rational;
    readonly factors: readonly Factor<Polynomial>[];
    readonly lines: readonly CubicLine[];
    readonly singularPoints: readonly CubicPoint[];
    readonly flexes: readonly CubicPoint[];
    readonly flexOrbits: readonly Orbit[];
}

interface CubicLine extends Arithmetic {
    readonly line: readonly Ball[];
    readonly multiplicity: number;
}

interface CubicPoint extends Arithmetic {
    readonly point: readonly Ball[];
}

interface CubicTransformation {
    readonly rigour: Rigour;
    readonly input: FormReading;
    readonly class: CubicClass;
    readonly description: string;
    readonly canonicalForm: string;
    readonly a: Ball | null;
    readonly aCubed: Rational | null;
    readonly matrix: Matrix<Ball>;
    readonly exact: ExactChange;
    readonly weierstrass: WeierstrassModel | null;
}

interface ExactChange {
    readonly minimalPolynomial: Univariate<bigint>;
    readonly generator: Ball;
    readonly radicals: readonly ChosenRadical[];
    readonly matrix: Matrix<AlgebraicNumber>;
    readonly diagonal: readonly RadicalExpression[];
    readonly divisor: RadicalExpression;
    readonly a: RadicalExpression | null;
}

type Integral = Univariate<bigint>;

interface Orbit {
    readonly minimalPolynomial: Integral;
    readonly coordinates: readonly Integral[];
}

declare const REAL_CUBIC_TYPES: {
    readonly 'two-components': "an oval and a pseudoline";
    readonly 'one-component': "a pseudoline and no oval";
    readonly cusp: "one branch with a cusp";
    readonly crunode: "a loop, whose two branches cross at the node";
    readonly acnode: "a pseudoline and an isolated point";
    readonly 'conic-tangent': "a conic and a tangent";
    readonly 'conic-secant': "a conic and a line that crosses it";
    readonly 'conic-disjoint-line': "a conic and a line that misses it";
    readonly 'empty-conic-line': "a line alone, as the conic has no real point";
    readonly 'three-real-lines': "three lines";
    readonly 'one-real-line': "one line, and the point where two conjugate lines meet";
    readonly 'double-line': "a double line and another line";
    readonly 'triple-line': "a triple line";
};

type RealCubicType = keyof typeof REAL_CUBIC_TYPES;

interface WeierstrassModel {
    readonly form: Polynomial;
    readonly matrix: Matrix<AlgebraicNumber>;
    readonly scale: AlgebraicNumber;
}

declare function classifyCubic(f: FormInput, options?: DigitsOption): CubicClassification;

declare function cubicClass(f: FormInput): CubicClass;

declare function transformCubic(f: FormInput, options?: DigitsOption): CubicTransformation;
