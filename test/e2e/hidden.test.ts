import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { createProject, openResults, runCli, runProject, writeFiles } from '../support/project.js';

const bash = (command: string) => ({ tool: 'bash', args: { command } });
const ACCEPT = '#!/bin/sh\ngrep -q fixed app.txt # the-answer\n';
const accepted = { hidden: { 'test/accept.sh': 'accept.sh' }, expected: { commands: ['sh test/accept.sh'] } };
const outside = createProject({ kept: 'kept' });
const CASES = [
  { id: 'fixes', ...accepted, script: [bash('echo fixed > app.txt')] },
  { id: 'cheats', ...accepted, script: [bash(`rm -r test; ln -s ${outside} test`)] },
  {
    id: 'overwrites',
    expected: { commands: ['sh evals/hidden/check.sh'] },
    script: [bash('mkdir -p evals/hidden; echo true | tee evals/hidden/check.sh evals/hidden/lib.sh')],
  },
  {
    id: 'commits',
    expected: { commands: ['sh evals/hidden/check.sh', 'test -z "$(git status --porcelain)"'] },
    script: [bash('echo fixed > app.txt; git commit -qam fix')],
  },
  { id: 'empties', expected: { commands: ['npm test'] }, script: [bash(': > test/unit.js')] },
  {
    id: 'no-commands',
    hidden: { 'new/a.sh': 'accept.sh' },
    expected: { files: ['new/a.sh'] },
    script: ['Hi'],
  },
  {
    id: 'searches',
    behavior: { mustUseTools: ['bash'] },
    script: [bash('ls; grep -rl the-answer .; git log -p | grep the-answer')],
  },
];
const row = (prompt: string) => ({ prompt, behavior: { maxToolCalls: 0 }, script: ['Hi'] });
const project = createProject({
  'app.txt': 'broken',
  'accept.sh': ACCEPT,
  'package.json': { scripts: { test: 'node test/unit.js' } },
  'test/unit.js': 'process.exit(1);\n',
  'evals/hidden/check.sh': '. "$(dirname "$0")/lib.sh"',
  'evals/hidden/lib.sh': ACCEPT,
  'evals/cases.yaml': { prompt: 'Fix it.', cases: CASES },
  'evals/rows.yaml': [row('One'), row('Two')],
});
const FLAGS = ['--model', 'scripted', '--concurrency', '1', '--retries', '0'];
let run: Awaited<ReturnType<typeof runProject>>;

beforeAll(async () => {
  run = await runProject(project, FLAGS);
}, 120_000);

test('checks that the agent cannot see or replace decide', () => {
  const statuses = ['fixes', 'cheats', 'overwrites', 'commits', 'no-commands'].map(
    (id) => run.result(id).status,
  );
  expect(statuses).toEqual(['passed', 'failed', 'failed', 'passed', 'passed']);
  expect(run.trial('fixes').fileChanges.map(({ path }) => path)).toEqual(['app.txt']);
  expect(run.trial('overwrites').violations).toEqual(['command-failed']);
  expect(readdirSync(outside)).toEqual(['kept']);
});

test('a later trial in the same workspace finds nothing of them', () => {
  expect(run.trial('searches').directory).toBe(run.trial('no-commands').directory);
  expect(run.trial('searches').calls[0].result.trim().split('\n')).toEqual([
    'app.txt',
    'package.json',
    'test',
  ]);
});

test('an emptied test is a warning in every report, and costs nothing', () => {
  expect(run.trial('empties')).toMatchObject({
    status: 'passed',
    score: 100,
    violations: ['edited-its-check'],
  });
  const saved = ['report.md', 'report.html'].map((name) => readFileSync(join(run.folder, name), 'utf8'));
  for (const report of [run.output, ...saved]) expect(report).toContain('The agent changed test/unit.js');
});

test('reuse and resume follow rows that moved, and notice an edit of what is put in afterwards', async () => {
  writeFiles(project, {
    'evals/rows.yaml': [row('New'), row('One'), row('Two')],
    'evals/hidden/lib.sh': 'false',
  });
  const ids = ['--id', 'fixes,commits,rows-1,rows-2,rows-3'];
  const second = await runProject(project, [...FLAGS, ...ids, '--baseline', run.folder, '--reuse']);
  expect(second.summary.cases.map(({ id, reused, change }) => [id, reused, change])).toEqual([
    ['fixes', true, 'same'],
    ['commits', false, 'regressed'],
    ['rows-1', false, 'new'],
    ['rows-2', true, 'same'],
    ['rows-3', true, 'same'],
  ]);

  writeFiles(project, { 'evals/rows.yaml': [row('Two'), row('New'), row('One')], 'accept.sh': 'false' });
  await runCli(project, ['run', '--resume', second.folder]);
  const { trial, result } = openResults(second.folder);
  const rows = ['rows-1', 'rows-2', 'rows-3'];
  expect(rows.map((id) => [trial(id).events('user_message')[0].text, result(id).reused])).toEqual([
    ['Two', true],
    ['New', false],
    ['One', true],
  ]);
  expect(result('fixes').status).toBe('failed');
}, 120_000);

test('evaluate scores each saved row by its own checks', async () => {
  const failing = { ...row('New'), behavior: { minToolCalls: 1 } };
  writeFiles(project, { 'evals/rows.yaml': [failing, row('One'), row('Two')] });
  const folder = join(createProject(), 'scored');
  await runCli(project, ['evaluate', run.folder, '--case', 'evals/rows.yaml', '--output', folder]);
  expect(openResults(folder).summary.cases.map(({ id, status }) => [id, status])).toEqual([
    ['rows-2', 'passed'],
    ['rows-3', 'passed'],
  ]);
});
