// Bundles the script that gathers the pages, with the declarations of the commands.
export default {
  entry: ['src/assemble.ts'],
  format: 'esm',
  target: 'node20',
  clean: true,
  silent: true,
  esbuildOptions(options) {
    options.conditions = ['hesse-source'];
  },
};
