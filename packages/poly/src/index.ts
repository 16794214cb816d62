export { factorUnivariate, rationalRoots } from './factoring/factor.js';
export {
  coefficientOf,
  composeForm,
  differentiateForm,
  doubledMatrix,
  evaluateForm,
  type Form,
  formRing,
  gradient,
  linearForm,
  makeForm,
  mapForm,
  monomialForms,
  monomialValues,
  multiplyForms,
  quadraticForm,
  restrictForm,
  scaleForm,
  transformForm,
} from './forms/form.js';
export { monomialIndex, monomials } from './forms/monomials.js';
export {
  alongLine,
  pointOffCurve,
  pointOnLine,
  projectCurve,
  type Projection,
  regionSamples,
} from './forms/projection.js';
export { formToPolynomial, integralForm } from './forms/rational-form.js';
export { extensionField } from './number-fields/extension.js';
export {
  type AlgebraicNumber,
  algebraicToPolynomial,
  embedAlgebraic,
  type NumberField,
  numberField,
  rationalValue,
} from './number-fields/number-field.js';
export { pureRootIn } from './number-fields/pure-root.js';
export {
  type Radical,
  type RadicalExpression,
  radicalToPolynomial,
  RadicalTower,
} from './number-fields/radical-tower.js';
export { solveByRadicals } from './number-fields/solve-by-radicals.js';
export {
  type EmbeddedField,
  splitNumberedRoots,
  SPLITTING_DEGREE_LIMIT,
  type SplittingField,
  splittingField,
} from './number-fields/splitting-field.js';
export { factorOverNumberField, squareRootIn } from './number-fields/trager.js';
export { type Factorisation, factorPolynomial } from './multivariate/factor.js';
export { polynomialGcd } from './multivariate/gcd.js';
export { readPolynomials } from './multivariate/read.js';
export { type SylvesterResultant, sylvesterResultant } from './multivariate/resultant.js';
export { type BallEvaluator, ballEvaluator } from './roots/ball-evaluation.js';
export { type ComplexRoot, complexRoots } from './roots/complex-roots.js';
export { type PolynomialRoots, polynomialRoots } from './roots/polynomial-roots.js';
export {
  bisectRoot,
  isolateRealRoots,
  pointsBetweenRoots,
  type RealRoot,
} from './roots/real-roots.js';
export {
  compareRealRoots,
  rationalAsRoot,
  type RealAlgebraicRing,
  realAlgebraicRing,
} from './roots/real-algebraic.js';
export { realRootBall, refineRoot } from './roots/refinement.js';
export { type RootEnclosures, type RootFinder, rootFinder } from './roots/root-finder.js';
export { type Polynomial, univariateToPolynomial } from './sparse/polynomial.js';
export {
  collectTerms,
  evaluateSparse,
  type Monomial,
  monomialDegree,
  type Sparse,
  type SparseRing,
  sparseRing,
  type Term,
  totalDegree,
} from './sparse/sparse.js';
export { formatMonomial, type FormatOptions, formatPolynomial } from './text/format.js';
export {
  type ParsedPolynomial,
  type ParseOptions,
  parsePolynomial,
  parsePolynomials,
  type RationalInput,
  readRational,
} from './text/parse.js';
export {
  type FormInput,
  type FormReading,
  type FormShape,
  readForm,
  readForms,
} from './text/read-form.js';
export { divideWithRemainder, extendedGcd, gcdOverField, monic } from './univariate/euclid.js';
export {
  type Factor,
  integerPolynomialGcd,
  squarefreeDecomposition,
  squarefreePart,
} from './univariate/integer-gcd.js';
export {
  evaluateHomogenised,
  primitivePart,
  reducePolynomial,
  signAt,
  tryDivide,
} from './univariate/integer-polynomial.js';
export { interpolate } from './univariate/interpolation.js';
export {
  polynomialDiscriminant,
  pseudoRemainder,
  resultant,
  subresultants,
} from './univariate/subresultants.js';
export {
  convolve,
  degree,
  derivative,
  evaluate,
  integerPolynomials,
  leadingCoefficient,
  polynomialRing,
  taylorShift,
  univariate,
  type Univariate,
} from './univariate/univariate.js';
