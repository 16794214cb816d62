// The scripts call the built libraries. The command line has no such build, so its source is bundled.
export default {
  entry: {
    bench: 'src/bench/main.ts',
    interface: 'src/release/interface.ts',
    sizes: 'src/release/sizes.ts',
  },
  external: ['esbuild', 'prettier', 'typescript'],
  format: 'esm',
  target: 'es2023',
  clean: true,
  esbuildOptions(options) {
    options.conditions = ['hesse-source'];
  },
};
