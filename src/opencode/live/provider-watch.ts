import { setTimeout as delay } from 'node:timers/promises';
import { ProviderFault } from '../faults.js';
import type { SessionListener } from '../session.js';
import type { SessionMessage } from '../transcript/messages.js';
import { replyOf } from '../transcript/reply.js';
import type { Retry, RetryPatience } from './retry-patience.js';

/** OpenCode asks again at once, and without end, after a reply that has no finish reason. */
const MAX_BROKEN_REPLIES = 5;

/** How the providers treat one conversation. Its `note` methods throw when waiting on is hopeless. */
export class ProviderWatch {
  private readonly failing = new Map<string, { since: number; message: string }>();
  private readonly requests = new Map<string, { model: string; at: number }>();
  /** By session, the ids of the replies that broke off in a row. */
  private readonly broken = new Map<string, Set<string>>();

  constructor(
    private readonly patience: RetryPatience,
    private readonly listener: SessionListener,
  ) {}

  get trouble(): string | undefined {
    return [...this.failing.values()][0]?.message;
  }

  /** Resolves when the model may be asked. */
  async beforeRequest(sessionId: string, model: string): Promise<void> {
    for (let ms = this.patience.waitFor(model); ms > 0; ms = this.patience.waitFor(model))
      await this.wait(ms, 0);
    this.requests.set(sessionId, { model, at: Date.now() });
  }

  answers(sessionId: string): void {
    this.failing.delete(sessionId);
  }

  noteRetry(sessionId: string, retry: Retry): void {
    const now = Date.now();
    const since = this.failing.get(sessionId)?.since ?? now;
    const request = this.requests.get(sessionId);
    this.failing.set(sessionId, { since, message: retry.message });
    this.listener.onRetry?.();
    void this.wait(retry.next - now, now - (request?.at ?? now));
    if (this.patience.isExhausted(retry, since))
      throw new ProviderFault(`The provider failed ${retry.attempt} times in a row: ${retry.message}`);
    if (request) this.patience.honour(request.model, retry);
  }

  noteReply(message: SessionMessage): void {
    const { id, sessionID, error } = message.info;
    const { ending, items, isEmpty } = replyOf(message);
    const calls = items.flatMap((item) => (item.kind === 'call' ? item.part : []));
    if (
      ending !== 'broken' ||
      calls.some(({ tool, state }) => tool !== 'invalid' && state.status === 'completed')
    ) {
      this.broken.delete(sessionID);
      if (!error) this.patience.answered();
      return;
    }
    const broken = (this.broken.get(sessionID) ?? new Set()).add(id);
    this.broken.set(sessionID, broken);
    if (broken.size < MAX_BROKEN_REPLIES) return;
    const cause = isEmpty
      ? 'with something that is no reply of a model. A gateway may want a sign-in, send its errors with the status 200 or not stream, or `baseURL` may be wrong'
      : 'with a reply that broke off or had no finish reason that OpenCode knows';
    throw new ProviderFault(`The provider answered ${broken.size} times in a row ${cause}.`);
  }

  private wait(ms: number, lostMs: number): Promise<void> {
    const over = delay(Math.max(0, ms), undefined, { ref: false });
    this.listener.onWait?.(over, lostMs);
    return over;
  }
}
