// The build of every library: ES modules and their declarations.
export default {
  entry: ['src/{index,internal}.ts'],
  format: 'esm',
  target: 'es2023',
  dts: true,
  clean: true,
};
