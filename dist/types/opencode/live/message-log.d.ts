import type { MessageInfo, MessagePart, SessionMessage } from '../transcript/messages.js';
/** The messages of a session and its subagents, as the events have told them so far. */
export declare class MessageLog {
    private readonly entries;
    setInfo(info: MessageInfo): void;
    /** True when this ends a call. A fetched part may be older than the one that an event brought. */
    setPart(messageId: string, id: string, part: MessagePart): boolean;
    /** Oldest first. A plugin may choose the id of its message. */
    all(): SessionMessage[];
    bySession(): Map<string, SessionMessage[]>;
    message(id: string): SessionMessage | undefined;
    private entry;
}
/** An id in OpenCode's own form: the time in 48 bits, and chance. */
export declare function newMessageId(): string;
