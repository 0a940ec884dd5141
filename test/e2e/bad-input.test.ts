import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { labProject, plainCase } from '../support/lab.js';
import { createProject, runCli, runProject, writeFiles } from '../support/project.js';

const valid = { 'evals/a.yaml': plainCase('a') };

test.each([
  ['broken YAML', { 'evals/a.yaml': 'prompt: Hi\nevaluators: [a\n' }, [], /evals\/a\.yaml:\d/],
  [
    'an unknown evaluator',
    { 'evals/a.yaml': 'prompt: Hi\nevaluators: [aproval-gate]' },
    [],
    /a\.yaml:2.*approval-gate/,
  ],
  [
    'a missing fixture',
    { 'evals/a.yaml': plainCase('a', { fixtures: 'nowhere' }) },
    [],
    /a\.yaml:\d+.*nowhere/,
  ],
  [
    'a list of five million items',
    { 'evals/a.yaml': `[${'a,'.repeat(5e6)}]` },
    [],
    /evals\/a\.yaml:1: The file has more than 1,500,000 keys, values/,
  ],
  ['a threshold of abc', valid, ['--threshold', 'abc'], /threshold.*abc/],
  ['no cases', { 'evals/README.md': '' }, [], /no case/i],
  ['an unknown flag', valid, ['--treshold=5'], /--threshold/],
  ['a binary that is not there', valid, ['--opencode-path', './none'], /opencode-path.*none/],
  ['a binary that is not OpenCode', valid, ['--opencode-path', '/bin/false'], /did not start: exit code 1/],
  ['nothing to resume', valid, ['--resume', 'evals'], /--resume|nothing to resume/],
])('%s gives exit 2 and names the cause', async (_, files, args, message) => {
  const run = await runProject(createProject(files), args);
  expect(run).toMatchObject({ exitCode: 2, output: expect.stringMatching(message) });
  expect(run.output).not.toMatch(/^\s+at /m);
});

test('an unknown agent, model or command stops the run before any model is called', async () => {
  const { project, model } = await labProject(() => 'Done.', [plainCase('fine')]);
  writeFiles(project, {
    'evals/wrong.yaml': [
      'behavior: { minToolCalls: 0 }',
      'cases:',
      '  - { prompt: Hi, agent: biuld }',
      '  - { prompt: Hi, model: lab/agnet }',
      '  - { command: /innit }',
      '  - { prompt: Hi, model: anthropic/claude-sonnet-4-5 }',
    ].join('\n'),
  });
  const run = await runProject(project, [], { ANTHROPIC_API_KEY: undefined, XDG_DATA_HOME: project });
  expect(run.exitCode).toBe(2);
  expect(run.output).toMatch(/wrong\.yaml:3: The agent "biuld" does not exist. The nearest are: build/);
  expect(run.output).toMatch(
    /wrong\.yaml:4: The model "lab\/agnet" does not exist. The nearest are: lab\/agent/,
  );
  expect(run.output).toMatch(/wrong\.yaml:5: The command \/innit does not exist. The nearest are: \/init/);
  expect(run.output).toMatch(/wrong\.yaml:6: .*Set ANTHROPIC_API_KEY/);
  expect(model.requests).toEqual([]);
  expect(existsSync(run.folder)).toBe(false);
});

test('a broken opencode.json is named with its line', async () => {
  const run = await runProject(createProject({ ...valid, 'opencode.json': '{\n"agent": {\n]}' }), [
    '--model=scripted',
  ]);
  expect(run).toMatchObject({ exitCode: 2, output: expect.stringMatching(/error: opencode\.json:3: /) });
});

test('--list shows what would run, and a switch does not swallow a path', async () => {
  const project = createProject({
    ...valid,
    'other/b.yaml': [plainCase('b', { tags: ['x'] }), plainCase('c')],
  });
  const { stdout } = await runCli(project, [
    'run',
    '--list',
    '--no-reuse',
    '--verbose',
    'other',
    '--tag',
    'x',
  ]);
  expect(stdout).toBe('other/b.yaml#b');
});

test('--help names the commands and exits 0, and no command exits 2', async () => {
  expect(await runCli('/', ['--help'])).toMatchObject({
    exitCode: 0,
    stdout: expect.stringMatching(/run.*validate.*capture/s),
  });
  expect((await runCli('/', [])).exitCode).toBe(2);
});

test.each([
  ['cannot be parsed', 'export const Guard = (', 'guard.js: Unexpected end of file'],
  [
    'throws in its config hook',
    'export const Guard = async () => ({ config() { throw new Error("boom"); } });',
    'hook threw boom',
  ],
  [
    'throws as it starts',
    'export const Guard = async () => { throw new Error("boom"); };',
    'plugin .opencode/plugins/guard.js: boom',
  ],
])(
  'a plugin that %s stops the run, since the agent would be another without it',
  async (_, source, cause) => {
    const project = createProject({
      '.opencode/plugins/guard.js': source,
      'evals/a.yaml': { prompt: 'Work', script: [{ say: 'Hi' }], behavior: { minToolCalls: 0 } },
    });
    expect(await runProject(project, ['--model=scripted'])).toMatchObject({
      exitCode: 2,
      output: expect.stringContaining(cause),
    });
  },
);
