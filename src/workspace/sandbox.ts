import { dirname } from 'node:path';
import { isInside, statOf } from '../input/paths.js';
import { findOnPath } from '../process/search-path.js';
import { seatbeltCommand } from './seatbelt.js';
import type { Visibility } from './visibility.js';

export interface Folders {
  /** Those that the shell may write to, outermost first. It can replace none of them. */
  own: string[];
  tmp: string;
  /** Writable folders, each with a second path at which it appears, where the sandbox can do that. */
  shown?: [string, string][];
}

/** A read-only view of the machine. */
const MACHINE = '--ro-bind / / --dev /dev --proc /proc'.split(' ');

/** The words to put before a command. */
export function sandboxCommand(folders: Folders, view: Visibility, entry?: string[]): string[] {
  if (process.platform === 'darwin') return seatbeltCommand(folders, view);
  return [...bubblewrapStart(entry), ...mountsFor(folders, view)];
}

/** A command has no capabilities, and a process table of its own unless it joins one by `entry`. */
export function bubblewrapStart(entry?: string[]): string[] {
  const alone = [findOnPath('bwrap') ?? 'bwrap', '--unshare-user-try', '--unshare-pid', '--unshare-ipc'];
  return [...(entry ?? alone), '--cap-drop', 'ALL'];
}

/** Bubblewrap's words for a process that needs nothing of a trial. */
export function bareMounts({ hidden }: Pick<Visibility, 'hidden'>): string[] {
  return [...MACHINE, ...hidden.filter(statOf).flatMap(masked), '--chdir', '/', '--'];
}

function mountsFor({ own, tmp, shown = [] }: Folders, view: Visibility): string[] {
  const { hidden, withheld, links, caches } = view;
  const made = links.filter(([path]) => dirname(path) !== '/tmp');
  const places = shown.map(([, path]) => path);
  // A cache's layer covers what is withheld in it. The agent could swap a mount point there.
  const isOutsideCaches = (path: string): boolean => !caches.some((cache) => isInside(cache, path));
  const readable = view.readable.filter(isOutsideCaches);
  const closed = [...hidden, ...withheld].filter(
    (path) => path !== '/tmp' && isOutsideCaches(path) && !readable.includes(path) && statOf(path),
  );
  // `/tmp` lasts from one command to the next. What we mount in it lies on mounts that the agent cannot swap.
  const inTmp = [...own, ...readable, ...made.map(([path]) => path), ...places].flatMap(
    (path) => /^\/tmp\/[^/]+(?=\/)/.exec(path) ?? [],
  );
  const mounts = [
    ...[...new Set(inTmp)].map((path) => ['--tmpfs', path]),
    ...closed.map(masked),
    ...readable.map((path) => ['--ro-bind-try', path, path]),
  ];
  return [
    ...MACHINE,
    ...['--bind', tmp, '/tmp'],
    // Outermost first, so that the innermost decides.
    ...mounts.sort((a, b) => `${a.at(-1)}`.length - `${b.at(-1)}`.length).flat(),
    ...made.flatMap(([path, target]) => ['--symlink', target, path]),
    ...own.flatMap((path) => ['--bind', path, path]),
    ...shown.flatMap(([folder, path]) => ['--bind', folder, path]),
    ...closed
      .filter((path) => isFolder(path) && !places.some((place) => isInside(place, path)))
      .flatMap((path) => ['--remount-ro', path]),
    '--',
  ];
}

function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() === true;
}

function masked(path: string): string[] {
  return isFolder(path) ? ['--tmpfs', path] : ['--ro-bind', '/dev/null', path];
}
