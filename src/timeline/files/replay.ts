import { posix } from 'node:path';
import { isInside } from '../../input/paths.js';
import type { Observed } from '../attribution.js';
import { foldersAbove, isGlob, isOutside } from '../paths.js';
import type { Ledger } from './ledger.js';
import type { Operation } from './operations.js';

type Of<Kind> = Operation & { kind: Kind };

export interface Evidence {
  /** What the workspace showed of the call. An export has none. */
  seen: Observed | undefined;
  snapshots: boolean;
  /** The call also runs a program, which may make a file that the call then removes. */
  runsMore: boolean;
  /** A script has run by now, and nothing tells which files it made. */
  afterScript: boolean;
  root: string | undefined;
}

/** Enters what a call's words say into the ledger, as far as the evidence bears it out. */
export class Replay {
  /** It removed something, and nothing tells whose that was. */
  isUnsure = false;
  private readonly seenPlaces: Set<string>;

  constructor(
    private readonly ledger: Ledger,
    private readonly evidence: Evidence,
  ) {
    this.seenPlaces = new Set(
      [...(evidence.seen?.files ?? [])].flatMap((file) => [file, ...foldersAbove(file)]),
    );
  }

  enter(operation: Operation): void {
    const { ledger } = this;
    const { seen } = this.evidence;
    switch (operation.kind) {
      case 'read':
        if (!ledger.isGone(operation.path) && !ledger.files.isFolder(operation.path))
          ledger.meet(operation.path).wasRead = true;
        break;
      case 'make':
        ledger.places.made(operation.path, operation.surelyNew);
        break;
      case 'generate':
        ledger.generate(operation.names);
        break;
      case 'write':
        if (!seen || operation.sure || seen.files.has(operation.path))
          ledger.write(operation.path, operation.how);
        break;
      case 'remove':
        this.remove(operation);
        break;
      default:
        this.carry(operation);
    }
  }

  /** The known files at a path. In a run, one that the workspace shows untouched was not reached. */
  private reached(path: string): string[] {
    const { seen, root } = this.evidence;
    const { files, entry } = this.ledger;
    return files
      .at(path)
      .filter((file) => !seen || seen.files.has(file) || entry.touched.has(file) || isOutside(file, root));
  }

  private remove({ path, recursive, sure }: Of<'remove'>): void {
    const { ledger } = this;
    const { seen, snapshots, runsMore, afterScript, root } = this.evidence;
    if (path === undefined) {
      if (!seen || (sure && seen.deleted.size === 0)) ledger.entry.lost.push({ how: 'deleted' });
      return;
    }
    // The workspace has shown what the glob matched.
    if (seen?.deleted.size && isGlob(path) && !isOutside(path, root)) return;
    const found = this.reached(path);
    const losses = ledger.entry.lost.length;
    for (const file of found) ledger.remove(file, seen?.ignored.has(file));

    // What follows is about whatever else lay there.
    if (found[0] === path || ledger.isGone(path) || ledger.isGone(`${path}/*`) || ledger.places.isMade(path))
      return;
    const isEmptied = found.length > 0 || ledger.wasLeft(path);
    if (seen) {
      const wouldShow = !isOutside(path, root) && !isInside('.git', path);
      if (!sure || (wouldShow && (isEmptied || runsMore || seen.deleted.size > 0))) return;
    } else if (!ledger.places.holds(path)) {
      if (isEmptied && (snapshots || !(recursive || isGlob(path)))) return;
      const mayBeOwn = isEmptied
        ? ledger.entry.lost.length === losses
        : snapshots && afterScript && !isOutside(path, root);
      this.isUnsure ||= mayBeOwn;
      if (mayBeOwn) return;
    }
    ledger.remove(path, true);
  }

  private carry({ kind, path, to, intoFolder, sure }: Of<'move' | 'copy'>): void {
    const { ledger } = this;
    const { seen, root } = this.evidence;
    const found = kind === 'move' ? this.reached(path) : ledger.files.at(path);
    // In a run, what words leave open is paired from what the workspace showed.
    if (seen && (/[$`*{]/.test(to) || (!sure && found.length === 0))) return;
    const base = intoFolder || this.isFolder(path, to) ? posix.dirname(path) : path;
    const target = (file: string): string =>
      posix.join(
        to,
        isGlob(base) || !isInside(base, file)
          ? posix.basename(file)
          : base === '.'
            ? file
            : file.slice(base.length),
      );
    for (const file of found) ledger[kind](file, target(file));
    if (found.length > 0 && !isGlob(path)) return;
    if (seen && !isOutside(path, root)) {
      // What the workspace never showed came and went within the call.
      if (kind === 'move' && !isGlob(path) && !ledger.files.get(path)) ledger.write(target(path), 'replace');
      if (kind === 'copy' && !isGlob(path)) ledger.copy(path, target(path));
    } else if (found.length === 0) ledger[kind](path, target(path));
    else if (kind === 'move') ledger.forget(path);
  }

  private isFolder(path: string, to: string): boolean {
    if (this.seenPlaces.has(to)) return this.seenPlaces.has(posix.join(to, posix.basename(path)));
    const { files, places } = this.ledger;
    if (files.get(to)) return false;
    return (
      files.isFolder(to) ||
      places.isMade(to) ||
      (posix.extname(path) !== '' && !posix.basename(to).includes('.'))
    );
  }
}
