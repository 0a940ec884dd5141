type Deletion = (signal: AbortSignal) => Promise<unknown>;

const DELETION_LIMIT_MS = 10_000;
/** A shorter session takes little room, and deleting it would add a tenth to its time. */
const BRIEF_SESSION_MS = 1500;

/** Deletes sessions that have ended, with no trial waiting for that where none must. */
export class Deletions {
  /** By directory. Each resolves when its deletion is done, and starts one that was put off. */
  private readonly pending = new Map<string, Set<() => Promise<unknown>>>();

  /** `leavesWork`: the deletion would end a program that the trial's checks may need, so it is put off. */
  async add(
    directory: string,
    deletion: Deletion,
    { ms, isAwaited, leavesWork }: { ms: number; isAwaited: boolean; leavesWork: boolean },
  ): Promise<void> {
    const own = this.pending.get(directory) ?? new Set();
    this.pending.set(directory, own);
    let started: Promise<unknown> | undefined;
    const start = (): Promise<unknown> => {
      started ??= deletion(AbortSignal.timeout(DELETION_LIMIT_MS))
        .catch(() => {})
        .then(() => own.delete(start));
      return started;
    };
    if (!leavesWork && !isAwaited && ms <= BRIEF_SESSION_MS) return;
    own.add(start);
    if (leavesWork) return;
    if (isAwaited) await start();
    else void start();
  }

  async finish(directory: string): Promise<void> {
    await Promise.all([...(this.pending.get(directory) ?? [])].map((start) => start()));
    this.pending.delete(directory);
  }
}
