import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The root of the repository, as seen from the built scripts in `tools/dist`. */
export const ROOT = join(import.meta.dirname, '..', '..');

/** The folders of the libraries, which are also their names after `@hesse/`. */
export function libraryNames(): string[] {
  return readdirSync(join(ROOT, 'packages'), { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? [entry.name] : []))
    .sort();
}
