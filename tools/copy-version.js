// Changesets versions the workspace but not its root, which is the package of the command.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const read = (path) => readFileSync(join(root, path), 'utf8');
const { version } = JSON.parse(read('apps/cli/package.json'));

for (const path of ['package.json', 'CITATION.cff']) {
  writeFileSync(join(root, path), read(path).replace(/(?<=^ *"?version"?: "?)[^"\n]+/m, version));
}
