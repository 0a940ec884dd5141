import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../input/problem.js';
import { runProgram } from '../process/program.js';
import { findOnPath } from '../process/search-path.js';
import { seatbeltCommand } from './seatbelt.js';
import { visibility } from './visibility.js';

export interface SandboxState {
  confined: boolean;
  reason?: string;
}

/** A read-only view of the machine, with no capabilities and no sight of other processes. */
export const BUBBLEWRAP_BASE =
  '--unshare-user-try --unshare-pid --unshare-ipc --cap-drop ALL --ro-bind / / --dev /dev --proc /proc'.split(
    ' ',
  );

/** With every rule of a trial's profile, since one that this macOS does not know would fail each command. */
export function seatbeltProbe(): string[] {
  const unused = join(tmpdir(), 'opencode-eval-probe');
  return seatbeltCommand({ directory: unused, tmp: unused, home: unused }, visibility([], []));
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
  const sandbox = process.platform === 'darwin' ? seatbeltProbe() : [`${bubblewrap}`, ...BUBBLEWRAP_BASE];
  const limits = { timeoutMs: 10_000, maxOutputBytes: 500 };
  const result = await runProgram({
    command: [...sandbox, '/bin/sh', '-c', ':'],
    cwd: '/',
    env: {},
    ...limits,
  }).catch((error: unknown) => ({ exitCode: null, stderr: messageOf(error) }));
  if (result.exitCode === 0) return { confined: true };
  return {
    confined: false,
    reason: `the sandbox does not start here: ${result.stderr.trim() || 'no message'}`,
  };
}
