import type { PatchEvent, TimelineEvent, UserMessageEvent } from '../timeline/events.js';
import type { Usage } from '../timeline/recording.js';
import type { SessionMessage } from './messages.js';
/** What the harness saw of a call that the messages do not hold. */
export type CallNote = {
    sessionId: string;
    callId: string | undefined;
    at: number;
} & ({
    kind: 'permission';
    permission: string;
    approved: boolean;
    answeredAt: number;
} | {
    kind: 'patch';
    changes: Omit<PatchEvent['data'], 'callId'>;
} | {
    kind: 'refused';
    path: string;
});
export interface Transcript {
    sessionId: string;
    /** The messages of the session and, where they are known, of its subagents. */
    messages: ReadonlyMap<string, readonly SessionMessage[]>;
    notes?: readonly CallNote[];
    /** What is known of each of the user's turns apart from its text. */
    turns?: readonly Partial<UserMessageEvent['data']>[];
    /** The session goes on, so calls that have not ended are left out rather than called aborted. */
    unfinished?: boolean;
}
/** The order comes from the structure of the messages, since clocks alone put a call before its permission. */
export declare function timelineOf(transcript: Transcript): TimelineEvent[];
/** OpenCode reports 0 for a model with no price, so replies that all cost nothing have an unknown cost. */
export declare function usageOf(messages: readonly SessionMessage[]): Usage;
