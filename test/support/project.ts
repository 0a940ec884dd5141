import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { execa } from 'execa';
import { afterAll, afterEach } from 'vitest';
import { install, userCacheFolder } from '../../src/opencode/install/install.js';

export const REPOSITORY = resolve(import.meta.dirname, '../..');

const folders: string[] = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

// Many tests read one run that a hook made, and their failures alone do not say what went wrong in it.
let lastOutput: string | undefined;
afterEach(({ task }) => {
  if (task.result?.state !== 'fail' || lastOutput === undefined) return;
  process.stderr.write(`The last run printed:\n${lastOutput.slice(-20_000)}\n`);
  lastOutput = undefined;
});

/** Objects are written as JSON, which is also YAML. */
export function writeFiles(folder: string, files: Record<string, string | Uint8Array | object>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    const plain = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(join(folder, path), plain ? content : JSON.stringify(content, null, 2));
  }
}

/** A temporary folder with these files, removed after the test file. */
export function createProject(files: Parameters<typeof writeFiles>[1] = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'eval-test-')));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}

/** The real binary, installed into the user's cache on first use. */
export async function opencodePath(major: 1 | 2 = 1) {
  const environment = process.env as Record<string, string>;
  const { signal } = new AbortController();
  const request = { project: REPOSITORY, cache: userCacheFolder(), environment, signal };
  return (await install({ ...request, preferred: major })).binary;
}

/** Starts the bundled CLI in `cwd`. Await it for `exitCode`, `stdout`, `stderr` and `all`. */
export function runCli(cwd: string, args: string[], env: Record<string, string | undefined> = {}) {
  return execa(process.execPath, [join(REPOSITORY, 'dist/cli/index.js'), ...args], {
    cwd,
    env: { NO_COLOR: '1', GITHUB_ACTIONS: undefined, ...env },
    reject: false,
    all: true,
    stdin: 'ignore',
  });
}

/** A results folder, with its cases by id. `trial(id)` joins a trial's result and its recording. */
export function openResults(folder: string) {
  const read = (path) => JSON.parse(readFileSync(join(folder, path), 'utf8'));
  const summary = read('summary.json');
  const result = (id) => summary.cases.find((entry) => entry.id === id);
  const trial = (id, index = -1) => {
    const recording = read(result(id).details).trials.at(index);
    const events = (type) =>
      recording.timeline.filter((event) => event.type === type).map(({ data }) => data);
    const { evaluations } = result(id).trials.at(index);
    const violations = evaluations.flatMap((evaluation) => evaluation.violations.map(({ type }) => type));
    return { ...recording, ...result(id).trials.at(index), events, calls: events('tool_call'), violations };
  };
  return { summary, result, trial };
}

/** `run` with a fresh results folder, and its results when it wrote any. */
export async function runProject(project: string, args: string[] = [], env = {}) {
  const folder = join(createProject(), 'results');
  const { exitCode, stdout, all } = await runCli(project, ['run', '--output', folder, ...args], env);
  lastOutput = all;
  let results: ReturnType<typeof openResults> | undefined;
  try {
    results = openResults(folder);
  } catch {}
  return { exitCode, stdout, output: all, folder, ...results };
}
