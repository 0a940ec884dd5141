import type { ServerEvent } from './events.js';
import type { StoredReply } from './messages.js';
export type ReplyEvent = Extract<ServerEvent, {
    assistantMessageID: string;
}>;
/** The replies of a conversation, put together from events as OpenCode stores them. */
export declare class Replies {
    private readonly byId;
    has(id: string): boolean;
    keep(reply: StoredReply): void;
    /** Returns the reply that the event has changed. */
    apply(event: ReplyEvent): StoredReply | undefined;
}
