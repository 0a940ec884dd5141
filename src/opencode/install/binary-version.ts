import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { runProgram } from '../../process/program.js';
import type { NpmContext } from './npm.js';
import type { Major } from './releases.js';

type Context = Pick<NpmContext, 'cache' | 'environment' | 'signal'>;

const LIMITS = { timeoutMs: 20_000, maxOutputBytes: 10_000 };
/** OpenCode is several times this size, and a script that starts it is far smaller. */
const MIN_BINARY_BYTES = 30_000_000;

/** Undefined when the program does not say. What is wrong with it is then told by the start of the server. */
export async function majorOfBinary(path: string, context: Context): Promise<Major | undefined> {
  const note = noteFor(path, context.cache);
  const noted = note && majorIn(attempt(() => readFileSync(note, 'utf8')));
  if (noted) return noted;
  const answer = await askVersion(path, context).catch(() => '');
  context.signal.throwIfAborted();
  const major = majorIn(answer);
  if (note && major)
    attempt(() => {
      mkdirSync(dirname(note), { recursive: true });
      writeFileSync(note, answer);
    });
  return major;
}

/**
 * Version 1 takes half a second to answer, so the answer is kept. Not so that of a script or of a version
 * manager's shim, which can start another version tomorrow and be the same file.
 */
function noteFor(path: string, cache: string): string | undefined {
  const real = realpathSync(path);
  const { size, mtimeMs, ctimeMs } = statSync(real);
  if (size < MIN_BINARY_BYTES || !basename(real).includes('opencode')) return undefined;
  const name = createHash('sha256').update([real, size, mtimeMs, ctimeMs].join('\n')).digest('hex');
  return join(cache, 'versions', name.slice(0, 16));
}

async function askVersion(path: string, { environment, signal }: Context): Promise<string> {
  // Even for this, OpenCode makes its folders and a log.
  const home = mkdtempSync(join(tmpdir(), 'opencode-eval-version-'));
  const folders = ['CONFIG', 'DATA', 'STATE', 'CACHE'].map((kind) => [`XDG_${kind}_HOME`, home]);
  const env = { ...environment, ...Object.fromEntries(folders), HOME: home, TMPDIR: home };
  try {
    const result = await runProgram({ command: [path, '--version'], cwd: home, env, signal, ...LIMITS });
    return result.exitCode === 0 ? result.stdout : '';
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}

/** Only version 2 puts its name first, and it does so in a build without a real number too. */
function majorIn(answer = ''): Major | undefined {
  if (/^opencode v\d/m.test(answer)) return 2;
  return /^[01]\.\d+\.\d+/m.test(answer) ? 1 : undefined;
}

/** With `opencode-path` a run needs no cache, so one that cannot be used is no error. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
