import { messageOf } from '../input/problem.js';
import { harmlessEnvironment } from '../process/environment.js';
import { runProgram } from '../process/program.js';

const APT = ['apt-get', '-qq', '-o', 'DPkg::Lock::Timeout=60'];
const INSTALL = [...APT, 'install', '-y', '--no-install-recommends', 'bubblewrap'];
const ALLOW_NAMESPACES = ['sysctl', '-w', 'kernel.apparmor_restrict_unprivileged_userns=0'];

export interface Machine {
  env: NodeJS.ProcessEnv;
  platform: NodeJS.Platform;
  probe(): Promise<{ confined: boolean }>;
  log(message: string): void;
  signal: AbortSignal;
}

async function sudo(command: string[], { env, signal, log }: Machine): Promise<boolean> {
  log(`Setting up the sandbox: sudo ${command.join(' ')}`);
  const { exitCode, stderr } = await runProgram({
    command: ['sudo', '-n', ...command],
    cwd: '/',
    env: harmlessEnvironment(env, []),
    timeoutMs: 120_000,
    maxOutputBytes: 2000,
    signal,
  }).catch((error) => ({ exitCode: null, stderr: messageOf(error) }));
  if (exitCode !== 0) log(`That failed: ${stderr.trim()}`);
  return exitCode === 0;
}

/** Changes only a hosted runner, which is thrown away after the job. If it fails, the run reports why. */
export async function setUpBubblewrap(machine: Machine): Promise<void> {
  const isConfined = async (): Promise<boolean> => (await machine.probe()).confined;
  if (machine.platform !== 'linux' || machine.env.RUNNER_ENVIRONMENT !== 'github-hosted') return;
  if (await isConfined()) return;
  // The image's package lists are usually fresh enough, and updating them is slow.
  const installed =
    (await sudo(INSTALL, machine)) ||
    ((await sudo([...APT, 'update'], machine)) && (await sudo(INSTALL, machine)));
  if (installed && !(await isConfined())) await sudo(ALLOW_NAMESPACES, machine);
}
