import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { resolveAgent } from '../../src/suite/agent-name.js';
import { loadSuite } from '../../src/suite/load.js';
import { createProject } from '../support/project.js';
import { loadFiles, settingsOf } from '../support/suite.js';

const CASE = 'prompt: p\nevaluators: budget\n';
const FILES = {
  'evals/a.yaml': `${CASE}tags: Smoke`,
  'evals/deep/[b].YML': `${CASE}id: b, too`,
  'evals/deep/c.yaml': 'prompt: p\nfixtures: fixtures/f\nevaluators: [{name: j, script: judges/j.py}]',
  'evals/d.json': { prompt: 'p', evaluators: ['budget'] },
  'evals/_archive/old.yaml': CASE,
  'evals/fixtures/f/compose.yaml': 'not: a case',
  'evals/node_modules/x/y.yaml': 'not: a case',
  'evals/._a.yaml': '\0',
  'evals/judges/j.py': '',
};

it.each([
  [{}, ['a', 'b, too', 'c']],
  [{ suite: '.' }, ['a', 'b, too', 'c']],
  [{ suite: ['evals/d.json', 'evals/deep/[b].YML', './evals/deep/'] }, ['d', 'b, too', 'c']],
  [{ suite: 'evals/a.yaml, evals/_archive' }, ['a', 'old']],
  [{ suite: '**/*.yaml' }, ['a', 'c']],
  [{ suite: './evals/*.{yaml,json}' }, ['a', 'd']],
  [{ suite: 'evals/de*' }, ['b, too', 'c']],
  [{ suite: 'evals/**/_archive/*' }, ['old']],
  [{ pattern: 'deep/*.yaml' }, ['c']],
  [{ pattern: 'evals\\deep' }, ['b, too', 'c']],
  [{ pattern: '!c.yaml' }, ['a', 'b, too']],
  [{ tag: 'smoke,other' }, ['a']],
  [{ id: ['b, too', 'a'] }, ['a', 'b, too']],
])('selects by %j', (given, ids) => {
  expect(loadFiles({ ...FILES, 'opencode-eval.yaml': 'retries: 1' }, given)).toMatchObject({
    ids,
    errors: [],
  });
});

it('says what there is when nothing matches', () => {
  expect(loadFiles(FILES, { tag: 'smok' }).errors[0]).toContain(
    'No cases match the tag smok (the suite has: Smoke)',
  );
});

it('is not stopped by a broken file that the pattern leaves out', () => {
  expect(loadFiles({ ...FILES, 'evals/x.yaml': '[' }, { pattern: 'a.yaml' }).errors).toEqual([]);
});

it('keeps every case file and judge private, selected or not, but no fixture', () => {
  const paths = (given: object) => {
    const { privatePaths, project } = loadFiles(FILES, given);
    return privatePaths.map((path) => relative(join(project, 'evals'), path));
  };
  const all = ['_archive/old.yaml', 'a.yaml', 'deep/[b].YML', 'deep/c.yaml', 'judges/j.py'];
  expect(paths({ tag: 'smoke' })).toEqual(all);
  expect(paths({ suite: 'evals/a.yaml' })).toEqual(all);
});

it('follows links without looping', () => {
  const project = createProject({ 'evals/a.yaml': CASE, 'elsewhere/b.yaml': CASE });
  symlinkSync('.', join(project, 'evals/self'));
  symlinkSync('../elsewhere', join(project, 'evals/more'));
  const keys = loadSuite(settingsOf(project)).cases.map(({ key }) => key);
  expect(keys).toEqual(['evals/a.yaml#a', 'evals/more/b.yaml#b']);
});

describe('an OpenAgentsControl tree', () => {
  const TREE = {
    'config/app.yaml': 'model: not/ours',
    'evals/agents/core/helper/config/config.yaml':
      'agent: core/helper\nmodel: a/b\ntimeout: 60000\nsuites: [x]',
    'evals/agents/core/helper/tests/x/one.yaml': `${CASE}id: same`,
    'evals/agents/core/helper/tests/two.yaml': `${CASE}id: same\nagent: helper\ntimeout: 5s`,
    'evals/agents/sub/code-writer/tests/three.yaml': CASE,
    'evals/agents/shared/tests/four.yaml': `${CASE}agent: helper`,
  };

  it('gives agent, model and timeout from config files and folders', () => {
    const { cases, errors, warnings } = loadFiles(TREE);
    expect(cases.map(({ agent, model, timeout }) => [agent, model, timeout])).toEqual([
      ['helper', 'a/b', 5000],
      ['core/helper', 'a/b', 60_000],
      ['helper', undefined, undefined],
      ['sub/code-writer', undefined, undefined],
    ]);
    expect([errors, warnings]).toEqual([[], [expect.stringMatching(/config.yaml:4: .*"suites"/)]]);
    const named = loadFiles(TREE, { suite: 'evals/agents/core/helper/tests/x/one.yaml' });
    expect(named.cases[0].definition).toBe(cases[1].definition);
  });

  it("selects an agent's cases, and runs the shared ones for it", () => {
    expect(loadFiles(TREE, { agent: 'helper' }).ids).toEqual(['same', 'same', 'four']);
    expect(loadFiles(TREE, { agent: 'CodeWriter' }).cases).toMatchObject([
      { id: 'four', agent: undefined },
      { id: 'three' },
    ]);
  });
});

it.each([
  ['build', 'build'],
  ['Helper', 'core/helper'],
  ['subagents/code/coder-agent', 'CoderAgent'],
  ['twin', undefined],
  ['a/twin', 'a/twin'],
  ['other/helper', undefined],
  ['elper', undefined],
])('resolves the agent %s to %s', (name, agent) => {
  expect(resolveAgent(name, ['build', 'x/build', 'core/helper', 'CoderAgent', 'a/twin', 'b/twin'])).toBe(
    agent,
  );
});
