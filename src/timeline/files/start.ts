import { partsOf } from '../parts.js';
import type { FileChange, Recording } from '../recording.js';
import type { Writing } from './operations.js';

/** An export's snapshots were on, so it lists every file that git tracks and that a turn left changed. */
export function hasSnapshots({ fileChanges, snapshots }: Recording): boolean {
  return snapshots ?? fileChanges.some(({ diff, kind }) => diff !== undefined || kind !== 'modified');
}

/** What a recording tells of the files that were there before the agent started. */
export class Start {
  /** Changed files that were surely there. */
  readonly files: string[];
  private readonly changes: Map<string, FileChange>;
  private readonly isThere = new Map<string, boolean>();
  private readonly observes: boolean;

  constructor(recording: Recording) {
    const ignored = new Set<string>();
    for (const { type, data } of recording.timeline) {
      if (type !== 'patch') continue;
      for (const file of data.files) this.isThere.set(file, true);
      for (const file of data.deleted ?? []) this.isThere.set(file, false);
      for (const file of data.ignored ?? []) ignored.add(file);
    }
    this.observes = partsOf(recording).includes('fileChanges');
    this.changes = new Map(recording.fileChanges.map((change) => [change.path, change]));
    // A bare timeline and an export with outdated diffs call every file `modified`, and show no more of it.
    const isShown = ({ path, diff, binary, truncated }: FileChange): boolean =>
      diff !== undefined || binary || truncated === true || ignored.has(path);
    this.files = recording.fileChanges
      .filter((change) => change.kind === 'deleted' || (change.kind === 'modified' && isShown(change)))
      .map(({ path }) => path);
  }

  /** For a file that is first met when it is written, or else read or removed. */
  lacked(path: string, how?: Writing): boolean {
    const kind = this.changes.get(path)?.kind;
    if (kind === 'added' || how === 'add') return true;
    if (how === undefined || how === 'edit') return false;
    if (kind !== undefined && (this.observes || how === 'write-tool')) return false;
    // It ends as it began, so it was there only if it still is.
    return this.observes ? this.isThere.get(path) !== true : how !== 'append';
  }

  /** Most lines of a deleted file are in an added one. Undefined where their text is not recorded. */
  livesOn(deleted: string, added: string): boolean | undefined {
    const [before, after] = [deleted, added].map((path) =>
      this.changes
        .get(path)
        ?.diff?.split('\n')
        .flatMap((line) => (/^[-+]/.test(line) && line.slice(1).trim()) || []),
    );
    if (!before || !after) return undefined;
    const kept = new Set(after);
    return before.filter((line) => kept.has(line)).length * 2 >= before.length;
  }
}
