import { existsSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { findOnPath, searchPath } from '../process/search-path.js';
import { isDependencyFolder } from './listing.js';
import { followLinks, isWithin } from './paths.js';
import { BUBBLEWRAP_BASE, SEATBELT } from './sandbox-probe.js';
import type { Workspace } from './workspace.js';

/** What the shell must not read, and what it may read inside those places. All else is read-only. */
export interface Visibility {
  hidden: string[];
  readable: string[];
}

type Folders = Pick<Workspace, 'directory' | 'tmp' | 'home'>;

const RUNNER_FILES = [
  'GITHUB_ENV',
  'GITHUB_OUTPUT',
  'GITHUB_PATH',
  'GITHUB_STATE',
  'GITHUB_STEP_SUMMARY',
  'GITHUB_EVENT_PATH',
];
const RUNNER_FOLDERS = [
  'RUNNER_TEMP',
  'GITHUB_WORKSPACE',
  'XDG_CONFIG_HOME',
  'XDG_DATA_HOME',
  'XDG_RUNTIME_DIR',
];

/** Version managers keep their toolchains in the home folder, and look for them under `$HOME`. */
const TOOLCHAIN_HOMES = {
  RUSTUP_HOME: '.rustup',
  PYENV_ROOT: '.pyenv',
  RBENV_ROOT: '.rbenv',
  VOLTA_HOME: '.volta',
  ASDF_DATA_DIR: '.asdf',
  MISE_DATA_DIR: '.local/share/mise',
  UV_PYTHON_INSTALL_DIR: '.local/share/uv/python',
};

export function toolchainHomes(): Record<string, string> {
  const homes = Object.entries(TOOLCHAIN_HOMES).map(([name, path]) => [
    name,
    process.env[name] || join(homedir(), path),
  ]);
  return Object.fromEntries(homes.filter(([, path]) => existsSync(`${path}`)));
}

/** Hides the given paths, the home and temporary folders, the runner's files and the machine's sockets. */
export function visibility(privatePaths: string[], readablePaths: string[]): Visibility {
  const named = (names: string[]): string[] => names.flatMap((name) => process.env[name] || []);
  const real = (paths: string[]): string[] => [...new Set(paths.filter(existsSync).map(followLinks))];
  const system = ['/tmp', '/var/tmp', '/run', tmpdir(), homedir()];
  const secret = real([...privatePaths, ...named([...RUNNER_FOLDERS, ...RUNNER_FILES])]);
  const all = [...new Set([...real(system), ...secret])].filter((path) => path !== '/');
  const readable = real([
    ...readablePaths,
    '/etc/resolv.conf',
    ...toolFolders(),
    ...named(['NODE_EXTRA_CA_CERTS', 'SSL_CERT_FILE']),
  ])
    .filter((path) => all.some((folder) => isWithin(folder, path)))
    .filter((path) => !all.some((hidden) => isWithin(path, hidden)));
  const folders = all.filter((path) => statSync(path).isDirectory());
  return {
    hidden: all.filter((path) => !folders.some((other) => other !== path && isWithin(other, path))),
    readable,
  };
}

/** A toolchain's `bin` needs the `lib` beside it. Other neighbours, as in `~/.cargo`, can hold credentials. */
function toolFolders(): string[] {
  const companions = (folder: string): string[] => {
    if (isDependencyFolder(dirname(folder))) return [dirname(folder)];
    if (basename(folder) !== 'bin') return [];
    return ['lib', 'lib64', 'libexec', 'include', 'conf', 'pkg', 'src'].map((name) =>
      join(dirname(folder), name),
    );
  };
  return [
    ...searchPath().flatMap((folder) => [folder, ...companions(folder)]),
    ...Object.values(toolchainHomes()),
  ];
}

/** The words to put before a command. */
export function sandboxCommand(folders: Folders, view: Visibility): string[] {
  return process.platform === 'darwin'
    ? [SEATBELT, '-p', seatbeltProfile(folders, view)]
    : bubblewrap(folders, view);
}

function bubblewrap({ directory, tmp, home }: Folders, { hidden, readable }: Visibility): string[] {
  const masked = hidden.filter((path) => path !== '/tmp' && statSync(path).isDirectory());
  return [
    findOnPath('bwrap') ?? 'bwrap',
    ...BUBBLEWRAP_BASE,
    ...['--tmpfs', '/tmp'],
    ...masked.flatMap((path) => ['--tmpfs', path]),
    ...hidden.filter((path) => statSync(path).isFile()).flatMap((path) => ['--ro-bind', '/dev/null', path]),
    ...readable.flatMap((path) => ['--ro-bind-try', path, path]),
    ...[directory, tmp, home].flatMap((path) => ['--bind', path, path]),
    ...masked.flatMap((path) => ['--remount-ro', path]),
    '--',
  ];
}

/** A later rule beats an earlier one. */
export function seatbeltProfile({ directory, tmp, home }: Folders, { hidden, readable }: Visibility): string {
  const paths = (list: string[]): string => list.map((path) => `(subpath ${JSON.stringify(path)})`).join(' ');
  const own = [directory, tmp, home];
  return [
    '(version 1)',
    '(allow default)',
    '(deny file-write*)',
    `(deny file-read-data ${paths(hidden)})`,
    `(allow file-read-data ${paths([...readable, ...own])})`,
    `(allow file-write* ${paths([...own, '/dev'])})`,
    '(deny process-info* signal)',
    '(allow process-info* signal (target same-sandbox))',
  ].join('\n');
}
