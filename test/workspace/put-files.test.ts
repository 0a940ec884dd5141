import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, linkSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Loan, putFiles } from '../../src/workspace/put-files.js';
import { createProject } from '../support/project.js';

function arrange(files = {}, template = {}) {
  const sources = createProject({ 'a.sh': 'hidden', 'more/b.txt': 'b' });
  const root = createProject(files);
  const place = { root, tmp: createProject(), template: { start: '', links: {}, ...template } };
  const read = (path: string) => readFileSync(join(root, path), 'utf8');
  return { place, root, read, file: join(sources, 'a.sh'), folder: join(sources, 'more') };
}

it('replaces whatever is in the way, lays a folder over, and keeps the executable bit', () => {
  const { place, root, read, file, folder } = arrange({
    a: 'old',
    'b/inner': '',
    c: 'a file',
    'd/own': 'own',
  });
  chmodSync(file, 0o755);
  chmodSync(join(root, 'b'), 0);
  chmodSync(join(root, 'd'), 0);
  putFiles(place, { a: file, b: file, 'c/deep/a': file, d: folder });
  expect(['a', 'b', 'c/deep/a', 'd/own', 'd/b.txt'].map(read)).toEqual([
    'hidden',
    'hidden',
    'hidden',
    'own',
    'b',
  ]);
  expect(statSync(join(root, 'a')).mode & 0o100).toBe(0o100);
});

it("writes through no link of the agent's", () => {
  const { place, root, read, file, folder } = arrange({ '.git/HEAD': '' });
  const outside = createProject({ kept: 'kept' });
  symlinkSync(join(outside, 'kept'), join(root, 'a'));
  symlinkSync(join(outside, 'new'), join(root, 'b'));
  linkSync(join(outside, 'kept'), join(root, 'c'));
  for (const name of ['d', 'e', '.git/info']) symlinkSync(outside, join(root, name));
  putFiles(place, { a: file, b: file, c: file, 'd/kept': file, e: folder });
  expect(['a', 'b', 'c', 'd/kept'].map(read)).toEqual(Array(4).fill('hidden'));
  expect(readdirSync(outside)).toEqual(['kept']);
  expect(readFileSync(join(outside, 'kept'), 'utf8')).toBe('kept');
});

it("follows the project's own links, from the folder where the agent starts", () => {
  const { place, read, file } = arrange({}, { start: 'app', links: { 'app/test': 'tests' } });
  putFiles(place, { 'test/a': file, '../evals/b': file });
  expect(['tests/a', 'evals/b'].map(read)).toEqual(['hidden', 'hidden']);
});

it('lends files that no git repository sees, and leaves no trace of them', () => {
  const { place, root, read, file } = arrange({ 'own.txt': '' });
  const home = createProject();
  const env = { PATH: process.env.PATH, HOME: home };
  const git = (...args: string[]) => execFileSync('git', args, { cwd: root, env, encoding: 'utf8' });
  const loan = new Loan({ ...place, home }, { 'evals/setup/[a] b.sh': file });
  loan.give();
  git('init', '-q');
  git('add', '-A');
  git('clean', '-fdx');
  loan.give();
  expect(read('evals/setup/[a] b.sh')).toBe('hidden');
  loan.takeBack();
  expect(git('ls-files')).toBe('own.txt\n');
  expect([existsSync(join(root, 'evals')), readFileSync(join(home, '.config/git/ignore'), 'utf8')]).toEqual([
    false,
    '',
  ]);
});
