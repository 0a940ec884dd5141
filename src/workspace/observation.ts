import { join, resolve } from 'node:path';
import picomatch from 'picomatch';
import { entriesOf, isInside } from '../input/paths.js';
import { isGlob, matchesPath, workspacePath } from '../timeline/paths.js';
import type { Observations } from '../timeline/recording.js';
import { repositoryAround } from '../timeline/repository-copy.js';
import { contentOf, entryAt } from './file-content.js';
import { followLinks, isDependencyFolder } from './paths.js';

const MAX_FILE_BYTES = 5_000_000;
/** For all that one glob matches. */
const MAX_GLOB_BYTES = 20_000_000;

type FileState = Observations['files'][string];

/** What lies at these paths or globs in a folder. Of a glob's files, only those of one in `texts` are read. */
export function observeFiles(
  folder: string,
  { files: wanted, texts }: { files: readonly string[]; texts: readonly string[] },
): Omit<Observations, 'commands'> {
  const root = followLinks(folder);
  const files = new Map(wanted.map((name) => [name, stateAt(root, name, true)]));
  const globs = new Map<string, string[]>();
  for (const name of wanted.filter((each) => isGlob(each) && !files.get(each)?.exists)) {
    const paths = pathsMatching(root, workspacePath(name, undefined));
    let room = texts.includes(name) ? MAX_GLOB_BYTES : 0;
    for (const path of paths) {
      if (files.get(path)?.unread ?? !files.has(path)) files.set(path, stateAt(root, path, room > 0));
      room -= files.get(path)?.content?.length ?? 0;
    }
    globs.set(name, paths);
  }
  return { files: Object.fromEntries(files), ...(globs.size > 0 && { globs: Object.fromEntries(globs) }) };
}

function stateAt(root: string, name: string, withText: boolean): FileState {
  const path = followLinks(resolve(root, name));
  // We read with more rights than the agent has, so a link of its making must not lead us out.
  const entry = isInside(repositoryAround(root) ?? root, path) ? entryAt(path) : undefined;
  if (!entry || entry.isDirectory()) return { exists: entry !== undefined };
  if (!withText) return { exists: true, unread: true };
  const content = contentOf(path, MAX_FILE_BYTES);
  return {
    exists: true,
    ...(content && !content.binary && { content: content.text }),
    ...(content?.truncated && { truncated: true }),
  };
}

/** Follows no link, and enters `.git` or a dependency folder only when the glob names it. */
function pathsMatching(root: string, glob: string): string[] {
  const matches = matchesPath(glob);
  const { base } = picomatch.scan(glob);
  const named = glob.split(/[/{},]/);
  const depth = /\*\*|^!/.test(glob) ? Infinity : glob.split('/').length;
  const enters = (path: string, name: string): boolean =>
    path.split('/').length < depth &&
    (base === '' || isInside(base, path) || isInside(path, base)) &&
    (named.includes(name) || !(name === '.git' || isDependencyFolder(name)));
  const found: string[] = [];
  const folders = [''];
  for (const folder of folders)
    for (const entry of entriesOf(join(root, folder))) {
      const path = folder === '' ? entry.name : `${folder}/${entry.name}`;
      if (matches(path)) found.push(path);
      if (entry.isDirectory() && enters(path, entry.name)) folders.push(path);
    }
  return found.sort();
}
