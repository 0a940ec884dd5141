import { join } from 'node:path';
import { isInside } from '../input/paths.js';
import { runProgram } from '../process/program.js';
import type { Cache } from './cache-table.js';
import { namesIn } from './file-content.js';
import { realPath } from './paths.js';

/** A reply with `Vary: Authorization` is kept with the request's header. */
const LOGIN = 'authorization.{0,8}(bearer|basic|token) |"url":"[a-z+]*://[^/"]*@';
const SEARCH_LIMIT_MS = 20_000;

/** What a trial must not get of a cache, by real paths. Undefined when that cannot be told. */
export async function secretsIn({ usual, path }: Cache): Promise<string[] | undefined> {
  const under = (folder: string, pattern: RegExp): string[] =>
    namesIn(folder).flatMap((name) => (pattern.test(name) ? join(folder, name) : []));
  // Whole clones, which may be of the project's own repository.
  if (usual === 'go/pkg/mod') return under(join(path, 'cache'), /^vcs$/);
  if (usual.endsWith('pnpm/store')) return under(path, /^v\d+$/).flatMap((each) => under(each, /^projects$/));
  if (usual === '.npm/_cacache') return filesWithLogin(under(path, /^index-v\d+$/), []);
  if (/pip\/http(-v2)?$/.test(usual)) return filesWithLogin([path], ['--exclude=*.body']);
  if (usual !== '.cache/uv') return [];
  const buckets = under(path, /^(sdists|built-wheels|wheels)-v\d+$/);
  const local = buckets.flatMap((bucket) => under(bucket, /^(path|editable)$/));
  const unpacked = local.flatMap((folder) => linkedFrom(folder, 3)).filter((each) => isInside(path, each));
  const replies = ['--include=*.http', '--include=*.rkyv', '--include=*.msgpack'];
  const logins = await filesWithLogin([...buckets, ...under(path, /^simple-v\d+$/)], replies);
  return logins && [...local, ...unpacked, ...logins];
}

function linkedFrom(folder: string, depth: number): string[] {
  return namesIn(folder).flatMap((name) => {
    const path = join(folder, name);
    const real = realPath(path);
    if (real !== path) return real ?? [];
    return depth > 1 ? linkedFrom(path, depth - 1) : [];
  });
}

async function filesWithLogin(folders: string[], filters: string[]): Promise<string[] | undefined> {
  if (folders.length === 0) return [];
  const maxOutputBytes = 4_000_000;
  const search = await runProgram({
    command: ['grep', '-rliaE', ...filters, '-e', LOGIN, '--', ...folders],
    cwd: '/',
    env: { PATH: `/usr/bin:/bin:${process.env.PATH}`, LC_ALL: 'C' },
    timeoutMs: SEARCH_LIMIT_MS,
    maxOutputBytes,
  }).catch(() => undefined);
  if (!search || (search.exitCode !== 0 && search.exitCode !== 1)) return undefined;
  return search.stdout.length < maxOutputBytes ? search.stdout.split('\n').filter(Boolean) : undefined;
}
