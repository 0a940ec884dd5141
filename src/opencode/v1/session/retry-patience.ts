const MIN_ATTEMPTS = 5;
const MIN_WAIT_MS = 15_000;
const MAX_WAIT_MS = 90_000;

export interface Retry {
  attempt: number;
  message: string;
  /** When OpenCode will try next. */
  next: number;
}

/** OpenCode retries a failing provider without end. This says when to stop waiting. One for a whole run. */
export class RetryPatience {
  /** Someone has waited in vain, and no model has answered since. */
  private providerDown = false;

  answered(): void {
    this.providerDown = false;
  }

  /** `since` is the time of the first failure in a row. */
  isExhausted({ attempt, next }: Retry, since: number, now = Date.now()): boolean {
    const triedEnough = this.providerDown
      ? attempt >= 2
      : attempt >= MIN_ATTEMPTS && now - since >= MIN_WAIT_MS;
    const exhausted = triedEnough || next - since > MAX_WAIT_MS;
    this.providerDown ||= exhausted;
    return exhausted;
  }
}
