import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { execaSync } from 'execa';
import picomatch from 'picomatch';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { actionYaml, withTables } from '../../scripts/settings-docs.js';
import { artifactName } from '../../src/github/artifacts.js';
import type { Summary } from '../../src/results/summary.js';
import { createProject, REPOSITORY } from '../support/project.js';

const read = (name) => readFileSync(join(REPOSITORY, name), 'utf8');
const stepsOf = (name) => Object.values<{ steps }>(parse(read(name)).jobs).flatMap(({ steps }) => steps);
const errorsOf = (parser, content) =>
  parser({ name: 'file.yml', content }, new NoOperationTraceWriter()).context.errors.getErrors();
const { inputs } = parse(read('action.yml'));

it('has action.yml and the settings page as `npx tsx scripts/settings-docs.ts` writes them', () => {
  expect(read('action.yml')).toBe(actionYaml());
  expect(read('docs/settings.md')).toBe(withTables(read('docs/settings.md')));
});

it('has a valid action.yml that gives no setting a default', () => {
  expect(errorsOf(parseAction, read('action.yml'))).toEqual([]);
  expect(errorsOf(parseAction, read('action.yml').replace('main:', 'mane:'))).not.toEqual([]);
  expect(Object.keys(inputs).filter((name) => 'default' in inputs[name])).toEqual(['github-token']);
});

it.each(['.github/workflows/ci.yml', '.github/workflows/release.yml', 'examples/workflows/sharded.yml'])(
  '%s is valid and uses only inputs that exist',
  (name) => {
    expect(errorsOf(parseWorkflow, read(name))).toEqual([]);
    expect(errorsOf(parseWorkflow, read(name).replace('runs-on', 'runs-in'))).not.toEqual([]);
    const ours = stepsOf(name).filter(({ uses }) => uses === './' || uses === 'OWNER/opencode-eval@v1');
    expect(Object.keys(inputs)).toEqual(
      expect.arrayContaining(ours.flatMap((step) => Object.keys(step.with))),
    );
  },
);

it.each(['.github/workflows/ci.yml', 'examples/workflows/sharded.yml', 'docs/github.md', 'README.md'])(
  'the workflow in %s runs in a merge queue, with the one version of checkout',
  (name) => {
    const { on, jobs } = parse(/^```yaml\n(.*?)^```/ms.exec(read(name))?.[1] ?? read(name));
    expect(Object.keys(on).sort()).toEqual(['merge_group', 'pull_request', 'push']);
    expect(new Set(JSON.stringify(jobs).match(/actions\/checkout@\w+/g))).toEqual(
      new Set(['actions/checkout@v6']),
    );
  },
);

it('downloads the shards, and nothing else, in the sharded workflow', () => {
  const { pattern } = stepsOf('examples/workflows/sharded.yml').find((step) => step.with?.pattern).with;
  const names = [{ shard: { index: 1, count: 3 } }, { status: 'passed' }, { status: 'error' }].map(
    (summary) => artifactName('default', summary as Summary, 'push'),
  );
  expect(names.map((name) => picomatch.isMatch(name, pattern))).toEqual([true, false, false]);
});

it('moves the major tag to a release, and never back', () => {
  const [origin, cwd] = [createProject(), createProject()];
  const git = (...args) =>
    execaSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args], { cwd }).stdout;
  git('init', '--bare', origin);
  git('clone', origin, '.');
  const { run } = stepsOf('.github/workflows/release.yml').at(-1);
  const release = (tag) => {
    git('commit', '--allow-empty', '-m', tag);
    git('tag', tag);
    execaSync('bash', ['-e', '-c', run], {
      cwd,
      env: { GITHUB_REF_NAME: tag, GITHUB_SHA: git('rev-parse', 'HEAD') },
    });
    return git('-C', origin, 'log', '-1', '--format=%s', 'v1');
  };
  const tags = ['v1.9.0', 'v1.10.0', 'v1.9.1', 'v1.11.0-rc.1', 'v2.0.0'];
  expect(tags.map(release)).toEqual(['v1.9.0', 'v1.10.0', 'v1.10.0', 'v1.10.0', 'v1.10.0']);
});
