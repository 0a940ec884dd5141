import type { MessageInfo, MessagePart, SessionMessage, ToolPart } from './messages.js';
/** The messages of a session and its subagents, as the events have told them so far. */
export declare class MessageLog {
    private readonly entries;
    /** True for a message that was not known yet. */
    setInfo(info: MessageInfo): boolean;
    /** True when this ends a call. A fetched part may be older than the one that an event brought. */
    setPart(messageId: string, id: string, part: MessagePart): boolean;
    /** Oldest first: ids rise with time. */
    all(): SessionMessage[];
    bySession(): Map<string, SessionMessage[]>;
    call(sessionId: string, callId: string | undefined): ToolPart | undefined;
    private entry;
}
