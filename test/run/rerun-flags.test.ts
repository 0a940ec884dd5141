import { relative } from 'node:path';
import { expect, it } from 'vitest';
import { rerunFlags, withScoringOf } from '../../src/run/rerun-flags.js';
import { loadSettings } from '../../src/settings/load.js';
import { createProject } from '../support/project.js';

function flagsOf(files, given, config?) {
  const workingDirectory = createProject(files);
  const { settings } = loadSettings({ given: { workingDirectory, ...given }, source: 'flag', config });
  const flags = rerunFlags(settings, config).join(' ');
  return flags.replaceAll(relative('.', workingDirectory), 'P').replace('--working-directory P', '').trim();
}

it.each([
  ['threshold: 0', { threshold: 75 }, '--threshold 75'],
  ['fail-on-violation: never', { failOnViolation: 'error' }, '--fail-on-violation error'],
  ['min-pass-rate: 0\nretries: 3', { minPassRate: 100, retries: 0 }, '--min-pass-rate 100 --retries 0'],
  ['tag: smoke', { tag: 'slow' }, '--tag slow'],
  ['tag: smoke\nretries: 3', {}, ''],
  ['readable: ~/data', {}, '--readable ~/data'],
  ['', { readable: '~/a, ../b' }, expect.stringMatching(/^--readable ~\/a,(\.\.|~\S*)\/b$/)],
  ['', { model: 'scripted', tag: 'slow', retries: 2 }, '--model scripted'],
])('with %j in the config file, %j is repeated as %j', (config, given, flags) => {
  expect(flagsOf({ 'opencode-eval.yaml': config }, given)).toEqual(flags);
});

it("names a config file that took the place of the project's", () => {
  const files = { 'opencode-eval.yaml': 'model: scripted', 'strict.yaml': 'min-pass-rate: 90' };
  expect(flagsOf(files, {}, 'strict.yaml')).toBe('--config P/strict.yaml');
});

it('takes the threshold of a new scoring in place of the saved one', () => {
  const saved = ['--model', 'scripted', '--threshold', '0', '--evaluators', 'budget'];
  const now = ['--evaluators', 'delegation', '--fail-on-violation', 'warning'];
  expect(withScoringOf(saved, now).join(' ')).toBe(
    '--model scripted --evaluators budget --fail-on-violation warning',
  );
});
