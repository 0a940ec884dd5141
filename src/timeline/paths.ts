import { posix } from 'node:path';
import picomatch from 'picomatch';
import { isInside } from '../input/paths.js';
import type { Recording } from './recording.js';

function slashed(path: string): string {
  return path.replaceAll('\\', '/').replace(/^[a-z]:\//i, (drive) => `/${drive.toLowerCase()}`);
}

/** The path from the workspace's root, or an absolute one for what lies outside. */
export function workspacePath(path: string, root: string | undefined, from = '.'): string {
  const written = slashed(path);
  const full = posix.join(written.startsWith('/') ? '/' : slashed(from), written).replace(/(?<=.)\/$/, '');
  const base = root === undefined ? undefined : slashed(root).replace(/\/$/, '');
  if (base === undefined || !`${full}/`.startsWith(`${base}/`)) return full;
  return full.slice(base.length + 1) || '.';
}

/** Every name that leads to the same file through the workspace's symbolic links. */
export function namesOf(path: string, links: Recording['links'] = {}): string[] {
  const names = new Set([path]);
  const pairs = Object.entries(links).flatMap(([link, target]) => [
    [link, target] as const,
    [target, link] as const,
  ]);
  // Links may form a loop, so the search is cut off.
  for (const name of names) {
    for (const [from, to] of pairs)
      if (names.size < 32 && isInside(from, name)) names.add(to + name.slice(from.length));
  }
  return [...names];
}

/** Matches whole trailing segments: `code.md` is `standards/code.md` but not `barcode.md`. Globs work too. */
export function endsWithPath(wanted: string): (path: string) => boolean {
  const tail = posix.normalize(slashed(wanted)).replace(/^\//, '');
  const glob = picomatch([tail, `**/${tail}`], { dot: true });
  return (path) => `/${path}`.endsWith(`/${tail}`) || glob(path.replace(/^\/+/, ''));
}

/** Brackets around a word are a name, as in `[id].tsx`. Around ranges or digits they make a glob. */
export function isGlob(path: string): boolean {
  return /[*?{]|[!+@]\(|\[(?:[!^][^\]]+|(?:\w-\w|\d)+)\]/.test(path);
}

/** Matches from the workspace's root. Brackets also stand for themselves, as in `app/(shop)/[...id]/*.tsx`. */
export function matchesPath(pattern: string): (path: string) => boolean {
  const glob = picomatch([pattern, pattern.replace(/[()[\]]/g, '\\$&')], { dot: true });
  return (path) => path === pattern || (path !== '' && glob(path));
}

/** Matches from the workspace's root: a file, a folder with all that is in it, or a glob. */
export function coversPath(wanted: string): (path: string) => boolean {
  const pattern = workspacePath(wanted, undefined);
  const globs = [pattern, `${pattern}/**`].map(matchesPath);
  return (path) => isInside(pattern, path) || globs.some((glob) => glob(path));
}
