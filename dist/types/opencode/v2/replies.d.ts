import type { EventOf, ServerEvent, StoredEvent } from './events.js';
import type { StoredMessage } from './messages.js';
type ReplyEvent = Extract<ServerEvent, {
    assistantMessageID: string;
}>;
type SummaryEvent = EventOf<`session.compaction.${string}`>;
/** The replies and summaries of a conversation, put together from events as OpenCode stores them. */
export declare class Replies {
    private readonly byId;
    /** By session, its last summary. */
    private readonly summaries;
    has(id: string): boolean;
    /** Returns the message that the event has changed. One that a stored reply already holds changes nothing. */
    apply(event: ReplyEvent | SummaryEvent | StoredEvent): StoredMessage | undefined;
    private summaryAfter;
}
export {};
