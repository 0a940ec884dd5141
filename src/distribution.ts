import { existsSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isInside, pathFrom } from './input/paths.js';
import { InputError } from './input/problem.js';
import { shellWord } from './input/shell-word.js';

export const TOOL_VERSION = '1.1.0';

const PROGRAM = 'opencode-eval';
const INSTALLED_CLI = 'node_modules/opencode-eval-action/dist/cli/index.js';

/** `--prefix` keeps npm from the project's `devEngines` and `.npmrc`. npm 12 fetches from git only when allowed. */
const NPX = ['npx', '--yes', '--prefix=/', '--allow-git=all'];

type Bundle = 'cli' | 'library' | 'judge' | 'plugin' | 'plugin-v2' | 'loader' | 'module-host' | 'page';

/** A bundle that another process loads. Found by walking up, since source and bundles lie at different depths. */
export function bundlePath(name: Bundle): string {
  for (let folder = dirname(fileURLToPath(import.meta.url)); ; folder = dirname(folder)) {
    const path = join(folder, 'dist', name, 'index.js');
    if (existsSync(path)) return path;
    if (dirname(folder) === folder)
      throw new InputError(`The installation is incomplete: dist/${name} is missing. Install it again.`);
  }
}

export interface Launch {
  /** The real path of this installation's CLI. */
  cli: string;
  /** What Node was started with, links unresolved. */
  script: string;
  cwd: string;
  env: NodeJS.ProcessEnv;
}

/**
 * The shell words, already quoted, that start this very installation from the current folder. A runner's
 * copy is gone with its job, so the action names its repository. Never a package's name: ours is not on npm.
 */
export function ownCommand(): string {
  const { argv, env } = process;
  return commandFor({ cli: bundlePath('cli'), script: argv[1] ?? '', cwd: process.cwd(), env });
}

export function commandFor(launch: Launch): string {
  const url = actionUrl(launch);
  return (url ? [...NPX, url] : localWords(launch)).map(shellWord).join(' ');
}

function leadsTo(path: string, target: string): boolean {
  return existsSync(path) && realpathSync(path) === target;
}

function localWords({ cli, cwd, env }: Launch): string[] {
  const linked = `node_modules/.bin/${PROGRAM}`;
  if (existsSync(join(cwd, linked)) && leadsTo(join(cwd, INSTALLED_CLI), cli)) return [linked];
  // npx and package scripts put such folders on PATH, for one command only.
  const onPath = (env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .map((folder) => resolve(cwd, folder, PROGRAM))
    .find(existsSync);
  if (onPath && leadsTo(onPath, cli)) return [PROGRAM];
  const near = pathFrom(cwd, cli);
  return ['node', isInside(cwd, cli) && !near.startsWith('-') ? near : cli];
}

/** `owner/repository/ref`. In a composite action the variables can name another, so the runner's folder wins. */
function actionSource({ cli, script, cwd, env }: Launch): string | undefined {
  const folder = /^(.*)\/dist\/action\/index\.js$/.exec(script.replaceAll(sep, '/'))?.[1];
  if (folder === undefined || !leadsTo(join(folder, 'dist/cli/index.js'), cli)) return undefined;
  // `uses: ./`, which the reader's checkout has too.
  if (isInside(env.GITHUB_WORKSPACE || cwd, resolve(folder))) return undefined;
  const said = `${env.GITHUB_ACTION_REPOSITORY ?? ''}/${env.GITHUB_ACTION_REF ?? ''}`;
  const unpacked = /\/_actions\/(.+)$/.exec(folder)?.[1] ?? said;
  // With more parts we may be a folder of a repository whose own package is another.
  return unpacked === said || unpacked.split('/').length === 3 ? unpacked : undefined;
}

function actionUrl(launch: Launch): string | undefined {
  // npm reads more than a name after a colon or a second `#`, and git takes a leading `-` for an option.
  const [, repository, ref] =
    /^(\w[\w-]*\/(?!\.+\/)[\w.-]+)\/(\w[\w./+-]*)$/.exec(actionSource(launch) ?? '') ?? [];
  const server = (launch.env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '');
  if (!repository || !/^(https?|file):\/\/[\w.:/-]+$/.test(server)) return undefined;
  return `git+${server}/${repository}.git#${ref}`;
}
