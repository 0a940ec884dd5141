import { statSync } from 'node:fs';
import { dirname } from 'node:path';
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
  const masks = hidden.flatMap((path) => (isFolder(path) ? ['--tmpfs', path] : blanked(path)));
  return [...MACHINE, ...masks, '--chdir', '/', '--'];
}

function mountsFor({ own, tmp, shown = [] }: Folders, { hidden, readable, links }: Visibility): string[] {
  const made = links.filter(([path]) => dirname(path) !== '/tmp');
  const places = shown.map(([, path]) => path);
  // `/tmp` lasts from one command to the next. What we mount in it lies on mounts that the agent cannot swap.
  const inTmp = [...own, ...readable, ...made.map(([path]) => path), ...places].flatMap(
    (path) => /^\/tmp\/[^/]+(?=\/)/.exec(path) ?? [],
  );
  const masked = hidden.filter((path) => path !== '/tmp' && isFolder(path));
  return [
    ...MACHINE,
    ...['--bind', tmp, '/tmp'],
    ...[...new Set(inTmp), ...masked].flatMap((path) => ['--tmpfs', path]),
    ...hidden.filter((path) => statSync(path).isFile()).flatMap(blanked),
    ...readable.flatMap((path) => ['--ro-bind-try', path, path]),
    ...made.flatMap(([path, target]) => ['--symlink', target, path]),
    ...own.flatMap((path) => ['--bind', path, path]),
    ...shown.flatMap(([folder, path]) => ['--bind', folder, path]),
    ...masked.flatMap((path) => (places.includes(path) ? [] : ['--remount-ro', path])),
    '--',
  ];
}

function isFolder(path: string): boolean {
  return statSync(path).isDirectory();
}

function blanked(file: string): string[] {
  return ['--ro-bind', '/dev/null', file];
}
