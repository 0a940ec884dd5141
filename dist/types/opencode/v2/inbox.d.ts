import type { Activity } from '../live/activity.js';
import type { EventOf } from './events.js';
import type { StoredMessage } from './messages.js';
type Enqueued = EventOf<'session.inbox.enqueued'>;
/** Prompts and notices that wait for their turn. */
export declare class Inbox {
    private readonly activity;
    private readonly waiting;
    private readonly known;
    constructor(activity: Activity);
    /** False for one that was told before. */
    add(event: Enqueued): boolean;
    /** It will start a turn, so it counts as work until then. Not every item does. */
    expect(id: string): void;
    /** Returns the message that a prompt becomes. It has the time at which it got its turn. */
    remove(event: EventOf<'session.inbox.delivered' | 'session.inbox.cancelled'>): StoredMessage | undefined;
    /** A session that was cut short leaves its items lying. */
    giveUp(sessionId: string): void;
}
export {};
