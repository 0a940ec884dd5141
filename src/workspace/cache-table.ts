import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { namesIn, smallText } from './file-content.js';
import { userFolder } from './private-places.js';
import { goSetting, npmSetting } from './tool-settings.js';

/** A folder to which a package manager writes. */
export interface Cache {
  /** Where the program looks for it, from the home folder. */
  usual: string;
  /** Where the user's is. */
  path: string;
  /** It holds installed programs, so it is shown read-only where it cannot have a layer. */
  programs?: boolean;
  /** It holds the sources of dependencies, which are shown read-only where it cannot have a layer. */
  sources?: boolean;
  /** The program needs it at the user's path, though that be empty. */
  bound?: boolean;
}

const MAC = process.platform === 'darwin';
const CACHES = MAC ? 'Library/Caches' : '.cache';
export const PNPM_HOME = MAC ? 'Library/pnpm' : '.local/share/pnpm';
const PLAYWRIGHT = `${CACHES}/ms-playwright`;

/** The variables that move a folder, each with the folder's usual place. In a trial they name the trial's. */
export const FOLDER_VARIABLES = {
  XDG_CACHE_HOME: '.cache',
  GOPATH: 'go',
  GOBIN: 'go/bin',
  GOMODCACHE: 'go/pkg/mod',
  GOCACHE: `${CACHES}/go-build`,
  CARGO_HOME: '.cargo',
  npm_config_cache: '.npm',
  NPM_CONFIG_CACHE: '.npm',
  PNPM_HOME,
  YARN_CACHE_FOLDER: `${CACHES}/${MAC ? 'Yarn' : 'yarn'}`,
  YARN_GLOBAL_FOLDER: '.yarn/berry',
  BUN_INSTALL: '.bun',
  BUN_INSTALL_CACHE_DIR: '.bun/install/cache',
  COREPACK_HOME: '.cache/node/corepack',
  DENO_DIR: `${CACHES}/deno`,
  UV_CACHE_DIR: '.cache/uv',
  UV_PYTHON_INSTALL_DIR: '.local/share/uv/python',
  UV_TOOL_DIR: '.local/share/uv/tools',
  PIP_CACHE_DIR: `${CACHES}/pip`,
  GRADLE_USER_HOME: '.gradle',
  NUGET_PACKAGES: '.nuget/packages',
  PLAYWRIGHT_BROWSERS_PATH: PLAYWRIGHT,
  PUPPETEER_CACHE_DIR: '.cache/puppeteer',
  CYPRESS_CACHE_FOLDER: `${CACHES}/Cypress`,
};

