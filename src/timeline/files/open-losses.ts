import { posix } from 'node:path';
import type { Loss } from '../step.js';
import type { KnownFile } from './known-files.js';
import type { Start } from './start.js';

interface Entry {
  path: string;
  file: KnownFile;
}

/** A file's successor has its name in another folder, or its place with another ending. */
function likenesses(path: string): string[] {
  const { dir, base, name } = posix.parse(path);
  return [`name ${base}`, `stem ${dir}/${name}`];
}

/** The deletions that a later call may yet show to be a rewrite or a move. */
export class OpenLosses {
  private readonly byPath = new Map<string, Loss>();
  private readonly byOutput = new Map<string, Loss[]>();
  private readonly deleted = new Map<string, Entry & { loss: Loss }>();
  private readonly added = new Map<string, Entry & { index: number }>();

  constructor(private readonly start: Start) {}

  /** `outputs` are the names under which a build or an install would bring it back. */
  open(loss: Loss, old: Entry, outputs: readonly string[]): void {
    this.byPath.set(old.path, loss).set(old.file.origin, loss);
    for (const name of outputs) this.byOutput.get(name)?.push(loss) ?? this.byOutput.set(name, [loss]);
    for (const key of likenesses(old.path)) {
      this.deleted.set(key, { ...old, loss });
      const next = this.added.get(key);
      if (next && this.succeeds(old, next)) loss.keptAt ??= next.index;
    }
  }

  written(path: string, file: KnownFile, index: number): void {
    const loss = this.byPath.get(path);
    if (loss) loss.keptAt ??= index;
    for (const key of file.own ? likenesses(path) : []) {
      this.added.set(key, { path, file, index });
      const old = this.deleted.get(key);
      if (old && old.loss.keptAt === undefined && this.succeeds(old, { path, file })) old.loss.keptAt = index;
    }
  }

  removed(path: string): void {
    for (const key of likenesses(path)) if (this.added.get(key)?.path === path) this.added.delete(key);
  }

  generated(names: readonly string[], index: number): void {
    for (const name of names) {
      for (const loss of this.byOutput.get(name) ?? []) loss.keptAt ??= index;
      this.byOutput.delete(name);
    }
  }

  /** The successor holds the user's work from then on. Without the texts, the agent must have read what it moves. */
  private succeeds(old: Entry, next: Entry): boolean {
    if (!next.file.own || !(this.start.livesOn(old.path, next.path) ?? old.file.wasRead)) return false;
    next.file.own = false;
    return true;
  }
}
