import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../input/problem.js';
import { runProgram } from '../process/program.js';
import { findOnPath } from '../process/search-path.js';
import { ProcessTable } from './process-table.js';
import { bareMounts, bubblewrapStart } from './sandbox.js';
import { commandLine } from './script-words.js';
import { seatbeltCommand } from './seatbelt.js';
import { visibility } from './visibility.js';

export interface SandboxState {
  confined: boolean;
  reason?: string;
}

/** With every rule of a trial's profile, since one that this macOS does not know would fail each command. */
export function seatbeltProbe(): string[] {
  const unused = join(tmpdir(), 'opencode-eval-probe');
  return seatbeltCommand({ own: [unused], tmp: unused }, visibility([], []));
}

/** What to do about a probe that failed. */
export function sandboxCure(): string {
  if (process.platform === 'darwin') return 'One sandbox cannot start inside another, so run outside any';
  return findOnPath('bwrap')
    ? 'Allow user namespaces: on Ubuntu with `sysctl -w kernel.apparmor_restrict_unprivileged_userns=0`, in a container with `--privileged`'
    : 'Install it, as with `apt-get install bubblewrap`';
}

/** An installed sandbox can still be refused by the kernel, so only running it tells. */
export async function probeSandbox(): Promise<SandboxState> {
  const bubblewrap = findOnPath('bwrap');
  if (process.platform !== 'darwin' && !bubblewrap)
    return { confined: false, reason: 'bubblewrap (bwrap) is not installed' };
  const sandbox =
    process.platform === 'darwin' ? seatbeltProbe() : [...bubblewrapStart(), ...bareMounts({ hidden: [] })];
  const failure = await failureOf([...sandbox, '/bin/sh', '-c', ':']);
  return failure
    ? { confined: false, reason: `the sandbox does not start here: ${failure}` }
    : { confined: true };
}

/** Why commands cannot share a process table here, if they cannot. `folder` is that of a `CacheLayers`. */
export async function probeTable(folder: string, mark: string): Promise<string | undefined> {
  if (!findOnPath('nsenter')) return 'nsenter, of util-linux, is not installed';
  const view = bareMounts({ hidden: [] });
  const table = await ProcessTable.open(folder, view, mark).catch(messageOf);
  if (typeof table === 'string') return table;
  const { words, redirections } = table.entry;
  const command = commandLine([...bubblewrapStart(words), ...view, '/bin/sh', '-c', ':']);
  return failureOf(['/bin/sh', '-c', `exec ${command} ${redirections}`]).finally(() => table.close());
}

async function failureOf(command: string[]): Promise<string | undefined> {
  const { exitCode, stderr } = await runProgram({
    command,
    cwd: '/',
    env: {},
    timeoutMs: 10_000,
    maxOutputBytes: 500,
  }).catch((error: unknown) => ({ exitCode: null, stderr: messageOf(error) }));
  return exitCode === 0 ? undefined : stderr.trim() || 'no message';
}
