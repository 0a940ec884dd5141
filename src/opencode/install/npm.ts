import { rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { InputError } from '../../input/problem.js';
import { type ProgramResult, runProgram } from '../../process/program.js';
import { canMake } from '../../process/writable.js';
import { carriedEnvironment, carriedSettings, settingsFolders } from './npm-settings.js';

export interface NpmContext {
  /** The project, so that its `.npmrc` applies. */
  project: string;
  cache: string;
  environment: Record<string, string>;
  signal: AbortSignal;
}

export interface NpmCall {
  args: string[];
  /** An empty folder of ours. In the project, npm would hold us to its `devEngines` and workspaces. */
  folder: string;
  manifest?: object;
  /** A further folder whose `.npmrc` applies. */
  settingsFrom?: string;
  /** It asks for a version that we chose, so no rule on the age of releases need guard it. */
  isPinned?: boolean;
}

const TIME_LIMIT_MS = 600_000;

/** Flags beat what the user's own `.npmrc` may say. */
const FLAGS =
  `--ignore-scripts --workspaces=false --global=false --location=project --dry-run=false --json=false
  --engine-strict=false --no-update-notifier --no-color --loglevel=error`.split(/\s+/);

/** By npm's code for the error. */
const CURES: [RegExp, string][] = [
  [
    /^(E40[13]|ENEEDAUTH)$/,
    'The registry refused the login. Check the token in .npmrc, and that the variable which holds it is set.',
  ],
  [
    /^(E404|ETARGET|ENOVERSIONS)$/,
    'The registry does not offer it. Check the name and version, and `registry` and `min-release-age` in .npmrc.',
  ],
  [
    /CERT|^UNABLE_TO_/,
    "The registry's certificate is not trusted. Name its authority with `cafile` in .npmrc.",
  ],
  [
    /^(E5\d\d|E429|ECONN|ENOTFOUND|EAI_|E\w*TIME|E\w+UNREACH|ERR_SOCKET|FETCH_ERROR)/,
    'The registry cannot be reached. Try again, or check the network, the proxy and `registry` in .npmrc.',
  ],
  [
    /^(EACCES|EPERM|EROFS|ENOTDIR)$/,
    'npm cannot write its cache. Set npm_config_cache to a writable folder.',
  ],
  [/^EUNSUPPORTEDPROTOCOL$/, 'npm does not know `workspace:` or `catalog:`. Name a version.'],
];

export async function npm(call: NpmCall, context: NpmContext): Promise<string> {
  const { args, folder, manifest = {}, settingsFrom, isPinned } = call;
  const { project, environment, signal } = context;
  const env = {
    ...carriedEnvironment(environment, project),
    PATH: [environment.PATH, dirname(process.execPath)].filter(Boolean).join(delimiter),
    // Corepack would find the `packageManager` of a project that holds the cache.
    COREPACK_ENABLE_PROJECT_SPEC: '0',
    ...(isPinned && { npm_config_min_release_age: '0' }),
  };
  const limits = { timeoutMs: TIME_LIMIT_MS, maxOutputBytes: 1_000_000 };
  const run = (command: string[]): Promise<ProgramResult> =>
    runProgram({ command, cwd: folder, env, signal, ...limits });
  const hasHome = canMake(join(environment.HOME || homedir(), '.npm'));
  const settings = [
    ...(hasHome ? [] : [`cache=${JSON.stringify(join(folder, '.npm'))}`]),
    ...carriedSettings(settingsFolders(project, environment).concat(settingsFrom ?? []), environment),
  ];
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  try {
    writeFileSync(join(folder, '.npmrc'), settings.join('\n'), { mode: 0o600 });
    const result = await withWorkingNpm([...args, ...FLAGS], run);
    signal.throwIfAborted();
    if (result?.exitCode === 0) return result.stdout.trim();
    throw new InputError(failureOf(result));
  } finally {
    // The folder may be kept where the agent can read it, and the settings may hold a token.
    for (const name of ['.npmrc', '.npm']) rmSync(join(folder, name), { recursive: true, force: true });
  }
}

/**
 * The npm on `PATH`, else the one that came with our Node. That one is started by its script, since a runner
 * that updates itself turns the link beside its Node into a copy, which cannot find its modules.
 */
async function withWorkingNpm(
  args: string[],
  run: (command: string[]) => Promise<ProgramResult>,
): Promise<ProgramResult | undefined> {
  const script = join(dirname(process.execPath), '../lib/node_modules/npm/bin/npm-cli.js');
  for (const program of [['npm'], [process.execPath, script]]) {
    const result = await run([...program, ...args]).catch(() => undefined);
    if (!result) continue;
    if (result.exitCode === 0 || result.timedOut || /^npm (error|ERR!) /m.test(result.stderr)) return result;
    if ((await run([...program, '--version'])).exitCode === 0) return result;
  }
  return undefined;
}

function failureOf(result: ProgramResult | undefined): string {
  if (!result)
    return 'No npm that works was found, on PATH or beside Node.js.\nInstall Node.js with npm. In a workflow, add actions/setup-node, or install npm in the container.';
  if (result.timedOut)
    return `npm did not finish in ${TIME_LIMIT_MS / 1000} s. Check the network and the proxy.`;
  const code = /^npm (?:error|ERR!) code (\S+)/m.exec(result.stderr)?.[1] ?? '';
  const cure = CURES.find(([codes]) => codes.test(code))?.[1] ?? 'npm failed.';
  const said = result.stderr
    .split('\n')
    .filter((line) => !/complete log|^npm (warn|notice)/i.test(line))
    .map((line) => line.replace(/^npm (error|ERR!) ?/, ''))
    .filter((line) => /^\S/.test(line) && !/^(syscall|errno) /.test(line));
  return [cure, ...said.slice(0, 3).map((line) => `npm: ${line.slice(0, 500)}`)].join('\n');
}
