import { createHash } from 'node:crypto';
import { createReadStream, existsSync } from 'node:fs';
import { chmod, mkdir, mkdtemp, readdir, rename, rm } from 'node:fs/promises';
import { delimiter, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../../input/problem.js';
import { runProgram } from '../../process/program.js';

export interface NpmContext {
  /** The project, so that its `.npmrc` applies. */
  project: string;
  cache: string;
  environment: Record<string, string>;
  signal: AbortSignal;
}

async function run(command: string[], { project, environment, signal }: NpmContext): Promise<string> {
  // A runner may have no npm but the one beside the Node that runs the action.
  const env = { ...environment, PATH: `${environment.PATH}${delimiter}${dirname(process.execPath)}` };
  const limits = { timeoutMs: 600_000, maxOutputBytes: 1_000_000 };
  const { exitCode, stdout, stderr } = await runProgram({ command, cwd: project, env, signal, ...limits });
  signal.throwIfAborted();
  if (exitCode === 0) return stdout.trim();
  const lines = stderr
    .split('\n')
    .filter((line) => line.trim() && !/complete log|npm (warn|notice)/.test(line));
  throw new InputError(`\`${command.slice(0, 3).join(' ')}\` failed: ${lines.slice(0, 4).join('\n')}`);
}

export function npm(args: string[], context: NpmContext): Promise<string> {
  return run(['npm', ...args, '--no-update-notifier', '--loglevel=error'], context);
}

/** Builds the folder beside its place and renames it, so that two runs at once both end with a whole one. */
export async function cachedFolder(
  folder: string,
  build: (scratch: string) => Promise<string>,
): Promise<string> {
  if (existsSync(folder)) return folder;
  await mkdir(dirname(folder), { recursive: true });
  const scratch = await mkdtemp(`${folder}.partial-`);
  try {
    await rename(await build(scratch), folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
  return folder;
}

export interface PackageFile {
  name: string;
  version: string;
  /** The file's path in the package. */
  path: string;
  /** Default: the one that the registry lists. */
  integrity?: string | undefined;
}

export function packageFolder({ name, version }: PackageFile, cache: string): string {
  return join(cache, `${name.replace(/^@.*\//, '')}-${version}`);
}

/** One file of an npm package, from the cache or else from the user's registry. Runs no install script. */
export async function packageFile(file: PackageFile, context: NpmContext): Promise<string> {
  const spec = `${file.name}@${file.version}`;
  const folder = packageFolder(file, context.cache);
  if (existsSync(folder) && !existsSync(join(folder, file.path)))
    await rm(folder, { recursive: true, force: true });
  await cachedFolder(folder, async (scratch) => {
    await npm(['pack', spec, '--ignore-scripts', '--pack-destination', scratch], context);
    const archive = join(scratch, (await readdir(scratch))[0] ?? '');
    await checkIntegrity(
      archive,
      spec,
      file.integrity ?? (await npm(['view', spec, 'dist.integrity'], context)),
    );
    await run(['tar', '-xzf', archive, '-C', scratch, '--no-same-owner', `package/${file.path}`], context);
    await chmod(join(scratch, 'package', file.path), 0o755);
    return join(scratch, 'package');
  });
  return join(folder, file.path);
}

async function checkIntegrity(archive: string, spec: string, expected: string): Promise<void> {
  const hash = createHash('sha512');
  await pipeline(createReadStream(archive), hash);
  const actual = `sha512-${hash.digest('base64')}`;
  if (expected.split(/\s+/).includes(actual)) return;
  throw new InputError(
    `${spec} failed its integrity check: expected ${expected || 'a hash'}, got ${actual}.`,
  );
}
