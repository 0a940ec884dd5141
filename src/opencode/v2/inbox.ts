import type { Activity } from '../live/activity.js';
import { jobOf } from './background.js';
import type { EventOf } from './events.js';
import type { StoredMessage } from './messages.js';

type Enqueued = EventOf<'session.inbox.enqueued'>;

/** Prompts and notices that wait for their turn. */
export class Inbox {
  private readonly waiting = new Map<string, Enqueued>();
  private readonly known = new Set<string>();

  constructor(private readonly activity: Activity) {}

  /** False for one that was told before. */
  add(event: Enqueued): boolean {
    if (this.known.has(event.inboxID)) return false;
    this.known.add(event.inboxID);
    this.waiting.set(event.inboxID, event);
    return true;
  }

  /** It will start a turn, so it counts as work until then. Not every item does. */
  expect(id: string): void {
    this.activity.set(id, true);
  }

  /** Returns the message that a prompt becomes. It has the time at which it got its turn. */
  remove(event: EventOf<'session.inbox.delivered' | 'session.inbox.cancelled'>): StoredMessage | undefined {
    const { type, inboxID: id, created } = event;
    const item = this.waiting.get(id)?.item;
    this.waiting.delete(id);
    this.activity.set(id, false);
    if (!item || item.type === 'other' || type === 'session.inbox.cancelled') return undefined;
    // OpenCode's own notices are of jobs and of plan mode. Any other is a plugin's prompt.
    if (
      item.type === 'synthetic' &&
      (jobOf(item.payload) || item.payload.text.startsWith('<system-reminder>'))
    )
      return undefined;
    return { ...item.payload, type: 'user', id, time: { created } };
  }

  /** A session that was cut short leaves its items lying. */
  giveUp(sessionId: string): void {
    for (const [id, { sessionID }] of this.waiting) if (sessionID === sessionId) this.activity.set(id, false);
  }
}
