export {
  type Bitangent,
  bitangents,
  type BitangentsResult,
  type ExactBitangents,
} from './bitangents/bitangents.js';
export { isSmooth } from './curve/smooth-quartic.js';
export { REAL_TYPES, type RealTopology, type RealType } from './real/real-type.js';
