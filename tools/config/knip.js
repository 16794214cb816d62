// Where knip starts its search for dead files, exports and dependencies.
const tests = 'test/**/*.test.ts';

export default {
  // A type may be exported only so that a signature can name it.
  ignoreExportsUsedInFile: { interface: true, type: true },
  ignore: ['interface/**'],
  workspaces: {
    '.': { entry: [] },
    'packages/*': { entry: ['src/index.ts', tests] },
    'apps/cli': { entry: ['src/main.ts', 'src/batch/worker.ts', 'src/embedded.ts', tests] },
    tools: { entry: ['launch.js', 'config/*.js', 'installation/{vitest.js,*.test.ts}'] },
  },
};
