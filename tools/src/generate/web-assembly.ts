import { readFileSync } from 'node:fs';
import { compileString } from 'assemblyscript/asc';

/** A module that exports the compiled bytes of a file of `tools/assembly`. Its memory is `env.memory`. */
export async function compiledModule(name: string): Promise<string> {
  const { binary, error } = await compileString(readFileSync(`assembly/${name}.ts`, 'utf8'), {
    optimizeLevel: 3,
    enable: ['simd'],
    runtime: 'stub',
    importMemory: true,
  });
  if (error || !binary)
    throw new Error(`${name} does not compile: run asc on it for the details`, { cause: error });
  return [
    `/** The WebAssembly of tools/assembly/${name}.ts. */`,
    `export const BYTES: readonly number[] = [${binary.join(', ')}];`,
  ].join('\n');
}
