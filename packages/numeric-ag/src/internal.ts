// What only Hesse's other packages may use. Nothing here is promised from one release to the next.
export * from './index.js';
export { type PathJob, type PathRunner, pathTracker } from './solving/path-job.js';
export type { RunnerOption } from './solving/work.js';
export type { PathEnd } from './tracking/path.js';
