import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { chmod, mkdir, readdir, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { InputError } from '../../input/problem.js';
import { isExecutable } from '../../process/search-path.js';
import { cachedFolder, cacheProblem } from './cache.js';
import { type NpmContext, npm } from './npm.js';

export interface PackageFile {
  name: string;
  version: string;
  /** The file's path in the package. */
  path: string;
  isPinned: boolean;
  /** Default: the one that the registry lists. */
  integrity?: string | undefined;
}

export function packageFolder({ name, version }: PackageFile, cache: string): string {
  return join(cache, `${name.replace('@opencode/', 'opencode-').replace(/^@.*\//, '')}-${version}`);
}

/** One program of an npm package, from the cache or else from the user's registry. Runs no install script. */
export async function packageFile(file: PackageFile, context: NpmContext): Promise<string> {
  const { cache } = context;
  const spec = `${file.name}@${file.version}`;
  const kept = packageFolder(file, cache);
  const program = join(kept, file.path);
  if (existsSync(kept) && !existsSync(program)) await rm(kept, { recursive: true, force: true });
  await cachedFolder(cache, kept, async (folder) => {
    const ask = (...args: string[]): Promise<string> =>
      npm({ args, folder, isPinned: file.isPinned }, context);
    await ask('pack', spec, '--pack-destination', folder);
    const archive = join(folder, (await readdir(folder)).find((name) => name.endsWith('.tgz')) ?? '');
    await checkIntegrity(archive, spec, file.integrity ?? (await ask('view', spec, 'dist.integrity')));
    const target = join(folder, 'package', file.path);
    await mkdir(dirname(target), { recursive: true });
    await unpack(archive, `package/${file.path}`, target);
    await chmod(target, 0o755);
    return join(folder, 'package');
  });
  if (isExecutable(program)) return program;
  // A cache that was restored from an archive may have lost its modes.
  await chmod(program, 0o755).catch(() => {});
  if (isExecutable(program)) return program;
  throw cacheProblem(cache, 'no program in it may run (noexec)');
}

async function checkIntegrity(archive: string, spec: string, expected: string): Promise<void> {
  const hash = createHash('sha512');
  await pipeline(createReadStream(archive), hash);
  const actual = `sha512-${hash.digest('base64')}`;
  if (expected.split(/\s+/).includes(actual)) return;
  throw new InputError(
    `${spec} failed its integrity check: expected ${expected || 'a hash'}, got ${actual}.\nThe registry or a proxy serves another file than was published. Try another \`registry\` in .npmrc.`,
  );
}

/** A slim container has no `tar`. */
async function unpack(archive: string, name: string, target: string): Promise<void> {
  const entries = (await import('tar-stream')).extract();
  const copy = async (): Promise<void> => {
    for await (const entry of entries)
      if (entry.header.name === name) await pipeline(entry, createWriteStream(target));
      else entry.resume();
  };
  await Promise.all([
    pipeline(createReadStream(archive), createGunzip({ chunkSize: 1 << 20 }), entries),
    copy(),
  ]);
  if (!existsSync(target)) throw new InputError(`The package does not hold ${name}.`);
}
