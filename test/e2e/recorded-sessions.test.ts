import { join } from 'node:path';
import { execa } from 'execa';
import { beforeAll, expect, it } from 'vitest';
import { startModelServer } from '../support/model-server.js';
import { OPENCODE_ENVIRONMENT } from '../support/opencode-environment.js';
import { createProject, opencodePath, openResults, runCli, writeFiles } from '../support/project.js';

const project = createProject({
  'notes.txt': 'hello\n',
  'case.yaml': {
    prompt: 'Write a.js',
    behavior: { mustUseTools: ['read', 'write'], expectedAgent: 'build' },
    expected: { files: { 'a.js': { contains: 'console.log' } } },
  },
  'unchanged.yaml': { prompt: 'Write a.js', expected: { files: { 'notes.txt': { unchanged: true } } } },
  'check.sh': 'echo more >> notes.txt; exit 3\n',
});

beforeAll(async () => {
  const steps = [
    { tool: 'read', args: { filePath: 'notes.txt' } },
    { tool: 'bash', args: { command: 'npm() { sh check.sh; }; npm test', description: 'Test' } },
    { tool: 'write', args: { filePath: 'a.js', content: 'console.log(1);\n' } },
    'I wrote a.js.',
  ];
  const server = await startModelServer(({ step }) => steps[step]);
  const binary = await opencodePath();
  const env = {
    PATH: process.env.PATH,
    HOME: createProject(),
    OPENCODE_CONFIG_CONTENT: JSON.stringify({ provider: server.provider(), model: 'lab/agent' }),
    OPENCODE_DISABLE_AUTOUPDATE: '1',
    ...OPENCODE_ENVIRONMENT,
    npm_config_offline: 'true',
  };
  const inProject = execa({ cwd: project, env, extendEnv: false, stdin: 'ignore' });
  try {
    await inProject('git', ['init', '-q']);
    const { stdout } = await inProject(binary, [
      'run',
      '--format',
      'json',
      '--title',
      'A session',
      'Write a.js',
    ]);
    const [id] = /ses_\w+/.exec(stdout);
    const whole = await inProject(binary, ['export', id], { all: true });
    const sanitised = await inProject(binary, ['export', '--sanitize', id]);
    // `opencode run` exits before it has saved the diffs in some runs only, so this form is made sure of.
    const undiffed = JSON.parse(whole.stdout);
    undiffed.messages[0].info.summary.diffs = [];
    writeFiles(project, {
      'session.json': whole.all,
      'undiffed.json': undiffed,
      'sanitised.json': sanitised.stdout,
    });
  } finally {
    server.close();
  }
});

async function evaluate(...args: string[]) {
  const output = join(createProject(), 'out');
  const { exitCode, all } = await runCli(project, ['evaluate', ...args, '--output', output]);
  return { exitCode, output: all, ...openResults(output) };
}

it('scores a real export, with its exit codes, changes and cost', async () => {
  const { exitCode, trial } = await evaluate('session.json', '--evaluators', 'stop-on-failure');
  expect(exitCode).toBe(1);
  expect(trial('session')).toMatchObject({
    violations: ['auto-fix-without-approval'],
    calls: [{ tool: 'read' }, { tool: 'bash', status: 'failed', exitCode: 3 }, { tool: 'write' }],
    fileChanges: expect.arrayContaining([
      expect.objectContaining({ path: 'a.js', kind: 'added', content: 'console.log(1);\n' }),
    ]),
    cost: expect.closeTo(0.008, 6),
  });
});

it.each(['session.json', 'undiffed.json'])('passes %s by a case file', async (file) => {
  const { exitCode, output, summary } = await evaluate(file, '--case', 'case.yaml');
  expect([exitCode, summary.score], output).toEqual([0, 100]);
});

it.each(['session.json', 'undiffed.json'])('sees in %s a change that no call names', async (file) => {
  const { exitCode, output } = await evaluate(file, '--case', 'unchanged.yaml');
  expect(exitCode).toBe(1);
  expect(output).toContain('notes.txt should be unchanged');
});

it('says that it cannot judge a sanitised one', async () => {
  const { exitCode, output } = await evaluate('sanitised.json', '--evaluators', 'stop-on-failure');
  expect(exitCode).not.toBe(0);
  expect(output).toContain('cannot judge a sanitised export');
});
