import { messageOf } from '../input/problem.js';
import { harmlessEnvironment } from '../process/environment.js';
import { runProgram } from '../process/program.js';
import { findOnPath } from '../process/search-path.js';

const APT = ['apt-get', '-qq', '-o', 'DPkg::Lock::Timeout=60'];
const OTHER_INSTALLERS = [
  ['apk', 'add', '--no-cache'],
  ['dnf', 'install', '-y'],
  ['microdnf', 'install', '-y'],
];

export interface Machine {
  env: NodeJS.ProcessEnv;
  platform: NodeJS.Platform;
  /** As in most container jobs, which have no sudo. */
  isRoot: boolean;
  log(message: string): void;
  signal: AbortSignal;
}

/** Only a hosted runner may be changed, since it is thrown away after the job. */
export function isDisposable({ platform, env }: Machine): boolean {
  return platform === 'linux' && env.RUNNER_ENVIRONMENT === 'github-hosted';
}

export async function runAsRoot(words: string[], { env, isRoot, signal, log }: Machine): Promise<boolean> {
  const command = isRoot ? words : ['sudo', '-n', ...words];
  log(`Setting up the runner: ${command.join(' ')}`);
  const { exitCode, stderr } = await runProgram({
    command,
    cwd: '/',
    env: { ...harmlessEnvironment(env, []), DEBIAN_FRONTEND: 'noninteractive' },
    timeoutMs: 120_000,
    maxOutputBytes: 2000,
    signal,
  }).catch((error) => ({ exitCode: null, stderr: messageOf(error) }));
  if (exitCode !== 0) log(`That failed: ${stderr.trim()}`);
  return exitCode === 0;
}

export async function installPackage(name: string, machine: Machine): Promise<boolean> {
  const has = (program = ''): boolean => findOnPath(program, machine.env) !== undefined;
  if (!has('apt-get')) {
    const installer = OTHER_INSTALLERS.find(([program]) => has(program));
    return installer !== undefined && runAsRoot([...installer, name], machine);
  }
  const install = (): Promise<boolean> =>
    runAsRoot([...APT, 'install', '-y', '--no-install-recommends', name], machine);
  // The image's package lists are usually fresh enough, and updating them is slow.
  return (await install()) || ((await runAsRoot([...APT, 'update'], machine)) && install());
}

/** Every workspace is a git repository. If this fails, the run says what it lacks. */
export async function setUpGit(machine: Machine): Promise<void> {
  if (isDisposable(machine) && !findOnPath('git', machine.env)) await installPackage('git', machine);
}
