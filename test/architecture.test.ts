import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { TOOL_VERSION } from '../src/distribution.js';
import { EVALUATORS } from '../src/evaluators/lookup.js';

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

test("only `opencode/` knows a major version's driver", () => {
  const strays = imports.filter(
    ({ file, target }) => /\/v\d+\//.test(target) && folderOf(file) !== 'opencode',
  );
  expect(strays).toEqual([]);
});

test("no file names an evaluator in quotes, but that evaluator's own", () => {
  // Words such as `module` and `behavior` have other meanings too.
  const names = EVALUATORS.map(({ name }) => name).filter(
    (name) => /[-_]/.test(name) || name === 'containment',
  );
  const naming = (name: string) =>
    files.filter((file) => readFileSync(join('src', file), 'utf8').includes(`'${name}'`));
  // An aggregator's type is spelt as the code judge's.
  const strays = names.flatMap((name) =>
    naming(name).filter((file) => !file.endsWith(`/${name.replace('_', '-')}.ts`)),
  );
  expect(strays).toEqual(['evaluators/judges/aggregator.ts']);
});

test('only the scorer gives a trial its verdict', () => {
  const callers = files.filter((file) =>
    /(?<!function )\bjudgeTrial\(/.test(readFileSync(join('src', file), 'utf8')),
  );
  expect(callers).toEqual(['verdict/scorer.ts']);
});

test("the version in results is the package's", () => {
  expect(TOOL_VERSION).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});
