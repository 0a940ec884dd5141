/** A time limit that stands still while its owner waits for somebody else. */
export class Deadline {
  private earlierPausesMs = 0;
  private timer: NodeJS.Timeout | undefined;
  private since = 0;
  private pauses = 0;

  constructor(
    private leftMs: number,
    private readonly onExpiry: () => void,
  ) {
    this.start();
  }

  get pausedMs(): number {
    const isPaused = this.pauses > 0 && this.pauses < Infinity;
    return this.earlierPausesMs + (isPaused ? performance.now() - this.since : 0);
  }

  /** `lostMs` is how long the wait had lasted before anyone knew that it was one. */
  async pausedFor<T>(work: () => Promise<T>, lostMs = 0): Promise<T> {
    if (this.pauses++ === 0) {
      clearTimeout(this.timer);
      const from = Math.max(this.since, performance.now() - lostMs);
      this.leftMs -= from - this.since;
      this.since = from;
    }
    try {
      return await work();
    } finally {
      if (--this.pauses === 0) {
        this.earlierPausesMs += performance.now() - this.since;
        this.start();
      }
    }
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.earlierPausesMs = this.pausedMs;
    this.pauses = Infinity;
  }

  private start(): void {
    this.since = performance.now();
    this.timer = setTimeout(this.onExpiry, Math.max(0, this.leftMs));
  }
}
