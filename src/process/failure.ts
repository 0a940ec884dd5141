import { InputError, messageOf } from '../input/problem.js';

const NEEDED_NODE = { major: 20, minor: 19 };

/** By the system's code for the error. */
const CURES: [RegExp, string][] = [
  [/^(EACCES|EPERM)$/, 'Give this user access to it, or take it out of the project.'],
  [/^EROFS$/, 'Name a place that can be written.'],
  [/^(ENOSPC|EDQUOT)$/, 'Free some disk space.'],
  [/^(EMFILE|ENFILE|EAGAIN|ENOMEM)$/, 'Lower the setting `concurrency`, or raise the limits of the machine.'],
  [/^(ENOENT|ENOTDIR|EISDIR|EEXIST|ELOOP)$/, 'Check that path and the folders above it.'],
];

/** Undefined for a Node that we support. */
export function nodeProblem(version = process.versions.node): string | undefined {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (major > NEEDED_NODE.major || (major === NEEDED_NODE.major && minor >= NEEDED_NODE.minor))
    return undefined;
  return `Node.js ${version} is too old. Install ${NEEDED_NODE.major}.${NEEDED_NODE.minor} or later.`;
}

/** The cause and the cure of an error that ended a command. `forTrace` says how to see where a bug lies. */
export function describeFailure(error: unknown, forTrace: string): string {
  if (error instanceof InputError) return error.message;
  if (error instanceof Error && 'syscall' in error) {
    const code = 'code' in error ? String(error.code) : '';
    const cure = CURES.find(([codes]) => codes.test(code))?.[1];
    return [`The system refused: ${error.message}.`, cure].filter(Boolean).join('\n');
  }
  const cause = messageOf(error)
    .replace(/\s+/g, ' ')
    .replace(/\.?\s*$/, '')
    .slice(0, 500);
  return nodeProblem() ?? `This is a bug in opencode-eval: ${cause}. ${forTrace}, and please report it.`;
}

/** Undefined where the message says all. */
export function traceOf(error: unknown): string | undefined {
  return error instanceof Error && !(error instanceof InputError) ? error.stack : undefined;
}
