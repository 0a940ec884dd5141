import { posix } from 'node:path';
import picomatch from 'picomatch';
import { isInside } from '../input/paths.js';
import type { Recording } from './recording.js';
import { repositoryAround } from './repository-copy.js';

function slashed(path: string): string {
  return path.replaceAll('\\', '/').replace(/^[a-z]:\//i, (drive) => `/${drive.toLowerCase()}`);
}

export function isOnWindows(root: string | undefined): boolean {
  return /^(?:[a-z]:[\\/]|\\\\)/i.test(root ?? '');
}

/** The path from the workspace's root, or an absolute one for what lies outside. */
export function workspacePath(path: string, root: string | undefined, from = '.'): string {
  const written = slashed(path);
  const joined = posix.join(written.startsWith('/') ? '/' : slashed(from), written).replace(/(?<=.)\/$/, '');
  if (root === undefined) return joined;
  const base = slashed(root).replace(/\/$/, '');
  const absolute = isInside('..', joined) ? posix.join(base, joined) : joined;
  const windows = isOnWindows(root);
  // Git Bash and WSL spell a drive as a folder.
  const full = windows ? absolute.replace(/^(?:\/mnt)?\/([a-z])(?=\/)/, '/$1:') : absolute;
  const folded = (text: string): string => (windows ? text.toLowerCase() : text);
  if (folded(`${full}/`).startsWith(folded(`${base}/`))) return full.slice(base.length + 1) || '.';
  const repository = full.startsWith('/') && repositoryAround(base);
  return repository && isInside(repository, full) ? posix.relative(base, full) : full;
}

const variable = (names: string): RegExp =>
  new RegExp(
    `^(?:\\$(?:env:)?(?:${names})\\b|\\$\\{(?:env:)?(?:${names})(?::-[^}]*)?\\}|%(?:${names})%)`,
    'i',
  );
const PLACES: [RegExp, string][] = [
  [variable('TMPDIR|TMP|TEMP|RUNNER_TEMP'), '/tmp/'],
  [/^(?:\$\(mktemp[^)]*\)|`mktemp[^`]*`)/, '/tmp/mktemp'],
  [variable('HOME|USERPROFILE'), '/~'],
  [/^~(?=$|\/)/, '/~'],
  [variable('LOCALAPPDATA'), '/~/AppData/Local'],
  [variable('APPDATA'), '/~/AppData/Roaming'],
  [variable('PWD|CD'), '.'],
  [/^\$\(pwd\)/, '.'],
];

/** Where a word of a command line leads from the folder `from`. Home is `/~`, and the temporary folder `/tmp`. */
export function shellPath(word: string, from: string): string {
  const path = (/^[$%~`]/.test(word) ? PLACES : []).reduce(
    (text, [place, meant]) => text.replace(place, meant),
    slashed(word),
  );
  return path.startsWith('/') ? path : posix.join(slashed(from), path);
}

/** For a result of `workspacePath`: it names something in a folder for temporary files, and not the project. */
export function isTemporary(path: string, root: string | undefined): boolean {
  const folder =
    /^(?:\/private)?\/(?:tmp|var\/tmp|var\/folders|dev\/shm)\/|^\/.*\/(?:Local|Windows|\w:)\/Temp\//i;
  const name = folder.test(path) ? path.replace(folder, '') : '';
  return name !== '' && name !== '*' && !(root !== undefined && isInside(path, slashed(root)));
}

/** For a result of `workspacePath`. With no root, only home and temporary folders are known to lie outside. */
export function isOutside(path: string, root: string | undefined): boolean {
  if (root !== undefined) return path.startsWith('/');
  return isInside('..', path) || isInside('/~', path) || isTemporary(path, root);
}

/** `a/b/c` lies in `a/b` and in `a`. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1))
    folders.push(path.slice(0, end));
  return folders;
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
