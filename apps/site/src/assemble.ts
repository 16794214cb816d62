// Gathers the pages of the site in dist/pages: the manual, the playground and the command reference.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandReference } from './command-reference.js';

const site = join(import.meta.dirname, '..');
const root = join(site, '..', '..');
const pages = join(site, 'dist', 'pages');

/** In the site, the files at the root of the repository stand beside the manual. */
function copyPage(from: string, name: string): void {
  const text = readFileSync(join(root, from), 'utf8')
    .replaceAll('](docs/', '](./')
    .replace(/\]\((?:\.\.\/)?README\.md/g, '](index.md')
    .replace(/\]\((?:\.\.\/)?CONTRIBUTING\.md/g, '](contributing.md')
    .replace(/\[([^\]]*)\]\((?:LICENSE|CITATION\.cff)\)/g, '$1');
  writeFileSync(join(pages, name), text);
}

cpSync(join(site, 'pages'), pages, { recursive: true });
cpSync(join(root, 'docs'), pages, { recursive: true });
for (const name of readdirSync(join(root, 'docs')))
  if (name.endsWith('.md')) copyPage(join('docs', name), name);
copyPage('README.md', 'index.md');
copyPage('CONTRIBUTING.md', 'contributing.md');
writeFileSync(join(pages, 'commands.md'), await commandReference());
