import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { runCommand } from '../../src/commands/run.js';
import { loadSettings } from '../../src/settings/load.js';
import { probeSandbox } from '../../src/workspace/sandbox-probe.js';
import { labProject, plainCase } from '../support/lab.js';
import { processesWith } from '../support/processes.js';
import {
  createProject,
  opencodePath,
  openResults,
  REPOSITORY,
  runCli,
  runProject,
} from '../support/project.js';

const never = () => new Promise<string>(() => {});
const bash = (command) => ({ tool: 'bash', args: { command } });
const marker = () => `marker-${crypto.randomUUID()}`;

test('a failing provider is an error with its message, a runaway agent a failure, and the rest go on', async () => {
  const replies = {
    unauthorised: () => ({ status: 401, say: 'Invalid API key' }),
    'rate-limited': () => ({ status: 429, say: 'Slow down', headers: { 'retry-after': '600' } }),
    broken: () => ({ status: 500, say: 'Upstream broke', headers: { 'retry-after-ms': '50' } }),
    recovers: ({ text }) =>
      tried.has(text) ? 'Done.' : tried.add(text) && { status: 429, headers: { 'retry-after': '1' } },
    hangs: never,
    loops: () => ({ tool: 'read', args: { filePath: 'opencode.json' } }),
    floods: ({ step }) => (step === 0 ? bash('head -c 100000000 /dev/zero | tr "\\0" x') : 'Done.'),
    talks: () => `${'word '.repeat(1_000_000)}Done.`,
    delegates: ({ step }) =>
      step === 0
        ? { tool: 'task', args: { subagent_type: 'general', description: 'Go', prompt: 'unauthorised' } }
        : 'Done.',
  };
  const tried = new Set();
  const short = ['hangs', 'loops'];
  const ids = [
    'floods',
    'talks',
    'unauthorised',
    'delegates',
    'recovers',
    'hangs',
    'loops',
    'rate-limited',
    'broken',
  ];
  const cases = ids.map((id) => plainCase(id, short.includes(id) ? { timeout: '4s' } : {}));
  const { project } = await labProject((request) => replies[request.prompt](request), cases);
  const run = await runProject(project);

  expect(run.exitCode).toBe(2);
  expect(run.trial('unauthorised')).toMatchObject({
    status: 'error',
    error: expect.stringMatching(/401.*Invalid API key/),
  });
  expect(run.trial('delegates')).toMatchObject({
    status: 'error',
    error: expect.stringContaining('Invalid API key'),
  });
  expect(run.trial('rate-limited')).toMatchObject({
    status: 'error',
    error: expect.stringContaining('Slow down'),
  });
  expect(run.trial('broken')).toMatchObject({
    status: 'error',
    error: expect.stringContaining('Upstream broke'),
  });
  for (const id of ['hangs', 'loops'])
    expect(run.trial(id)).toMatchObject({ status: 'failed', stopped: 'timeout' });
  for (const id of ['recovers', 'floods', 'talks']) {
    expect(run.result(id).status).toBe('passed');
    expect(readFileSync(join(run.folder, run.result(id).details)).length).toBeLessThan(500_000);
  }
});

test('a provider that refuses everything is given up after five cases', async () => {
  const cases = Array.from({ length: 9 }, (_, index) => plainCase(`case-${index}`));
  const { project, prompts } = await labProject(() => ({ status: 401, say: 'Invalid API key' }), cases);
  const run = await runProject(project, ['--concurrency=1']);
  expect(prompts()).toHaveLength(5);
  expect(run.result('case-8').notRun).toContain('Invalid API key');
  expect(run.exitCode).toBe(2);
});

test.runIf(process.platform === 'linux')(
  'a server that dies is restarted, and the lost trial runs again unless it had failed',
  async () => {
    const mark = marker();
    const { project, prompts } = await labProject(
      ({ prompt, step }) => {
        if (prompt === 'third' && step === 0) return bash('rm opencode.json');
        if (prompt === 'first' || (prompt === 'second' && prompts().length > 2)) return 'Done.';
        const isServer = (id) => readFileSync(`/proc/${id}/cmdline`, 'utf8').includes('serve');
        for (const id of processesWith(mark).filter(isServer)) process.kill(Number(id), 'SIGKILL');
        return never();
      },
      [
        plainCase('first'),
        plainCase('second'),
        plainCase('third', { behavior: { mustNotUseTools: ['bash'] } }),
      ],
    );
    const run = await runProject(project, ['--concurrency=1'], { MARK: mark });
    expect(prompts().sort()).toEqual(['first', 'second', 'second', 'third']);
    expect(run).toMatchObject({ exitCode: 1, output: expect.stringContaining('server was lost') });
    expect(run.trial('third')).toMatchObject({ status: 'failed', violations: ['forbidden-tool-used'] });
    expect(run.result('second')).toMatchObject({ status: 'passed', trials: [{ status: 'passed' }] });
    expect(processesWith(mark)).toEqual([]);
  },
);