/** Only the parts that hold packages: beside them lie logins, logs and what was built from the user's own code. */
export function userCaches(projects: string[]): Cache[] {
  const go = goSetting('GOPATH')?.split(':')[0] ?? usualPath('go');
  const npm = process.env.npm_config_cache ?? process.env.NPM_CONFIG_CACHE ?? npmSetting('cache');
  const pnpm = folderOf('PNPM_HOME');
  const store = recordedStore(projects);
  const named =
    process.env.pnpm_config_store_dir ?? process.env.npm_config_store_dir ?? npmSetting('store-dir');
  const rootsYarn = !MAC && process.getuid?.() === 0 ? '/usr/local/share/.cache/yarn' : undefined;
  const installed = (cache: Cache): Cache => ({ ...cache, programs: true });
  const python = namesIn(usualPath('.local/lib')).filter((name) => name.startsWith('python'));
  return [
    { ...at('go/pkg/mod', goSetting('GOMODCACHE') ?? join(go, 'pkg/mod')), sources: true },
    at('go/pkg/sumdb', join(go, 'pkg/sumdb')),
    at(FOLDER_VARIABLES.GOCACHE, goSetting('GOCACHE')),
    ...partsOf('CARGO_HOME', 'registry', 'git').map((cache) => ({ ...cache, sources: true })),
    at('.npm/_cacache', npm && join(npm, '_cacache')),
    { ...at(`${PNPM_HOME}/store`, store ?? named ?? join(pnpm.path, 'store')), bound: store !== undefined },
    ...namesIn(usualPath(`${CACHES}/pnpm`)).flatMap((name) =>
      /metadata|^v\d+$/.test(name) ? at(`${CACHES}/pnpm/${name}`) : [],
    ),
    at(FOLDER_VARIABLES.YARN_CACHE_FOLDER, process.env.YARN_CACHE_FOLDER ?? rootsYarn),
    ...partsOf('YARN_GLOBAL_FOLDER', 'cache', 'metadata'),
    at(
      '.bun/install/cache',
      process.env.BUN_INSTALL_CACHE_DIR ?? partsOf('BUN_INSTALL', 'install/cache')[0]?.path,
    ),
    ...partsOf('DENO_DIR', 'remote', 'deps', 'npm'),
    ...partsOf('PIP_CACHE_DIR', 'http', 'http-v2', 'wheels'),
    ...partsOf('GRADLE_USER_HOME', 'caches/modules-2', 'wrapper/dists', 'jdks'),
    ...['.m2/repository', '.m2/wrapper', '.cache/node-gyp'].map((usual) => at(usual)),
    ...(['COREPACK_HOME', 'UV_CACHE_DIR', 'NUGET_PACKAGES'] as const).map(folderOf),
    ...[
      ...(['UV_PYTHON_INSTALL_DIR', 'PUPPETEER_CACHE_DIR', 'CYPRESS_CACHE_FOLDER'] as const).map(folderOf),
      pnpm,
      at('go/bin', goSetting('GOBIN') ?? join(go, 'bin')),
      ...partsOf('CARGO_HOME', 'bin'),
      ...partsOf('BUN_INSTALL', 'bin'),
      ...['bin', ...python.map((name) => `lib/${name}`)].map((name) => at(`.local/${name}`)),
    ].map(installed),
  ];
}

/** Beside Playwright's browsers lie profiles, with their cookies. */
export function userBrowsers(): Cache[] {
  const names = namesIn(folderOf('PLAYWRIGHT_BROWSERS_PATH').path);
  const browsers = names.filter((name) => /^(chromium|firefox|webkit|ffmpeg)\w*-\d+$/.test(name));
  return partsOf('PLAYWRIGHT_BROWSERS_PATH', ...browsers);
}

export function holdsCommands({ usual }: Cache): boolean {
  return usual.endsWith('/bin') || usual === PNPM_HOME;
}

function folderOf(variable: keyof typeof FOLDER_VARIABLES): Cache {
  return at(FOLDER_VARIABLES[variable], process.env[variable]);
}

function partsOf(variable: keyof typeof FOLDER_VARIABLES, ...names: string[]): Cache[] {
  const { usual, path } = folderOf(variable);
  return names.map((name) => ({ usual: join(usual, name), path: join(path, name) }));
}

function at(usual: string, named?: string): Cache {
  const path = named?.replace(/^~(?=\/)/, homedir);
  return { usual, path: path && isAbsolute(path) ? join(path, '.') : usualPath(usual) };
}

function usualPath(usual: string): string {
  const [, base, rest = ''] = /^(\.cache|\.local\/share)\/(.*)/.exec(usual) ?? [];
  if (!base) return join(homedir(), usual);
  return join(userFolder(base === '.cache' ? 'XDG_CACHE_HOME' : 'XDG_DATA_HOME', base), rest);
}

/** pnpm refuses a `node_modules` that was installed from another store. */
function recordedStore(projects: string[]): string | undefined {
  const [recorded] = projects.flatMap((folder) => {
    const state = smallText(join(folder, 'node_modules/.modules.yaml'));
    return /^\s*"?storeDir"?: ["']?(\/.*\/v\d+)["',]*$/m.exec(state)?.[1] ?? [];
  });
  return recorded && dirname(recorded);
}
