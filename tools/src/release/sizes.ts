// npm run sizes: the table of docs/installing.md.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { libraryNames, ROOT } from './workspace.js';

/** All the exports of a built library, minified for the browser. */
function minified(name: string, packages: 'bundle' | 'external'): Uint8Array {
  return buildSync({
    entryPoints: [join(ROOT, 'packages', name, 'dist', 'index.js')],
    bundle: true,
    packages,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].contents;
}

process.stdout.write('| Package | Alone, kB | With all it needs, kB | The same gzipped, kB |\n');
process.stdout.write('|---|--:|--:|--:|\n');
for (const name of libraryNames()) {
  const whole = minified(name, 'bundle');
  const sizes = [minified(name, 'external'), whole, gzipSync(whole)].map(({ length }) =>
    Math.round(length / 1000),
  );
  process.stdout.write(`| \`@hesse/${name}\` | ${sizes.join(' | ')} |\n`);
}
