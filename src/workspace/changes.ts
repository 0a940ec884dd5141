import { join, relative } from 'node:path';
import { structuredPatch } from 'diff';
import { isInside } from '../input/paths.js';
import type { PatchEvent } from '../timeline/events.js';
import type { FileChange } from '../timeline/recording.js';
import { type Content, contentOf, digestOf } from './file-content.js';

export type Patch = Omit<PatchEvent['data'], 'callId'>;

const MAX_FILES = 2000;
const MAX_FILE_BYTES = 100_000;
const MAX_TRIAL_CHARACTERS = 1_000_000;

interface Start {
  digest: string | undefined;
  content(): Content | undefined;
}

/** What one trial did to the files. A file that was touched but holds what it held is no change. */
export class ChangeLog {
  /** Also those that were changed back. */
  readonly everChanged = new Set<string>();
  private readonly files = new Map<string, { start: Start; digest: string | undefined }>();

  constructor(
    /** It is given paths from `root`, and reports them from `directory`. */
    private readonly folders: { root: string; directory: string },
    /** Where a path's first content lies. */
    private readonly originOf: (path: string) => string | undefined,
    private readonly ignores: (path: string) => boolean,
  ) {}

  /** The case wrote this file before the agent started. */
  startWith(path: string, text: string): void {
    const digest = digestOf(join(this.folders.root, path));
    const content = (): Content => ({ text, binary: false, truncated: false });
    this.files.set(path, { start: { digest, content }, digest });
  }

  record(touched: readonly string[]): Patch | undefined {
    const changed = touched.filter((path) => !isInside('.git', path) && this.update(path));
    if (changed.length === 0) return undefined;
    for (const path of changed) this.everChanged.add(path);
    const files = this.mostTelling(changed);
    const deleted = files.filter((path) => this.files.get(path)?.digest === undefined);
    const ignored = files.filter(this.ignores);
    return {
      files: files.map(this.reported),
      ...(deleted.length > 0 && { deleted: deleted.map(this.reported) }),
      ...(ignored.length > 0 && { ignored: ignored.map(this.reported) }),
    };
  }

  changedPaths(): string[] {
    return [...this.files].filter(([, { start, digest }]) => start.digest !== digest).map(([path]) => path);
  }

  fileChanges(): FileChange[] {
    let room = MAX_TRIAL_CHARACTERS;
    return this.mostTelling(this.changedPaths()).map((file) => {
      const path = this.reported(file);
      const { start, digest } = this.files.get(file) ?? {};
      const kind = digest === undefined ? 'deleted' : start?.digest === undefined ? 'added' : 'modified';
      if (this.ignores(file)) return { path, kind, binary: false };
      if (room <= 0) return { path, kind, binary: false, truncated: true };
      const change = describe(start?.content(), contentOf(join(this.folders.root, file), MAX_FILE_BYTES));
      room -= (change.diff?.length ?? 0) + (change.content?.length ?? 0);
      return { path, kind, ...change };
    });
  }

  private readonly reported = (path: string): string => {
    const { root, directory } = this.folders;
    return root === directory ? path : relative(directory, join(root, path));
  };

  private update(path: string): boolean {
    let file = this.files.get(path);
    if (!file) {
      const origin = this.originOf(path);
      const start = {
        digest: origin === undefined ? undefined : digestOf(origin),
        content: () => (origin === undefined ? undefined : contentOf(origin, MAX_FILE_BYTES)),
      };
      file = { start, digest: start.digest };
      this.files.set(path, file);
    }
    const before = file.digest;
    file.digest = digestOf(join(this.folders.root, path));
    return file.digest !== before;
  }

  /** An install adds tens of thousands of ignored files. They give way to the others. */
  private mostTelling(paths: string[]): string[] {
    const tracked = paths.filter((path) => !this.ignores(path)).sort();
    return [...tracked, ...paths.filter(this.ignores).sort()].slice(0, Math.max(MAX_FILES, tracked.length));
  }
}

function describe(
  before: Content | undefined,
  after: Content | undefined,
): Omit<FileChange, 'path' | 'kind'> {
  if (before?.binary || after?.binary) return { binary: true };
  const patch = structuredPatch('', '', before?.text ?? '', after?.text ?? '', '', '', {
    context: 3,
    timeout: 500,
  });
  const diff = patch?.hunks
    .map((hunk) => {
      const range = (start: number, lines: number): string => `${lines === 0 ? start - 1 : start},${lines}`;
      const header = `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`;
      return [header, ...hunk.lines].join('\n');
    })
    .join('\n');
  return {
    binary: false,
    ...(diff !== undefined && { diff }),
    ...(after && { content: after.text }),
    ...((before?.truncated || after?.truncated || !patch) && { truncated: true }),
  };
}
