// Every example runs, and prints what is shown.
import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { formatWithOptions, inspect } from 'node:util';
import { afterAll, describe, expect, it } from 'vitest';
import {
  commentExamples,
  fencedBlocks,
  PACKAGES,
  PAGES,
  pattern,
  ROOT,
  sessions,
  squeeze,
} from './snippets.js';

const libraries = Object.fromEntries(
  await Promise.all(
    PACKAGES.map(async (name) => [
      `@hesse/${name}`,
      await import(join(ROOT, 'packages', name, 'src/index.ts')),
    ]),
  ),
);
const WHOLE = { depth: null, maxArrayLength: null, breakLength: Infinity };

function expectShown(actual, shown) {
  if (!pattern(shown).test(squeeze(actual))) expect(actual).toBe(shown);
}

/** Runs code in which `console.log(x); // text` and `x; // value` are claims, and counts them. */
async function runExample(code, scope = {}) {
  let claims = 0;
  const claim = (actual, shown) => {
    claims += 1;
    expectShown(actual, shown);
  };
  const body = code
    .replace(
      /^import (\{[^}]*\}) from ('.*');$/gm,
      (_, names, from) => `const ${names.replaceAll(' as ', ': ')} = $import(${from});`,
    )
    .replace(
      /console\.log\((.*)\);(?: |\n *)\/\/ (.*)$/gm,
      (_, values, shown) => `$printed(${JSON.stringify(shown)}, ${values});`,
    )
    .replace(
      /^(?!const |let |\$|[ })\]])(.*);(?: |\n)\/\/ (.*)$/gm,
      (_, value, shown) => `$value(${JSON.stringify(shown)}, ${value});`,
    );
  const names = {
    ...scope,
    $import: (from) =>
      new Proxy(libraries[from], {
        get: (library, name) => library[name] ?? expect.fail(`${from} has no ${name}`),
      }),
    $printed: (shown, ...values) => claim(formatWithOptions(WHOLE, ...values), shown),
    $value: (shown, value) => claim(inspect(value, WHOLE), shown),
  };
  await new Function(...Object.keys(names), `return (async () => {${body}\n})()`)(
    ...Object.values(names),
  );
  return claims;
}

describe.each(PACKAGES)('the doc comments of %s', async (name) => {
  const internal = join(ROOT, 'packages', name, 'src/internal.ts');
  const own = existsSync(internal) ? await import(internal) : libraries[`@hesse/${name}`];
  const exported = Object.assign({}, ...Object.values(libraries), libraries[`@hesse/${name}`]);
  it.each(commentExamples(name))('$subject', async ({ subject, code }) => {
    // The example of something public may use only what is public.
    const scope = subject in exported ? exported : { ...exported, ...own };
    expect(await runExample(code, scope)).toBeGreaterThan(0);
  });
});

const scratch = mkdtempSync(join(tmpdir(), 'hesse-examples-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function runInShell(command, cwd) {
  const script = `exec 2>&1; hesse() { "$NODE" "$HESSE" "$@"; }; ${command.replace('npm start -s --', 'hesse')}`;
  const env = {
    ...process.env,
    NODE: process.execPath,
    HESSE: join(ROOT, 'apps/cli/dist/hesse.js'),
  };
  return new Promise((resolve) =>
    execFile('bash', ['-c', script], { cwd, env }, (_, output) => resolve(output)),
  );
}

describe.each(PAGES.filter((page) => fencedBlocks(page, 'js').length + sessions(page).length > 0))(
  '%s',
  (page) => {
    // The commands of a page share a folder, so that one can read what another wrote.
    const folder = mkdtempSync(join(scratch, 'page-'));
    it.each(sessions(page))('$command', async ({ command, output }) => {
      expectShown(await runInShell(command, folder), output);
    });
    it.each(fencedBlocks(page, 'js'))('library example %$', async (code) => {
      expect(await runExample(code)).toBeGreaterThan(0);
    });
  },
);