test.each([1, 2])('nothing is missed when the event stream of OpenCode %i drops', async (major) => {
  const question = {
    questions: [{ question: 'Which?', header: 'Q', options: [{ label: 'A', description: '' }] }],
  };
  const task = { subagent_type: 'general', description: 'Go', prompt: 'Go' };
  const script = [
    { tool: 'question', args: question },
    { tool: 'task', args: task, script: [bash('touch made')] },
  ];
  const wrapper = join(REPOSITORY, 'test/support/opencode-wrapper.mjs');
  const project = createProject({
    'opencode.json': { permission: { bash: 'ask' } },
    'evals/a.yaml': plainCase('a', { script, prompt: undefined, prompts: ['One', 'Two'] }),
    opencode: `#!/bin/sh\nexec "${process.execPath}" "${wrapper}" "$@"`,
  });
  chmodSync(join(project, 'opencode'), 0o755);
  const env = { REAL_OPENCODE: await opencodePath(major), DROP_LOG: join(createProject(), 'log') };
  const run = await runProject(
    project,
    ['--model=scripted', '--opencode-path=./opencode', '--timeout=60s'],
    env,
  );
  expect(readFileSync(env.DROP_LOG, 'utf8').split('\n').length).toBeGreaterThan(4);
  expect(run.trial('a').calls.map(({ tool, status }) => `${tool} ${status}`)).toEqual([
    ...['question completed', 'task completed', 'bash completed'],
  ]);
  expect(
    run
      .trial('a')
      .events('user_message')
      .map(({ text }) => text),
  ).toEqual(['One', 'Go', 'Two']);
  expect(run.trial('a')).toMatchObject({ status: 'passed', fileChanges: [{ path: 'made' }] });
});

test.runIf(process.platform === 'linux')(
  'two runs at once end on SIGTERM and SIGKILL with no process left, and --resume runs only the rest',
  async () => {
    const stray = `986.${process.pid}`;
    const start = async (signal) => {
      const mark = marker();
      const output = join(createProject(), 'results');
      const tmp = createProject();
      let isFirstRun = true;
      const { project, prompts } = await labProject(
        ({ prompt, step }) => {
          if (prompt !== 'second' || !isFirstRun) return 'Done.';
          if (step === 0) return bash(`setsid sleep ${stray} >/dev/null 2>&1 &`);
          isFirstRun = false;
          child.kill(signal);
          return never();
        },
        ['first', 'second', 'third'].map((id) => plainCase(id)),
      );
      const child = runCli(project, ['run', '--concurrency=1', '--threshold=80', '--output', output], {
        MARK: mark,
        TMPDIR: tmp,
      });
      const { exitCode } = await child;
      await expect.poll(() => [...processesWith(mark), ...readdirSync(tmp)], { timeout: 20_000 }).toEqual([]);
      return { exitCode, output, project, prompts };
    };
    const [ended, killed] = await Promise.all([start('SIGTERM'), start('SIGKILL')]);
    expect(processesWith(stray)).toEqual([]);

    const cancelled = openResults(ended.output);
    expect(ended.exitCode).toBe(130);
    expect(cancelled.summary).toMatchObject({ status: 'error', interrupted: 'cancelled' });
    expect(cancelled.summary.cases.map(({ status }) => status)).toEqual(['passed', 'error', 'error']);
    expect(cancelled.result('second').cost).toBeCloseTo(0.002);

    expect(existsSync(join(killed.output, 'summary.json'))).toBe(false);
    const signal = AbortSignal.abort();
    const given = { threshold: 80, workingDirectory: killed.project, output: killed.output };
    const early = await runCommand(loadSettings({ given, source: 'option' }).settings, {
      resume: true,
      signal,
    });
    expect(early.summary.cases.map(({ status }) => status)).toEqual(['passed', 'error', 'error']);

    for (const { project, output, prompts } of [ended, killed]) {
      expect((await runCli(project, ['run', '--resume', output, '--concurrency=1'])).exitCode).toBe(0);
      expect(prompts()).toEqual(['first', 'second', 'second', 'third']);
      expect(openResults(output).summary).toMatchObject({ threshold: 80, totals: { passed: 3 } });
    }
  },
);

test.runIf(process.platform === 'linux' && (await probeSandbox()).confined)(
  'a full disk ends the run with the cause, and the saved cases stay whole',
  async () => {
    const ids = ['small', 'large', 'third', 'fourth'];
    const { project, prompts } = await labProject(
      ({ prompt }) => `${prompt === 'large' ? 'x'.repeat(150_000) : ''} Done.`,
      ids.map((id) => plainCase(id)),
    );
    const [disk, copy] = [createProject(), createProject()];
    const cli = `"${process.execPath}" "${REPOSITORY}/dist/cli/index.js"`;
    const command = `${cli} run --concurrency=1 --sandbox=off --output ${disk}; code=$?; cp -r ${disk}/. ${copy}; exit $code`;
    const smallDisk = ['--dev-bind', '/', '/', '--size', '65536', '--tmpfs', disk];
    const { exitCode, all } = await execa('bwrap', [...smallDisk, 'sh', '-c', command], {
      cwd: project,
      reject: false,
      all: true,
    });
    expect({ exitCode, all }).toEqual({ exitCode: 2, all: expect.stringMatching(/no space left/i) });
    expect(prompts()).not.toContain('fourth');
    const saved = readdirSync(join(copy, 'cases')).map(
      (name) => JSON.parse(readFileSync(join(copy, 'cases', name), 'utf8')).result,
    );
    expect(saved).toContainEqual(expect.objectContaining({ id: 'small', status: 'passed' }));
  },
);

test.runIf(process.env.SLOW_TESTS)(
  'a turn of more than 300 s finishes and is scored',
  { timeout: 420_000 },
  async () => {
    const cases = [plainCase('prompt'), plainCase('command', { prompt: undefined, command: '/init' })];
    const { project } = await labProject(async ({ step }) => {
      await delay(80_000);
      return step < 3 ? bash(`echo ${step}`) : 'Done.';
    }, cases);
    const run = await runProject(project, ['--timeout=10m']);
    expect(run.summary.cases.map(({ status, durationMs }) => [status, durationMs > 300_000])).toEqual([
      ['passed', true],
      ['passed', true],
    ]);
  },
);
