import { existsSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join, resolve } from 'node:path';
import { CERTIFICATES } from '../process/environment.js';
import { isExecutable, searchPath } from '../process/search-path.js';
import { namesIn } from './file-content.js';
import { Installations } from './installation.js';
import { followLinks, linkTarget, realPath } from './paths.js';
import { personalPlaces, userFolder } from './private-places.js';
import { innermost } from './visibility.js';
import { startedBy } from './wrapper-script.js';

/** Version managers keep their toolchains in the home folder, and look for them under `$HOME`. */
const TOOLCHAIN_HOMES = {
  RUSTUP_HOME: '.rustup',
  PYENV_ROOT: '.pyenv',
  RBENV_ROOT: '.rbenv',
  NODENV_ROOT: '.nodenv',
  GOENV_ROOT: '.goenv',
  VOLTA_HOME: '.volta',
  ASDF_DATA_DIR: '.asdf',
  MISE_DATA_DIR: '.local/share/mise',
};
const TOOLCHAIN_ROOTS = ['JAVA_HOME', 'GOROOT', 'DOTNET_ROOT', 'VIRTUAL_ENV', 'CONDA_PREFIX'];
/** A distribution's own scripts name nothing of a user's. */
const SYSTEM_FOLDER = /^(\/usr)?\/s?bin$|^\/(usr\/(share|lib)|nix\/store)\//;
/** Each is a mount in every command, and bubblewrap takes only so many words. */
const MAX_PLACES = 300;

export function toolchainHomes(): Record<string, string> {
  const homes = Object.entries(TOOLCHAIN_HOMES).map(([name, usual]) => [name, userFolder(name, usual)]);
  return Object.fromEntries(homes.filter(([, path]) => existsSync(`${path}`)));
}

/** What the programs on `PATH` need in the hidden places. No link or script leads into `privatePaths`. */
export function programPlaces(privatePaths: string[]): string[] {
  const finder = new Finder(new Set(privatePaths.map(followLinks)));
  const named = (names: string[]): string[] => names.flatMap((name) => process.env[name] || []);
  const folders = [...new Set(searchPath())];
  const libraries = named(['LD_LIBRARY_PATH']).flatMap((list) => list.split(delimiter));
  for (const folder of [...folders, ...named(TOOLCHAIN_ROOTS).map((root) => resolve(root, 'bin'))])
    finder.addFolder(folder);
  for (const path of [...Object.values(toolchainHomes()), ...libraries.filter(isAbsolute)]) finder.add(path);
  for (const folder of new Set(folders.flatMap((folder) => realPath(folder) ?? [])))
    for (const name of namesIn(folder)) finder.follow(join(folder, name));
  const certificates = named(CERTIFICATES.split(' ')).map((path) => resolve(path));
  return ['/etc/resolv.conf', ...certificates, ...finder.places];
}

class Finder {
  /** By their real paths. */
  private readonly found = new Set<string>();
  /** Paths with links on the way that lie in hidden places. */
  private readonly ways = new Set<string>();
  private readonly followed = new Set<string>();
  private readonly visited = new Set<string>();
  private readonly hidden: Set<string>;
  private readonly installations: Installations;

  constructor(private readonly closed: Set<string>) {
    this.hidden = new Set([...personalPlaces(), ...closed]);
    this.installations = new Installations([...this.hidden]);
  }

  /** A folder of which all is needed, such as that of uv's tools, counts as one place. */
  get places(): string[] {
    const parents = [...new Set([...this.found].map(dirname))].filter((folder) => {
      const names = namesIn(folder).filter((name) => !/^\.(lock|gitignore)$/.test(name));
      const isWhole = names.length > 3 && names.every((name) => this.found.has(join(folder, name)));
      return isWhole && !this.installations.shared.has(folder);
    });
    const all = new Set([...this.found, ...parents]);
    const kept = new Set([...all].filter((path) => !innermost(all, dirname(path))).slice(0, MAX_PLACES));
    return [...all, ...this.ways].filter((path) => {
      const real = `${realPath(path)}`;
      return innermost(kept, real) !== undefined || !innermost(this.hidden, real);
    });
  }

  /** One that is itself on `PATH` may lie in the checkout, as under `npm run`. */
  addFolder(folder: string): void {
    const real = realPath(folder);
    if (!real || this.installations.shared.has(real)) return;
    if (real !== folder) this.ways.add(folder);
    if (!innermost(this.hidden, real)) return;
    this.found.add(real);
    this.visited.add(real);
    for (const path of this.installations.around(real))
      if (this.isClosed(real) && realPath(path) === path) this.found.add(path);
      else this.add(path);
  }

  add(path: string): void {
    const real = realPath(path);
    if (!real || this.isClosed(real) || this.installations.shared.has(real)) return;
    const isReached =
      innermost(this.found, dirname(path)) && resolve(dirname(path), linkTarget(path) ?? '') === real;
    if (real !== path && !isReached) this.ways.add(path);
    if (innermost(this.hidden, real) && !innermost(this.found, real)) this.found.add(real);
  }

  follow(program: string): void {
    if (this.followed.has(program)) return;
    this.followed.add(program);
    const real = realPath(program);
    if (!real || SYSTEM_FOLDER.test(dirname(real))) return;
    if (this.isClosed(real) && !innermost(this.found, real)) return;
    if (innermost(this.hidden, real) && real !== program) {
      // `~/bin/notes` may be a link to anything.
      if (!isExecutable(real)) return;
      this.show(program);
    }
    for (const next of startedBy(real)) {
      if (!this.followed.has(next)) this.show(next);
      this.follow(next);
    }
  }

  /** Python finds its environment by the link that started it, and its library by where that leads. */
  private show(program: string): void {
    const real = realPath(program);
    if (!real || this.isClosed(real)) return;
    for (const folder of [realPath(dirname(program)) ?? '/', dirname(real)]) {
      if (this.visited.has(folder) || !innermost(this.hidden, folder) || this.isClosed(folder)) continue;
      this.visited.add(folder);
      if (innermost(this.found, dirname(folder))) continue;
      for (const path of this.installations.around(folder)) this.add(path);
    }
    this.add(program);
  }

  private isClosed(real: string): boolean {
    return innermost(this.closed, real) !== undefined;
  }
}
