import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { parse } from 'yaml';
import { createProject, runCli, runProject } from '../support/project.js';

const write = (filePath) => ({ tool: 'write', args: { filePath, content: 'x' } });
const shell = (command) => ({ tool: 'bash', args: { command } });
const builder = (name) => ({ name, type: 'code_judge', script: 'build.mjs' });

const project = createProject({
  'opencode-eval.yaml': 'threshold: 0\nevaluators: [tool-usage]',
  'evals/build.mjs': `
    import { mkdirSync, readFileSync, rmdirSync } from 'node:fs';
    const build = JSON.parse(readFileSync(0)).workspace_path + '/build';
    mkdirSync(build);
    setTimeout(() => { rmdirSync(build); console.log('{"score": 1}'); }, 500);`,
  'evals/all.yaml': {
    prompt: 'Go',
    cases: [
      { id: 'leaves-a-log', expected: { files: { '*.log': { absent: true } } }, script: [write('a.log')] },
      { id: 'leaves-none', expected: { files: { '*.log': { absent: true } } }, script: [write('a.txt')] },
      {
        id: 'two-limits',
        evaluators: [{ name: 'behavior', maxToolCalls: 9 }],
        behavior: { maxToolCalls: 0 },
        expectedViolations: ['behavior'],
        script: [write('a.txt')],
      },
      { id: 'two-builds', evaluators: [builder('first'), builder('second')], script: ['Done.'] },
      { id: 'sloppy', files: { 'notes.txt': 'hello' }, script: [shell('cat notes.txt; grep h notes.txt')] },
    ],
  },
});

let run: Awaited<ReturnType<typeof runProject>>;
beforeAll(async () => {
  run = await runProject(project, ['--model', 'scripted', '--threshold', '75']);
});

it('looks for the files that a glob names', () => {
  expect(run.trial('leaves-a-log').violations).toEqual(['file-mismatch']);
  expect(run.result('leaves-none').status).toBe('passed');
});

it('lets code judges take turns in the workspace', () => {
  expect(run.trial('two-builds')).toMatchObject({ status: 'passed', error: null });
});

it('prints a command that fails again, although the config file is lenient', async () => {
  const [, command] = /\$ node \S+dist\/cli\/index\.js (run .*--id sloppy.*)/.exec(run.output);
  const { exitCode, all } = await runCli(project, [...command.split(' '), '--output', createProject()]);
  expect({ exitCode, all }).toEqual({
    exitCode: 1,
    all: expect.stringContaining('below the threshold of 75'),
  });
});

it("captures the files of a case whose evaluators are the config file's", async () => {
  for (const source of [[run.folder, '--case', 'sloppy'], [join(run.folder, run.result('sloppy').details)]]) {
    const { stdout } = await runCli(project, ['capture', ...source]);
    expect(parse(stdout)).toMatchObject({ files: { 'notes.txt': 'hello' }, evaluators: ['tool-usage'] });
  }
});

it('captures both values of an option, and expects the violation of the one that was broken', async () => {
  expect(run.result('two-limits').status).toBe('passed');
  const { stdout } = await runCli(project, ['capture', run.folder, '--case', 'two-limits']);
  expect(parse(stdout)).toMatchObject({
    evaluators: [{ maxToolCalls: 9 }, { name: 'behavior-part-2', type: 'behavior', maxToolCalls: 0 }],
    expectedViolations: [{ rule: 'behavior-part-2' }],
  });
});

it.each([[[]], [['--evaluators', 'tool-usage']]])(
  'scores one saved case again and leaves out the others: %j',
  async (flags) => {
    const args = [
      run.folder,
      '--id',
      'Leaves-None',
      '--baseline',
      run.folder,
      '--output',
      createProject(),
      '--json',
    ];
    const { cases, baseline } = JSON.parse((await runCli(project, ['evaluate', ...args, ...flags])).stdout);
    expect([cases.length, baseline.score, baseline.removed.length, baseline.leftOut.length]).toEqual([
      1, 100, 0, 4,
    ]);
  },
);
