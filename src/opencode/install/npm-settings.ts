import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { statOf } from '../../input/paths.js';
import { readText } from '../../input/text.js';

// Which of a project's npm settings apply to our installs. The others describe its own build, and would break them.

/** How to reach a registry, and what may be taken from it. */
const CARRIED = new RegExp(
  `^(//.+|(@.+:)?registry|replace-registry-host|_auth|always-auth|email|ca|cafile|cert|key|strict-ssl|(https-|no)?proxy
|local-address|maxsockets|fetch-.+|cache|(prefer-)?offline|(user|global)config|before|min-release-age(-exclude)?
|allow-(git|remote|file|directory)|legacy-peer-deps)(\\[])?$`.replaceAll('\n', ''),
);
const PATH_KEY = /^(cache|(user|global)config|(.+:)?(ca|cert|key)file)$/;
const PUBLIC_REGISTRY = /^https:\/\/registry\.(npmjs\.org|yarnpkg\.com)\/?$/;
const PACKAGE_ROOTS = ['package.json', 'pnpm-workspace.yaml', '.git'];

type Environment = Record<string, string>;

/** The project and the packages above it in its repository, outermost first. npm reads the home folder's itself. */
export function settingsFolders(project: string, { HOME }: Environment): string[] {
  const folders = [project];
  for (let folder = project; !existsSync(join(folder, '.git')) && folder !== dirname(folder); ) {
    folder = dirname(folder);
    if (PACKAGE_ROOTS.some((name) => existsSync(join(folder, name)))) folders.unshift(folder);
  }
  return folders.filter((folder) => folder !== HOME);
}

/** The lines of these folders' `.npmrc` files for an npm that runs elsewhere. It fills in variables itself. */
export function carriedSettings(folders: string[], environment: Environment): string[] {
  return folders.flatMap((folder) => {
    const file = join(folder, '.npmrc');
    if (!statOf(file)?.isFile()) return [];
    return readText(file)
      .split(/[\r\n]+/)
      .flatMap((line) => {
        const [, key = '', value = ''] = /^\s*["']?([^=]*?)["']?\s*(?:=\s*(.*?)\s*)?$/.exec(line) ?? [];
        // A key may be a variable too, as in `${REGISTRY}:_authToken`.
        if (!CARRIED.test(filledIn(key, environment))) return [];
        if (!PATH_KEY.test(key)) return line;
        const path = /^(["'])(.*)\1$/.exec(value)?.[2] ?? value.replace(/\s*[;#].*/, '');
        return `${key}=${JSON.stringify(anchored(filledIn(path, environment), folder))}`;
      });
  });
}

/** Without the settings that `npm run`, `npx` and their like export for the command that they started. */
export function carriedEnvironment(environment: Environment, project: string): Environment {
  const entries = Object.entries(environment).flatMap(([name, value]) => {
    if (name === 'NODE_EXTRA_CA_CERTS') return [[name, anchored(value, project)]];
    const key = /^npm_config_(.+)/i.exec(name)?.[1]?.toLowerCase();
    if (key === undefined) return [[name, value]];
    const setting = key.replace(/(?!^)_/g, '-');
    // yarn and pnpm export their default, which would beat every `.npmrc`.
    if (name === 'npm_config_registry' && environment.npm_execpath && PUBLIC_REGISTRY.test(value)) return [];
    // The machine's own `npmrc` lies under the prefix.
    if (!CARRIED.test(setting) && setting !== 'prefix') return [];
    return [[name, PATH_KEY.test(setting) ? anchored(value, project) : value]];
  });
  return Object.fromEntries(entries);
}

function filledIn(text: string, environment: Environment): string {
  return text.replace(/\$\{([^{}?]+)\??\}/g, (_, name: string) => environment[name] ?? '');
}

function anchored(path: string, folder: string): string {
  return path === '' || path === 'null' || path.startsWith('~/') ? path : resolve(folder, path);
}
