import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isInside } from '../input/paths.js';
import { mayHoldSecret } from '../process/environment.js';
import { findOnPath, searchPath } from '../process/search-path.js';
import { type Cache, FOLDER_VARIABLES, holdsCommands, PNPM_HOME } from './cache-table.js';
import { entryAt, namesIn } from './file-content.js';
import { followLinks, unlinked } from './paths.js';
import { toolchainHomes } from './programs.js';
import { defaultGoProxy, goSetting, PNPM_SETTINGS, toolSettings } from './tool-settings.js';

export interface HomeRequest {
  caches: Cache[];
  /** Those of them that the sandbox shows, and lets the trial write to. */
  mounted: Cache[];
  /** Places of the user's that `~` is to lead to, each at its path from the home folder. */
  mirrored: Cache[];
  isShown(path: string): boolean;
  /** Go's downloads, where its cache is not mounted. */
  goDownloads: string | undefined;
  /** Variables that the user lets through. */
  allowed: string[];
}

/** Folders to which programs add, which must not become links to something read-only. */
const OWN = ['.config/opencode', '.local/state', '.local/share/pipx', ...Object.values(FOLDER_VARIABLES)];

/** Makes a trial's home folder lead programs where the user's does: to caches, toolchains and registries. */
export class TrialHome {
  private readonly files: Record<string, string>;
  private readonly links = new Map<string, string>();
  private readonly fixed: Record<string, string> = toolchainHomes();
  /** Variables that name a folder of the trial's, with its path from the home folder. */
  private readonly moved = Object.entries(FOLDER_VARIABLES).filter(([name]) =>
    process.env[name]?.includes('/'),
  );
  private readonly commands: string[];
  private readonly movesMaven: boolean;

  constructor({ caches, mounted, mirrored, isShown, goDownloads, allowed }: HomeRequest) {
    this.files = toolSettings(allowed);
    const pathOf = (usual: string): string | undefined =>
      mounted.find((cache) => cache.usual === usual)?.path;
    for (const { usual, path } of mounted) this.links.set(usual, path);
    // These two compare paths as text.
    for (const name of ['GOMODCACHE', 'PNPM_HOME'] as const) {
      const path = pathOf(FOLDER_VARIABLES[name]);
      if (path) this.fixed[name] = path;
    }
    // No hard link crosses a mount. uv would warn of that each time, and pnpm start a store in the project.
    if (pathOf(FOLDER_VARIABLES.UV_CACHE_DIR)) this.fixed.UV_LINK_MODE = 'copy';
    const store = pathOf(`${PNPM_HOME}/store`) ?? `~/${PNPM_HOME}/store`;
    const lines = { rc: `store-dir=${store}`, 'config.yaml': `storeDir: ${JSON.stringify(store)}` };
    for (const [name, line] of Object.entries(lines))
      this.files[`${PNPM_SETTINGS}/${name}`] = `${this.files[`${PNPM_SETTINGS}/${name}`] ?? ''}${line}\n`;
    const proxy = goSetting('GOPROXY') ?? '';
    const mayPass = !mayHoldSecret(proxy) || (allowed.includes('GOPROXY') && process.env.GOPROXY);
    const next = proxy && mayPass ? proxy : defaultGoProxy();
    if (goDownloads) this.fixed.GOPROXY = `${pathToFileURL(goDownloads)},${next}`;
    const hasJava = Boolean(process.env.JAVA_HOME || findOnPath('java'));
    if (hasJava) this.moved.push(['GRADLE_USER_HOME', FOLDER_VARIABLES.GRADLE_USER_HOME]);
    this.movesMaven = hasJava && !pathOf('.m2/repository');
    this.commands = caches
      .filter((cache) => holdsCommands(cache) && !mounted.includes(cache))
      .flatMap(({ usual, path }) =>
        searchPath().flatMap((folder) => (isInside(path, folder) ? join(usual, relative(path, folder)) : [])),
      );

    const own = [...OWN, ...caches.map(({ usual }) => usual), ...Object.keys(this.files)];
    const mirror = ({ usual, path }: Cache): void => {
      if (!isShown(followLinks(path)) || this.links.has(usual)) return;
      if (usual !== '' && !own.some((place) => isInside(usual, place))) this.links.set(usual, path);
      else if (!caches.some((cache) => cache.usual === usual))
        for (const name of namesIn(path)) mirror({ usual: join(usual, name), path: join(path, name) });
    };
    for (const place of mirrored) mirror(place);
  }

  /** What `~/<path>` means is the trial's own, whatever the user has there. */
  has(path: string): boolean {
    return path === '.gitconfig' || Object.keys(this.files).some((file) => isInside(path, file));
  }

  variables(home: string, visible: Record<string, string>): Record<string, string> {
    const maven = `${visible.MAVEN_OPTS ?? ''} -Dmaven.repo.local=${join(home, '.m2/repository')}`.trim();
    return {
      ...Object.fromEntries(this.moved.map(([name, usual]) => [name, join(home, usual)])),
      ...(this.movesMaven && { MAVEN_OPTS: maven }),
      ...this.fixed,
    };
  }

  /** Where programs are installed in place of a folder on `PATH` that cannot be written. */
  commandFolders(home: string): string[] {
    return this.commands.map((usual) => join(home, usual));
  }

  furnish(home: string): void {
    const put = (name: string, make: (path: string) => void): void => {
      const path = join(home, name);
      if (entryAt(path) || !unlinked(path)) return;
      mkdirSync(dirname(path), { recursive: true });
      make(path);
    };
    for (const [name, text] of Object.entries(this.files)) put(name, (path) => writeFileSync(path, text));
    for (const name of [...this.links.keys()].sort())
      put(name, (path) => symlinkSync(`${this.links.get(name)}`, path));
  }
}

/** Those of the paths that lie in the user's home folder. */
export function placesAtHome(paths: string[]): Cache[] {
  const homes = [homedir(), followLinks(homedir())];
  return paths.flatMap((path) => {
    const home = homes.find((each) => isInside(each, path));
    return home && existsSync(path) ? { usual: relative(home, path), path } : [];
  });
}
