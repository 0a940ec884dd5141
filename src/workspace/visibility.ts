import { existsSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { isInside } from '../input/paths.js';
import { searchPath } from '../process/search-path.js';
import { followLinks, isDependencyFolder, linksOnTheWay } from './paths.js';

/** What the shell must not read, and what it may read inside those places. All else is read-only. */
export interface Visibility {
  hidden: string[];
  readable: string[];
  /** Links in hidden places that lead to readable ones, as version managers put on `PATH`. Each with its target. */
  links: [string, string][];
  /** Folders that it may read, and whose changes stay in the trial. */
  caches: string[];
}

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
  const isHidden = (path: string): boolean => all.some((folder) => isInside(folder, path));
  const wanted = [
    ...readablePaths,
    '/etc/resolv.conf',
    ...toolFolders(all),
    ...named(['NODE_EXTRA_CA_CERTS', 'SSL_CERT_FILE']).map((path) => resolve(path)),
  ].filter(existsSync);
  const readable = real(wanted).filter(
    (path) => isHidden(path) && !all.some((hidden) => isInside(path, hidden)),
  );
  const links = [...new Map(wanted.flatMap(linksOnTheWay))].filter(
    ([path]) => isHidden(path) && !readable.some((folder) => isInside(folder, path)),
  );
  const folders = all.filter((path) => statSync(path).isDirectory());
  return {
    hidden: all.filter((path) => !folders.some((other) => other !== path && isInside(other, path))),
    readable,
    links,
    caches: [],
  };
}

/** A toolchain's `bin` needs the `lib` beside it. Other neighbours, as in `~/.cargo`, can hold credentials. */
function toolFolders(hidden: string[]): string[] {
  const companions = (folder: string): string[] => {
    if (isDependencyFolder(dirname(folder))) return [dirname(folder)];
    // Beside `~/bin` or a checkout's `bin` lie the user's own sources.
    if (basename(folder) !== 'bin' || hidden.includes(dirname(folder))) return [];
    return ['lib', 'lib64', 'libexec', 'include', 'conf', 'pkg', 'src'].map((name) =>
      join(dirname(folder), name),
    );
  };
  return [
    ...searchPath().flatMap((folder) => [folder, ...companions(followLinks(folder))]),
    ...Object.values(toolchainHomes()),
  ];
}
