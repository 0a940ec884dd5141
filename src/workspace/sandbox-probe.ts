import { messageOf } from '../input/problem.js';
import { runProgram } from '../process/program.js';
import { findOnPath } from '../process/search-path.js';

export interface SandboxState {
  confined: boolean;
  reason?: string;
}

export const SEATBELT = '/usr/bin/sandbox-exec';

/** A read-only view of the machine, with no capabilities and no sight of other processes. */
export const BUBBLEWRAP_BASE =
  '--unshare-user-try --unshare-pid --unshare-ipc --cap-drop ALL --ro-bind / / --dev /dev --proc /proc'.split(
    ' ',
  );

/** An installed sandbox can still be refused by the kernel, so only running it tells. */
export async function probeSandbox(): Promise<SandboxState> {
  const bubblewrap = findOnPath('bwrap');
  if (process.platform !== 'darwin' && !bubblewrap)
    return { confined: false, reason: 'bubblewrap (bwrap) is not installed' };
  const sandbox =
    process.platform === 'darwin'
      ? [SEATBELT, '-p', '(version 1)(allow default)']
      : [`${bubblewrap}`, ...BUBBLEWRAP_BASE];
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
