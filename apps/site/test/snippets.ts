// Finds the examples in the manual and in the doc comments.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../../..');
export const PACKAGES = readdirSync(join(ROOT, 'packages'));

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

export const PAGES = [
  'README.md',
  ...filesIn('docs', '.md'),
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
];

export function fencedBlocks(page, language) {
  const fence = new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'gm');
  return Array.from(read(page).matchAll(fence), ([, code]) => code);
}

/** The commands of a page's `console` blocks, each with the output shown under it. */
export function sessions(page) {
  return fencedBlocks(page, 'console').flatMap((block) =>
    block
      .split(/^\$ /m)
      .slice(1)
      .map((entry) => {
        const [, command, output] = /^((?:.*\\\n)*.*)\n([^]*)$/.exec(entry);
        return { command, output };
      }),
  );
}

/** The text of an example, and the name that its comment describes. */
const EXAMPLE = /@example\b([^]*?)(?=\* @|\*\/)[^]*?\*\/\s*(?:export \w+\*? )?(\w*)/g;

export function commentExamples(name) {
  return filesIn(`packages/${name}/src`, '.ts').flatMap((file) =>
    Array.from(read(file).matchAll(EXAMPLE), ([, text, subject]) => ({
      file,
      subject,
      code: text.replace(/^ *\* ?/gm, '').replace(/^```.*$/gm, ''),
    })),
  );
}

/** Matches what is shown, where `…` stands for anything and white space does not count. */
export function pattern(shown) {
  const pieces = shown.split('…').map((piece) => squeeze(piece).replace(/[^\w]/g, '\\$&'));
  return new RegExp(`^${pieces.join('[^]*')}$`);
}

export const squeeze = (text) => text.replace(/\s+/g, '');
