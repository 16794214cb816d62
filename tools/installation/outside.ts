// A user's machine: folders outside the checkout, and none of the settings of our own scripts.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';

export const ROOT = join(import.meta.dirname, '../..');

const OUR_SETTINGS =
  /^(?:INIT_CWD|NODE_PATH|npm_(?:package|lifecycle|command|execpath)|npm_config_(?:user_agent|global$|location|local_prefix|loglevel))/;

const userEnvironment = {
  ...Object.fromEntries(Object.entries(process.env).filter(([key]) => !OUR_SETTINGS.test(key))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

/** The standard output of a command that must succeed. */
export async function run(cwd: string, command: string, args: string[], settings = {}) {
  const options = { cwd, env: { ...userEnvironment, ...settings }, maxBuffer: 2 ** 28 };
  try {
    return (await promisify(execFile)(command, args, options)).stdout;
  } catch (error) {
    throw new Error(`${error.message}${error.stdout}`, { cause: error });
  }
}

/** The path of one of the repository's tools. */
export const tool = (name: string) => join(ROOT, 'tools/node_modules/.bin', name);

export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** A folder that is removed after the tests of the file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'hesse-installation-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Makes an npm project with nothing in it. */
export function emptyProject(folder: string) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  return folder;
}
