// The build of every library: one ES module and its declarations.
export default { entry: ['src/index.ts'], format: 'esm', target: 'es2023', dts: true, clean: true };
