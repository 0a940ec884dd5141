import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { parse } from 'yaml';
import { type GitHub, REPOSITORY_ID, REPOSITORY_NAME, runtimeToken, TOKEN } from './github-server.js';
import { OPENCODE_ENVIRONMENT } from './opencode-environment.js';
import { createProject, REPOSITORY } from './project.js';

export const NODE_24 = join(REPOSITORY, 'node_modules/.bin/node');
export const MERGE_COMMIT = 'e'.repeat(40);

export interface Step {
  github: GitHub;
  /** The checkout. */
  workspace: string;
  with?: Record<string, string | number | boolean>;
  env?: Record<string, string | undefined>;
  event?: string;
  /** The branch that was pushed, or that the pull request comes from. */
  branch?: string;
  commit?: string;
  /** The base's commit, as the event gives it. */
  base?: string;
  fork?: boolean;
  runId?: number;
  attempt?: number;
  /** The runner's own Node. */
  node?: string;
}

let installed: string | undefined;
let lastRunId = 100;

/** What the runner downloads: no node_modules, here or above. */
function actionFolder() {
  if (installed) return installed;
  installed = createProject();
  for (const name of ['action.yml', 'package.json', 'dist'])
    cpSync(join(REPOSITORY, name), join(installed, name), { recursive: true });
  return installed;
}

function payloadOf({ event, branch, commit, base, fork }: Step) {
  const repository = { id: REPOSITORY_ID, full_name: REPOSITORY_NAME };
  const repo = fork ? { id: 2002, full_name: 'fork/shop' } : repository;
  if (event === 'workflow_run') return { repository, workflow_run: { head_repository: repo } };
  if (event === 'merge_group')
    return { repository, merge_group: { base_ref: 'refs/heads/main', base_sha: base } };
  if (!event?.startsWith('pull_request')) return { repository };
  const head = { ref: branch, sha: commit, repo };
  return {
    repository,
    pull_request: { number: 7, head, base: { ref: 'main', sha: base, repo: repository } },
  };
}

/** The workflow commands in a log, found as the runner finds them. */
export function commandsIn(log: string) {
  const decode = (text: string) => text.replace(/%(0D|0A|3A|2C|25)/g, (code) => decodeURIComponent(code));
  return log.split(/\r\n?|\n/).flatMap((line) => {
    const found = /^\s*::([\w-]+) ?(.*?)::(.*)$/.exec(line) ?? /##\[([\w-]+) ?(.*?)\](.*)$/.exec(line);
    if (!found) return [];
    const properties = [...found[2].matchAll(/(\w+)=([^,]*)/g)].map(([, name, value]) => [
      name,
      decode(value),
    ]);
    return { command: found[1], message: decode(found[3]), ...Object.fromEntries(properties) };
  });
}

/** Starts the bundled action as a `uses:` step. The default event is a pull request to `main`. */
export function startAction(given: Step) {
  const { event = 'pull_request', runId = ++lastRunId, commit = String(runId).padEnd(40, 'c') } = given;
  const step = { branch: event === 'push' ? 'main' : 'topic', ...given, event, commit };
  const { github, workspace, branch } = step;
  const payload = payloadOf(step);
  github.runs.set(runId, {
    id: runId,
    event,
    branch,
    commit,
    headRepositoryId: step.fork ? 2002 : REPOSITORY_ID,
  });

  const folder = actionFolder();
  const action = parse(readFileSync(join(folder, 'action.yml'), 'utf8'));
  const defaults = Object.entries<{ default?: string }>(action.inputs).map(([name, input]) => [
    name,
    (input.default ?? '').replace(/\$\{\{ github.token }}/, TOKEN),
  ]);
  const inputs = Object.entries({ ...Object.fromEntries(defaults), ...step.with });
  const temp = createProject({ 'event.json': payload, output: '', summary: '' });
  const child = execa(step.node ?? NODE_24, [join(folder, action.runs.main)], {
    cwd: workspace,
    reject: false,
    all: true,
    stdin: 'ignore',
    extendEnv: false,
    env: {
      PATH: process.env.PATH,
      HOME: process.env.HOME,
      ...OPENCODE_ENVIRONMENT,
      CI: 'true',
      GITHUB_ACTIONS: 'true',
      GITHUB_API_URL: github.url,
      GITHUB_SERVER_URL: 'https://github.com',
      GITHUB_REPOSITORY: REPOSITORY_NAME,
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: join(temp, 'event.json'),
      GITHUB_SHA: 'pull_request' in payload ? MERGE_COMMIT : commit,
      GITHUB_RUN_ID: String(runId),
      GITHUB_RUN_ATTEMPT: String(step.attempt ?? 1),
      GITHUB_WORKSPACE: workspace,
      GITHUB_OUTPUT: join(temp, 'output'),
      GITHUB_STEP_SUMMARY: join(temp, 'summary'),
      RUNNER_TEMP: temp,
      RUNNER_ENVIRONMENT: 'self-hosted',
      ACTIONS_RESULTS_URL: github.url,
      ACTIONS_RUNTIME_TOKEN: runtimeToken(runId),
      ...Object.fromEntries(inputs.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)])),
      ...step.env,
    },
  });

  const finished = child.then(({ exitCode, all: log = '' }) => {
    const written = readFileSync(join(temp, 'output'), 'utf8').matchAll(/^(.+?)<<(\S+)\n([\s\S]*?)\n\2$/gm);
    const commands = commandsIn(log);
    return {
      exitCode,
      log,
      commands,
      errors: commands.filter(({ command }) => command === 'error'),
      warnings: commands.filter(({ command }) => command === 'warning').map(({ message }) => message),
      outputs: Object.fromEntries([...written].map(([, name, , value]) => [name, value])),
      summary: readFileSync(join(temp, 'summary'), 'utf8'),
    };
  });
  return { child, finished };
}

export function runAction(step: Step) {
  return startAction(step).finished;
}
