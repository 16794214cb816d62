export { type CurvePlotOptions, plotCurve, type PlottedLine } from './plane/plot-curve.js';
export { sceneToHtml } from './space/html.js';
export { sceneToObj } from './space/obj.js';
export type { Mesh, Part, Scene } from './space/scene.js';
export {
  type CurveSource,
  intersectionScene,
  lineScene,
  type SceneOptions,
  type SpaceLine,
} from './space/scenes.js';
