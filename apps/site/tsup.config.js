// Bundles the scripts that gather the pages and redraw the pictures.
export default {
  entry: ['src/assemble.ts', 'src/pictures.ts'],
  external: ['playwright-core'],
  format: 'esm',
  target: 'node20',
  clean: true,
  silent: true,
  esbuildOptions(options) {
    options.conditions = ['hesse-source'];
  },
};
