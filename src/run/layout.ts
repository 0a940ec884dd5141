import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { isInside, statOf } from '../input/paths.js';
import { InputError } from '../input/problem.js';
import { readText } from '../input/text.js';
import { quote } from '../input/written.js';
import { CONFIG_PATHS, type Layout, levelsOf } from '../opencode/project/layout.js';
import { entryOf } from '../opencode/project/programs.js';
import type { Settings } from '../settings/schema.js';
import { checkoutRoot } from '../workspace/checkout.js';
import { followLinks } from '../workspace/paths.js';

export type LayoutSettings = Pick<
  Settings,
  'workingDirectory' | 'skills' | 'configDir' | 'plugins' | 'include'
>;

/** A project with one of these files belongs to a folder above it that has one of those. */
const PACKAGES = {
  'package.json': ['package.json', 'node_modules', 'pnpm-workspace.yaml'],
  'pyproject.toml': ['pyproject.toml', '.venv'],
  'Cargo.toml': ['Cargo.toml'],
  'go.mod': ['go.work'],
};

const EXPORTS = /\bexports\b|\bexport\s*(?:\{\s*\w|\*|\s(?!type\b|interface\b)\w)/;

/** Finds the parts that the settings name, and how much of the repository a workspace must hold. */
export function findLayout(settings: LayoutSettings): Layout {
  const project = followLinks(resolve(settings.workingDirectory));
  const checkout = checkoutRoot(project) ?? project;
  // People keep their home folder in git, too.
  const repository = isInside(checkout, followLinks(homedir())) ? project : checkout;
  const absolute = (path: string): string =>
    resolve(project, path.replaceAll('\\', '/').replace(/^~(?=\/|$)/, homedir));
  const refuse = (setting: string, path: string, cause: string): never => {
    throw new InputError(`${setting}: ${quote(path)} ${cause}`);
  };
  const own = (setting: string, written: string): string => {
    const path = absolute(written);
    const real = isInside(repository, path) ? path : followLinks(path);
    return isInside(repository, real)
      ? real
      : refuse(setting, written, 'lies outside the repository. Name a path in it.');
  };
  const folder = (setting: string, written: string, path: string): string =>
    statOf(path)?.isDirectory()
      ? path
      : refuse(setting, written, `is not a folder. Paths start at ${project}.`);
  const unbuilt = `does not exist. Paths start at ${project}. If a build makes it, build before the run.`;
  const matches = (written: string): string[] => {
    const options = {
      cwd: project,
      onlyFiles: false,
      expandDirectories: false,
      dot: true,
      ignore: ['**/.git'],
    };
    const found =
      !existsSync(absolute(written)) && isDynamicPattern(written) ? globSync(written, options).sort() : [];
    return found.length > 0 ? found : [written];
  };

  const skills = settings.skills.flatMap(matches).map((path) => folder('skills', path, absolute(path)));
  const configDir =
    settings.configDir && folder('config-dir', settings.configDir, own('config-dir', settings.configDir));
  const plugins = settings.plugins.flatMap(matches).map((written) => {
    const entry = entryOf(own('plugins', written));
    if (!statOf(entry)?.isFile()) refuse('plugins', relative(project, entry), unbuilt);
    // OpenCode would load it without a word.
    return EXPORTS.test(readText(entry))
      ? entry
      : refuse(
          'plugins',
          relative(project, entry),
          'exports nothing. Name the file that exports the plugin.',
        );
  });
  const include = settings.include.flatMap(matches).map((written) => {
    const path = own('include', written);
    if (relative(repository, path).split('/').includes('.git'))
      refuse('include', written, 'cannot be copied: a workspace has a repository of its own.');
    return existsSync(path) ? path : refuse('include', written, unbuilt);
  });

  const reachesUp = [configDir || project, ...plugins, ...include].some((path) => !isInside(project, path));
  const root = reachesUp || isPartOf(repository, project) ? repository : project;
  const isLoaded = levelsOf({ root, project }).some((level) => configDir === join(level, '.opencode'));
  return { root, project, skills, configDir: (!isLoaded && configDir) || undefined, plugins, include };
}

/** A person who starts OpenCode in the project gets configuration or packages from above it. */
function isPartOf(repository: string, project: string): boolean {
  const shared = Object.entries(PACKAGES).flatMap(([own, outer]) =>
    existsSync(join(project, own)) ? outer : [],
  );
  return levelsOf({ root: repository, project })
    .slice(0, -1)
    .some((level) => [...CONFIG_PATHS, ...shared].some((name) => existsSync(join(level, name))));
}
