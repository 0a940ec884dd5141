import { availableParallelism, totalmem } from 'node:os';

const GIGABYTE = 2 ** 30;
/** Above this share of busy time, the server and not the model is what trials wait for. */
const SATURATED = 0.6;

/** Trials mostly wait for the model, so several fit on a core. Their shell commands still need memory. */
export function defaultConcurrency(cores = availableParallelism(), memory = availableMemory()): number {
  return Math.max(1, Math.min(cores * 4, Math.floor((memory / GIGABYTE - 1) * 2), 16));
}

function availableMemory(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

export interface Load {
  slots: number;
  waiting: number;
  /** The share of the last moments in which the server was busy. */
  busy: number;
  /** How long the oldest running trial has run. */
  longestMs: number;
}

/** Decides how many trials run at once, from what slots and trials have cost so far. */
export class Pace {
  private allowed: number;
  private slowedAt = -Infinity;
  private trials = { count: 0, totalMs: 0 };
  private openingMs = 0;

  constructor(private readonly concurrency: number) {
    this.allowed = concurrency;
  }

  get limit(): number {
    return Math.floor(this.allowed);
  }

  opened(durationMs: number): void {
    this.openingMs = durationMs;
  }

  finished(durationMs: number): void {
    this.trials = { count: this.trials.count + 1, totalMs: this.trials.totalMs + durationMs };
    this.allowed = Math.min(this.concurrency, this.allowed + 1 / this.limit);
  }

  /** The provider pushed back. Trials that run at once all report the same burst, so it counts once. */
  slowDown(running: number, now = performance.now()): void {
    if (now - this.slowedAt < 5000) return;
    this.slowedAt = now;
    this.allowed = Math.max(1, Math.floor(Math.min(running, this.allowed) / 2));
  }

  /** Whether one more slot would save more time than it takes to open. */
  paysToOpen({ slots, waiting, busy, longestMs }: Load): boolean {
    if (slots >= this.limit || busy > SATURATED) return false;
    const { count, totalMs } = this.trials;
    const trialMs = count === 0 ? longestMs * 2 : Math.max(totalMs / count, longestMs);
    const rounds = (workers: number): number => (waiting + slots) / workers;
    return (rounds(slots) - rounds(slots + 1)) * trialMs > this.openingMs;
  }
}
