import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { loadSettings } from '../../src/settings/load.js';
import { createProject } from '../support/project.js';

const empty = createProject();
const load = (given: object, source: 'flag' | 'input' = 'flag') =>
  loadSettings({ given: { 'working-directory': empty, ...given }, source });
const withConfig = (content: string | Uint8Array, given = {}, name = 'opencode-eval.yaml') =>
  load({ 'working-directory': createProject({ [name]: content }), ...given });

it('lets what is given beat the file, and the file beat the defaults', () => {
  const project = createProject({ 'opencode-eval.yaml': 'threshold: 60\nrepeat: 3\nretries: 1\ntag: a\n' });
  const given = { workingDirectory: project, threshold: '90', repeat: '', tag: [] };
  const { settings } = loadSettings({ given, source: 'input', defaults: { retries: 2, baseline: 'auto' } });
  expect(settings).toMatchObject({ threshold: 90, repeat: 3, retries: 1, tag: ['a'], baseline: 'auto' });
  expect(settings).toMatchObject({ minPassRate: 100, suite: ['evals'] });
});

it.each([
  [{ threshold: ' 80 % ' }, { threshold: 80 }],
  [
    { threshold: '0.5%', MIN_PASS_RATE: '0' },
    { threshold: 0.5, minPassRate: 0 },
  ],
  [{ timeout: '90s' }, { timeout: 90_000 }],
  [{ timeout: '1h 30m' }, { timeout: 5_400_000 }],
  [{ timeout: '1.5 Minutes' }, { timeout: 90_000 }],
  [{ timeout: '60_000' }, { timeout: 60_000 }],
  [{ 'max-cost': '$2.50' }, { maxCost: 2.5 }],
  [
    { reuse: 'Yes', verbose: 'OFF' },
    { reuse: true, verbose: false },
  ],
  [
    { sandbox: 'Required', baseline: 'None' },
    { sandbox: 'required', baseline: 'none' },
  ],
  [{ sandbox: false }, { sandbox: 'off' }],
  [{ model: 'Scripted, a/B,a/B' }, { model: ['scripted', 'a/B'] }],
  [
    { tag: ['a,b', 'c'], env: '[A, "B"]' },
    { tag: ['a', 'b', 'c'], env: ['A', 'B'] },
  ],
  [{ pattern: '*.{a,b}, c' }, { pattern: ['*.{a,b}', 'c'] }],
  [{ suite: '- evals\\a\r\n\r\n- b c\n' }, { suite: ['evals/a', 'b c'] }],
  [
    { shard: '2 / 4', 'opencode-version': 'v1.2.3' },
    { shard: '2/4', opencodeVersion: '1.2.3' },
  ],
  [{ output: 'out\\x' }, { output: resolve('out/x') }],
])('reads %j', (given, expected) => {
  expect(load(given).settings).toMatchObject(expected);
});

it.each([
  [{ threshold: 'abc' }, '--threshold must be a number from 0 to 100, not "abc".'],
  [{ threshold: '0.75' }, 'looks like a fraction. Write 75 or 0.75%.'],
  [{ 'min-pass-rate': '1.0' }, '--min-pass-rate is ambiguous'],
  [{ threshold: '75,5' }, 'has a comma'],
  [{ threshold: '101' }, 'at most 100'],
  [{ retries: '1.5' }, 'whole number'],
  [{ concurrency: '0' }, 'at least 1'],
  [{ timeout: '5 parsecs' }, 'must be a duration'],
  [{ timeout: '0' }, 'more than 0'],
  [{ reuse: 'maybe' }, 'must be true or false'],
  [{ 'fail-on-violation': 'warnings' }, 'Did you mean "warning"?'],
  [{ shard: '0/2' }, 'i from 1 to n'],
  [{ shard: '3/2' }, 'i from 1 to n'],
  [{ env: 'A=b' }, 'without a value'],
  [{ 'min-pas-rate': '80' }, 'Did you mean "min-pass-rate"?'],
  [{ 'working-directory': join(empty, 'nowhere') }, 'is not a folder'],
])('refuses %j', (given, message) => {
  expect(() => load(given)).toThrow(message);
});

it('reports all problems at once, an input by its name and a key by its line', () => {
  expect(() => load({ threshold: 'x', repeat: 'y' }, 'input')).toThrow(
    /input "threshold".*\n.*input "repeat"/,
  );
  expect(() => withConfig('# ours\nthreshold: 0.75\ntreshold: 1\n')).toThrow(
    /^opencode-eval.yaml:2: .*ambiguous.*\nopencode-eval.yaml:3: .*Did you mean "threshold"/,
  );
  expect(() => withConfig('max-cost: 1\nmaxCost: 2')).toThrow(/:2: .*given twice/);
  expect(() => withConfig('- a')).toThrow('must be a map of keys');
});

it('warns of a key that does nothing, and of a timeout that looks like seconds', () => {
  expect(withConfig('colour: red\ntimeout: 60').warnings).toEqual([
    { file: 'opencode-eval.yaml', line: 1, message: expect.stringContaining('"colour"') },
    { file: 'opencode-eval.yaml', line: 2, message: expect.stringContaining('Write 60s') },
  ]);
});

it('reads a config file as people save it', () => {
  const saved = Buffer.from('\ufeffThreshold: "80"\r\nopencode_version: 1.20\r\nmodel:\r\n', 'utf16le');
  const { settings } = withConfig(saved, {}, 'OpenCode-Eval.YML');
  expect(settings).toMatchObject({ threshold: 80, opencodeVersion: '1.20', model: [] });
  expect(withConfig('# nothing yet\n').settings.threshold).toBe(75);
});

it("resolves a named config file's paths from its folder", () => {
  const project = createProject({ 'ci/evals.yaml': 'output: out\nbaseline: ../base\nsuite: cases' });
  const request = { given: { workingDirectory: project }, source: 'flag' } as const;
  expect(loadSettings({ ...request, config: 'ci/evals.yaml' }).settings).toMatchObject({
    output: join(project, 'ci/out'),
    baseline: join(project, 'base'),
    suite: ['cases'],
  });
  expect(() => loadSettings({ ...request, config: 'other.yaml' })).toThrow('"other.yaml" does not exist');
});
