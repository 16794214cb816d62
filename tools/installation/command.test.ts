// The command, in each way of installing it that the manual gives, from a clone with empty caches.
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { emptyProject, readJson, ROOT, run, scratchFolder, tool } from './outside.js';

const scratch = scratchFolder();
const clone = join(scratch, 'clone');
const prefix = (name: string) => ['--global', '--prefix', join(scratch, name)];
const caches = {
  npm_config_cache: join(scratch, 'npm-cache'),
  npm_config_store_dir: join(scratch, 'pnpm-store'),
};
const npm = (cwd: string, ...args: string[]) => run(cwd, 'npm', args, caches);

// The files as they stand are committed to a new repository, so that uncommitted work is tested too.
beforeAll(async () => {
  const filter = (path: string) => !/^(?:node_modules|dist|\.git|\.turbo)$/.test(basename(path));
  cpSync(ROOT, clone, { recursive: true, filter });
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
  await run(clone, 'git', ['init', '--initial-branch=main']);
  await run(clone, 'git', ['add', '--all']);
  await run(clone, 'git', [...author, 'commit', '--no-gpg-sign', '--message=Snapshot']);
  writeFileSync(join(scratch, 'cases.txt'), '@trott\n@klein\n@fermat\n');
});

/** A batch on worker threads, and a picture: each loads files of its own. */
async function expectToWork(hesse: string) {
  const command = ['quartic', 'bitangents'];
  const records = await run(scratch, hesse, [...command, '--batch', 'cases.txt', '--jobs', '2']);
  const results = records.match(/.+/g).map((line) => JSON.parse(line).result);
  expect(results.map(({ realBitangents }) => realBitangents)).toEqual([28, 4, 4]);
  await run(scratch, hesse, [...command, '@trott', '--plot', 'trott.svg', '--overwrite']);
  expect(readFileSync(join(scratch, 'trott.svg'), 'utf8')).toContain('<svg');
}

test('npm start answers in a fresh clone, and prints nothing else', async () => {
  const output = await npm(clone, 'start', '-s', '--', 'quartic', 'bitangents', '@trott', '--json');
  expect(JSON.parse(output).realType).toBe('four-ovals');
});

test('the command works from the tarball, and says what a queue would need', async () => {
  await npm(clone, 'pack', '--pack-destination', scratch);
  const tarball = join(scratch, `hesse-${readJson(clone, 'package.json').version}.tgz`);
  expect(await run(scratch, tool('publint'), ['--strict', tarball])).toContain('All good');
  await npm(scratch, 'install', ...prefix('packed'), tarball);
  const hesse = join(scratch, 'packed/bin/hesse');
  await expectToWork(hesse);

  const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const queue = ['worker', '--queue', `redis://127.0.0.1:${server.address().port}`];
  await expect(run(scratch, hesse, queue)).rejects.toThrow('npm install bullmq');
});

test('the command works from a git URL, in a project', async () => {
  const project = emptyProject(join(scratch, 'project'));
  await npm(project, 'install', `git+${pathToFileURL(clone)}`);
  await expectToWork(join(project, 'node_modules/.bin/hesse'));
});

test('the command works from a git URL, globally', async () => {
  await npm(scratch, 'install', ...prefix('git'), '--install-links', `git+${pathToFileURL(clone)}`);
  await expectToWork(join(scratch, 'git/bin/hesse'));
});

test('a changeset gives everything that is published one new version', async () => {
  const major = Number.parseInt(readJson(clone, 'package.json').version);
  writeFileSync(join(clone, '.changeset/test.md'), "---\n'@hesse/poly': major\n---\n\nA change.\n");
  await npm(clone, 'run', 'bump');
  const libraries = readdirSync(join(clone, 'packages')).map((name) => `packages/${name}`);
  const versions = ['.', 'apps/cli', ...libraries].map(
    (folder) => readJson(clone, folder, 'package.json').version,
  );
  expect([...new Set(versions)]).toEqual([`${major + 1}.0.0`]);
  expect(readFileSync(join(clone, 'CITATION.cff'), 'utf8')).toContain(
    `\nversion: ${versions[0]}\n`,
  );
  expect(existsSync(join(clone, 'packages/poly/CHANGELOG.md'))).toBe(true);
});
