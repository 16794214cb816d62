// What only Hesse's other packages may use. Nothing here is promised from one release to the next.
export * from './index.js';
export { labelLines } from './combinatorics/labelling.js';
export { tableOfTriple } from './combinatorics/syzygy.js';
export { type BaseAlgebra, baseAlgebra } from './nets/base-algebra.js';
export { type BaseParametrisation, encloseBasePoints, requireOctad } from './nets/base-points.js';
export { invariantsOfNet } from './nets/net-invariants.js';
export { type IntegralNet, integralNet } from './nets/net.js';
export { DEGENERACIES } from './points/recognition.js';
