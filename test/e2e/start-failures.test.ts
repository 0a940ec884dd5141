// The bundled CLI, on a machine or with a project that cannot run.
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { pathWith } from '../support/programs.js';
import { createProject, REPOSITORY, runProject } from '../support/project.js';

const KEY = 'dummy-provider-key';
const greeting = { script: [{ say: 'Hi' }], behavior: { minToolCalls: 0 } };
const valid = { 'evals/a.yaml': { prompt: 'Work', ...greeting } };
const command = { 'evals/a.yaml': { command: '/go', ...greeting } };

async function failure(project: string, args: string[] = [], env = {}) {
  const run = await runProject(project, ['--model=scripted', ...args], { LAB_API_KEY: KEY, ...env });
  expect(run.exitCode).toBe(2);
  expect(run.output).not.toMatch(/^\s+at |a bug in|Check server logs/m);
  expect(run.output).not.toContain(KEY);
  return { ...run, log: () => readFileSync(join(run.folder, 'opencode.log'), 'utf8') };
}

/** Stands in for a fault that cannot be made from outside. */
const preloading = (code: string) => ({
  NODE_OPTIONS: `--import=${pathToFileURL(join(createProject({ 'first.mjs': code }), 'first.mjs'))}`,
});
const file = join(REPOSITORY, 'package.json');
const REFUSING = 'echo "bwrap: setting up uid map: Permission denied" >&2; exit 1';

test.each([
  [
    'a missing TMPDIR',
    { TMPDIR: join(file, 'tmp') },
    /temporary folder .* cannot be used: ENOTDIR.*\nSet TMPDIR/,
  ],
  [
    'a cache that is a file',
    { XDG_CACHE_HOME: file },
    /cache folder .* cannot be used: ENOTDIR.*\nSet XDG_CACHE_HOME/,
  ],
  [
    'no cp',
    { PATH: pathWith(['git', 'rm']) },
    /cp is needed.*\nInstall it, as with `apt-get install coreutils`/,
  ],
  [
    'Node 18',
    preloading("Object.defineProperty(process.versions, 'node', { value: '18.20.8' });"),
    /^error: Node\.js 18\.20\.8 is too old\. Install 20\.19 or later\.$/,
  ],
])('%s is named with its cure', async (_, env, message) => {
  expect((await failure(createProject(valid), [], env)).output).toMatch(message);
});

test.runIf(process.platform === 'linux').each([
  ['missing', {}, /bubblewrap \(bwrap\) is not installed\.\nInstall it/],
  ['refused', { bwrap: REFUSING }, /uid map: Permission denied\.\nAllow user namespaces/],
])('a required sandbox that is %s is named with its cure', async (_, scripts, message) => {
  const PATH = pathWith(['git', 'cp', 'rm'], scripts);
  expect((await failure(createProject(valid), ['--sandbox=required'], { PATH })).output).toMatch(message);
});

const inOwnMounts = (script: string, options = {}) =>
  execa('unshare', ['-rm', 'sh', '-c', script], { reject: false, all: true, ...options });

test('a TMPDIR in which no program may run is named, and the agent is not blamed', async ({ skip }) => {
  const [cwd, TMPDIR] = [createProject(valid), createProject()];
  const mount = `mount -t tmpfs -o noexec none ${TMPDIR}`;
  if ((await inOwnMounts(mount)).failed) skip();
  const run = `${process.execPath} ${REPOSITORY}/dist/cli/index.js run --model=scripted`;
  expect(await inOwnMounts(`${mount} && ${run}`, { cwd, env: { TMPDIR } })).toMatchObject({
    exitCode: 2,
    all: expect.stringContaining('no program in it may run (noexec).\nSet TMPDIR'),
  });
});

test('a binary that exits at once is quoted, and its log is all that is written', async () => {
  const project = createProject({
    ...valid,
    bin: '#!/bin/sh\necho "no libstdc++ for $LAB_API_KEY" >&2\nexit 127',
  });
  chmodSync(join(project, 'bin'), 0o755);
  const run = await failure(project, ['--opencode-path=bin']);
  expect(run.output).toMatch(
    /did not start: exit code 127\.\nno libstdc\+\+ for \[redacted\]\nCheck that this file/,
  );
  expect(run.output).toContain(`OpenCode's log is in ${run.folder}/opencode.log.`);
  expect(readdirSync(run.folder)).toEqual(['opencode.log']);
  expect(run.log()).toContain('no libstdc++ for [redacted]\n');
});

test('a server that dies as it loads the project is quoted', async () => {
  const plugin = 'export const Quit = async () => { console.error("going down"); process.exit(3); };';
  const { output } = await failure(createProject({ ...valid, '.opencode/plugins/quit.js': plugin }));
  expect(output).toMatch(
    /lost: it ended with exit code 3\. It last printed:\ngoing down\nCheck the project's plugins/,
  );
});

test('a broken custom tool stops the run with the logged cause, and does not fail the agent', async () => {
  const run = await failure(createProject({ ...valid, '.opencode/tools/count.ts': 'export default (' }));
  expect(run.output).toMatch(
    /tool does not load \(\.opencode\/tools\/count\.ts\)\. .*Unexpected end of file\nFix it/,
  );
  expect(run.summary).toBeUndefined();
});

test("a command's agent that does not exist stops the run before the first case", async () => {
  const run = await failure(
    createProject({ ...command, '.opencode/commands/go.md': '---\nagent: Build\n---\nGo' }),
  );
  expect(run.output).toMatch(/a\.yaml:\d+: The command \/go names the agent "Build".*nearest are: build/);
});

test('a trial that OpenCode fails has the cause as its error, and the results have the redacted log', async () => {
  const hook =
    '"command.execute.before": async () => { throw new Error("no luck with " + process.env.LAB_API_KEY); }, "tool.definition": async () => { throw new Error("no tools"); }';
  const run = await failure(
    createProject({
      ...command,
      'evals/b.yaml': valid['evals/a.yaml'],
      '.opencode/commands/go.md': 'Go',
      '.opencode/plugins/hook.js': `export const Hook = async () => ({ ${hook} });`,
    }),
  );
  expect(run.trial('a').error).toBe('OpenCode failed: Error: no luck with [redacted]');
  expect(run.trial('b')).toMatchObject({ status: 'error', error: 'Error: no tools' });
  expect(run.log()).toContain('no luck with [redacted]');
  expect(run.log()).not.toContain(KEY);
});

test('a bug of ours is one line, and --verbose adds its trace', async () => {
  const env = preloading("process.cwd = () => { throw new TypeError('out of order'); };");
  const line =
    'error: This is a bug in opencode-eval: out of order. Run again with --verbose for the trace, and please report it.';
  const project = createProject(valid);
  expect(await runProject(project, [], env)).toMatchObject({ exitCode: 2, output: line });
  expect((await runProject(project, ['--verbose'], env)).output).toMatch(
    /report it\.\nTypeError: out of order\n\s+at /,
  );
});
