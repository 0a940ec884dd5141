const MIN_ATTEMPTS = 5;
const MIN_WAIT_MS = 15_000;
const MAX_WAIT_MS = 90_000;
const THROTTLED = /rate.?limit|too many|quota|slow down|exhausted|429/i;

export interface Retry {
  attempt: number;
  message: string;
  /** When OpenCode will try next. */
  next: number;
  /** The provider has asked for the wait. Absent where OpenCode does not say. */
  isAsked?: boolean;
}

/** Says how long to wait for a provider that fails, and when to stop. One for a whole run. */
export class RetryPatience {
  /** Someone has waited in vain, and no model has answered since. */
  private providerDown = false;
  /** By model, the time before which its provider wants no request. */
  private readonly closedUntil = new Map<string, number>();

  /** OpenCode 1's own wait doubles from 2 s, so any other is the provider's `retry-after`. */
  honour(model: string, { attempt, message, next, isAsked }: Retry, now = Date.now()): void {
    const share = (next - now) / (1000 * 2 ** attempt);
    if (!(isAsked ?? (share <= 1 || share > 1.25 || THROTTLED.test(message)))) return;
    this.closedUntil.set(model, Math.max(next, this.closedUntil.get(model) ?? 0));
  }

  waitFor(model: string): number {
    return (this.closedUntil.get(model) ?? 0) - Date.now();
  }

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
