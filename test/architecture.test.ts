import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { TOOL_VERSION } from '../src/distribution.js';

/** A folder may import those on earlier lines, and none on its own line or a later one. */
const LAYERS = [
  ['distribution', 'input', 'process', 'timeline'],
  ['results', 'settings', 'opencode'],
  ['workspace', 'sdk', 'report'],
  ['evaluators', 'github'],
  ['verdict'],
  ['suite'],
  ['run'],
  ['commands'],
  ['action', 'cli', 'index'],
];
const OWNERS = { '@opencode-ai/': 'opencode', '@actions/': 'github', '@octokit/': 'github' };

const folderOf = (path: string) => path.split('/')[0].replace(/\.[jt]s$/, '');
const layerOf = (path: string) => LAYERS.findIndex((folders) => folders.includes(folderOf(path)));
const files = globSync('**/*.ts', { cwd: 'src' });
const imports = files.flatMap((file) =>
  [
    ...readFileSync(join('src', file), 'utf8').matchAll(
      /(?:^(?:import|export|\})[^'\n]* from |\bimport\()'([^']+)'/gm,
    ),
  ].map(([, target]) => ({ file, target })),
);

test('imports go one way', () => {
  const local = imports.filter(({ target }) => target.startsWith('.'));
  const backwards = local.filter(({ file, target }) => {
    const path = join(dirname(file), target);
    const isLeaf = folderOf(path) === 'input' && layerOf(file) === 0;
    return folderOf(path) !== folderOf(file) && layerOf(path) >= layerOf(file) && !isLeaf;
  });
  expect(local.length).toBeGreaterThan(500);
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(backwards).toEqual([]);
});

test('only one folder knows the SDK, and only one the Actions toolkit', () => {
  const strays = imports.filter(({ file, target }) =>
    Object.entries(OWNERS).some(([scope, owner]) => target.startsWith(scope) && folderOf(file) !== owner),
  );
  expect(strays).toEqual([]);
});

test("the version in results is the package's", () => {
  expect(TOOL_VERSION).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});
