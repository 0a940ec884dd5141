// The bundled action in a container job: a PATH with next to nothing, and the runner's own Node.
import { copyFileSync, linkSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { opencodePackage, thisPlatform } from '../../src/opencode/install/platform.js';
import { findOnPath } from '../../src/process/search-path.js';
import { startGitHub } from '../support/github-server.js';
import { pathWith } from '../support/programs.js';
import { createProject, opencodePath } from '../support/project.js';
import { startRegistry } from '../support/registry.js';
import { NODE_24, runAction, type Step } from '../support/runner.js';

const BASICS = ['cp', 'rm', 'ln'];
let binary: string;
let registry: Awaited<ReturnType<typeof startRegistry>>;

beforeAll(async () => {
  binary = await opencodePath();
  const files = { 'bin/opencode': `#!/bin/sh\nexec ${binary} "$@"` };
  registry = await startRegistry([{ name: opencodePackage(thisPlatform()), versions: ['1.99.0'], files }]);
});
afterAll(() => registry.close());

/** With npm it is as after the runner updated itself, which copies what was a link. */
function runnersNode({ withNpm }) {
  const folder = createProject();
  const node = join(folder, 'bin/node');
  for (const name of ['bin', 'lib/node_modules']) mkdirSync(join(folder, name), { recursive: true });
  try {
    linkSync(realpathSync(NODE_24), node);
  } catch {
    copyFileSync(NODE_24, node);
  }
  if (!withNpm) return node;
  const script = realpathSync(`${findOnPath('npm')}`);
  copyFileSync(script, join(folder, 'bin/npm'));
  symlinkSync(join(script, '../..'), join(folder, 'lib/node_modules/npm'));
  return node;
}

async function job({ files = {}, ...step }: Partial<Step> & { files?: object }) {
  const github = await startGitHub();
  onTestFinished(github.close);
  const workspace = createProject({
    '.npmrc': `registry=${registry.url}`,
    'evals/a.yaml': {
      prompt: 'Work',
      script: [{ tool: 'bash', args: { command: 'git log --format=%s' } }, { say: 'Done.' }],
      behavior: { mustUseTools: ['bash'] },
      expected: { commands: ['git rev-parse HEAD'] },
    },
    ...files,
  });
  const env = { HOME: createProject(), RUNNER_TOOL_CACHE: createProject(), ...step.env };
  const given = { model: 'scripted', baseline: 'none', 'opencode-version': '1.99.0', ...step.with };
  return { github, ...(await runAction({ ...step, github, workspace, env, with: given })) };
}

test.runIf(process.platform === 'linux')(
  'a hosted container with no git, sudo, tar or bash, and a broken npm link, runs the suite',
  async () => {
    const aptGet = `case "$*" in *' git') ln -s ${findOnPath('git')} "$PATH/git";; *) exit 100;; esac`;
    const sudo = process.getuid?.() === 0 ? {} : { sudo: 'shift; exec "$@"' };
    const plugin = 'export const Talk = async () => { console.error("plugin here"); return {}; };';
    const step = await job({
      node: runnersNode({ withNpm: true }),
      files: { '.opencode/plugins/talk.js': plugin },
      env: {
        PATH: pathWith(BASICS, { 'apt-get': aptGet, ...sudo }),
        RUNNER_ENVIRONMENT: 'github-hosted',
        RUNNER_TOOL_CACHE: join(binary, 'no-folder'),
      },
    });
    expect(step, step.log).toMatchObject({ exitCode: 0, outputs: { status: 'passed' } });
    expect(step.github.comments[0].body).toContain('bubblewrap (bwrap) is not installed');
    expect(readFileSync(join(step.outputs['results-path'], 'opencode.log'), 'utf8')).toContain('plugin here');
    expect(step.github.artifacts[0].zip.includes('opencode.log')).toBe(true);
  },
);

function expectFailure(
  { exitCode, log, errors, github }: Awaited<ReturnType<typeof job>>,
  ...parts: string[]
) {
  expect(exitCode).toBe(2);
  expect(log).not.toMatch(/^\s+at /m);
  for (const part of parts) {
    expect(errors.at(-1)?.message).toContain(part);
    expect(github.comments[0].body).toContain(part);
  }
}

test('a runner with no npm at all is told how to get it', async () => {
  const step = await job({ node: runnersNode({ withNpm: false }), env: { PATH: pathWith(BASICS) } });
  expectFailure(step, 'No npm that works was found', 'add actions/setup-node');
});

test('a self-hosted runner with no git is told how to get it', async () => {
  const env = { PATH: pathWith(BASICS, { rg: '' }) };
  const step = await job({ env, with: { 'opencode-path': binary } });
  expectFailure(step, 'git is needed to make workspaces', 'apt-get install git');
});

test('a server that does not start leaves its log as an artifact, and its words stay text', async () => {
  const PATH = pathWith(['git', ...BASICS], { rg: '', opencode: 'echo "::warning::cannot run"; exit 1' });
  const step = await job({ env: { PATH }, with: { 'opencode-path': join(PATH, 'opencode') } });
  expectFailure(step, 'did not start: exit code 1', 'cannot run');
  expect(step.warnings).toEqual([]);
  expect(step.github.artifacts.map(({ name }) => name)).toEqual(['opencode-eval.default.log']);
  expect(step.github.artifacts[0].zip.includes('opencode.log')).toBe(true);
});

test("a bug of ours is one line, and the runner's debug mode adds its trace", async () => {
  const first = createProject({
    'first.mjs': "process.getuid = () => { throw new TypeError('out of order'); };",
  });
  const NODE_OPTIONS = `--import=${pathToFileURL(join(first, 'first.mjs'))}`;
  expectFailure(
    await job({ env: { NODE_OPTIONS } }),
    'a bug in opencode-eval: out of order',
    'debug logging',
  );
  const { log } = await job({ env: { NODE_OPTIONS, RUNNER_DEBUG: '1' } });
  expect(log).toMatch(/^TypeError: out of order\n\s+at /m);
});
