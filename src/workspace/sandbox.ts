import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findOnPath } from '../process/search-path.js';
import { BUBBLEWRAP_BASE } from './sandbox-probe.js';
import { seatbeltCommand } from './seatbelt.js';
import type { Visibility } from './visibility.js';

export interface Folders {
  directory: string;
  tmp: string;
  home: string;
  /** A second `path` at which one `of` the workspace's folders appears, where the sandbox can do that. */
  alias?: { path: string; of: string } | undefined;
}

/** The words to put before a command. */
export function sandboxCommand(folders: Folders, view: Visibility): string[] {
  return process.platform === 'darwin' ? seatbeltCommand(folders, view) : bubblewrap(folders, view);
}

function bubblewrap(
  { directory, tmp, home, alias }: Folders,
  { hidden, readable, links }: Visibility,
): string[] {
  const own = [directory, tmp, home];
  const made = links.filter(([path]) => dirname(path) !== '/tmp');
  // `/tmp` lasts from one command to the next. What we mount in it lies on mounts that the agent cannot swap.
  const inTmp = [...own, ...readable, ...made.map(([path]) => path), alias?.path ?? ''].flatMap(
    (path) => /^\/tmp\/[^/]+(?=\/)/.exec(path) ?? [],
  );
  const masked = hidden.filter((path) => path !== '/tmp' && statSync(path).isDirectory());
  return [
    findOnPath('bwrap') ?? 'bwrap',
    ...BUBBLEWRAP_BASE,
    ...['--bind', tmp, '/tmp'],
    ...[...new Set(inTmp), ...masked].flatMap((path) => ['--tmpfs', path]),
    ...hidden.filter((path) => statSync(path).isFile()).flatMap((path) => ['--ro-bind', '/dev/null', path]),
    ...readable.flatMap((path) => ['--ro-bind-try', path, path]),
    ...made.flatMap(([path, target]) => ['--symlink', target, path]),
    ...own.flatMap((path) => ['--bind', path, path]),
    ...(alias ? ['--bind', join(directory, alias.of), alias.path] : []),
    ...masked.flatMap((path) => (path === alias?.path ? [] : ['--remount-ro', path])),
    '--',
  ];
}
