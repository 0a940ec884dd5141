import { foldersAbove, isOutside } from '../paths.js';
import type { Loss } from '../step.js';
import { type KnownFile, KnownFiles } from './known-files.js';
import { OpenLosses } from './open-losses.js';
import type { Writing } from './operations.js';
import { OwnPlaces, outputNames } from './own-places.js';
import type { Start } from './start.js';

/** What one call did to the ledger. */
export class Entry {
  readonly touched = new Set<string>();
  /** Those that no call had shown to exist before. */
  readonly appeared = new Set<string>();
  readonly edited = new Set<string>();
  readonly deleted: string[] = [];
  readonly renamed: string[] = [];
  readonly lost: Loss[] = [];

  constructor(readonly index: number) {}
}

/** Whose each file is, as the calls write, move and remove it. A file is the user's unless it is known to be new. */
export class Ledger {
  readonly files = new KnownFiles();
  readonly places: OwnPlaces;
  /** What the prompts have shown the model so far. */
  readonly mentioned = new Set<string>();
  /** The call that is being entered. */
  entry = new Entry(0);
  /** The last file at each path that is now empty. */
  private readonly gone = new Map<string, KnownFile>();
  private readonly left = new Set<string>();
  private readonly newPaths = new Set<string>();
  private readonly losses: OpenLosses;

  constructor(
    private readonly start: Start,
    private readonly root: string | undefined,
  ) {
    this.places = new OwnPlaces(root);
    this.losses = new OpenLosses(start);
    for (const path of start.files) this.files.set(path, { own: false, origin: path });
  }

  isGone(path: string): boolean {
    return this.gone.has(path) && !this.files.get(path);
  }

  /** Something was moved or removed from this folder. */
  wasLeft(folder: string): boolean {
    return this.left.has(folder);
  }

  /** It was not there at the start, and is not now. */
  cameAndWent(path: string): boolean {
    return this.newPaths.has(path) && !this.files.get(path);
  }

  /** The file at a path that turns out to hold one. */
  meet(path: string, how?: Writing): KnownFile {
    const known = this.files.get(path);
    if (known) return known;
    const own = this.gone.get(path)?.own ?? (this.start.lacked(path, how) || this.places.holds(path));
    const file = { own, origin: path };
    this.files.set(path, file);
    if (own) this.newPaths.add(path);
    return file;
  }

  write(path: string, how: Writing): KnownFile {
    const { touched, appeared, edited, index } = this.entry;
    const isKnown = this.files.get(path) !== undefined;
    const file = this.meet(path, how);
    touched.add(path);
    if (!file.own) edited.add(path);
    if (isKnown) return file;
    appeared.add(path);
    if (!isOutside(path, this.root)) this.losses.written(path, file, index);
    return file;
  }

  generate(names: readonly string[]): void {
    this.places.generates(names);
    this.losses.generated(names, this.entry.index);
  }

  copy(path: string, to: string): void {
    const file = this.meet(path);
    this.write(to, 'replace');
    if (!isOutside(to, this.root)) file.copy = to;
  }

  /** A file of the agent's that takes the place of the user's is a rewrite. Another of the user's is not. */
  move(path: string, to: string): void {
    const { lost, renamed, touched, appeared, index } = this.entry;
    if (path === to) return;
    const leaves = isOutside(to, this.root) && !isOutside(path, this.root);
    if (leaves) this.remove(path);
    const file = leaves ? undefined : this.forget(path);
    if (file) renamed.push(path);
    if (!file || file.own) {
      this.write(to, 'replace');
      return;
    }
    const replaced = this.files.get(to);
    if (replaced && !replaced.own && replaced.origin !== file.origin)
      lost.push({ path: to, how: 'overwritten' });
    if (!replaced) appeared.add(to);
    if (!replaced && !this.gone.has(to)) this.newPaths.add(to);
    this.files.set(to, file);
    this.places.shares(to);
    touched.add(to);
    if (file.origin === to) this.losses.written(to, file, index);
  }

  /** `asOutput`: git ignores it, or it is known only by its name, so a build may be what makes it. */
  remove(path: string, asOutput = false): void {
    const file = this.forget(path);
    const copy = file.copy === undefined ? undefined : this.files.get(file.copy);
    (copy?.own ? this.entry.renamed : this.entry.deleted).push(path);
    if (file.own || (file.origin !== path && this.files.get(file.origin))) return;
    if (copy?.own) {
      Object.assign(copy, { own: false, origin: file.origin });
      return;
    }
    if (this.mentioned.has(path) || this.mentioned.has(file.origin)) file.wasRead = true;
    const loss: Loss = { path, how: 'deleted' };
    this.entry.lost.push(loss);
    const names = outputNames(path);
    this.losses.open(loss, { path, file }, asOutput ? names : names.slice(1, 2));
  }

  /** It is gone, and nothing is lost by that. */
  forget(path: string): KnownFile {
    const file = this.meet(path);
    this.files.delete(path);
    this.gone.set(path, file);
    this.losses.removed(path);
    this.entry.touched.add(path);
    for (const folder of foldersAbove(path)) this.left.add(folder);
    return file;
  }
}
