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

const BLOCK = 512;

export function packageFolder({ name, version }: PackageFile, cache: string): string {
  return join(cache, `${name.replace(/^@.*\//, '')}-${version}`);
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
    await pipeline(
      createReadStream(archive),
      createGunzip({ chunkSize: 1 << 20 }),
      (tar: AsyncIterable<Buffer>) => entryOf(tar, `package/${file.path}`),
      createWriteStream(target),
    );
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

/** The bytes of one file with a short name in a tar stream, so that no `tar` is needed. */
async function* entryOf(tar: AsyncIterable<Buffer>, name: string): AsyncGenerator<Buffer> {
  let header = Buffer.alloc(0);
  let [toPass, toKeep] = [0, 0];
  let isFound = false;
  for await (let rest of tar)
    while (rest.length > 0) {
      const part = rest.subarray(0, toPass || BLOCK - header.length);
      rest = rest.subarray(part.length);
      if (toPass > 0) {
        if (toKeep > 0) yield part.subarray(0, toKeep);
        toKeep -= part.length;
        toPass -= part.length;
        continue;
      }
      header = Buffer.concat([header, part]);
      if (header.length < BLOCK) continue;
      const size = Number.parseInt(header.toString('latin1', 124, 136), 8) || 0;
      const isWanted: boolean = !isFound && header.toString('utf8', 0, 100).split('\0')[0] === name;
      isFound ||= isWanted;
      [toPass, toKeep] = [Math.ceil(size / BLOCK) * BLOCK, isWanted ? size : 0];
      header = Buffer.alloc(0);
    }
  if (!isFound || toKeep > 0) throw new InputError(`The package does not hold ${name}.`);
}
