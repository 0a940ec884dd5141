import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { compareResults } from '../../src/commands/compare.js';
import { namedBaseline } from '../../src/commands/conclude.js';
import { mergeResults } from '../../src/commands/merge.js';
import { renderMarkdown } from '../../src/report/markdown.js';
import { prepareFolder } from '../../src/results/store.js';
import { loadSettings } from '../../src/settings/load.js';
import { settingsFor } from '../../src/settings/roles.js';
import { settingsSchema } from '../../src/settings/schema.js';
import { createProject } from '../support/project.js';
import { saveRun, saveShards } from '../support/saved-runs.js';
import { caseOf, headerOf } from '../support/verdicts.js';

const header = headerOf({ threshold: 0, minPassRate: 0 });
const repeated = (passes, repeat) => caseOf('a', 'P'.repeat(passes).padEnd(repeat, 'F'), { repeat });

async function against(before, after, settings = {}, files = {}) {
  const usual = settingsSchema.parse({ workingDirectory: createProject(files) });
  const baseline = { results: await saveRun(before, { header, settings: usual }), source: 'main' };
  return saveRun(after, { header, baseline, settings: { ...usual, ...settings } });
}

describe('a change', () => {
  it.each([
    ['passed to failed', caseOf('a', 'P'), caseOf('a', 'F'), 'regressed'],
    ['flaky to failed', caseOf('a', 'FP', { retries: 1 }), caseOf('a', 'F'), 'regressed'],
    ['passed to flaky', caseOf('a', 'P'), caseOf('a', 'FP', { retries: 1 }), 'same'],
    ['failed to passed', caseOf('a', 'F'), caseOf('a', 'P'), 'fixed'],
    ['failed to failed', caseOf('a', 'F'), caseOf('a', 'F'), 'same'],
    ['error to failed', caseOf('a', 'E'), caseOf('a', 'F'), 'same'],
    ['absent to failed', caseOf('b', 'P'), caseOf('a', 'F'), 'new'],
    ['10 to 7 of 10', repeated(10, 10), repeated(7, 10), 'same'],
    ['10 to 6 of 10', repeated(10, 10), repeated(6, 10), 'regressed'],
    ['6 to 10 of 10', repeated(6, 10), repeated(10, 10), 'same'],
    ['5 to 0 of 10', repeated(5, 10), repeated(0, 10), 'regressed'],
    ['2 to 0 of 2', repeated(2, 2), repeated(0, 2), 'regressed'],
  ])('from %s', async (_, before, after, change) => {
    const { summary } = await against([before], [after]);
    expect(summary.cases[0].change).toBe(change);
    expect(summary.status).toBe(change === 'regressed' ? 'failed' : 'passed');
  });

  it('is explained: new violations, the first other call, the definition and the model', async () => {
    const results = await against(
      [caseOf('a', 'P', { model: 'lab/one' })],
      [caseOf('a', 'F', { model: 'lab/two', definition: 'edited' })],
    );
    const [result] = results.summary.cases;
    expect(result.baseline).toEqual({
      status: 'passed',
      score: 100,
      cost: 0.25,
      definitionChanged: true,
      model: 'lab/one',
      newViolations: ['approval-gate/missing-approval'],
      divergence: { index: 1, after: 'write b.js' },
    });
    expect(results.readDetails(result)?.baseline?.result.status).toBe('passed');
  });

  it('is taken model by model, and an added model is new', async () => {
    const { summary } = await against(
      [caseOf('a', 'P', { model: 'one' }), caseOf('a', 'F', { model: 'two' })],
      ['two', 'one', 'three'].map((model) => caseOf('a', 'F', { model })),
    );
    expect(summary.cases.map(({ change }) => change)).toEqual(['same', 'regressed', 'new']);
  });
});

describe('a case that the baseline had', () => {
  const before = [
    caseOf('a', 'P'),
    caseOf('sibling', 'P', { file: 'evals/a.yaml' }),
    caseOf('b', 'P'),
    caseOf('gone', 'P'),
  ];
  const files = { 'evals/a.yaml': '', 'evals/b.yaml': '' };
  const ids = (cases) => cases.map(({ key }) => key.split('#')[1]);

  it.each([
    ['the same selection', {}, ['sibling', 'b', 'gone'], []],
    ['an id', { id: ['a'] }, ['gone'], ['sibling', 'b']],
    ['one file', { suite: ['evals/a.yaml'] }, ['sibling', 'gone'], ['b']],
  ])('under %s', async (_, settings, removed, leftOut) => {
    const { summary } = await against(before, [caseOf('a', 'P')], settings, files);
    expect([ids(summary.baseline.removed), ids(summary.baseline.leftOut)]).toEqual([removed, leftOut]);
    expect(summary.notices).toHaveLength(leftOut.length > 0 ? 1 : 0);
  });
});

it('compares two folders without writing to them', async () => {
  const base = await saveRun([caseOf('a', 'P'), caseOf('b', 'F')]);
  const head = await saveRun([caseOf('a', 'F'), caseOf('b', 'P')], { header });
  const saved = () => readFileSync(join(head.folder, 'summary.json'), 'utf8');
  const before = saved();
  const { summary, readDetails } = compareResults(join(base.folder, 'summary.json'), head.folder);
  expect(summary).toMatchObject({ status: 'failed', cases: [{ change: 'regressed' }, { change: 'fixed' }] });
  expect(readDetails(summary.cases[1])?.baseline?.result.status).toBe('failed');
  expect(saved()).toBe(before);
});

