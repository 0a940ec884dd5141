import { lstatSync, readdirSync, type Stats } from 'node:fs';
import { ancestorsOf } from './paths.js';

/** The kernel sets a file's change time on every write, rename and chmod, and no program can set it back. */
type Stamp = number;

interface Folder {
  inode: number;
  stamp: Stamp;
  entries: Map<string, Stamp | Folder>;
}

/** Which folders a scan enters, and which of the files that it already knows it looks at again. */
export interface Scope {
  enters(folder: string): boolean;
  checks(file: string): boolean;
}

export interface Differences {
  files: string[];
  folders: string[];
}

export const EVERYTHING: Scope = { enters: () => true, checks: () => true };

export function only(paths: readonly string[]): Scope {
  const wanted = new Set(paths.flatMap((path) => [path, ...ancestorsOf(path)]));
  return { enters: (path) => wanted.has(path), checks: (path) => wanted.has(path) };
}

/** Finds what changed in a tree since the last look, without reading any file. */
export class TreeIndex {
  private readonly root: Folder = { inode: 0, stamp: 0, entries: new Map() };
  /** Something could not be read, so the differences may be incomplete. */
  incomplete = false;

  constructor(private readonly directory: string) {}

  scan(scope: Scope): Differences {
    const found: Differences = { files: [], folders: [] };
    this.visit('', this.root, this.stat(''), scope, found);
    return found;
  }

  private stat(path: string): Stats | undefined {
    try {
      return lstatSync(`${this.directory}/${path}`, { throwIfNoEntry: false });
    } catch {
      this.incomplete = true;
      return undefined;
    }
  }

  private names(path: string): string[] {
    try {
      const names = readdirSync(`${this.directory}/${path}`);
      if (names.some((name) => name.includes('\ufffd'))) this.incomplete = true;
      return names;
    } catch {
      this.incomplete = true;
      return [];
    }
  }

  private visit(
    path: string,
    folder: Folder,
    stats: Stats | undefined,
    scope: Scope,
    found: Differences,
  ): void {
    const prefix = path ? `${path}/` : '';
    let names: Iterable<string> = folder.entries.keys();
    let present: Set<string> | undefined;
    if (stats?.ctimeMs !== folder.stamp) {
      folder.stamp = stats?.ctimeMs ?? 0;
      found.folders.push(path);
      present = new Set(this.names(path));
      names = new Set([...present, ...names]);
    }
    for (const name of names) {
      const known = folder.entries.get(name);
      const child = prefix + name;
      const settled = known !== undefined && present?.has(name) !== false;
      if (settled && !(typeof known === 'number' ? scope.checks(child) : scope.enters(child))) continue;
      const entry = this.compare(child, known, scope, found);
      if (entry === undefined) folder.entries.delete(name);
      else if (entry !== known) folder.entries.set(name, entry);
    }
  }

  private compare(
    path: string,
    known: Stamp | Folder | undefined,
    scope: Scope,
    found: Differences,
  ): Stamp | Folder | undefined {
    const stats = this.stat(path);
    if (typeof known === 'object' && stats?.isDirectory() && stats.ino === known.inode) {
      this.visit(path, known, stats, scope, found);
      return known;
    }
    if (known === stats?.ctimeMs && !stats?.isDirectory()) return known;
    if (known !== undefined) listAll(path, known, found);
    if (!stats?.isDirectory()) {
      if (stats && typeof known !== 'number') found.files.push(path);
      return stats?.ctimeMs;
    }
    const folder: Folder = { inode: stats.ino, stamp: 0, entries: new Map() };
    this.visit(path, folder, stats, scope, found);
    return folder;
  }
}

function listAll(path: string, entry: Stamp | Folder, found: Differences): void {
  if (typeof entry === 'number') found.files.push(path);
  else {
    found.folders.push(path);
    for (const [name, inner] of entry.entries) listAll(`${path}/${name}`, inner, found);
  }
}
