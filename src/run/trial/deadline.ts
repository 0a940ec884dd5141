/** A time limit that stands still while the agent waits for the user. */
export class Deadline {
  pausedMs = 0;
  private timer: NodeJS.Timeout | undefined;
  private since = 0;
  private pauses = 0;

  constructor(
    private leftMs: number,
    private readonly onExpiry: () => void,
  ) {
    this.start();
  }

  async pausedFor<T>(work: () => Promise<T>): Promise<T> {
    if (this.pauses++ === 0) {
      clearTimeout(this.timer);
      this.leftMs -= performance.now() - this.since;
      this.since = performance.now();
    }
    try {
      return await work();
    } finally {
      if (--this.pauses === 0) {
        this.pausedMs += performance.now() - this.since;
        this.start();
      }
    }
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.pauses = Infinity;
  }

  private start(): void {
    this.since = performance.now();
    this.timer = setTimeout(this.onExpiry, Math.max(0, this.leftMs));
  }
}