it('says when the gate was loosened, and not when it was tightened', async () => {
  const strict = await saveRun([caseOf('a', 'P')]);
  const loose = await saveRun([caseOf('a', 'P')], {
    header: headerOf({ threshold: 50, failOnViolation: 'never' }),
  });
  expect(compareResults(strict.folder, loose.folder).summary.notices).toEqual([
    "The gate is looser than the baseline's: `threshold` from 75 to 50, `fail-on-violation` from error to never.",
  ]);
  expect(compareResults(loose.folder, strict.folder).summary.notices).toEqual([]);
});

it('says when the baseline ran on another OpenCode', async () => {
  const on = (opencode) =>
    saveRun([caseOf('a', 'P')], { header: { ...headerOf(), versions: { tool: '1.1.0', opencode } } });
  const [first, second] = [await on('1.19.5'), await on('2.2.5')];
  expect(compareResults(first.folder, second.folder).summary.notices).toEqual([
    expect.stringContaining('on OpenCode 1.19.5 and this run on 2.2.5'),
  ]);
  expect(compareResults(second.folder, second.folder).summary.notices).toEqual([]);
});

it('drops what saved results said of another baseline, by its kind and not its words', async () => {
  const strict = { results: await saveRun([caseOf('a', 'P')]), source: 'main' };
  const said = {
    notices: ['None was found.', 'No baseline is named in this one.'],
    noticeKinds: ['baseline', 'run'],
  };
  const { folder } = await saveRun([caseOf('a', 'P')], { header: { ...header, ...said }, baseline: strict });
  expect(compareResults(folder, folder).summary.notices).toEqual(['No baseline is named in this one.']);
});

describe('scores are compared over the same cases', () => {
  const [good, bad] = [caseOf('good', 'P'), caseOf('bad', 'F')];

  it.each([
    ['one is left out', [good, bad], [good], { id: ['good'] }],
    ['one is removed', [good, bad], [good], {}],
    ['one is new', [good], [good, bad], {}],
  ])('when %s', async (_, before, after, settings) => {
    const results = await against(before, after, settings, { 'evals/bad.yaml': '' });
    expect(results.summary.baseline).toMatchObject({ score: 100, cost: 0.25 });
    expect(renderMarkdown(results)).toContain('over the 1 case in both runs, score 100 ·');
  });

  it('when shards that each had the baseline are merged', async () => {
    const baseline = { results: await saveRun([good, bad]), source: 'main' };
    const shards = await saveShards([good, bad], 2, { baseline });
    const output = settingsSchema.parse({ output: createProject() });
    const { summary } = await mergeResults(
      shards.map(({ folder }) => folder),
      output,
    );
    expect(summary).toMatchObject({ score: 50, baseline: { score: 50 } });
  });
});

it("finds a regression although the baseline's timeline is damaged", async () => {
  const results = await saveRun([caseOf('a', 'P')]);
  truncateSync(join(results.folder, results.summary.cases[0].details), 50);
  const { summary } = await saveRun([caseOf('a', 'F')], { baseline: { results, source: 'main' } });
  expect(summary.cases[0].change).toBe('regressed');
});

it('takes only the limits that were given, or that a named config file sets', () => {
  const project = createProject({ 'opencode-eval.yaml': 'threshold: 90\nmin-pass-rate: 50' });
  const given = { 'working-directory': project, 'min-pass-rate': '0', threshold: '', retries: '3' };
  const limits = (config?: string) =>
    settingsFor(loadSettings({ given, source: 'input', config }).asked, 'limit');
  expect(limits()).toEqual({ minPassRate: 0 });
  expect(limits('opencode-eval.yaml')).toEqual({ minPassRate: 0, threshold: 90 });
});

it('compares with a summary that has only the essential fields', async () => {
  const trial = { status: 'passed', score: 100, durationMs: 900, cost: 0.04, error: null, evaluations: [] };
  const { key, id, file } = caseOf('a', 'P');
  const base = createProject({
    'summary.json': JSON.stringify({
      ...{ schemaVersion: 1, status: 'passed', score: 100, threshold: 75, reasons: [] },
      totals: { cases: 1, passed: 1, flaky: 0, failed: 0, error: 0, skipped: 0, cost: 0.04 },
      cases: [{ key, id, file, status: 'passed', score: 100, details: 'cases/a.json', trials: [trial] }],
    }),
  });
  const results = compareResults(base, (await saveRun([caseOf('a', 'F')])).folder);
  expect(results.summary.cases).toMatchObject([{ change: 'regressed', baseline: { score: 100 } }]);
  expect(renderMarkdown(results)).not.toMatch(/(definition|model) changed/);
});

describe('a named baseline', () => {
  it('that cannot be read is an error', () => {
    const named = (baseline) => () => namedBaseline(settingsSchema.parse({ baseline }));
    expect(named(join(createProject(), 'nowhere'))).toThrow(/no results at .*nowhere/);
    expect(named('auto')).toThrow('only in the GitHub Action');
  });

  it('may be the folder that the run is about to replace', async () => {
    const { folder } = await saveRun([caseOf('a', 'P')]);
    const baseline = namedBaseline(settingsSchema.parse({ baseline: folder, output: folder }));
    prepareFolder(folder);
    const { summary } = await saveRun([caseOf('a', 'F')], { folder, baseline });
    expect(summary.cases[0].baseline?.divergence).toEqual({ index: 1, after: 'write b.js' });
  });
});
