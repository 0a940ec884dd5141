import {
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { isInside } from '../input/paths.js';
import { copyEntry } from './copy.js';
import { git } from './git.js';
import { IgnoreRules } from './ignore-rules.js';
import { type Listing, listFolder } from './listing.js';
import { followLinks } from './paths.js';

/** Files to take from one folder. A later layer replaces an earlier one's files. */
export interface Layer extends Listing {
  root: string;
  /** The folder of the template that it goes to. Default: its root. */
  at?: string;
  /** A link whose target would be missing is replaced by a copy of the target. */
  embedsLinks?: boolean;
  /** Absolute files and folders that must not come in through a link or in a dependency folder. */
  secrets?: ReadonlySet<string>;
  /** Of a linked folder that has some of these absolute files, only those are copied. */
  tracked?: ReadonlySet<string>;
}

/** The state that every trial starts from. No agent ever works in it. */
export interface Template {
  directory: string;
  /** The folder in it where the agent starts, `''` at its root. All other paths are from the root. */
  start: string;
  /** Its files, each to the path that it was copied from. */
  files: Map<string, string>;
  /** Dependency folders, each to where it lies. Only workspaces get a copy, since they are large. */
  dependencies: Map<string, string>;
  /** Files in those folders that no workspace gets. */
  withheld: Set<string>;
  links: Record<string, string>;
  /** The `path` that one `of` its folders was copied from, when that holds a Python environment: those name their place in full. */
  alias: { path: string; of: string } | undefined;
  /** Some link leads to a place that the template does not hold. */
  hasOutsideLinks: boolean;
  /** Git's hash of all its files. */
  tree: string;
  ignores(path: string): boolean;
}

export const GIT_USER = `[user]
  name = opencode-eval
  email = opencode-eval@example.invalid
`;

const GIT_CONFIG = `[core]
  repositoryformatversion = 0
  filemode = true
  checkStat = minimal
  trustctime = false
${GIT_USER}[gc]
  auto = 0
[maintenance]
  auto = false
`;

/** `untracked` are patterns that git should not show to the agent. */
export async function createTemplate(
  directory: string,
  layers: Layer[],
  untracked: string[],
  start = '',
): Promise<Template> {
  const files = new Map<string, string>();
  const dependencies = new Map<string, string>();
  const links: Record<string, string> = {};
  const outside: string[] = [];
  for (const layer of layers) {
    const { root, at = '' } = layer;
    for (const path of layer.files) place(join(at, path), join(root, path), layer, { files, links, outside });
    for (const path of layer.dependencies) dependencies.set(join(at, path), followLinks(join(root, path)));
  }
  mkdirSync(join(directory, start), { recursive: true });
  await writeFiles(directory, files, links);
  const excluded = ['node_modules', ...[...dependencies.keys()].map((path) => `/${path}`), ...untracked].join(
    '\n',
  );
  const tree = await commitAll(directory, [...files.keys()], excluded);
  const rules = new IgnoreRules((path) => {
    const own = files.has(path) && !(path in links) ? readFileSync(join(directory, path), 'utf8') : '';
    return path === '.gitignore' ? `${excluded}\n${own}` : own;
  });
  const secrets = [...new Set(layers.map((layer) => layer.secrets))].flatMap((paths) => [...(paths ?? [])]);
  const withheld = [...dependencies].flatMap(([path, from]) =>
    secrets.filter((secret) => isInside(from, secret)).map((secret) => join(path, relative(from, secret))),
  );
  const isEnvironment = (root: string, path: string): boolean => existsSync(join(root, path, 'pyvenv.cfg'));
  const home = layers.find((layer) => layer.dependencies.some((path) => isEnvironment(layer.root, path)));
  return {
    directory,
    start,
    alias: home && { path: home.root, of: home.at ?? '' },
    files,
    dependencies,
    withheld: new Set(withheld),
    links,
    tree,
    hasOutsideLinks: outside.length > 0,
    ignores: (path) => !files.has(path) && rules.ignores(path),
  };
}

function place(
  path: string,
  from: string,
  layer: Layer,
  into: Pick<Template, 'files' | 'links'> & { outside: string[] },
  depth = 0,
): void {
  if (depth > 0 && [...(layer.secrets ?? [])].some((secret) => isInside(secret, from))) return;
  const stats = lstatSync(from, { throwIfNoEntry: false });
  if (stats?.isDirectory() && depth < 8) {
    const all = listFolder(from).files;
    const tracked = all.filter((inner) => layer.tracked?.has(join(from, inner)));
    for (const inner of tracked.length > 0 ? tracked : all)
      place(join(path, inner), join(from, inner), layer, into, depth + 1);
  } else if (stats?.isSymbolicLink()) {
    const target = followLinks(from);
    if (depth > 0 && isInside(target, from)) return;
    const inside = relative(layer.root, target);
    const copied = layer.files.some((file) => isInside(inside, file));
    if (layer.embedsLinks && !copied && statSync(target, { throwIfNoEntry: false })) {
      place(path, realpathSync(target), layer, into, depth + 1);
      return;
    }
    into.files.set(path, from);
    // An absolute link into the project must lead to the copy, not back to the checkout.
    if (isInside(layer.root, target)) into.links[path] = join(layer.at ?? '', inside);
    else into.outside.push(path);
  } else if (stats?.isFile()) {
    into.files.set(path, from);
    delete into.links[path];
  }
}

async function writeFiles(
  directory: string,
  files: Template['files'],
  links: Template['links'],
): Promise<void> {
  const made = new Set<string>();
  let count = 0;
  for (const path of files.keys()) {
    const folder = dirname(path);
    if (!made.has(folder)) mkdirSync(join(directory, folder), { recursive: true });
    for (let above = folder; above !== '.' && !made.has(above); above = dirname(above)) made.add(above);
  }
  for (const [path, from] of files) {
    const target = Object.hasOwn(links, path) ? links[path] : undefined;
    // A later layer has put a folder here.
    if (made.has(path)) files.delete(path);
    else if (target === undefined) copyEntry(from, join(directory, path), true);
    else
      symlinkSync(
        relative(join(directory, dirname(path)), join(directory, target)) || '.',
        join(directory, path),
      );
    if (++count % 100 === 0) await breathe();
  }
}

async function commitAll(directory: string, paths: string[], excluded: string): Promise<string> {
  for (const folder of ['objects', 'refs/heads', 'info', 'hooks'])
    mkdirSync(join(directory, '.git', folder), { recursive: true });
  writeFileSync(join(directory, '.git/HEAD'), 'ref: refs/heads/main\n');
  writeFileSync(join(directory, '.git/config'), GIT_CONFIG);
  writeFileSync(join(directory, '.git/info/exclude'), `${excluded}\n`);
  const env = { HOME: '/dev/null', XDG_CONFIG_HOME: '', GIT_CONFIG_NOSYSTEM: '1' };
  // One pack in place of a file for each object, so that `.git` is quick to copy and to check.
  const packed = ['-c', 'core.bigFileThreshold=1', '-c', 'core.compression=1', '-c', 'core.fsync=none'];
  const input = paths.map((path) => `${path}\0`).join('');
  await git(directory, [...packed, 'update-index', '--add', '-z', '--stdin'], { env, input });
  const tree = (await git(directory, [...packed, 'write-tree'], { env })).trim();
  writeFileSync(
    join(directory, '.git/refs/heads/main'),
    await git(directory, [...packed, 'commit-tree', '-m', 'Initial commit', tree], { env }),
  );
  return tree;
}
