import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { statOf } from '../input/paths.js';
import { checkoutRoot } from './checkout.js';
import { entryAt } from './file-content.js';
import { git } from './git.js';
import { IgnoreRules } from './ignore-rules.js';
import { ancestorsOf, isDependencyFolder } from './paths.js';

const SUBMODULE_MODE = '160000 ';

/** What a workspace is made from. Paths are relative to the folder. */
export interface Listing {
  files: string[];
  dependencies: string[];
}

/** A project as a fresh clone with its uncommitted work would be: no `.env`, no build output. */
export async function listProject(project: string): Promise<Listing> {
  const listed =
    checkoutRoot(project) === undefined ? undefined : await listWithGit(project).catch(() => undefined);
  // Git lists nothing in a folder that the repository around it ignores.
  if (listed?.files.length) return listed;
  const rules = new IgnoreRules((path) =>
    existsSync(join(project, path)) ? readFileSync(join(project, path), 'utf8') : '',
  );
  return listFolder(project, (path) => rules.ignores(path));
}

async function listWithGit(project: string): Promise<Listing> {
  const list = async (...options: string[]): Promise<string[]> => {
    const output = await git(project, [
      'ls-files',
      '-z',
      '--exclude-standard',
      '-x',
      'node_modules',
      ...options,
    ]);
    return output.split('\0').filter(Boolean);
  };
  const [entries, ignored] = await Promise.all([list('-c', '-o', '-s'), list('-o', '-i', '--directory')]);
  const files = new Set<string>();
  const dependencies = outermostDependencies(ignored);
  for (const entry of entries) {
    const path = entry.replace(/^\d{6} [0-9a-f]+ \d\t|\/$/g, '');
    if (!entry.startsWith(SUBMODULE_MODE) && !entry.endsWith('/')) files.add(path);
    // An untracked folder whose `.git` is a file is another work tree, with its own copy of the suite.
    else if (entryAt(join(project, path, '.git'))?.isDirectory() || !entry.endsWith('/')) {
      const inner = existsSync(join(project, path)) ? await listProject(join(project, path)) : undefined;
      for (const file of inner?.files ?? []) files.add(`${path}/${file}`);
      dependencies.push(...(inner?.dependencies.map((folder) => `${path}/${folder}`) ?? []));
    }
  }
  return { files: [...files], dependencies };
}

/** Where only part of a dependency folder is ignored, as `.yarn/cache` is, that part counts. */
function outermostDependencies(ignored: string[]): string[] {
  const folders = new Set(
    ignored
      .filter((path) =>
        path.endsWith('/') ? path.split('/').some(isDependencyFolder) : isDependencyFolder(path),
      )
      .map((path) => path.replace(/\/$/, '')),
  );
  return [...folders].filter((path) => !ancestorsOf(path).some((above) => folders.has(above)));
}

/** Every file and link under the folder. `ignores` gets a folder's path with a slash at its end. */
export function listFolder(root: string, ignores: (path: string) => boolean = () => false): Listing {
  const listing: Listing = { files: [], dependencies: [] };
  const visit = (prefix: string): void => {
    for (const entry of readdirSync(join(root, prefix), { withFileTypes: true })) {
      const path = prefix + entry.name;
      if (entry.name === '.git') continue;
      const ignored = entry.name === 'node_modules' || ignores(entry.isDirectory() ? `${path}/` : path);
      const names = entry.isDirectory() ? path.split('/') : [path];
      if (ignored && names.some(isDependencyFolder)) listing.dependencies.push(path);
      else if (ignored) continue;
      else if (entry.isDirectory()) visit(`${path}/`);
      else listing.files.push(path);
    }
  };
  visit('');
  return listing;
}

/** These files, and all that these folders hold, whether or not git ignores it. */
export function listPaths(root: string, paths: readonly string[]): Listing {
  const parts = paths.map((path): Listing => {
    const stats = statOf(join(root, path));
    if (!stats?.isDirectory()) return { files: stats?.isFile() ? [path] : [], dependencies: [] };
    if (isDependencyFolder(path)) return { files: [], dependencies: [path] };
    const { files, dependencies } = listFolder(join(root, path));
    return {
      files: files.map((file) => join(path, file)),
      dependencies: dependencies.map((each) => join(path, each)),
    };
  });
  return {
    files: parts.flatMap(({ files }) => files),
    dependencies: parts.flatMap((part) => part.dependencies),
  };
}

/** The part of a listing that is, or lies in, one of these paths. */
export function listedUnder({ files, dependencies }: Listing, paths: readonly string[]): Listing {
  if (paths.length === 0) return { files: [], dependencies: [] };
  const wanted = new Set(paths.map((path) => (path === '.' ? '' : path)));
  const isWanted = (path: string): boolean => [...ancestorsOf(path), path].some((part) => wanted.has(part));
  return { files: files.filter(isWanted), dependencies: dependencies.filter(isWanted) };
}

/** Results of earlier runs hold the cases' expectations, whatever their folder is called. */
export function resultFolders(files: readonly string[]): string[] {
  const all = new Set(files);
  return files
    .filter((path) => path.endsWith('/summary.json'))
    .map((path) => path.slice(0, -'/summary.json'.length))
    .filter((folder) => all.has(`${folder}/report.md`) && all.has(`${folder}/junit.xml`));
}
