import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { labProject, plainCase } from '../support/lab.js';
import { runProject, writeFiles } from '../support/project.js';

test('max-cost aborts the running trial, names the cases that did not run, and is not green', async () => {
  const { project, prompts } = await labProject(
    ({ prompt, step }) =>
      prompt === 'first' ? 'Done.' : { tool: 'bash', args: { command: `echo ${step}` } },
    ['first', 'endless', 'third'].map((id) => plainCase(id)),
  );
  const run = await runProject(project, ['--max-cost=0.007', '--concurrency=1', '--retries=2']);
  expect(prompts()).toEqual(['first', 'endless']);
  expect(run).toMatchObject({ exitCode: 2, summary: { status: 'error', interrupted: 'max-cost' } });
  expect(run.summary.totals.cost).toBeCloseTo(0.008, 5);
  expect(run.summary.cases.map(({ notRun }) => notRun?.includes('max-cost'))).toEqual([
    undefined,
    true,
    true,
  ]);
});

test('reuse runs only the cases whose dependencies changed', async () => {
  const cases = [
    plainCase('in-project'),
    plainCase('in-fixtures', { fixtures: 'fixtures/a' }),
    plainCase('edited', { fixtures: 'fixtures/a' }),
    plainCase('attached', { fixtures: 'fixtures/a', attachments: ['note.txt'] }),
    plainCase('flaky', { fixtures: 'fixtures/a' }),
  ];
  const { project, model, prompts } = await labProject(
    ({ prompt }) => (prompt === 'flaky' && tries++ === 0 ? 'No.' : 'Done.'),
    cases,
  );
  let tries = 0;
  writeFiles(project, { 'evals/fixtures/a/a.txt': 'a', 'evals/note.txt': 'one', 'AGENTS.md': 'Rules' });
  const rerun = async (baseline) => {
    model.requests.length = 0;
    const run = await runProject(project, ['--reuse', '--baseline', baseline.folder, '--retries=1']);
    expect(run.exitCode).toBe(0);
    return {
      ...run,
      ran: prompts()
        .map((prompt) => prompt.split('\n')[0])
        .sort(),
    };
  };
  const first = await runProject(project, ['--retries=1', '--keep-workspaces']);
  expect(first.result('flaky')).toMatchObject({
    status: 'flaky',
    trials: [{ status: 'failed' }, { status: 'passed' }],
  });
  expect(readFileSync(join(first.trial('edited').workspace, 'a.txt'), 'utf8')).toBe('a');
  for (const { workspace } of first.summary.cases.flatMap(({ trials }) => trials))
    rmSync(workspace, { recursive: true });

  writeFiles(project, {
    'evals/note.txt': 'two',
    'app.js': '',
    'evals/cases.yaml': cases.with(2, { ...cases[2], critical: true }),
  });
  const second = await rerun(first);
  expect(second.ran).toEqual(['attached', 'edited', 'flaky', 'in-project']);
  expect(second.result('in-fixtures')).toMatchObject({ reused: true, status: 'passed' });
  expect(second.trial('in-fixtures').timeline).toEqual(first.trial('in-fixtures').timeline);

  const third = await rerun(second);
  expect(third.ran).toEqual([]);
  expect(third.summary.totals).toMatchObject({ passed: 5, cost: 0 });

  writeFiles(project, { 'AGENTS.md': 'Other rules' });
  expect((await rerun(third)).ran).toHaveLength(5);
});

test('several models and repeats run side by side', async () => {
  const { project } = await labProject(
    ({ model }) => (model === 'agent' ? 'Done.' : 'No.'),
    [plainCase('a', { script: [] })],
  );
  const run = await runProject(project, ['--model=lab/agent,lab/other,scripted', '--repeat=3']);
  expect(run.summary.cases.map(({ model, passRate }) => [model, passRate.passes, passRate.trials])).toEqual([
    ['lab/agent', 3, 3],
    ['lab/other', 0, 3],
    ['scripted', 3, 3],
  ]);
  expect(run.exitCode).toBe(1);
});
