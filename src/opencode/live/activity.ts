import { EventEmitter, once } from 'node:events';
import type { SessionListener } from '../session.js';

/** Plugins that keep an agent going prompt it at once, or count down a second or two. */
const PLUGIN_WAIT_MS = 2500;
/** Further waits of one turn are the agent's time, so that `timeout` ends a plugin that prompts for ever. */
const FREE_WAITS = 5;

/** Which sessions of a conversation are at work, and what else will put one to work. */
export class Activity {
  readonly working = new Set<string>();
  private readonly changes = new EventEmitter().setMaxListeners(0);

  set(sessionId: string, isWorking: boolean): void {
    if (isWorking) this.working.add(sessionId);
    else this.working.delete(sessionId);
    this.lookAgain();
  }

  lookAgain(): void {
    this.changes.emit('change');
  }

  /** Resolves when that session is idle, or all are, or on `signal`. */
  idle(signal: AbortSignal, sessionId?: string): Promise<void> {
    return this.until(() => (sessionId ? !this.working.has(sessionId) : this.working.size === 0), signal);
  }

  /** Resolves when all have been idle for as long as a plugin may take to prompt again, or on `signal`. */
  async quiet(listener: SessionListener, signal: AbortSignal): Promise<void> {
    let waits = 0;
    do await this.idle(signal);
    while (await this.wakes(++waits <= FREE_WAITS ? listener : {}, PLUGIN_WAIT_MS, signal));
  }

  /** Whether any goes to work within `ms`. The listener is told of the wait. */
  async wakes(listener: SessionListener, ms: number, signal: AbortSignal): Promise<boolean> {
    const over = new AbortController();
    const timer = setTimeout(() => over.abort(), ms);
    const wait = this.until(() => this.working.size > 0, AbortSignal.any([signal, over.signal]));
    listener.onWait?.(wait, 0);
    await wait;
    clearTimeout(timer);
    return this.working.size > 0 && !signal.aborted;
  }

  /** `holds` is asked again after each `set` and `lookAgain`. */
  async until(holds: () => boolean, signal: AbortSignal): Promise<void> {
    while (!holds() && !signal.aborted) await once(this.changes, 'change', { signal }).catch(() => {});
  }
}
