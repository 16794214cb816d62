export {
  type ChosenRadical,
  type CubicTransformation,
  type ExactChange,
  transformCubic,
  type WeierstrassModel,
} from './canonical/transform.js';
export { classifyCubic, type CubicClassification, type CubicLine } from './class/classify.js';
export { cubicClass } from './class/cubic.js';
export { REAL_CUBIC_TYPES, type RealCubicType } from './class/real-type.js';
export type { CubicClass } from './class/table.js';
export type { CubicPoint, Orbit } from './geometry/orbit.js';
