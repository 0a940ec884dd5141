import { InputError } from '../input/problem.js';
import { runProgram } from '../process/program.js';
import { requireProgram } from '../process/search-path.js';

const MAX_OUTPUT_BYTES = 256 * 1024 * 1024;

/** Without it glibc hands back and asks for the same memory for every file: seven times slower to add 10,000. */
const MALLOC_TOP_PAD_ = '4194304';

/** Runs git on the user's checkout or on a template. Never on a workspace, whose `.git` the agent can edit. */
export async function git(
  cwd: string,
  args: string[],
  extra: { env?: object; input?: string } = {},
): Promise<string> {
  requireProgram('git', 'git');
  const { PATH = '', HOME = '', XDG_CONFIG_HOME = '' } = process.env;
  const { exitCode, stdout, stderr } = await runProgram({
    command: ['git', '-c', 'safe.directory=*', '-c', 'core.fsmonitor=false', ...args],
    cwd,
    env: { PATH, HOME, XDG_CONFIG_HOME, MALLOC_TOP_PAD_, GIT_OPTIONAL_LOCKS: '0', LC_ALL: 'C', ...extra.env },
    input: extra.input,
    timeoutMs: 600_000,
    maxOutputBytes: MAX_OUTPUT_BYTES,
  });
  if (exitCode !== 0) throw new InputError(`git failed in ${cwd}: ${stderr.trim().slice(-1000)}`);
  return stdout;
}
