import { mkdirSync, readdirSync, readFileSync, readlinkSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { isInside } from '../input/paths.js';
import { copyEntry, removeTree } from './copy.js';
import { contentOf, entryAt } from './file-content.js';
import { unlinked } from './paths.js';

/** Larger files are not searched for the workspace's path. */
const MAX_SEARCHED_BYTES = 64 * 1024 * 1024;
const MAX_POINTER_BYTES = 100_000;
const GIT_SETTINGS = /\/(\.git\/(config|hooks\/[^/]+)|\.gitconfig)$/;

interface Place {
  /** A workspace's folder, and the root of its repository in that. */
  folder: string;
  root: string;
}

/** What a case's set-up left in one workspace, kept so that others can start from it. */
export class StartState {
  /** In the repository, from its root and parents first: what was made, changed or deleted. */
  readonly paths: ReadonlySet<string>;
  /** Beside the repository, from the workspace's folder. */
  private readonly beside: string[];
  /** Copies that hold the path of the workspace in which they were made, as a git remote or a Python environment does. */
  private readonly bound = new Set<string>();

  /** It has a pipe or a socket, of which there can be no copy. */
  private hasSpecials = false;

  /** `touched` are all that may differ from the template. */
  constructor(
    private readonly folder: string,
    private readonly source: Place,
    touched: Iterable<string>,
  ) {
    removeTree(folder);
    const root = relative(source.folder, source.root);
    this.paths = new Set([...touched].sort());
    this.beside = entriesUnder(source.folder, '', root);
    for (const path of [...[...this.paths].map((path) => join(root, path)), ...this.beside]) this.save(path);
  }

  get caches(): string {
    return join(this.folder, 'caches');
  }

  /** Another workspace can start just as this one does. Git's objects cannot be rewritten as files are. */
  get isCopyable(): boolean {
    const indexFile = join(this.source.root, '.git/index');
    const index = entryAt(indexFile)?.isFile() ? readFileSync(indexFile) : undefined;
    const root = basename(this.source.root);
    const isTracked = (path: string): boolean =>
      isInside(root, path) && index?.includes(`${relative(root, path)}\0`) === true;
    return (
      !this.hasSpecials && ![...this.bound].some((path) => !isInside(`${root}/.git`, path) && isTracked(path))
    );
  }

  /** The first of the texts that a link, a git hook or git's configuration holds. */
  pointsTo(texts: readonly string[]): string | undefined {
    const root = basename(this.source.root);
    const copies = [...[...this.paths].map((path) => join(root, path)), ...this.beside].map((path) =>
      join(this.folder, 'files', path),
    );
    const pointers = (texts.length > 0 ? copies : [])
      .filter((path) => GIT_SETTINGS.test(path) || entryAt(path)?.isSymbolicLink())
      .map((path) => contentOf(path, MAX_POINTER_BYTES)?.text.replace(/^\s*#.*/gm, '') ?? '');
    return texts.find((text) => pointers.some((pointer) => pointer.includes(text)));
  }

  /** Puts back what lay beside the repository, in a workspace's `folder`. */
  surround(folder: string): void {
    for (const path of this.beside) {
      const copy = this.copyFor(folder, path);
      if (entryAt(copy)) copyEntry(copy, join(folder, path));
    }
  }

  /** Where the copy of `path` lies, as the workspace in `folder` needs it. */
  copyFor(folder: string, path: string): string {
    const copy = join(this.folder, 'files', path);
    if (folder === this.source.folder || !this.bound.has(path)) return copy;
    const moved = join(this.folder, 'moved', basename(folder), path);
    if (entryAt(moved)) return moved;
    mkdirSync(dirname(moved), { recursive: true });
    // The folders of a run's workspaces have names of one length, so this is safe in a binary file too.
    const [from, to] = [this.source.folder, folder].map((name) => Buffer.from(name).toString('latin1'));
    if (entryAt(copy)?.isSymbolicLink())
      symlinkSync(readlinkSync(copy).replace(this.source.folder, folder), moved);
    else {
      const text = readFileSync(copy, 'latin1').replaceAll(`${from}`, () => `${to}`);
      writeFileSync(moved, text, { encoding: 'latin1', mode: entryAt(copy)?.mode ?? 0o644 });
    }
    return moved;
  }

  private save(path: string): void {
    const from = join(this.source.folder, path);
    const stats = unlinked(from) ? entryAt(from) : undefined;
    if (!stats) return;
    const to = join(this.folder, 'files', path);
    mkdirSync(dirname(to), { recursive: true });
    copyEntry(from, to);
    this.hasSpecials ||= stats.isFIFO() || stats.isSocket();
    const isSearched = stats.isFile() && stats.size <= MAX_SEARCHED_BYTES;
    const content = stats.isSymbolicLink() ? readlinkSync(to) : isSearched ? readFileSync(to) : '';
    if (content.includes(this.source.folder)) this.bound.add(path);
  }
}

function entriesUnder(top: string, folder: string, except: string): string[] {
  const names = entryAt(join(top, folder))?.isDirectory() ? readdirSync(join(top, folder)) : [];
  const paths = names.map((name) => join(folder, name)).filter((path) => path !== except);
  return paths.flatMap((path) => [path, ...entriesUnder(top, path, except)]);
}
