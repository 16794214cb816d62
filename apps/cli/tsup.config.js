// The libraries are bundled from source. Each verb becomes a chunk, loaded only when it is asked for.
export default {
  entry: { hesse: 'src/main.ts', worker: 'src/batch/worker.ts' },
  format: 'esm',
  target: 'node20',
  clean: true,
  // commander is CommonJS, and requires Node's modules.
  banner: {
    js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);",
  },
  esbuildOptions(options) {
    options.conditions = ['hesse-source'];
  },
};
