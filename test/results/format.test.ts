// The sample is what version 1.0.0 wrote on a real run with a baseline. Baselines outlive releases: never edit it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { compareResults } from '../../src/commands/compare.js';
import { mergeResults } from '../../src/commands/merge.js';
import { readResults } from '../../src/results/store.js';
import { caseDetails, caseResult, summary, trialResult } from '../../src/results/summary.js';
import { settingsSchema } from '../../src/settings/schema.js';
import { createProject, REPOSITORY } from '../support/project.js';

const SAMPLE = join(REPOSITORY, 'test/samples/results-v1');
const saved = (name) => JSON.parse(readFileSync(join(SAMPLE, name), 'utf8'));

it('opens a folder of version 1 with no field lost', () => {
  const results = readResults(SAMPLE);
  expect(results.summary).toMatchObject(saved('summary.json'));
  expect(results.summary.cases).toHaveLength(3);
  for (const result of results.summary.cases)
    expect(results.readDetails(result)).toMatchObject(saved(result.details));
});

it('reaches its verdict again, renders it, and takes it as a baseline', async () => {
  const merged = await mergeResults([SAMPLE], settingsSchema.parse({ output: createProject() }));
  expect(merged.summary).toMatchObject(saved('summary.json'));
  for (const name of ['report.md', 'report.html', 'junit.xml'])
    expect(readFileSync(join(merged.folder, name), 'utf8')).toContain('missing-approval');
  expect(compareResults(SAMPLE, merged.folder).summary.cases.map(({ change }) => change)).toEqual([
    'same',
    'same',
    'same',
  ]);
});

it('has every field on its page of the manual', () => {
  const page = readFileSync(join(REPOSITORY, 'docs/results.md'), 'utf8');
  const fields = [summary, caseResult, trialResult, caseDetails].flatMap(({ shape }) => Object.keys(shape));
  expect(fields.filter((field) => !page.includes(`\`${field}\``))).toEqual([]);
});

it('gives a kind to the notices, errors and reasons that version 1.0.0 saved without one', () => {
  const old = saved('summary.json');
  const [trial] = old.cases.find(({ status }) => status === 'failed').trials;
  const judge = { ...trial.evaluations[0], evaluator: 'judge', status: 'error', reason: 'No JSON.' };
  old.notices = ['No baseline yet: main has no results.', 'Something else.'];
  old.cases[0].trials = [
    trial,
    { ...trial, status: 'error', error: 'The provider answered 500.', reasons: [], evaluations: [] },
    { ...trial, status: 'error', error: 'judge: No JSON.', reasons: [], evaluations: [judge] },
  ];
  const { noticeKinds, cases } = readResults(createProject({ 'summary.json': old })).summary;
  expect(noticeKinds).toEqual(['baseline', 'run']);
  expect(cases[0].trials.map(({ errorKind }) => errorKind)).toEqual([undefined, 'session', 'evaluator']);
  expect([cases[0].trials[0].reasonKinds[0], cases[0].trials[0].reasonKinds.at(-1)]).toEqual([
    'finding',
    'score',
  ]);
});
